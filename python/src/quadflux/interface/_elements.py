"""Variables, constraints and objectives.

One that is in a model keeps its numbers in that model's `Problem`, and makes its symbolic
expression only when asked for it. One that is in no model is just that expression.
"""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any

from optlang import interface

from quadflux.interface import _terms
from quadflux.interface._problem import Column, Row
from quadflux.interface._terms import Expression, Polynomial, Products
from quadflux.protocol import Vector

if TYPE_CHECKING:
    from quadflux.interface._model import Model


class Variable(interface.Variable):
    """A variable. One of another type than continuous can be made, but not solved."""

    problem: Model | None
    _column: Column | None = None

    @property
    def lb(self) -> Any:
        return self._lb

    @lb.setter
    def lb(self, value: Any) -> None:
        self._check(interface.Variable.lb, value)
        self.set_bounds(value, self._ub)

    @property
    def ub(self) -> Any:
        return self._ub

    @ub.setter
    def ub(self, value: Any) -> None:
        self._check(interface.Variable.ub, value)
        self.set_bounds(self._lb, value)

    def set_bounds(self, lb: Any, ub: Any) -> None:
        lower, upper = _terms.bounds(lb, ub)
        if lower > upper:
            raise ValueError(f"The lower bound {lb} of {self.name} exceeds its upper bound {ub}.")
        self._lb = lb
        self._ub = ub
        if self._column is not None and self.problem is not None:
            self.problem.problem.columns.set_bounds(self._column, lower, upper)

    @property
    def type(self) -> str:
        kind: str = self._type
        return kind

    @type.setter
    def type(self, value: str) -> None:
        interface.Variable.type.fset(self, value)
        if self._column is not None and self.problem is not None:
            self.set_bounds(self._lb, self._ub)
            self.problem._note_type(self._column)

    @property
    def primal(self) -> float | None:
        return self._solved(Vector.PRIMAL)

    @property
    def dual(self) -> float | None:
        return self._solved(Vector.REDUCED_COSTS)

    def _solved(self, which: Vector) -> float | None:
        if self._column is None or self.problem is None:
            return None
        return self.problem.problem.value(which, self._column)

    def _check(self, bound: Any, value: Any) -> None:
        """Has optlang's own setter refuse what it would, and change nothing."""
        state = self.problem, self._lb, self._ub
        self.problem = None
        try:
            bound.fset(self, value)
        finally:
            self.problem, self._lb, self._ub = state

    def __reduce__(self) -> tuple[Any, ...]:
        if self._column is None:
            return make_variable, (self.name, self._lb, self._ub, self._type)
        return _member, (self.problem, "variables", self.name)


class _Sum:
    """What constraints and objectives share."""

    _PLURAL: str
    #: None while the model's numbers are newer.
    _expression: Expression | None
    _problem: Model | None

    @property
    def problem(self) -> Model | None:
        return self._problem

    @problem.setter
    def problem(self, value: Model | None) -> None:
        if value is not self._problem:
            self._detach()
        self._problem = value

    def get_linear_coefficients(self, variables: Iterable[Variable]) -> dict[Variable, float]:
        model = self._model()
        entries = self._entries(model)
        return {v: entries.get(c, 0.0) if (c := model._find(v)) else 0.0 for v in variables}

    def set_linear_coefficients(self, coefficients: Mapping[Variable, Any]) -> None:
        model = self._model()
        values = {model._column_of(v): _terms.coefficient(x) for v, x in coefficients.items()}
        self._set_entries(model, values)
        self._expression = None

    def __iadd__(self, other: Expression) -> Any:
        return self._become(self._get_expression() + other)

    def __isub__(self, other: Expression) -> Any:
        return self._become(self._get_expression() - other)

    def __imul__(self, other: Expression) -> Any:
        return self._become(self._get_expression() * other)

    def __itruediv__(self, other: Expression) -> Any:
        return self._become(self._get_expression() / other)

    def _become(self, expression: Expression) -> Any:
        terms, products, constant = self._parse(expression)
        if self._problem is not None:
            model = self._model()
            values = dict.fromkeys(self._entries(model), 0.0) | model._entries_of(terms)
            self._set_entries(model, values)
            self._set_products(model, products)
            self._set_constant(model, constant)
        self._expression = expression
        return self

    def _get_expression(self) -> Expression:
        if self._expression is None and self._problem is not None:
            model = self._problem
            terms = [(column.owner, value) for column, value in self._entries(model).items()]
            parts = Polynomial(terms, self._products(model), self._constant(model))
            self._expression = _terms.build(parts)
        return self._expression

    def _detach(self) -> None:
        self._get_expression()
        self._problem = None

    def _model(self) -> Model:
        if self._problem is not None:
            self._problem.update()
        if self._problem is None:
            raise ValueError(f"Coefficients belong to {self._PLURAL} that are in a model.")
        return self._problem

    def _parse(self, expression: Expression) -> Polynomial:
        raise NotImplementedError

    def _products(self, model: Model) -> Products:
        return []

    def _set_products(self, model: Model, products: Products) -> None:
        assert not products

    def _entries(self, model: Model) -> Mapping[Column, float]:
        raise NotImplementedError

    def _set_entries(self, model: Model, values: Mapping[Column, float]) -> None:
        raise NotImplementedError

    def _constant(self, model: Model) -> float:
        raise NotImplementedError

    def _set_constant(self, model: Model, value: float) -> None:
        raise NotImplementedError


