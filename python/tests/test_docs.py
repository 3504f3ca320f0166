"""The Python blocks of each page make one script, which must run."""

import re

import pytest

from support import ROOT, run_python

PAGES = ["README.md", "python/README.md", "docs/cobrapy.md", "docs/python.md", "docs/protocol.md"]


@pytest.mark.parametrize("page", PAGES)
def test_the_page_runs_and_prints_what_it_says(page):
    text = (ROOT / page).read_text(encoding="utf-8")
    script = "".join(re.findall(r"^```python\n(.*?)^```", text, re.DOTALL | re.MULTILINE))
    assert script
    printed = run_python(script).splitlines()
    for promised in re.findall(r"^print\(.*\) +# (.*)", script, re.MULTILINE):
        assert promised in printed
