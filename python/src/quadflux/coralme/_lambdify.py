"""Spares coralME the compiling of its expressions, which takes longer than our whole search."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cached_property
from types import ModuleType
from typing import Any

from quadflux.coralme._formulas import Evaluator, Formula


class DeferringSympy:
    """SymPy, but that `lambdify` compiles a function only when it is first called with numbers."""

    def __init__(self, sympy: ModuleType) -> None:
        self._sympy = sympy

    def __getattr__(self, name: str) -> Any:
        return getattr(self._sympy, name)

    def lambdify(self, symbols: Any, expressions: Any, *more: Any, **settings: Any) -> Any:
        def compile_function() -> Any:
            return self._sympy.lambdify(symbols, expressions, *more, **settings)

        if more or not isinstance(symbols, list | tuple):
            return compile_function()
        return _Deferred(symbols, expressions, compile_function)


class _Deferred:
    def __init__(
        self, symbols: Sequence[Any], expressions: Any, compile_function: Callable[[], Any]
    ) -> None:
        self._symbols = symbols
        self._expressions = expressions
        self._compile = compile_function

    @cached_property
    def _compiled(self) -> Any:
        return self._compile()

    def __call__(self, *values: Any) -> Any:
        if values and not any(isinstance(value, Formula) for value in values):
            return self._compiled(*values)
        names = (symbol.name for symbol in self._symbols)
        evaluate = Evaluator(dict(zip(names, values, strict=True)))
        if isinstance(self._expressions, list | tuple):
            return [evaluate(expression) for expression in self._expressions]
        return evaluate(self._expressions)
