"""An LP or QP in Python, with a copy in the solver's process that is sent only what changed.

Python has all of it, so a copy that is lost, to a fork or to a dead child, is simply sent again.
"""

from __future__ import annotations

import contextlib
import math
import os
import weakref
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, Generic, TypeVar

import numpy as np

from quadflux.connection import Session
from quadflux.errors import QuadfluxError
from quadflux.protocol import AT_LOWER, BASIC, CONCLUSIONS, OPTIMA, Basis, Request, Summary, Vector

#: The index of a row or column that was added after the last solve.
NEW = -1

_OF_COLUMNS = (Vector.PRIMAL, Vector.REDUCED_COSTS)
_OF_ROWS = (Vector.DUAL, Vector.ACTIVITIES)


class Line:
    """A row or a column. Its index is its place at the last solve, and so in that one's vectors."""

    __slots__ = ("index", "lower", "owner", "upper")

    def __init__(self, owner: Any, lower: float, upper: float) -> None:
        self.owner = owner
        self.lower = lower
        self.upper = upper
        self.index = NEW


class Column(Line):
    __slots__ = ()


class Row(Line):
    __slots__ = ("entries",)

    entries: dict[Column, float]


#: Two columns, of which the first does not come after the second.
Pair = tuple[Column, Column]

L = TypeVar("L", bound=Line)


class Axis(Generic[L]):
    """The rows or the columns, and how they differ from the solver's. New ones come last."""

    def __init__(self) -> None:
        self.lines: list[L] = []
        self.sent = 0
        self.deleted: list[int] = []
        self.sent_bounds: dict[L, tuple[float, float]] = {}

    @property
    def reshaped(self) -> bool:
        return bool(self.deleted) or self.sent != len(self.lines)

    def set_bounds(self, line: L, lower: float, upper: float) -> None:
        if line.index != NEW and line not in self.sent_bounds:
            self.sent_bounds[line] = line.lower, line.upper
        line.lower = lower
        line.upper = upper

    def delete(self, lines: Collection[L]) -> None:
        self.lines = [line for line in self.lines if line not in lines]
        for line in lines:
            self.sent_bounds.pop(line, None)
            if line.index != NEW:
                self.deleted.append(line.index)

    def arrange(self, values: Sequence[Any], missing: Any) -> list[Any]:
        """A vector of the last solve, in today's order."""
        if not self.reshaped:
            return list(values)
        return [missing if line.index == NEW else values[line.index] for line in self.lines]

    def forget_sent(self) -> None:
        self.sent, self.deleted, self.sent_bounds = 0, [], {}

    def renumber(self) -> list[L]:
        """Takes all lines as sent, and returns those that were not."""
        kept = self.sent - len(self.deleted)
        for index in range(0 if self.deleted else kept, len(self.lines)):
            self.lines[index].index = index
        self.sent, self.deleted = len(self.lines), []
        return self.lines[kept:]

    def take_moved(self) -> list[L]:
        """The lines whose bounds are not those that were sent. A change may have been undone."""
        moved = [line for line, was in self.sent_bounds.items() if was != (line.lower, line.upper)]
        self.sent_bounds = {}
        return moved


@dataclass
class Answer:
    """What has been fetched of a solve."""

    summary: Summary
    vectors: dict[Vector, list[float]] = field(default_factory=dict)
    basis: Basis | None = None
    #: Whether the LP may have been edited since.
    outdated: bool = False


