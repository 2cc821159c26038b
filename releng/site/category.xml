<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.intrica.core.feature"><category name="intrica"/></feature>
  <feature id="org.intrica.readers.feature"><category name="intrica"/></feature>
  <feature id="org.intrica.estimators.feature"><category name="intrica"/></feature>
  <feature id="org.intrica.neural.feature"><category name="intrica"/></feature>
  <feature id="org.intrica.workbench.feature"><category name="intrica"/></feature>
  <feature id="org.intrica.sdk.feature"><category name="intrica"/></feature>
  <category-def name="intrica" label="Intrica">
    <description>Complexity biomarkers from EEG recordings.</description>
  </category-def>
</site>
