<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.intrica.api.steps">
    <step id="bandpass" name="Band-pass filter" class="org.intrica.step.filter.BandPass">
      <definition>Keeps the frequencies between two edges. A Butterworth filter runs forwards and backwards over each
        continuous stretch, so nothing is delayed and the amplitude at an edge is halved.</definition>
    </step>
    <step id="highpass" name="High-pass filter" class="org.intrica.step.filter.HighPass">
      <definition>Removes the offset and the frequencies below an edge, with a Butterworth filter that runs forwards
        and backwards over each continuous stretch.</definition>
    </step>
    <step id="lowpass" name="Low-pass filter" class="org.intrica.step.filter.LowPass">
      <definition>Removes the frequencies above an edge, with a Butterworth filter that runs forwards and backwards
        over each continuous stretch.</definition>
    </step>
    <step id="notch" name="Notch filter" class="org.intrica.step.filter.Notch">
      <definition>Removes the mains frequency, and its harmonics if asked, with second-order notches that run forwards
        and backwards over each continuous stretch.</definition>
    </step>
    <step id="detrend" name="Detrend" class="org.intrica.step.filter.Detrend">
      <definition>Subtracts the least-squares line or the mean from each continuous stretch.</definition>
    </step>
    <step id="resample" name="Resample" class="org.intrica.step.filter.Resample"
          checkWith="rate=100">
      <definition>Brings the channels to one sampling rate with a polyphase anti-aliasing filter. Segments, gaps and
        rejected spans keep their times.</definition>
    </step>
  </extension>
</plugin>
