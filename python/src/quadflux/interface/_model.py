"""The model: optlang's names and containers over a `Problem`."""

from __future__ import annotations

import contextlib
from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import Any, TypeVar

from optlang import interface, symbolics
from optlang.container import Container

from quadflux import connection
from quadflux.errors import UnsupportedProblemError
from quadflux.interface import _description, _lp_format, _terms
from quadflux.interface._configuration import Configuration
from quadflux.interface._description import Description, Sum
from quadflux.interface._elements import Constraint, Objective, Variable, make_variable
from quadflux.interface._problem import Column, Pair, Problem
from quadflux.protocol import Vector
from quadflux.result import Result, fetch_result

_STATUSES = {
    "optimal": interface.OPTIMAL,
    "locally_optimal": interface.FEASIBLE,
    "infeasible": interface.INFEASIBLE,
    "unbounded": interface.UNBOUNDED,
    "iteration_limit": interface.ITERATION_LIMIT,
    "time_limit": interface.TIME_LIMIT,
    "interrupted": interface.INTERRUPTED,
}

K = TypeVar("K")


class _Container(Container):
    """optlang's tries each name as an index first, and COBRApy looks up names in every step."""

    def __getitem__(self, key: Any) -> Any:
        return self._dict[key] if isinstance(key, str) else self._object_list[key]

    def position(self, name: str) -> int:
        index: int = self._indices[name]
        return index

    def remove_named(self, names: set[str]) -> None:
        first = min(self._indices[name] for name in names)
        self._object_list[first:] = [x for x in self._object_list[first:] if x.name not in names]
        for name in names:
            del self._dict[name], self._indices[name]
        self._reindex(first)


