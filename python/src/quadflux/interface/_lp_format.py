"""The LP format, by way of GLPK, which optlang brings. GLPK knows no quadratic terms."""

from __future__ import annotations

import re
from typing import Any

from quadflux.errors import UnsupportedProblemError
from quadflux.interface._description import Description, Sum, to_json

_ROWS = "\nSubject To\n"


def read(text: str) -> Any:
    """GLPK's model of a text."""
    from optlang import glpk_interface

    if re.search(r"^[^\\\n]*[*^]", text, re.MULTILINE):
        raise UnsupportedProblemError("from_lp reads no quadratic terms; quadflux.solve does.")
    return glpk_interface.Model.from_lp(text)


def write(description: Description) -> str:
    name, direction, total = description.objective
    text = _write_linear(description._replace(objective=(name, direction, Sum(*total[:3]))))
    if not total.products:
        return text
    names = _written_names(description)
    terms = "".join(
        f"   {2 * value:+.15g} {names[i]} {'^ 2' if i == j else '* ' + names[j]}\n"
        for i, j, value in total.products
    )
    return text.replace(_ROWS, f" + [\n{terms} ] / 2\n{_ROWS}", 1)


def _write_linear(description: Description) -> str:
    """GLPK writes nothing of a model without rows, so that gets an empty one."""
    from optlang import glpk_interface

    rows = description.constraints or [("none", 0, 0, Sum([], [], 0.0))]
    text: str = glpk_interface.Model.from_json(
        to_json(description._replace(constraints=rows))
    ).to_lp()
    return text


def _written_names(description: Description) -> list[str]:
    """GLPK changes names that the format cannot hold. The sum of all variables shows how."""
    count = len(description.variables)
    total = Sum(list(range(count)), [1.0] * count, 0.0)
    text = _write_linear(description._replace(constraints=[], objective=("sum", "min", total)))
    return text.partition("\nMinimize\n")[2].partition(_ROWS)[0].split()[2::2]
