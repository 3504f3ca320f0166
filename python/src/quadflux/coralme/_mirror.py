"""An ME model in the solver's process, kept like the caller's by sending what changed."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, TypeAlias

import numpy as np

from quadflux.connection import Session
from quadflux.coralme._formulas import Formula, Term
from quadflux.protocol import Floats, Reply, Request

Position: TypeAlias = tuple[int, int]

#: MINOS takes a bound of this size for none.
_INFINITE = 1e20

_GROWTH_COEFFICIENTS, _GROWTH_COLUMN_BOUNDS, _GROWTH_ROW_BOUNDS = range(40, 43)


@dataclass
class Matrix:
    """No position is in both parts."""

    numbers: dict[Position, float] = field(default_factory=dict)
    formulas: dict[Position, str] = field(default_factory=dict)

    @classmethod
    def of(cls, fixed: Mapping[Position, Any], terms: Iterable[tuple[Position, Term]]) -> Matrix:
        """A term takes the place of a fixed entry."""
        matrix = cls(dict(fixed))
        for position, term in terms:
            if isinstance(term, Formula):
                matrix.numbers.pop(position, None)
                matrix.formulas[position] = term.text
            else:
                matrix.numbers[position] = term
        return matrix


class Bounds:
    """Those of all rows or all columns. Both numbers are NaN where either side is a formula."""

    def __init__(self, lower: Sequence[Term], upper: Sequence[Term]) -> None:
        if len(lower) != len(upper):
            raise ValueError(f"There are {len(lower)} lower bounds and {len(upper)} upper ones.")
        self.formulas: dict[int, tuple[str, str]] = {}
        pairs = []
        for index, (low, high) in enumerate(zip(lower, upper, strict=True)):
            if isinstance(low, Formula) or isinstance(high, Formula):
                self.formulas[index] = _text(low), _text(high)
                pairs.append((math.nan, math.nan))
            else:
                pairs.append((_bound(low), _bound(high)))
        self.numbers: Floats = np.array(pairs, dtype=float).reshape(-1, 2)

    @classmethod
    def of_rows(cls, sides: Sequence[Term], senses: Sequence[str]) -> Bounds:
        if len(sides) != len(senses) or not set(senses) <= {"E", "L", "G"}:
            raise ValueError(f"Each of the {len(sides)} rows needs a sense: 'E', 'L' or 'G'.")
        rows = list(zip(sides, senses, strict=True))
        return cls(
            [-math.inf if sense == "L" else side for side, sense in rows],
            [math.inf if sense == "G" else side for side, sense in rows],
        )

    def __len__(self) -> int:
        return len(self.numbers)


@dataclass
class Problem:
    """An LP that is maximised, and that may depend on the growth rate."""

    matrix: Matrix
    columns: Bounds
    rows: Bounds
    costs: Floats

    def __post_init__(self) -> None:
        if len(self.costs) != len(self.columns):
            raise ValueError(f"There are {len(self.costs)} costs for {len(self.columns)} columns.")

    @property
    def shape(self) -> tuple[int, int]:
        return len(self.rows), len(self.columns)

    @property
    def has_formulas(self) -> bool:
        return bool(self.matrix.formulas or self.columns.formulas or self.rows.formulas)


class Mirror:
    """A session, and what it was last told. A copy or a pickle starts with neither."""

    def __init__(self) -> None:
        self._session: Session | None = None
        self._problem: Problem | None = None
        self._rate: float | None = None
        self._options: list[str] = []

    def __reduce__(self) -> tuple[type[Mirror], tuple[()]]:
        return Mirror, ()

    def send(
        self, problem: Problem, rate: float | None, options: list[str], then: Request
    ) -> Reply:
        """Brings the session up to date, and at the rate if one is given, and does a request."""
        request = Request()
        old = self._problem
        if self._session is None or self._session.lost or old is None or old.shape != problem.shape:
            self._session, self._rate, self._options = Session(), None, []
            old = _begin(request, *problem.shape)
        if options != self._options:
            request.options(options)
        if _edit(request, old, problem):
            self._rate = None
        if rate is not None and rate != self._rate and problem.has_formulas:
            request.growth_rate(rate)
            self._rate = rate
        request.data += then.data
        answered = self._session.answered
        try:
            return self._session.send(request)
        finally:
            # Ctrl-C is raised after the edits were made.
            self._problem = problem if self._session.answered > answered else None
            self._options = options


def _begin(request: Request, rows: int, columns: int) -> Problem:
    request.sense(maximize=True)
    request.add_columns(np.zeros(columns), np.zeros(columns))
    request.add_rows(np.zeros(rows), np.zeros(rows))
    zeros = [Bounds([0.0] * count, [0.0] * count) for count in (columns, rows)]
    return Problem(Matrix(), zeros[0], zeros[1], np.zeros(columns))


def _edit(request: Request, old: Problem, new: Problem) -> bool:
    """Returns whether a formula has changed."""
    changed = np.flatnonzero(old.costs != new.costs)
    request.costs(changed, new.costs[changed])
    return any(
        [
            _edit_matrix(request, old.matrix, new.matrix),
            _edit_bounds(
                request, request.column_bounds, _GROWTH_COLUMN_BOUNDS, old.columns, new.columns
            ),
            _edit_bounds(request, request.row_bounds, _GROWTH_ROW_BOUNDS, old.rows, new.rows),
        ]
    )


def _edit_matrix(request: Request, old: Matrix, new: Matrix) -> bool:
    if old is new:
        return False
    gone = {*old.numbers, *old.formulas}.difference(new.numbers, new.formulas)
    numbers = dict.fromkeys(gone, 0.0)
    numbers.update(item for item in new.numbers.items() if old.numbers.get(item[0]) != item[1])
    request.coefficients(*_indices(numbers), np.fromiter(numbers.values(), float, len(numbers)))
    if old.formulas == new.formulas:
        return False
    rows, columns = _indices(new.formulas)
    request.operation(_GROWTH_COEFFICIENTS).ints(rows).ints(columns)
    request.texts(list(new.formulas.values()))
    return True


def _edit_bounds(
    request: Request, set_numbers: Callable[..., Request], code: int, old: Bounds, new: Bounds
) -> bool:
    differs = (old.numbers != new.numbers).any(axis=1) & ~np.isnan(new.numbers[:, 0])
    set_numbers(np.flatnonzero(differs), *new.numbers[differs].T)
    if old.formulas == new.formulas:
        return False
    request.operation(code).ints(list(new.formulas))
    for side in (0, 1):
        request.texts([texts[side] for texts in new.formulas.values()])
    return True


def _indices(entries: Mapping[Position, object]) -> tuple[list[int], list[int]]:
    return [row for row, _ in entries], [column for _, column in entries]


def _bound(value: float) -> float:
    if math.isnan(value):
        raise ValueError("A bound is NaN.")
    return math.copysign(math.inf, value) if abs(value) >= _INFINITE else value


def _text(bound: Term) -> str:
    return bound.text if isinstance(bound, Formula) else repr(_bound(bound))
