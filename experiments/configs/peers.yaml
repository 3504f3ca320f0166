# Our speed beside other solvers'. It needs --data DIR (see docs/experiments.md) and an idle machine.
# Clp is the yardstick: it works in double, and its time counts even where its answer is wrong.
format: 1
title: Quadflux beside its peers
references: reference.tsv

# dqq and exact start cold for every model, as a command does. The warm ones are a library in use.
entrants:
  - clp
  - {peer: highs, name: highs, algorithm: simplex}
  - {peer: highs, name: highs interior, algorithm: interior}
  - {strategy: dqq, warm-up: 0}
  - {name: dqq warm, strategy: dqq}
  - {strategy: exact, warm-up: 0}
  - {name: exact warm, strategy: exact}
  - qsopt-ex
  - glpk
  - ojalgo
baseline: clp

models:
  - group: ME
    files: ["me/bsubtilis_mu0.176*.mps.gz", "me/iJL1678b_mu*.mps.gz"]
    entrants: [clp, highs, dqq, dqq warm, glpk]
  - group: small ME
    files: me/syn3A_mu*.mps.gz
    entrants: [clp, highs, dqq, dqq warm, exact, qsopt-ex, glpk, ojalgo]
  - group: large ME
    files: me-large/GlcAerWT.mps.gz
    entrants: [clp, dqq]
  - group: classic
    files: ["netlib/{pilot87,dfl001,d2q06c,maros-r7}.mps.gz", "kennington/{ken-18,pds-20}.mps.gz"]
    entrants: [clp, highs, dqq, dqq warm]
  - group: degenerate
    files: problematic/gen*.mps.gz
    entrants: [clp, highs, dqq, dqq warm]
  - group: l30
    files: problematic/l30.mps.gz
    entrants: [clp, highs, dqq]
  - group: wide
    files: wide/*.mps.gz
    entrants: [highs, dqq, dqq warm]
  - group: dense
    files: dense/*.mps.gz
    entrants: [highs interior, dqq, dqq warm]
  - group: M models
    files: m-models/*.mps.gz
    entrants: [clp, highs, dqq warm, exact warm, qsopt-ex, glpk, ojalgo]
  - group: proofs
    name: "* proof"
    files: "netlib/{pilot4,25fv47,degen3,d2q06c}.mps.gz"
    entrants: [clp, exact, qsopt-ex]

limits: {seconds: 150, megabytes: 8192}
warm-up: 5
figures: 1
