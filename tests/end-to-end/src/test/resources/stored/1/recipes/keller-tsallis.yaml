format: 1
name: keller-tsallis
description: Tsallis entropy and relative power by band and region, after Keller et al.
channels: []
rate:
length: equal
bandwidth:
seed: 1
steps:
  - reject:
      flat: true
      clipped: true
      outliers: true
      channels: true
      flat-seconds: 0.25
      clipped-seconds: 0.05
      outlier-factor: 5
      noisy-factor: 5
      dead-share: 0.05
      channel-share: 0.1
      channel-faults: 3
  - resample:
      rate: 256
  - bandpass:
      low: 0.5
      high: 45
      order: 4
      above-nyquist: fail
estimators:
  - tsallis:
      rule: next-bin
      per-band: "delta:1-4,theta:4-8,alpha:8-13,beta:13-30,gamma:30-45"
      per-region: standard
  - band-power:
      scale: relative
      edges: 1,4,8,13,30,45
      window-seconds: 2
      per-region: standard
comparisons:
  group:
  paired: false
  within:
  where: []
  contrasts: []
  reference: []
  subject:
  correction: holm-sidak
  outcome:
  covariates: []
  permutations: 10000
tests:
  - mann-whitney:
      method: auto
      continuity: true
      tie-correction: true
  - kruskal-wallis
  - signed-rank:
      method: auto
      continuity: true
  - friedman
analyses:
  - flow-chart:
      title: Participants
      label:
  - demographics:
      columns:
      summary: median
      title: Participants
      label:
  - tsallis-bins:
      measure: tsallis.theta
      band: 4,8
      order: 4
      channels: O1,O2,Pz,Cz
      seconds: 30
      rule: next-bin
      title: Bins of the Tsallis entropy
  - condition-change:
      measures: tsallis
      against: band-power
      change: relative
      samples: subjects,regions
      paired: false
      title: Change between conditions
  - histograms:
      measures: tsallis,band-power
      log:
      bins:
      contrasts: groups
      title: Histograms
      label:
  - outcome:
      measures: tsallis,band-power
      plots: 12
      required: true
      title: Outcome
      label:
  - extreme-groups:
      measures: tsallis,band-power
      size: 10
      plots: 6
      title: Extreme groups
      label:
