"""A solve's answer in exact numbers."""

from __future__ import annotations

import json
from collections.abc import Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from quadflux.connection import Session
from quadflux.protocol import Request, Vector


@dataclass(frozen=True)
class Result:
    """An answer with its evidence, by the names of the columns or rows.

    The status is "optimal", "infeasible" or "unbounded" only if the evidence has passed the exact
    check at `tolerance`; at 0 it is a proof. A QP that is not convex may be "locally_optimal".
    A vector that the status lacks is empty.
    """

    status: str
    objective: Fraction | None
    tolerance: Fraction
    #: What the exact check found, to two digits.
    errors: dict[str, Fraction]
    #: An optimum, or the feasible point from which `ray` starts.
    primal: dict[str, Fraction] = field(repr=False)
    #: y: the change of the objective per unit of a row's bound.
    dual: dict[str, Fraction] = field(repr=False)
    #: c + Qx - A'y.
    reduced_costs: dict[str, Fraction] = field(repr=False)
    #: Ax.
    activities: dict[str, Fraction] = field(repr=False)
    #: A combination of the rows that no point satisfies.
    farkas: dict[str, Fraction] = field(repr=False)
    #: A direction in which the objective improves for ever.
    ray: dict[str, Fraction] = field(repr=False)
    #: All that `quadflux solve --json` prints, with the steps and their times.
    report: dict[str, Any] = field(repr=False, compare=False)


def fetch_result(session: Session, columns: Sequence[str], rows: Sequence[str]) -> Result:
    """The result of the session's last solve."""
    request = Request().report()
    for which in Vector:
        request.exact_vector(which)
    reply = session.send(request)
    report = json.loads(reply.text())
    vectors = {which: reply.fractions() for which in Vector}

    def named(names: Sequence[str], which: Vector) -> dict[str, Fraction]:
        return dict(zip(names, vectors[which], strict=True)) if vectors[which] else {}

    return Result(
        status=report["status"],
        objective=next(iter(vectors[Vector.OBJECTIVE]), None),
        tolerance=Fraction(report["tolerance"]),
        errors={name: Fraction(error) for name, error in (report.get("errors") or {}).items()},
        primal=named(columns, Vector.PRIMAL),
        dual=named(rows, Vector.DUAL),
        reduced_costs=named(columns, Vector.REDUCED_COSTS),
        activities=named(rows, Vector.ACTIVITIES),
        farkas=named(rows, Vector.FARKAS),
        ray=named(columns, Vector.RAY),
        report=report,
    )
