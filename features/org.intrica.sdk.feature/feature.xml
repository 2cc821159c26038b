<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.intrica.sdk.feature" label="Intrica plug-in kit" version="1.0.0.qualifier" provider-name="Intrica">
  <description>What writes, builds and checks a lab's own plug-ins, and the API's sources.</description>
  <plugin id="org.intrica.api.source" version="0.0.0"/>
  <plugin id="org.intrica.contract" version="0.0.0"/>
  <plugin id="org.intrica.kit" version="0.0.0"/>
</feature>
