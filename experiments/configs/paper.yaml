# The study of Ma et al., Sci. Rep. 7:40863 (2017). It needs --data DIR; docs/experiments.md lists
# what that folder holds. Of the paper's three ME models only GlcAerWT is at hand: we lift it
# ourselves in place of GlcAlift, and three later ME models stand in for TMA_ME.
format: 1
title: The study of Ma et al. (2017), repeated
references: reference.tsv

entrants:
  - dqq
  - drr
  - {strategy: zoom, inner: [double, double-double]}
  # Our own best effort in double. Presolve undoes lifting, so that is also tried without.
  - double
  - {name: double unreduced, strategy: double, presolve: no}
  # Step D of the paper alone.
  - name: paper D
    tolerance: 1e-6
    steps:
      - &D
        name: D
        arithmetic: double
        algorithm: primal
        perturbation: no
        relative-optimality: yes
        scale: yes
        feasibility-tolerance: 1e-7
        optimality-tolerance: 1e-7
        expand-frequency: 100000
        lu-factor-tolerance: 1.9
        lu-update-tolerance: 1.9
  # Table 1.
  - name: paper DQQ
    tolerance: 1e-15
    steps:
      - *D
      - &Q1
        <<: *D
        name: Q1
        arithmetic: binary128
        feasibility-tolerance: 1e-15
        optimality-tolerance: 1e-15
        lu-factor-tolerance: 10
        lu-update-tolerance: 10
      - <<: *Q1
        name: Q2
        scale: no
        lu-factor-tolerance: 5
        lu-update-tolerance: 5

models:
  - group: Tables 4 and 5
    files: ["netlib/{pilot4,pilot,pilot87}.mps.gz", problematic/*.mps.gz]
    entrants: [dqq, paper DQQ, zoom]
  - group: M models
    files: m-models/*.mps.gz
    entrants: [dqq, paper DQQ, paper D]
  - group: ME models
    files: me/*_mu*.mps.gz
  - group: GlcAerWT
    files: &large me-large/GlcAerWT.mps.gz
    entrants: [dqq, drr, zoom, double, double unreduced]
  - group: lifted
    files: &feasible me/*_mu0.1.mps.gz
    lift: 1024
    entrants: [dqq, paper DQQ, paper D, double, double unreduced]
  - group: lifted
    files: *large
    lift: 1024
    entrants: [dqq, double unreduced]
  - group: perturbed
    files: *feasible
    perturb: [1, 2, 3, 4, 5]
    entrants: dqq
  - group: perturbed
    files: *large
    perturb: 1
    entrants: dqq

baseline: dqq
limits: {seconds: 240, megabytes: 8192}
