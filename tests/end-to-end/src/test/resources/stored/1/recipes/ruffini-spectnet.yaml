format: 1
name: ruffini-spectnet
description: Deep learning with spectrograms, after Ruffini et al. 2019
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
estimators:
  - band-power:
      scale: relative
      edges: 0.5,4,8,13,30,50
      window-seconds: 2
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
models:
  - spectnet:
      channels:
      scan: false
      frames:
      frame-seconds: 20
      low: 4
      high: 44
      filters: 16,16,16
      kernel: 3
      units: 32
      dropout: 0.5
      steps: 300
      batch: 32
      learning-rate: 6.0E-4
      dream: true
  - lstm:
      channels:
      scan: false
      frames:
      frame-seconds: 20
      low: 4
      high: 44
      cells: 3
      units: 32
      dropout: 0.3
      steps: 300
      batch: 32
      learning-rate: 0.001
      dream: false
  - shallow:
      channels:
      scan: false
      frames:
      frame-seconds: 20
      low: 4
      high: 44
      units: 16
      dropout: 0.5
      steps: 300
      batch: 32
      learning-rate: 3.0E-4
      dream: false
  - esn:
      channels:
      scan: true
      frames:
      frame-seconds: 20
      low: 4
      high: 44
      units: 150
      links: 10
      radius: 0.8
      input-scale: 0.5
      ridge: 1
validation:
  cv: lpo
  shuffles:
