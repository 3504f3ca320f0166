# Nonlinear problems beside Ipopt. It needs --data DIR (see docs/experiments.md) and an idle machine.
format: 1
title: Quadflux beside Ipopt
references: "nonlinear-*/reference.tsv"

entrants: [ipopt, dqq]

models:
  - files: nonlinear-small/*.nl.gz
  - files: nonlinear-large/*.nl.gz

limits: {seconds: 20}
warm-up: 5
figures: 0
