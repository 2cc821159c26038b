<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.intrica.api.executors">
    <executor id="slurm" name="Slurm job arrays" class="org.intrica.executor.slurm.Slurm">
      <definition>Submits each stage of a study as one job array, no larger than the site allows, and follows it with
        squeue. The nodes must see the product, the recordings and INTRICA_HOME at the same paths.</definition>
    </executor>
  </extension>
</plugin>
