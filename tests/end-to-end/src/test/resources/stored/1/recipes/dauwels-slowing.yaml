format: 1
name: dauwels-slowing
description: Slowing and loss of complexity, after Dauwels et al. (2011)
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
      high: 30
      order: 3
      above-nyquist: fail
  - segment:
      seconds: 20
      pick: calmest
estimators:
  - spiht:
      step:
      bits:
      levels: 5
      residual-planes:
  - lz76:
      binarise: median
  - ses:
      low: 4
      high: 30
      cycles: 7
      window: 20
      floor: 0.01
      threshold: 1.5
      beta: 0.3
      max-offset: 0.25
      time-prior: 0.15
      frequency-prior: 0.1
      prior-weight: 100
  - ffdtf:
      order:
      criterion: bic
      max-order: 10
      rate:
      highpass:
      low: 4
      high: 30
      denominator: band
      points: 256
      scaling: centre
      least-variance: 0.001
  - relative-power:
      edges: 0.5,4,8,10,12,30
      total: all
      pad: false
      resolution: 0.5
comparisons:
  group:
  paired: false
  within:
  where: []
  contrasts: []
  reference: []
  subject:
  correction: bonferroni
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
  - segment-length:
      wanted: 20
      title: Slowing, complexity and synchrony
  - group-table:
      measures: spiht.ratio-1d,spiht.ratio-2d,spiht.ratio-2d-ac,lz76.value,ses.rho,ffdtf.value,relative-power.delta,relative-power.theta,relative-power.alpha1,relative-power.alpha2,relative-power.beta
      spread: sd
      contrasts: pairs
      title: Slowing, complexity and synchrony
      label: Table II
  - spiht-steps:
      title: Slowing, complexity and synchrony
  - profile:
      measures: relative-power.delta,relative-power.theta,relative-power.alpha1,relative-power.alpha2,relative-power.beta
      quantity: Relative power
      axis: Band
      scale: linear
      contrasts: groups
      title: Slowing, complexity and synchrony
      label: Figures 4 and 5
  - correlations:
      measures: spiht.ratio-1d,spiht.ratio-2d,spiht.ratio-2d-ac,lz76.value,ses.rho,ffdtf.value,relative-power.delta,relative-power.theta,relative-power.alpha1,relative-power.alpha2,relative-power.beta
      method: pearson
      title: Correlations between measures
      label: Figures 6 and 7
models:
  - lda:
      priors: training
      shrinkage:
      select: best
      size: 3
      screen: 5
  - qda:
      priors: training
      shrinkage:
      select: best
      size: 3
      screen: 5
  - svm:
      kernel: rbf
      c: 1
      gamma:
      priors: training
      select: best
      size: 3
      screen: 5
  - lda:
      priors: training
      shrinkage:
      select: each
      size: 2
  - qda:
      priors: training
      shrinkage:
      select: each
      size: 2
  - svm:
      kernel: rbf
      c: 1
      gamma:
      priors: training
      select: each
      size: 2
validation:
  cv:
  shuffles:
