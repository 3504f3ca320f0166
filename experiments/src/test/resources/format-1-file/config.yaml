format: 1
models:
  - two.mps
  - {files: two.mps, name: noisy, perturb: 3}
entrants: [dqq, exact]
warm-up: 0.001
figures: 0
