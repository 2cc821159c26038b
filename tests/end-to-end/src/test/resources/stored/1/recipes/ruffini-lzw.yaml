format: 1
name: ruffini-lzw
description: Algorithmic complexity of spectrograms, after Ruffini et al. 2019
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
estimators:
  - spectrogram-lzw:
      frames:
      frame-seconds: 20
      low: 1
      high: 50
      channels:
      order: time,frame,channel,frequency
      median: stack
      binarise: median
      all-frames: true
      shuffle: none
      seed: 1
  - mai:
      between: frequencies
      threshold: 0.0425
      density: 0.2
      symmetry: in-order
      frames:
      frame-seconds: 20
      low: 1
      high: 50
      channels:
      order: time,frame,channel,frequency
      median: stack
      binarise: median
  - mai:
      between: frequencies
      threshold: 0.0425
      density: 0.2
      symmetry: in-order
      frames:
      frame-seconds: 20
      low: 1
      high: 50
      channels:
      order: time,frame,channel,frequency
      median: per-band
      binarise: median
      as: mai-per-band
  - slow-to-fast:
      window-seconds: 2
  - spectrogram-controls:
      frames:
      frame-seconds: 20
      low: 1
      high: 50
      few-channels: P4,P7
      seed: 1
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
analyses:
  - demographics:
      columns:
      summary: mean
      title: Participants
      label: Table I
  - group-table:
      measures: spectrogram-lzw.rho0,spectrogram-lzw.h5,mai.clustering,mai.density-clustering,slow-to-fast.theta
      spread: sem
      contrasts: widest
      title: Complexity and slowing
      label: Table II
  - contrast-table:
      measures: spectrogram-lzw.rho0,mai.clustering,mai.density-clustering,slow-to-fast.theta
      rest: true
      title: Complexity and slowing
      label: Table III
  - profile:
      measures: spectrogram-lzw.h0,spectrogram-lzw.h1,spectrogram-lzw.h2,spectrogram-lzw.h3,spectrogram-lzw.h4,spectrogram-lzw.h5
      quantity: Entropy rate by order
      axis: Order
      scale: linear
      contrasts: groups
      title: Complexity and slowing
      label: Figure 3
  - scatter:
      measures: spectrogram-lzw.rho0,slow-to-fast.theta
      against:
      log: slow-to-fast.theta
      method: pearson
      contrasts: groups
      title: Complexity and slowing
      label: Figure 4
  - scatter:
      measures: spectrogram-lzw.rho0
      against: slow-to-fast.theta
      log: slow-to-fast.theta
      method: pearson
      contrasts: groups
      title: Complexity and slowing
      label: Figure 5
  - histograms:
      measures: spectrogram-lzw.rho0,slow-to-fast.theta
      log: slow-to-fast.theta
      bins:
      contrasts: groups
      title: Complexity and slowing
      label: Figure 5
  - graph-curves:
      measures: mai
      by: threshold
      from:
      to:
      levels: 41
      mark: 0.0425
      title: Graphs of mutual algorithmic information
      label: Figure 6
  - graph-curves:
      measures: mai
      by: density
      from:
      to:
      levels: 41
      mark: 0.2
      title: Graphs of mutual algorithmic information
      label: Figure 6
  - scatter:
      measures: mai.clustering
      against: mai.degree
      log:
      method: pearson
      contrasts: groups
      title: Graphs of mutual algorithmic information
      label: Figure 6
  - mean-graphs:
      measures: mai
      threshold: 0.0425
      density:
      title: Graphs of mutual algorithmic information
      label: Figure 6
  - mean-graphs:
      measures: mai
      threshold:
      density: 0.2
      title: Graphs of mutual algorithmic information
      label: Figure 6
  - edge-differences:
      measures: mai-per-band
      listed: 100
      title: Coupling between frequencies
      label: Figure 7
  - group-table:
      measures: spectrogram-controls.rho0,spectrogram-controls.time-rho0,spectrogram-controls.frequency-rho0,spectrogram-controls.full-rho0,spectrogram-controls.slow-to-fast,spectrogram-controls.time-slow-to-fast,spectrogram-controls.frequency-slow-to-fast,spectrogram-controls.full-slow-to-fast
      spread: sem
      contrasts: widest
      title: Sources of compressibility
      label: Shuffles
  - group-table:
      measures: spectrogram-lzw.frame-rho0,spectrogram-lzw.frame-ratio,spectrogram-controls.per-band-rho0,spectrogram-controls.low-rho0,spectrogram-controls.beta-rho0,spectrogram-controls.gamma-rho0,spectrogram-controls.high-rho0,spectrogram-controls.few-channels-rho0
      spread: sem
      contrasts: widest
      title: Sources of compressibility
      label: Variants
  - shuffled-frame:
      title: Sources of compressibility
      label: Figure 8
      file:
      channel:
      frame-seconds: 20
      low: 1
      high: 50
