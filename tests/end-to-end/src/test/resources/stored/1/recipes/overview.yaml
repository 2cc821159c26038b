format: 1
name: overview
description: Slowing and complexity at a glance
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
  - band-power:
      scale: relative
      edges: 0.5,4,8,13,30,45
      window-seconds: 2
      split-half: true
  - slow-to-fast:
      window-seconds: 2
      split-half: true
  - lz76:
      binarise: median
      split-half: true
  - lzw:
      binarise: median
      split-half: true
  - entropy-rate:
      binarise: median
      split-half: true
  - spectrogram-lzw:
      frames:
      frame-seconds: 20
      low: 1
      high: 45
      channels:
      order: time,frame,channel,frequency
      median: stack
      binarise: median
      all-frames: false
      shuffle: none
      seed: 1
      split-half: true
  - tsallis:
      rule: next-bin
      split-half: true
comparisons:
  group:
  paired: false
  within:
  where: []
  contrasts: []
  reference: []
  subject:
  correction: benjamini-hochberg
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