class Constraint(_Sum, interface.Constraint):
    """A linear constraint."""

    _INDICATOR_CONSTRAINT_SUPPORT = False
    _PLURAL = "constraints"
    _row: Row | None = None
    #: A constant that optlang has left in the expression. The row has it in its bounds.
    _offset = 0.0
    _lb: Any = None
    _ub: Any = None

    def __init__(self, expression: Expression, *args: Any, **kwargs: Any) -> None:
        super().__init__(expression, *args, **kwargs)
        if not kwargs.get("sloppy"):
            self._parse(self._expression)

    @property
    def lb(self) -> Any:
        return self._lb

    @lb.setter
    def lb(self, value: Any) -> None:
        self._check_valid_lower_bound(value)
        self._set_bounds(value, self._ub)

    @property
    def ub(self) -> Any:
        return self._ub

    @ub.setter
    def ub(self, value: Any) -> None:
        self._check_valid_upper_bound(value)
        self._set_bounds(self._lb, value)

    @property
    def primal(self) -> float | None:
        activity = self._solved(Vector.ACTIVITIES)
        return None if activity is None else activity + self._offset

    @property
    def dual(self) -> float | None:
        return self._solved(Vector.DUAL)

    def _solved(self, which: Vector) -> float | None:
        if self._row is None or self._problem is None:
            return None
        return self._problem.problem.value(which, self._row)

    def _attach(self, model: Model, entries: dict[Column, float], constant: float) -> None:
        lower, upper = _terms.bounds(self._lb, self._ub)
        self._problem = model
        self._offset = constant
        self._row = model.problem.add_row(self, lower - constant, upper - constant, entries)

    def _detach(self) -> None:
        super()._detach()
        self._row = None

    def _set_bounds(self, lb: Any, ub: Any) -> None:
        lower, upper = _terms.bounds(lb, ub)
        self._lb = lb
        self._ub = ub
        if self._row is not None and self._problem is not None:
            rows = self._problem.problem.rows
            rows.set_bounds(self._row, lower - self._offset, upper - self._offset)

    def _parse(self, expression: Expression) -> Polynomial:
        return _terms.parse_linear(expression)

    def _entries(self, model: Model) -> Mapping[Column, float]:
        assert self._row is not None
        return self._row.entries

    def _set_entries(self, model: Model, values: Mapping[Column, float]) -> None:
        assert self._row is not None
        model.problem.set_coefficients(self._row, values)

    def _constant(self, model: Model) -> float:
        return self._offset

    def _set_constant(self, model: Model, value: float) -> None:
        self._offset = value
        self._set_bounds(self._lb, self._ub)

    def __copy__(self) -> Constraint:
        return Constraint(self.expression, lb=self._lb, ub=self._ub, name=self.name, sloppy=True)

    def __reduce_ex__(self, protocol: Any) -> Any:
        if self._row is None:
            return super().__reduce_ex__(protocol)
        return _member, (self._problem, "constraints", self.name)


class Objective(_Sum, interface.Objective):
    """A linear or quadratic objective."""

    _PLURAL = "objectives"

    def __init__(self, expression: Expression, *args: Any, **kwargs: Any) -> None:
        super().__init__(expression, *args, **kwargs)
        self.direction = self._direction
        if not kwargs.get("sloppy"):
            self._parse(self._expression)

    @property
    def value(self) -> float | None:
        """The last solve's optimum: None if there was no solve, and NaN if it found none."""
        answer = None if self._problem is None else self._problem.problem.answer
        return None if answer is None else answer.summary.objective

    def _parse(self, expression: Expression) -> Polynomial:
        return _terms.parse_quadratic(expression)

    def _products(self, model: Model) -> Products:
        return [(a.owner, b.owner, value) for (a, b), value in model.problem.products.items()]

    def _set_products(self, model: Model, products: Products) -> None:
        model.problem.products = model._products_of(products)

    def _entries(self, model: Model) -> Mapping[Column, float]:
        return model.problem.costs

    def _set_entries(self, model: Model, values: Mapping[Column, float]) -> None:
        model.problem.set_costs(values)

    def _constant(self, model: Model) -> float:
        return model.problem.constant

    def _set_constant(self, model: Model, value: float) -> None:
        model.problem.constant = value

    def __copy__(self) -> Objective:
        return Objective(self.expression, direction=self.direction, name=self.name, sloppy=True)

    def __reduce_ex__(self, protocol: Any) -> Any:
        if self._problem is None:
            return super().__reduce_ex__(protocol)
        return getattr, (self._problem, "objective")


def make_variable(name: str, lb: Any, ub: Any, kind: str) -> Variable:
    """optlang 1.5 takes all but the name by keyword only."""
    return Variable(name, lb=lb, ub=ub, type=kind)


def _member(model: Model, container: str, name: str) -> Any:
    """What was copied with its model is that copy's own."""
    return getattr(model, container)[name]
