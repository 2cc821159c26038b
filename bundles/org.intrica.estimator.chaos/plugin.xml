<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.intrica.api.estimators">
    <estimator id="correlation-dimension" name="Correlation dimension" class="org.intrica.estimator.chaos.CorrelationDimension">
      <definition>The slope of ln C(r) against ln r, where C(r) is the share of the pairs of delay vectors whose Euclidean distance is below r. Pairs lie further apart in time than the Theiler window, by at most the reach. The fit has 12 points, at which C first attains levels spread geometrically from low to high; tied distances enter together. It needs 10 pairs at the lowest level: 237 samples at 256 Hz by default. A finite value is no evidence of chaos.</definition>
      <output id="value" name="Correlation dimension">The least-squares slope.</output>
      <output id="slopes" name="Local slope of the correlation sum" compared="false">The slope between successive points of the fit, which is level where the sum follows a power law.</output>
      <reference label="Grassberger and Procaccia 1983" doi="10.1103/PhysRevLett.50.346">Grassberger P, Procaccia I (1983). Characterization of strange attractors. Physical Review Letters 50(5):346–349.</reference>
      <reference label="Theiler 1986" doi="10.1103/PhysRevA.34.2427">Theiler J (1986). Spurious dimension from correlation algorithms applied to limited time-series data. Physical Review A 34(3):2427–2432.</reference>
    </estimator>
    <estimator id="lyapunov" revision="2" name="Largest Lyapunov exponent" class="org.intrica.estimator.chaos.Lyapunov">
      <definition>Rosenstein's estimate: each delay vector is paired with its nearest neighbour beyond the Theiler window and within the reach, and the exponent is the least-squares slope of their mean log distance over the following samples. Of equally near neighbours the earliest is taken, and identical vectors are left out. It needs enough samples for every vector to have a neighbour: 172 at 256 Hz by default. Noise gives a positive value too.</definition>
      <output id="value" name="Largest Lyapunov exponent" unit="1/s">The slope of the natural logarithm, per second.</output>
      <output id="per-sample" name="Largest Lyapunov exponent per sample" compared="false">The same per sample, as it is quoted for maps.</output>
      <output id="divergence" name="Divergence of neighbouring states" compared="false">The mean natural logarithm of the distance, in SDs of the signal, at each step.</output>
      <reference label="Rosenstein et al. 1993" doi="10.1016/0167-2789(93)90009-P">Rosenstein MT, Collins JJ, De Luca CJ (1993). A practical method for calculating largest Lyapunov exponents from small data sets. Physica D 65(1–2):117–134.</reference>
    </estimator>
    <estimator id="rqa" name="Recurrence quantification" class="org.intrica.estimator.chaos.Rqa">
      <definition>Statistics of the lines in the recurrence plot, in which two delay vectors recur if their Euclidean distance is strictly below a radius. The plot holds the pairs beyond the Theiler window and within the reach, and a line that its edge cuts counts as it is. By default the radius is the least at which 5% of the pairs recur; tied distances enter together. It needs enough pairs for 50 recurrences at that rate: 141 samples at 256 Hz by default.</definition>
      <output id="determinism" name="Recurrence determinism">The share of the recurrences that lie on diagonal lines.</output>
      <output id="mean-diagonal" name="Mean diagonal line" unit="samples">The mean length of the diagonal lines.</output>
      <output id="longest-diagonal" name="Longest diagonal line" unit="samples">The length of the longest diagonal line.</output>
      <output id="entropy" name="Entropy of the diagonal lines" unit="nats">Shannon's entropy of the lengths of the diagonal lines.</output>
      <output id="laminarity" name="Recurrence laminarity">The share of the recurrences that lie on vertical lines.</output>
      <output id="trapping-time" name="Trapping time" unit="samples">The mean length of the vertical lines.</output>
      <output id="longest-vertical" name="Longest vertical line" unit="samples">The length of the longest vertical line.</output>
      <output id="rate" name="Recurrence rate" compared="false">The share of the pairs that recur. It is a measure of the signal only where the radius is given.</output>
      <output id="radius" name="Recurrence radius" unit="SD" compared="false">The radius, in SDs of the signal.</output>
      <reference label="Marwan et al. 2007" doi="10.1016/j.physrep.2006.11.001">Marwan N, Romano C, Thiel M, Kurths J (2007). Recurrence plots for the analysis of complex systems. Physics Reports 438(5–6), 237–329.</reference>
    </estimator>
  </extension>
</plugin>
