<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.intrica.api.steps">
    <step id="channels" name="Choose channels" class="org.intrica.step.select.Channels"
          checkWith="drop=C4">
      <definition>Chooses the channels to analyse and their order, or removes channels. One that is merely not kept
        can still serve as a reference.</definition>
    </step>
    <step id="crop" name="Crop" class="org.intrica.step.select.Crop"
          checkWith="start=0.5,end=3">
      <definition>Keeps the part between two times, or the parts that annotations mark. Times do not
        shift.</definition>
    </step>
    <step id="epochs" name="Epochs" class="org.intrica.step.select.Epochs"
          checkWith="seconds=1">
      <definition>Cuts each usable stretch into consecutive segments of equal length and drops what is left
        over.</definition>
    </step>
    <step id="segment" name="One clean segment" class="org.intrica.step.select.OneSegment"
          checkWith="seconds=1">
      <definition>Keeps one continuous segment without rejected spans, by default the one whose greatest amplitude is
        least. A recording without one keeps nothing.</definition>
    </step>
  </extension>
  <extension point="org.intrica.api.analyses">
    <analysis id="segment-length" name="Length of the segments" class="org.intrica.step.select.SegmentLength">
      <definition>States how much of each recording was measured, and warns if that is less than the method calls
        for.</definition>
    </analysis>
  </extension>
</plugin>