class Problem:
    """The LP. Edits cost no round trip; they go with the next solve."""

    #: The coefficients that were set. A dict keeps its order, so equal edits make equal requests.
    _changed: dict[tuple[Row, Column], None]
    _sent_costs: dict[Column, float]
    _sent_products: dict[Pair, float]
    _sent_settings: tuple[list[str], float, bool]

    def __init__(self, owner: Any) -> None:
        self.owner = owner
        self.columns: Axis[Column] = Axis()
        self.rows: Axis[Row] = Axis()
        self.costs: dict[Column, float] = {}
        self.products: dict[Pair, float] = {}
        self.constant = 0.0
        self.maximize = False
        self.options: list[str] = []
        self.answer: Answer | None = None
        self._session: Session | None = None
        self._forget_sent()
        _problems.add(self)

    def add_column(self, owner: Any, lower: float, upper: float) -> Column:
        column = Column(owner, lower, upper)
        self.columns.lines.append(column)
        return column

    def add_row(self, owner: Any, lower: float, upper: float, entries: dict[Column, float]) -> Row:
        row = Row(owner, lower, upper)
        row.entries = entries
        self.rows.lines.append(row)
        return row

    def delete_columns(self, columns: set[Column]) -> list[Row]:
        """Returns the rows that lose an entry."""
        self.columns.delete(columns)
        for column in columns:
            self.costs.pop(column, None)
            self._sent_costs.pop(column, None)
        self.products = _without(self.products, columns)
        self._sent_products = _without(self._sent_products, columns)
        shortened = [row for row in self.rows.lines if not columns.isdisjoint(row.entries)]
        for row in shortened:
            row.entries = {c: value for c, value in row.entries.items() if c not in columns}
        self._changed = {key: None for key in self._changed if key[1] not in columns}
        return shortened

    def delete_rows(self, rows: set[Row]) -> None:
        self.rows.delete(rows)
        self._changed = {key: None for key in self._changed if key[0] not in rows}

    def set_coefficients(self, row: Row, values: Mapping[Column, float]) -> None:
        for column, value in values.items():
            if row.index != NEW and row.entries.get(column, 0.0) != value:
                self._changed[row, column] = None
        _update(row.entries, values)

    def set_costs(self, values: Mapping[Column, float]) -> None:
        _update(self.costs, values)

    def solve(self) -> Summary:
        """Solves, unless the LP is the one of which the last solve came to a conclusion."""
        # Until a reply has come, an exception leaves no session, and all will be sent again.
        session, self._session = self._session, None
        last, self.answer = self.answer, None
        start = None
        if session is None or session.lost:
            start = self._arranged(last.basis) if last else None
            session, last = Session(), None
            self._forget_sent()
        request = self._edits()
        if last and not request.data and last.summary.status in CONCLUSIONS:
            self._session, self.answer = session, last
            return last.summary
        if start:
            request.start(start)
        answered = session.answered
        try:
            self.answer = Answer(session.send(request.solve()).summary())
        finally:
            self._session = session if session.answered > answered else None
        return self.answer.summary

    def session(self) -> Session:
        """A session whose last solve is of the LP as it stands."""
        if self.answer is None or self._live() is None or self._edited():
            self.solve()
        assert self._session is not None
        return self._session

    def value(self, which: Vector, line: Line) -> float | None:
        """From the last solve: None if there was none, and NaN if it found no such optimum."""
        if self.answer is None:
            return None
        values = self._vector(which)
        return values[line.index] if values and line.index != NEW else math.nan

    def values(self, which: Vector) -> Sequence[float | None]:
        """As `value`, for all columns or rows."""
        axis = self.columns if which in _OF_COLUMNS else self.rows
        values = self._vector(which)
        if not values:
            return [None if self.answer is None else math.nan] * len(axis.lines)
        return axis.arrange(values, math.nan)

    def portable_answer(self) -> Answer | None:
        """The answer, for a Problem with the same rows and columns to `adopt`."""
        self.secure()
        if self.answer is None:
            return None
        vectors = {
            which: (self.columns if which in _OF_COLUMNS else self.rows).arrange(values, math.nan)
            for which, values in self.answer.vectors.items()
        }
        basis = self._arranged(self.answer.basis)
        return Answer(self.answer.summary, vectors, basis, self._edited())

    def adopt(self, answer: Answer | None) -> None:
        self._edits()
        self.answer = answer

    def secure(self) -> None:
        """Fetches what a copy could not get back: the basis, and after an edit the vectors too."""
        session, answer = self._live(), self.answer
        if session is None or answer is None:
            return
        with contextlib.suppress(QuadfluxError):
            if answer.basis is None:
                answer.basis = session.send(Request().basis()).basis()
            if answer.summary.status in OPTIMA and self._edited():
                _fetch(session, answer, _OF_COLUMNS + _OF_ROWS)

    def _live(self) -> Session | None:
        return None if self._session is None or self._session.lost else self._session

    def _vector(self, which: Vector) -> list[float]:
        answer = self.answer
        if answer is None or answer.summary.status not in OPTIMA:
            return []
        if which not in answer.vectors:
            session = self._live()
            if session is None:
                if self._edited():
                    raise QuadfluxError("The last solution was lost; optimize the model again.")
                self.solve()
                return self._vector(which)
            _fetch(session, answer, [which])
        return answer.vectors[which]

    def _arranged(self, basis: Basis | None) -> Basis | None:
        if basis is None:
            return None
        return Basis(
            np.array(self.columns.arrange(basis.columns.tolist(), AT_LOWER), dtype=np.int32),
            np.array(self.rows.arrange(basis.rows.tolist(), BASIC), dtype=np.int32),
        )

    def _edited(self) -> bool:
        return bool(
            (self.answer and self.answer.outdated)
            or any(axis.reshaped or axis.sent_bounds for axis in (self.columns, self.rows))
            or self._changed
            or self._sent_costs != self.costs
            or self._sent_products != self.products
            or self._sent_settings != (self.options, self.constant, self.maximize)
        )

    def _forget_sent(self) -> None:
        self.columns.forget_sent()
        self.rows.forget_sent()
        self._changed = {}
        self._sent_costs = {}
        self._sent_products = {}
        self._sent_settings = [], 0.0, False

    def _edits(self) -> Request:
        """The request that brings the solver's copy up to date, which is then taken as sent."""
        request = Request()
        if self.rows.reshaped or self.columns.reshaped or self._changed:
            self._edit_matrix(request)
        if self.columns.sent_bounds and (columns := self.columns.take_moved()):
            request.column_bounds([column.index for column in columns], *_bounds(columns))
        if self.rows.sent_bounds and (rows := self.rows.take_moved()):
            request.row_bounds([row.index for row in rows], *_bounds(rows))
        costs, sent = self.costs, self._sent_costs
        if costs != sent:
            changed = [column for column in sent | costs if sent.get(column) != costs.get(column)]
            request.costs([c.index for c in changed], [costs.get(c, 0.0) for c in changed])
            self._sent_costs = costs.copy()
        if self.products != self._sent_products:
            self._edit_products(request)
        options, constant, maximize = self._sent_settings
        if options != self.options:
            request.options(self.options)
        if constant != self.constant:
            request.constant(self.constant)
        if maximize != self.maximize:
            request.sense(maximize=self.maximize)
        self._sent_settings = self.options, self.constant, self.maximize
        return request

    def _edit_products(self, request: Request) -> None:
        products, sent = self.products, self._sent_products
        pairs = [pair for pair in sent | products if sent.get(pair) != products.get(pair)]
        request.quadratic_costs(
            [first.index for first, _ in pairs],
            [second.index for _, second in pairs],
            [products.get(pair, 0.0) for pair in pairs],
        )
        self._sent_products = products.copy()

    def _edit_matrix(self, request: Request) -> None:
        if self.rows.deleted:
            request.delete_rows(self.rows.deleted)
        if self.columns.deleted:
            request.delete_columns(self.columns.deleted)
        if columns := self.columns.renumber():
            request.add_columns(*_bounds(columns))
        if rows := self.rows.renumber():
            request.add_rows(*_bounds(rows))
        places = [*self._changed, *((row, column) for row in rows for column in row.entries)]
        self._changed = {}
        if places:
            request.coefficients(
                [row.index for row, _ in places],
                [column.index for _, column in places],
                [row.entries.get(column, 0.0) for row, column in places],
            )


def _bounds(lines: Sequence[Line]) -> tuple[list[float], list[float]]:
    return [line.lower for line in lines], [line.upper for line in lines]


def _without(products: dict[Pair, float], columns: set[Column]) -> dict[Pair, float]:
    return {pair: value for pair, value in products.items() if columns.isdisjoint(pair)}


def _update(nonzeros: dict[Column, float], values: Mapping[Column, float]) -> None:
    for column, value in values.items():
        if value:
            nonzeros[column] = value
        else:
            nonzeros.pop(column, None)


def _fetch(session: Session, answer: Answer, vectors: Iterable[Vector]) -> None:
    for which in vectors:
        if which not in answer.vectors:
            answer.vectors[which] = session.send(Request().vector(which)).floats().tolist()


_problems: weakref.WeakSet[Problem] = weakref.WeakSet()


def _before_fork() -> None:
    for problem in list(_problems):
        problem.secure()


if hasattr(os, "register_at_fork"):
    os.register_at_fork(before=_before_fork)
