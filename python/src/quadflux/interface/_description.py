"""An optlang model as plain data. Copies go this way, as symbolic expressions are slow to make."""

from __future__ import annotations

import sys
from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from quadflux.errors import UnsupportedProblemError
from quadflux.interface import _terms


class Sum(NamedTuple):
    """An expression in the variables at these positions."""

    positions: list[int]
    values: list[float]
    constant: float
    #: Two positions, and the coefficient of their product.
    products: Sequence[tuple[int, int, float]] = ()


class Description(NamedTuple):
    name: str | None
    #: Name, lower bound, upper bound and type.
    variables: list[tuple[str, Any, Any, str]]
    #: Name, lower bound, upper bound and expression.
    constraints: list[tuple[str, Any, Any, Sum]]
    #: Name, direction and expression.
    objective: tuple[str, str, Sum]


def describe(model: Any, rows: Iterable[Sum], objective: Sum) -> Description:
    return Description(
        model.name,
        [(v.name, v.lb, v.ub, v.type) for v in model.variables],
        [(c.name, c.lb, c.ub, row) for c, row in zip(model.constraints, rows, strict=True)],
        (model.objective.name, model.objective.direction, objective),
    )


def describe_foreign(model: Any) -> Description:
    """Describes the model of another solver's interface."""
    positions = {variable.name: j for j, variable in enumerate(model.variables)}

    def placed(parts: _terms.Polynomial) -> Sum:
        return Sum(
            [positions[variable.name] for variable, _ in parts.terms],
            [value for _, value in parts.terms],
            parts.constant,
            [(positions[a.name], positions[b.name], value) for a, b, value in parts.products],
        )

    objective = placed(_terms.parse_quadratic(model.objective.expression))
    glpk = sys.modules.get("optlang.glpk_interface")
    if glpk and isinstance(model, glpk.Model):
        return describe(model, _glpk_rows(model, positions), objective)
    if any(constraint.indicator_variable is not None for constraint in model.constraints):
        raise UnsupportedProblemError("Quadflux has no indicator constraints.")
    rows = (placed(_terms.parse_linear(row.expression)) for row in model.constraints)
    return describe(model, rows, objective)


def _glpk_rows(model: Any, positions: dict[str, int]) -> Iterable[Sum]:
    import swiglpk as glpk

    problem, count = model.problem, len(positions)
    position = [-1] + [positions[glpk.glp_get_col_name(problem, j + 1)] for j in range(count)]
    columns, values = glpk.intArray(count + 1), glpk.doubleArray(count + 1)
    for constraint in model.constraints:
        row = glpk.glp_find_row(problem, constraint.name)
        filled = range(1, glpk.glp_get_mat_row(problem, row, columns, values) + 1)
        yield Sum([position[columns[k]] for k in filled], [values[k] for k in filled], 0.0)


def to_json(description: Description) -> dict[str, Any]:
    """In optlang's format, from which every interface can build a model."""
    symbols = [{"type": "Symbol", "name": name} for name, *_ in description.variables]

    def number(value: float) -> dict[str, Any]:
        return {"type": "Number", "value": value}

    def expression(total: Sum) -> dict[str, Any]:
        varies = total.values or total.products
        terms = [number(total.constant)] if total.constant or not varies else []
        for j, value in zip(total.positions, total.values, strict=True):
            terms.append({"type": "Mul", "args": [number(value), symbols[j]]})
        for i, j, value in total.products:
            terms.append({"type": "Mul", "args": [number(value), symbols[i], symbols[j]]})
        return terms[0] if len(terms) == 1 else {"type": "Add", "args": terms}

    name, direction, objective = description.objective
    return {
        "name": description.name,
        "variables": [
            {"name": name, "lb": lb, "ub": ub, "type": kind}
            for name, lb, ub, kind in description.variables
        ],
        "constraints": [
            {"name": name, "expression": expression(row), "lb": lb, "ub": ub}
            | {"indicator_variable": None, "active_when": 1}
            for name, lb, ub, row in description.constraints
        ],
        "objective": {"name": name, "expression": expression(objective), "direction": direction},
    }
