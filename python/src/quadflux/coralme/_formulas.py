"""Turns SymPy's expressions, and Python functions of the growth rate, into the solver's formulas.

A function is called with `RATE` in place of a number, and so spells out what it computes. SymPy's
own printer would take longer than the search for the growth rate.
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any, NoReturn, TypeAlias

_SUM, _PRODUCT, _POWER, _ATOM = range(4)


class Formula:
    """Text in the symbol mu. Whatever the solver's formulas lack raises TypeError."""

    __slots__ = ("_binding", "text")

    def __init__(self, text: str, binding: int = _ATOM) -> None:
        self.text = text
        self._binding = binding

    def __add__(self, other: Term) -> Formula:
        return Formula(f"{self.text}+{spell(other)}", _SUM)

    def __sub__(self, other: Term) -> Formula:
        return Formula(f"{self.text}-{spell(other, _PRODUCT)}", _SUM)

    def __rsub__(self, other: float) -> Formula:
        return Formula(f"{spell(other)}-{spell(self, _PRODUCT)}", _SUM)

    def __mul__(self, other: Term) -> Formula:
        return Formula(f"{spell(self, _PRODUCT)}*{spell(other, _PRODUCT)}", _PRODUCT)

    def __truediv__(self, other: Term) -> Formula:
        return Formula(f"{spell(self, _PRODUCT)}/{spell(other, _POWER)}", _PRODUCT)

    def __rtruediv__(self, other: float) -> Formula:
        return Formula(f"{spell(other)}/{spell(self, _POWER)}", _PRODUCT)

    def __pow__(self, other: Term) -> Formula:
        return Formula(f"{spell(self, _ATOM)}**{spell(other, _ATOM)}", _POWER)

    def __rpow__(self, other: float) -> Formula:
        return Formula(f"{spell(other, _ATOM)}**{spell(self, _ATOM)}", _POWER)

    def __neg__(self) -> Formula:
        return Formula(f"-{spell(self, _PRODUCT)}", _PRODUCT)

    __radd__ = __add__
    __rmul__ = __mul__

    def sqrt(self) -> Formula:
        """NumPy's function calls this."""
        return self**0.5

    def __eq__(self, other: object) -> NoReturn:
        raise TypeError("a formula cannot branch on the growth rate")

    def __bool__(self) -> NoReturn:
        raise TypeError("a formula cannot branch on the growth rate")


Term: TypeAlias = Formula | float

RATE = Formula("mu")


def spell(term: Term, binding: int = _SUM) -> str:
    """The text of a term, in parentheses if it binds less tightly than its place demands."""
    if isinstance(term, Formula):
        return term.text if term._binding >= binding else f"({term.text})"
    number = float(term)
    if not math.isfinite(number):
        raise TypeError(f"a formula cannot hold {number}")
    return f"({number!r})" if number < 0 and binding > _PRODUCT else repr(number)


class Evaluator:
    """Gives a model's numbers, expressions and functions their values, or their formulas."""

    def __init__(self, symbols: Mapping[str, Term]) -> None:
        """A function gets the values of the symbols as its arguments."""
        self._symbols = symbols
        self._known: dict[Any, Term] = {}

    def __call__(self, item: Any) -> Term:
        if type(item) is float or isinstance(item, Formula):
            return item
        item = getattr(item, "magnitude", item)
        if hasattr(item, "xreplace"):
            return self._expression(item)
        return self(self.call(item)) if callable(item) else float(item)

    def call(self, function: Any) -> Any:
        return function(*self._symbols.values())

    def _expression(self, node: Any) -> Term:
        if node not in self._known:
            self._known[node] = self._compute(node)
        return self._known[node]

    def _compute(self, node: Any) -> Term:
        if node.is_Symbol:
            if node.name not in self._symbols:
                raise ValueError(f"The model has a symbol without a value: {node.name}.")
            return self._symbols[node.name]
        if not node.args:
            return float(node)
        if not (node.is_Add or node.is_Mul or node.is_Pow):
            values = {symbol: self._expression(symbol) for symbol in node.free_symbols}
            if any(isinstance(value, Formula) for value in values.values()):
                raise TypeError(f"a formula cannot hold {node.func}")
            return float(node.xreplace(values))
        result, *others = map(self._expression, node.args)
        for other in others:
            result = (
                result + other if node.is_Add else result * other if node.is_Mul else result**other
            )
        return result
