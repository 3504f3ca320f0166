"""Between optlang's values, which may be symbolic, and floats."""

from __future__ import annotations

import math
import sys
from collections.abc import Iterable
from typing import Any, TypeAlias

from optlang import interface, symbolics

from quadflux.errors import UnsupportedProblemError

Expression: TypeAlias = Any
Terms: TypeAlias = list[tuple[Any, float]]

# GLPK has no infinity, and leaves this in its place in a copied model.
_LARGEST = sys.float_info.max


def bounds(lb: Any, ub: Any) -> tuple[float, float]:
    lower = -math.inf if lb is None else float(lb)
    upper = math.inf if ub is None else float(ub)
    if not (lower < math.inf and upper > -math.inf):
        raise ValueError(f"{lb} and {ub} cannot be a lower and an upper bound.")
    return -math.inf if lower == -_LARGEST else lower, math.inf if upper == _LARGEST else upper


def coefficient(value: Any) -> float:
    number = float(value)
    if not math.isfinite(number):
        raise ValueError(f"{value} cannot be a coefficient.")
    return number


def parse(expression: Expression, what: str) -> tuple[Terms, float]:
    """The terms and the constant of a linear expression. A variable may have several terms."""
    if isinstance(expression, int | float):
        return [], coefficient(expression)
    parts = _parse_sum(expression) or _parse_sum(expression.expand())
    if parts is None:
        text = str(expression)
        raise UnsupportedProblemError(
            f"Quadflux takes linear {what} only, and this is not linear:"
            f" {text if len(text) < 80 else text[:76] + ' ...'}."
            " For a quadratic problem, switch to another solver, such as 'hybrid' or 'gurobi'."
        )
    return parts


def build(terms: Iterable[tuple[Any, float]], constant: float) -> Expression:
    products = [symbolics.mul((symbolics.Real(value), variable)) for variable, value in terms]
    expression = symbolics.add(products)
    return expression + constant if constant else expression


def _parse_sum(expression: Expression) -> tuple[Terms, float] | None:
    terms = []
    constant = 0.0
    for term in expression.args if expression.is_Add else (expression,):
        factors: Any = term.args if term.is_Mul else (term,)
        if isinstance(factors[-1], interface.Variable):
            if len(factors) == 1:
                terms.append((factors[0], 1.0))
                continue
            if len(factors) == 2 and factors[0].is_Number:
                terms.append((factors[1], coefficient(factors[0])))
                continue
        variables = [factor for factor in factors if isinstance(factor, interface.Variable)]
        numbers = [factor for factor in factors if not factor.free_symbols]
        if len(variables) > 1 or len(variables) + len(numbers) < len(factors):
            return None
        value = coefficient(math.prod(map(float, numbers)))
        if variables:
            terms.append((variables[0], value))
        else:
            constant += value
    return terms, constant
