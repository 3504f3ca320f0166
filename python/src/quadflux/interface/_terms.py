"""Between optlang's values, which may be symbolic, and floats."""

from __future__ import annotations

import math
import sys
from typing import Any, NamedTuple, TypeAlias

from optlang import interface, symbolics

from quadflux.errors import UnsupportedProblemError

Expression: TypeAlias = Any
Terms: TypeAlias = list[tuple[Any, float]]
Products: TypeAlias = list[tuple[Any, Any, float]]

# GLPK has no infinity, and leaves this in its place in a copied model.
_LARGEST = sys.float_info.max


class Polynomial(NamedTuple):
    """An expression of degree 2 at most. A variable, or a pair of them, may have several terms."""

    terms: Terms
    products: Products
    constant: float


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


def parse_linear(expression: Expression) -> Polynomial:
    """A constraint's expression, which has no products."""
    parts = _parse(expression)
    if parts is None or parts.products:
        raise _refusal(expression, "linear constraints")
    return parts


def parse_quadratic(expression: Expression) -> Polynomial:
    parts = _parse(expression)
    if parts is None:
        raise _refusal(expression, "linear and quadratic objectives")
    return parts


def build(parts: Polynomial) -> Expression:
    terms = [*parts.terms, *((first * second, value) for first, second, value in parts.products)]
    expression = symbolics.add([symbolics.mul((symbolics.Real(value), x)) for x, value in terms])
    return expression + parts.constant if parts.constant else expression


def _refusal(expression: Expression, kind: str) -> UnsupportedProblemError:
    text = str(expression)
    return UnsupportedProblemError(
        f"Quadflux takes {kind} only, and this is none:"
        f" {text if len(text) < 80 else text[:76] + ' ...'}."
    )


def _parse(expression: Expression) -> Polynomial | None:
    if isinstance(expression, int | float):
        return Polynomial([], [], coefficient(expression))
    return _parse_sum(expression) or _parse_sum(expression.expand())


def _parse_sum(expression: Expression) -> Polynomial | None:
    terms: Terms = []
    products: Products = []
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
        variables = [x for factor in factors if factor.free_symbols for x in _repeated(factor)]
        if len(variables) > 2 or not all(isinstance(x, interface.Variable) for x in variables):
            return None
        value = coefficient(math.prod(float(x) for x in factors if not x.free_symbols))
        if len(variables) == 2:
            products.append((variables[0], variables[1], value))
        elif variables:
            terms.append((variables[0], value))
        else:
            constant += value
    return Polynomial(terms, products, constant)


def _repeated(factor: Expression) -> list[Expression]:
    """A square as its base twice, and any other factor as itself."""
    if factor.is_Pow and factor.args[1].is_Number and float(factor.args[1]) in (1, 2):
        return [factor.args[0]] * int(factor.args[1])
    return [factor]
