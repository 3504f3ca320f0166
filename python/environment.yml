# The newer of the two versions of COBRApy that are tested, and the tools that check the package.
channels:
  - conda-forge
dependencies:
  - python=3.12
  - cobra=0.32.1
  - optlang=1.9.1
  - scipy
  - pytest
  - pip
  - hatchling
  - ruff=0.16
  - mypy=1.20
  # The files that we write for other solvers are tried on it.
  - highs
  # It and HiGHS are entrants of experiments.
  - ipopt
