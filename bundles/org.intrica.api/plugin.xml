<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="readers" name="Readers" schema="schema/readers.exsd"/>
  <extension-point id="writers" name="Writers" schema="schema/writers.exsd"/>
  <extension-point id="steps" name="Steps" schema="schema/steps.exsd"/>
  <extension-point id="estimators" name="Estimators" schema="schema/estimators.exsd"/>
  <extension-point id="tests" name="Statistical tests" schema="schema/tests.exsd"/>
  <extension-point id="models" name="Models" schema="schema/models.exsd"/>
  <extension-point id="analyses" name="Analyses" schema="schema/analyses.exsd"/>
  <extension-point id="figures" name="Figures" schema="schema/figures.exsd"/>
  <extension-point id="recipes" name="Recipes" schema="schema/recipes.exsd"/>
  <extension-point id="commands" name="Commands" schema="schema/commands.exsd"/>
  <extension-point id="executors" name="Executors" schema="schema/executors.exsd"/>
</plugin>
