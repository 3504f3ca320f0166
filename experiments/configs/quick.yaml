# Four strategies on generated models whose optima are known. Needs no data.
format: 1
title: Four strategies on generated models

models:
  - generate: [multiscale, degenerate, ill-conditioned, me-like]
    rows: 60
    seed: [1, 2]
  - generate: me-like
    name: cell
    group: transformed
    rows: 150
    lift: [no, 64]
    perturb: [no, 1]

entrants: [dqq, drr, zoom, exact]

limits: {seconds: 10, megabytes: 1024}
warm-up: 1
figures: 8
