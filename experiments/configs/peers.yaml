# Our speed beside other solvers'. It needs --data DIR (see docs/experiments.md) and an idle machine.
# Clp is the yardstick: it works in double, and its time counts even where its answer is wrong.
format: 1
title: Quadflux beside its peers
references: reference.tsv

entrants: [clp, dqq, exact, qsopt-ex, glpk, ojalgo]
baseline: clp

models:
  - group: ME
    files: ["me/bsubtilis_mu0.176*.mps.gz", "me/iJL1678b_mu*.mps.gz"]
    entrants: [clp, dqq]
  - group: small ME
    files: me/syn3A_mu*.mps.gz
  - group: large ME
    files: me-large/GlcAerWT.mps.gz
    entrants: [clp, dqq]
  - group: classic
    files: ["netlib/{pilot87,dfl001,d2q06c,maros-r7}.mps.gz", "kennington/{ken-18,pds-20}.mps.gz"]
    entrants: [clp, dqq, glpk]
  - group: degenerate
    files: problematic/gen*.mps.gz
    entrants: [clp, dqq]
  - group: l30
    files: problematic/l30.mps.gz
    entrants: [clp, dqq]
  - group: M models
    files: m-models/*.mps.gz
  - group: proofs
    files: "netlib/{pilot4,25fv47,degen3}.mps.gz"
    entrants: [clp, exact, qsopt-ex]

limits: {seconds: 600, megabytes: 8192}
warm-up: 5
figures: 1
