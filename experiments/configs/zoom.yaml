# Does zoom save iterations of the iterative solver against one accurate solve? It needs --data DIR
# (see docs/experiments.md). The answer is in tables/newton.md, in counts, so the machine may be busy.
format: 1
title: Zoom against one accurate interior solve
references: reference.tsv

# The 25 smallest files of Netlib.
models:
  - "netlib/{afiro,sc50a,sc50b,sc105,sc205,kb2,stocfor1,adlittle,blend,scagr7,scagr25,share1b,share2b}.mps.gz"
  - "netlib/{recipe,lotfi,vtpbase,boeing2,scorpion,bore3d,sctap1,israel,brandy,scsd1,standata,capri}.mps.gz"

# A round of zoom aims at 6 digits. So two aim at 1e-12 and four at 1e-24, as the single solves do.
entrants:
  - name: once double 1e-10
    tolerance: 1e-10
    steps:
      - arithmetic: double
        algorithm: iterative-interior
        feasibility-tolerance: 1e-12
        optimality-tolerance: 1e-12
  # A step's own test of its errors is not the check's, so this one aims as far as double goes.
  - name: once double tight 1e-10
    tolerance: 1e-10
    steps:
      - arithmetic: double
        algorithm: iterative-interior
        feasibility-tolerance: 1e-15
        optimality-tolerance: 1e-15
  - name: once Quad 1e-10
    tolerance: 1e-10
    steps:
      - arithmetic: double-double
        algorithm: iterative-interior
        feasibility-tolerance: 1e-12
        optimality-tolerance: 1e-12
  - {name: zoom double 1e-10, strategy: zoom-interior, inner: double, tolerance: 1e-10}
  - {name: zoom Quad 1e-10, strategy: zoom-interior, inner: double-double, tolerance: 1e-10}
  - name: once Quad 1e-20
    tolerance: 1e-20
    steps:
      - arithmetic: double-double
        algorithm: iterative-interior
        feasibility-tolerance: 1e-24
        optimality-tolerance: 1e-24
  - {name: zoom double 1e-20, strategy: zoom-interior, inner: double, tolerance: 1e-20}
  - {name: zoom Quad 1e-20, strategy: zoom-interior, inner: double-double, tolerance: 1e-20}

limits: {seconds: 60, megabytes: 1024}
# Any warm-up lets an entrant's runs share a JVM.
warm-up: 0.1
figures: 0
