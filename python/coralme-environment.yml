# What coralME needs, for .ci/check-coralme.
channels:
  - conda-forge
dependencies:
  - python=3.11
  - cobra<=0.30
  - sympy<=1.12.1
  - scipy<=1.14.1
  - pandas<3
  - anyconfig
  - biopython
  - jsonschema
  - openpyxl
  - pint
  - requests
  - tqdm
  - xlsxwriter
