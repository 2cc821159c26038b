format: 1
name: every key
description: "Sets each key that a study of simulated recordings can use, with \"quotes\", a comma and µV."
channels: [O2, O1, C3]
rate: 128
length: 2
bandwidth: 50
seed: 7
steps:
  - detrend:
      type: linear
  - bandpass:
      low: 1
      high: 40
      order: 4
      above-nyquist: fail
estimators:
  - lz76:
      binarise: median
      as: own
  - tsallis:
      rule: next-bin
comparisons:
  group: group
  paired: false
  within:
  where: ["group=control,slow"]
  contrasts: [slow vs control]
  reference: [control]
  subject: subject
  correction: holm
  outcome: age
  covariates: []
  permutations: 200
tests:
  - mann-whitney:
      method: exact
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
      label:
models:
  - logistic:
      c: 2
      priors: training
      select: all
      size: 2
validation:
  cv: "kfold:3"
  shuffles: 9
optional-models: [logistic]
