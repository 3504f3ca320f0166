"""Solving a model file."""

from __future__ import annotations

import os
import warnings
from fractions import Fraction
from pathlib import Path

from quadflux.connection import Session
from quadflux.protocol import Request, option_words
from quadflux.result import Result, fetch_result


def solve(
    path: str | os.PathLike[str],
    *,
    growth_rate: float | Fraction | str | None = None,
    relax: bool = False,
    **options: object,
) -> Result:
    """Solves the LP or QP of a model file: MPS, LP, SBML, JSON, YAML or MAT, perhaps compressed.

    The options are those of `quadflux solve`: strategy, algorithm, tolerance, quad, inner,
    time_limit in seconds, iteration_limit and presolve. An ME model needs a growth_rate, and relax
    reads integer variables as continuous.
    """
    file = Path(path).resolve(strict=True)
    reading = option_words({"growth_rate": growth_rate, "relax": relax})
    session = Session()
    reply = session.send(Request().options(option_words(options)).read(str(file), reading).names())
    reply.integer()
    reply.integer()
    for warning in reply.texts():
        warnings.warn(warning, stacklevel=2)
    columns, rows = reply.texts(), reply.texts()
    session.send(Request().solve())
    return fetch_result(session, columns, rows)
