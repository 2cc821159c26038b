<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.intrica.api.steps">
    <step id="reference" name="Re-reference" class="org.intrica.step.reference.Rereference">
      <definition>Subtracts a new reference from each EEG channel: the average of the analysed EEG channels, of the
        two ears, or of named channels.</definition>
    </step>
    <step id="bipolar" name="Bipolar montage" class="org.intrica.step.reference.Bipolar"
          checkWith="pairs=C3-O1,C4-O2">
      <definition>Analyses the differences between pairs of electrodes, by default those of the longitudinal montage
        (the double banana).</definition>
    </step>
  </extension>
</plugin>
