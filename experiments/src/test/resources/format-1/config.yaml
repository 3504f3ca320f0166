format: 1
models:
  - {generate: me-like, rows: 4, seed: 2, lift: 16}
  - {generate: degenerate, rows: 3, perturb: 1}
entrants:
  - {strategy: dqq, quad: binary128}
  - name: mine
    steps:
      - {name: Q, arithmetic: double-double, scale: no, lu-factor-tolerance: 5}
limits: {seconds: 10, megabytes: 512}
warm-up: 0.001
figures: 0
