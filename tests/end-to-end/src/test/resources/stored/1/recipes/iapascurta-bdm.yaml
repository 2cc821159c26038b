format: 1
name: iapascurta-bdm
description: Algorithmic complexity by block decomposition, after Iapascurta
channels: []
rate:
length: equal
bandwidth:
seed: 1
steps:
  - reject:
      flat: true
      clipped: false
      outliers: false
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
estimators:
  - bdm:
      size:
      samples:
      block:
      step:
      binarise: basc-a
      threshold: window
      sum: 1
      normalise: false
      table:
  - bdm-1d:
      binarise: median
      block: 12
      step:
      remainder: false
      normalise: false
      merge-complements: false
      table:
comparisons:
  group:
  paired: false
  within:
  where: []
  contrasts: []
  reference: []
  subject:
  correction: holm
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
  - series:
      curve: bdm.series
      recordings:
      examples: 1
      from:
      span:
      points: 1000
      title: The BDM series
      label: Figure 1
  - stationarity:
      curve: bdm.series
      from:
      span:
      alpha: 0.05
      adf-regression: trend
      adf-lags:
      kpss-regression: constant
      kpss-lags:
      lag-rule: fixed
      title: The BDM series
      label: Table 1
  - densities:
      curve: bdm.series
      from:
      span:
      bandwidth:
      title: Densities and shifts
      label: Figures 2 and 16
  - shifts:
      curve: bdm.series
      from:
      span:
      title: Densities and shifts
      label:
  - recurrence-plots:
      curve: bdm.series
      recordings:
      examples: 1
      from:
      span:
      points: 200
      dimension: 1
      delay: 1
      threshold:
      percent: 10
      title: The series as images
      label: Figure 3
  - gramian-fields:
      curve: bdm.series
      recordings:
      examples: 1
      from:
      span:
      points: 200
      method: summation
      title: The series as images
      label: Figure 4
  - mils:
      curve: bdm.series
      recordings:
      from:
      span:
      points: 128
      image: summation
      remove: 5,10,20,50
      lines: rows
      order: least-loss
      table:
      title: The series as images
      label: Figure 17
  - dtw-clusters:
      curve: bdm.series
      from:
      span:
      points: 200
      band: 0.1
      normalise: false
      clusters:
      title: Time warping
      label:
  - dtw-outliers:
      curve: bdm.series
      from:
      span:
      points: 200
      band: 0.1
      normalise: false
      neighbours: 5
      title: Time warping
      label:
  - word-counts:
      curve: bdm.series
      from:
      span:
      scale: 1
      title: Text analysis
      label: Figures 5 to 9
  - topic-terms:
      curve: bdm.series
      from:
      span:
      documents: stretches
      recordings:
      examples: 1
      stretch: 25
      scale: 1
      seed: 1
      terms: 30
      title: Text analysis
      label: Figures 10 to 13
  - beta-ratios:
      curve: bdm.series
      from:
      span:
      recordings:
      examples: 1
      stretch: 25
      scale: 1
      seed: 1
      top: 7
      title: Text analysis
      label: Table 2
models:
  - topics:
      curve: bdm.series
      documents: stretches
      stretch: 25
      scale: 1
      seed: 1
      balance: true
      copies: 0
      c: 1
  - dtw:
      curve: bdm.series
      neighbours: 3
      from:
      span:
      points: 200
      band: 0.1
      normalise: false
  - mlp:
      curve: bdm.series
      input: ratios
      documents: stretches
      sizes: true
      stretch: 25
      scale: 1
      seed: 1
      points: 1000
      balance: true
      copies: 0
      layers: 2
      units: 50
      dropout: 0.5
      steps: 50,200
      learning-rate: 0.002
      batch: 32
      pretrain: 0
      inner-folds: 3
      threshold: f1
  - mlp:
      curve: bdm.series
      input: series
      documents: stretches
      sizes: true
      stretch: 25
      scale: 1
      seed: 1
      points: 1000
      balance: true
      copies: 0
      layers: 2
      units: 50
      dropout: 0.5
      steps: 50,200
      learning-rate: 0.002
      batch: 32
      pretrain: 0
      inner-folds: 3
      threshold: f1
  - lenet:
      curve: bdm.series
      seconds: 15
      fields: 20
      method: summation
      points: 64
      remove: 5,10,20
      size: 28
      filters: 20,50
      units: 500
      steps: 200
      batch: 32
      learning-rate: 0.001
validation:
  cv:
  shuffles:
optional-models: [mlp, lenet]