class Model(interface.Model):
    """A linear or quadratic program, solved by Quadflux."""

    problem: Problem
    configuration: Configuration
    _objective: Objective
    _status: str | None

    def _initialize_problem(self) -> None:
        self.problem = Problem(self)
        self._variables = _Container()
        self._constraints = _Container()
        self._integers: set[Column] = set()

    def _initialize_model_from_problem(self, problem: Any) -> None:
        if not isinstance(problem, Problem):
            raise TypeError(f"{problem!r} is not the problem of a Quadflux model.")
        self._initialize_problem()
        self._load(problem.owner._describe())

    @classmethod
    def clone(cls, model: Any, use_json: bool = True, use_lp: bool = False) -> Model:
        """A copy of any interface's model. Every way but use_lp keeps each number as it is."""
        connection.shared()  # Java starts while the model is copied.
        if use_lp:
            copy: Model = super().clone(model, use_lp=True)
            return copy
        copy = cls()
        ours = isinstance(model, Model)
        copy._load(model._describe() if ours else _description.describe_foreign(model))
        copy.configuration = Configuration.clone(model.configuration, problem=copy)
        return copy

    @property
    def variables(self) -> _Container:
        self.update()
        return self._variables

    @property
    def objective(self) -> Objective:
        return self._objective

    @objective.setter
    def objective(self, value: Objective) -> None:
        if not isinstance(value, Objective):
            raise TypeError(f"The objective must be a quadflux.interface.Objective, not {value!r}.")
        self.update()
        if value is self._objective and value.problem is self:
            return
        terms, products, constant = _terms.parse_quadratic(value.expression)
        costs, quadratic_costs = self._entries_of(terms), self._products_of(products)
        if self._objective.problem is self:
            self._objective.problem = None
        self.problem.costs, self.problem.constant = costs, constant
        self.problem.products = quadratic_costs
        self._objective = value
        value.problem = self

    @property
    def is_integer(self) -> bool:
        self.update()
        return bool(self._integers)

    @property
    def widened_bounds(self) -> int:
        """How many variables and constraints had a rounded bound widened in the last solve."""
        return self.problem.answer.summary.widened if self.problem.answer else 0

    def update(self, callback: Any = None) -> None:
        """Carries out the additions and removals that optlang has put off."""
        pending = self._pending_modifications
        # Each list is emptied first, so that a refused element does not block the model for ever.
        if pending.add_var:
            variables, pending.add_var = pending.add_var, []
            self._add_variables(variables)
        if pending.add_constr or pending.add_constr_sloppy:
            constraints = pending.add_constr + pending.add_constr_sloppy
            pending.add_constr, pending.add_constr_sloppy = [], []
            self._add_constraints(constraints)
        if pending.rm_constr:
            constraints, pending.rm_constr = pending.rm_constr, []
            self._remove_constraints(constraints)
        if pending.rm_var:
            variables, pending.rm_var = pending.rm_var, []
            self._remove_variables(variables)

    def optimize(self) -> str:
        """Solves, and returns the status. Ctrl-C ends the solve, and the next goes on from it."""
        self._status = None
        self._prepare()
        summary = self.problem.solve()
        self._status = _STATUSES.get(summary.status, interface.NUMERIC)
        if self.configuration.verbosity == 3:
            print(f"quadflux: {summary.status}, objective {summary.objective}")
        return self._status

    def exact_result(self) -> Result:
        """The answer in fractions, with its evidence. A model that has changed is solved first."""
        self._prepare()
        session = self.problem.session()
        result = fetch_result(session, self._variables.keys(), self._constraints.keys())
        self._status = _STATUSES.get(result.status, interface.NUMERIC)
        return result

    def to_json(self) -> dict[str, Any]:
        return _description.to_json(self._describe())

    def to_lp(self) -> str:
        """The model in LP format, as GLPK writes it: to 15 digits."""
        return _lp_format.write(self._describe())

    @classmethod
    def from_lp(cls, text: str) -> Model:
        return cls.clone(_lp_format.read(text))

    def __getstate__(self) -> dict[str, Any]:
        description = self._describe()
        self._pass_settings()
        return {
            "description": description,
            "configuration": self.configuration.__getstate__(),
            "status": self._status,
            "answer": self.problem.portable_answer(),
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        interface.Model.__init__(self)
        self._load(state["description"])
        self.configuration = Configuration(problem=self, **state["configuration"])
        self._status = state["status"]
        self._pass_settings()
        self.problem.adopt(state["answer"])

    def __deepcopy__(self, memo: dict[int, Any]) -> Model:
        # The state shares nothing that can change with this model.
        copy: Model = type(self).__new__(type(self))
        copy.__setstate__(self.__getstate__())
        return copy

    def _prepare(self) -> None:
        if self.is_integer:
            name = min(column.owner.name for column in self._integers)
            raise UnsupportedProblemError(
                f"Quadflux has no integer variables, and {name} is one. Switch to another solver"
                " for this problem, as with model.solver = 'glpk'."
            )
        self._pass_settings()

    def _pass_settings(self) -> None:
        self.problem.options = self.configuration.words
        self.problem.maximize = self._objective.direction == "max"

    def _get_variables_names(self) -> list[str]:
        return [variable._name for variable in self.variables._object_list]

    def _get_primal_values(self) -> Sequence[float | None]:
        return self.problem.values(Vector.PRIMAL)

    def _get_reduced_costs(self) -> Sequence[float | None]:
        return self.problem.values(Vector.REDUCED_COSTS)

    def _get_shadow_prices(self) -> Sequence[float | None]:
        return self.problem.values(Vector.DUAL)

    def _find(self, variable: Variable) -> Column | None:
        """A variable's column. That of another model, such as a copy, goes by its name."""
        if variable.problem is self and variable._column is not None:
            return variable._column
        if variable.problem is not None:
            with contextlib.suppress(KeyError):
                return self.problem.columns.lines[self._variables.position(variable.name)]
        return None

    def _column_of(self, variable: Variable) -> Column:
        column = self._find(variable)
        if column is None:
            raise LookupError(f"Variable {variable.name} is not in the model.")
        return column

    def _entries_of(self, terms: _terms.Terms) -> dict[Column, float]:
        self._add_missing(variable for variable, _ in terms)
        return _summed((self._column_of(variable), value) for variable, value in terms)

    def _products_of(self, products: _terms.Products) -> dict[Pair, float]:
        self._add_missing(variable for *pair, _ in products for variable in pair)

        def ordered(*variables: Variable) -> Pair:
            first, second = sorted(self._variables.position(x.name) for x in variables)
            return self.problem.columns.lines[first], self.problem.columns.lines[second]

        return _summed((ordered(first, second), value) for first, second, value in products)

    def _add_missing(self, variables: Iterable[Variable]) -> None:
        missing = {variable for variable in variables if self._find(variable) is None}
        if missing:
            self._add_variables(sorted(missing, key=lambda variable: variable.name))

    def _note_type(self, column: Column) -> None:
        if column.owner.type == "continuous":
            self._integers.discard(column)
        else:
            self._integers.add(column)

    def _add_variables(self, variables: Iterable[Variable]) -> None:
        for variable in variables:
            if not isinstance(variable, Variable):
                raise TypeError(f"{variable.name} is a variable of another solver's interface.")
            lower, upper = _terms.bounds(variable.lb, variable.ub)
            super()._add_variables([variable])
            variable._column = self.problem.add_column(variable, lower, upper)
            self._note_type(variable._column)

    def _add_constraints(self, constraints: Iterable[Constraint], sloppy: bool = False) -> None:
        for constraint in constraints:
            terms, _, constant = _terms.parse_linear(constraint.expression)
            entries = self._entries_of(terms)
            self._constraints.append(constraint)
            constraint._attach(self, entries, constant)

    def _remove_variables(self, variables: Sequence[Variable]) -> None:
        columns = _lines(variables, self._variables, self.problem.columns.lines)
        if not columns:
            return
        used = chain(self.problem.costs, *self.problem.products)
        if not columns.isdisjoint(used) and self._objective.problem is self:
            self._objective._expression = None
        for row in self.problem.delete_columns(columns):
            if row.owner._row is row:
                row.owner._expression = None
        self._integers -= columns
        self._variables.remove_named({column.owner.name for column in columns})
        for column in columns:
            variable = column.owner
            del self._variables_to_constraints_mapping[variable.name]
            if variable._column is column:
                variable.problem = variable._column = None

    def _remove_constraints(self, constraints: Sequence[Constraint]) -> None:
        rows = _lines(constraints, self._constraints, self.problem.rows.lines)
        if not rows:
            return
        self.problem.delete_rows(rows)
        self._constraints.remove_named({row.owner.name for row in rows})
        for row in rows:
            if row.owner._row is row:
                row.owner.problem = None

    def _describe(self) -> Description:
        self.update()
        problem = self.problem
        position = {column: j for j, column in enumerate(problem.columns.lines)}

        def total(entries: Mapping[Column, float], constant: float) -> Sum:
            return Sum([position[column] for column in entries], list(entries.values()), constant)

        rows = (total(row.entries, row.owner._offset) for row in problem.rows.lines)
        products = [(position[a], position[b], value) for (a, b), value in problem.products.items()]
        objective = total(problem.costs, problem.constant)._replace(products=products)
        return _description.describe(self, rows, objective)

    def _load(self, description: Description) -> None:
        """Fills an empty model."""
        self.name = description.name
        self._add_variables(make_variable(*parts) for parts in description.variables)
        columns = self.problem.columns.lines

        def entries(total: Sum) -> dict[Column, float]:
            return _summed(zip((columns[j] for j in total.positions), total.values, strict=True))

        for name, lb, ub, total in description.constraints:
            constraint = Constraint(None, lb=lb, ub=ub, name=name, sloppy=True)
            self._constraints.append(constraint)
            constraint._attach(self, entries(total), total.constant)
        name, direction, total = description.objective
        self.objective = Objective(symbolics.Zero, name=name, direction=direction, sloppy=True)
        self.problem.costs, self.problem.constant = entries(total), total.constant
        self.problem.products = self._products_of(
            [(columns[i].owner, columns[j].owner, value) for i, j, value in total.products]
        )
        if total.values or total.products or total.constant:
            self._objective._expression = None


def _summed(terms: Iterable[tuple[K, float]]) -> dict[K, float]:
    sums: dict[K, float] = {}
    for key, value in terms:
        sums[key] = sums.get(key, 0.0) + value
    return {key: value for key, value in sums.items() if value}


def _lines(elements: Iterable[Any], container: _Container, lines: Sequence[Any]) -> set[Any]:
    """The rows or columns that have the names of these elements."""
    try:
        return {lines[container.position(element.name)] for element in elements}
    except KeyError as missing:
        raise LookupError(f"{missing.args[0]} is not in the model.") from None
