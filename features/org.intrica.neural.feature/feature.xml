<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.intrica.neural.feature" label="Intrica neural networks" version="1.0.0.qualifier" provider-name="Intrica">
  <description>The neural networks, and PyTorch to train them.</description>
  <plugin id="org.intrica.neural.bdm" version="0.0.0"/>
  <plugin id="org.intrica.neural.esn" version="0.0.0"/>
  <plugin id="org.intrica.neural.recipe" version="0.0.0"/>
  <plugin id="org.intrica.neural.runtime" version="0.0.0"/>
  <plugin id="org.intrica.neural.spectnet" version="0.0.0"/>
  <plugin id="org.intrica.neural.spectrogram" version="0.0.0"/>

  <plugin id="ai.djl.api" version="0.0.0"/>
  <plugin id="ai.djl.pytorch.pytorch-engine" version="0.0.0"/>
  <plugin id="ai.djl.pytorch.pytorch-jni" version="0.0.0"/>
  <plugin id="com.google.gson" version="0.0.0"/>
</feature>
