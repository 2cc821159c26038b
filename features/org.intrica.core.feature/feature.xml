<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.intrica.core.feature" label="Intrica core" version="1.0.0.qualifier" provider-name="Intrica">
  <description>The platform, preprocessing, statistics, the report and the command line.</description>
  <plugin id="org.intrica.analysis.outcome" version="0.0.0"/>
  <plugin id="org.intrica.analysis.standard" version="0.0.0"/>
  <plugin id="org.intrica.api" version="0.0.0"/>
  <plugin id="org.intrica.binary" version="0.0.0"/>
  <plugin id="org.intrica.cli" version="0.0.0"/>
  <plugin id="org.intrica.core" version="0.0.0"/>
  <plugin id="org.intrica.demo" version="0.0.0"/>
  <plugin id="org.intrica.dsp" version="0.0.0"/>
  <plugin id="org.intrica.executor.slurm" version="0.0.0"/>
  <plugin id="org.intrica.figure" version="0.0.0"/>
  <plugin id="org.intrica.figure.kit" version="0.0.0"/>
  <plugin id="org.intrica.figure.standard" version="0.0.0"/>
  <plugin id="org.intrica.launcher" version="0.0.0"/>
  <plugin id="org.intrica.mat" version="0.0.0"/>
  <plugin id="org.intrica.mat.quiet" version="0.0.0"/>
  <plugin id="org.intrica.model.discriminant" version="0.0.0"/>
  <plugin id="org.intrica.model.logistic" version="0.0.0"/>
  <plugin id="org.intrica.model.svm" version="0.0.0"/>
  <plugin id="org.intrica.report" version="0.0.0"/>
  <plugin id="org.intrica.scripting" version="0.0.0"/>
  <plugin id="org.intrica.stamps" version="0.0.0"/>
  <plugin id="org.intrica.stats" version="0.0.0"/>
  <plugin id="org.intrica.step.filter" version="0.0.0"/>
  <plugin id="org.intrica.step.reference" version="0.0.0"/>
  <plugin id="org.intrica.step.reject" version="0.0.0"/>
  <plugin id="org.intrica.step.select" version="0.0.0"/>
  <plugin id="org.intrica.study" version="0.0.0"/>
  <plugin id="org.intrica.text" version="0.0.0"/>
  <plugin id="org.intrica.validation" version="0.0.0"/>
</feature>
