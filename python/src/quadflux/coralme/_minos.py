"""What coralME's and solveME's classes share: solves, searches and ranges in MINOS's terms."""

from __future__ import annotations

import math
import warnings
from abc import ABC, abstractmethod
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import Any, NamedTuple, TypeAlias

import numpy as np

from quadflux.coralme._formulas import RATE, Formula
from quadflux.coralme._mirror import Mirror, Problem
from quadflux.errors import QuadfluxError
from quadflux.protocol import (
    AT_LOWER,
    BASIC,
    CONCLUSIONS,
    STATUSES,
    Basis,
    Floats,
    Ints,
    Reply,
    Request,
    Vector,
    option_words,
)

#: One growth rate, one for each of several symbols, or none for an LP that needs none.
Rate: TypeAlias = float | Sequence[float] | None

#: MINOS's exit codes. Its 9 is "the current point cannot be improved upon".
_EXITS = {"optimal": 0, "infeasible": 1, "unbounded": 2, "iteration_limit": 3, "time_limit": 3}
_OTHER_EXIT = 9

#: MINOS's slack is -Ax, which is at its upper bound when the row is at its lower.
_MIRRORED = np.array([1, 0, 2, 3], dtype=np.int32)

_SETTINGS = ("lp", "lp_d", "nlp")

_NOTATION, _GROWTH_SEARCH = 4, 44
_NO_CONCLUSION = 3

#: Far below what a double can tell apart.
_NARROWEST = 1e-20


class Answer(NamedTuple):
    """MINOS's vectors, in which the objective is one more row. What a status lacks is NaN."""

    x: Floats
    pi: Floats
    rc: Floats
    status: str
    hs: Ints

    @property
    def inform(self) -> str | int:
        return exit_code(self.status) or "optimal"


class Search(NamedTuple):
    rate: float
    answer: Answer
    #: Each rate that was tested, with its status.
    trials: list[tuple[float, str]]


def exit_code(status: str) -> int:
    return _EXITS.get(status, _OTHER_EXIT)


def print_trials(trials: Iterable[tuple[float, str]]) -> None:
    for rate, status in trials:
        print(f"Quadflux: at a growth rate of {rate}, {status.replace('optimal', 'feasible')}")


class StandIn(ABC):
    """A model that its owner may change at any time, and is therefore read at each call."""

    #: Keyword arguments as `quadflux.solve` takes them. An object may be given its own.
    options: dict[str, object] = {}

    def __init__(self) -> None:
        self._mirror = Mirror()
        # Callers write MINOS's settings into these. None of them has a meaning here.
        self.opt_realdict: dict[str, dict[str, float]] = {kind: {} for kind in _SETTINGS}
        self.opt_intdict: dict[str, dict[str, int]] = {kind: {} for kind in _SETTINGS}
        self.opt_strlist: dict[str, list[str]] = {kind: [] for kind in _SETTINGS}

    @abstractmethod
    def _problem(self, rate: Formula | Rate) -> Problem:
        """The model as it stands."""

    def _solve(self, rate: Rate, basis: Any) -> Answer:
        answer = self._solve_problem(*self._problem_at(rate), basis)
        if answer.status not in CONCLUSIONS:
            _warn(f"Quadflux ended with {answer.status}; the LP may well be feasible.")
        return answer

    def _search(
        self, low: float, high: float, steps: int, tolerance: float, basis: Any, *, maximize: bool
    ) -> Search:
        """Returns a checked feasible rate, or `low` with the status infeasible, or raises."""
        if not (0 <= low < high < math.inf and tolerance >= 0):
            raise ValueError("The search needs 0 <= mumin < mumax, and a tolerance of at least 0.")
        width = max(tolerance, (high - low) * 0.5**steps, _NARROWEST)
        problem = self._formulas()
        if problem is not None and not problem.has_formulas:
            answer = _concluded(self._solve_problem(problem, None, basis), high)
            rate = high if maximize and answer.status != "infeasible" else low
            return Search(rate, answer, [(rate, answer.status)])
        if problem is not None and maximize:
            return self._search_directly(problem, low, high, width)
        return self._bisect(low, high, width, basis, maximize=maximize)

    def _vary(
        self, rate: Rate, columns: Sequence[int], signs: Sequence[float], basis: Any
    ) -> tuple[Floats, Ints]:
        """Each column's largest value if its sign is positive, else its least; and exit codes."""
        problem, number = self._problem_at(rate)
        values = np.full(len(columns), math.nan)
        statuses: list[str] = []
        for k, (column, sign) in enumerate(zip(columns, signs, strict=True)):
            costs = np.zeros(len(problem.columns))
            costs[column] = direction = math.copysign(1, sign)
            request = _start(problem, None if k else basis).solve()
            summary = self._send(replace(problem, costs=costs), number, request).summary()
            statuses.append(summary.status)
            if summary.status == "infeasible":
                statuses = [summary.status] * len(columns)
                break
            best = math.inf if summary.status == "unbounded" else summary.objective
            values[k] = direction * best + 0.0
        failed = sorted(set(statuses) - {"optimal", "unbounded"})
        if failed:
            _warn(f"Some ends are NaN: at a growth rate of {rate}, {' or '.join(failed)}.")
        return values, np.array([exit_code(status) for status in statuses], dtype=np.int32)

    def _formulas(self) -> Problem | None:
        """None if the model has a function, such as exp or max, that only Python can evaluate."""
        try:
            return self._problem(RATE)
        except (TypeError, AttributeError):
            return None

    def _problem_at(self, rate: Rate) -> tuple[Problem, float | None]:
        """The problem, and the rate at which the solver is to evaluate its formulas."""
        if rate is not None and not isinstance(rate, Iterable) and (problem := self._formulas()):
            return problem, float(rate)
        return self._problem(rate), None

    def _search_directly(self, problem: Problem, low: float, high: float, width: float) -> Search:
        # ME models divide by the rate, so zero is not tried.
        ends = low or min(width, high) / 2, high, width
        request = Request().operation(_NOTATION, 1).operation(_GROWTH_SEARCH)
        for number in ends:
            request.text(repr(float(number)))
        reply = self._send(problem, None, request)
        outcome = reply.integer()
        feasible, infeasible, rates = reply.fractions(), reply.fractions(), reply.fractions()
        trials = [(float(r), STATUSES[s]) for r, s in zip(rates, reply.ints(), strict=True)]
        if outcome == _NO_CONCLUSION:
            known = [f" {float(rate)} is feasible." for rate in feasible]
            known += [f" {float(rate)} is infeasible." for rate in infeasible]
            failed = [trial for trial in trials if trial[1] not in CONCLUSIONS]
            cause = f" with {failed[-1][1]}" if failed else " at a limit"
            raise QuadfluxError(f"The search for the growth rate ended{cause}.{''.join(known)}")
        if not feasible:
            return Search(low, _answer(problem, "infeasible"), trials)
        rate = _rounded_down(feasible[0])
        answer = _concluded(self._solve_problem(problem, rate, None), rate)
        if answer.status == "infeasible":
            raise QuadfluxError(f"The rate {feasible[0]} is feasible, but no double beside it is.")
        return Search(rate, answer, trials)

    def _bisect(
        self, low: float, high: float, width: float, basis: Any, *, maximize: bool
    ) -> Search:
        least = low
        best = None
        trials: list[tuple[float, str]] = []
        rate = high if maximize else (low + high) / 2
        while not trials or (high - low > width and low < rate < high):
            answer = _concluded(self._solve_problem(*self._problem_at(rate), basis), rate)
            trials.append((rate, answer.status))
            feasible = answer.status != "infeasible"
            if feasible:
                best, basis = Search(rate, answer, trials), answer.hs
            elif best is None and not maximize:
                raise ValueError(f"The first rate, {rate}, must be feasible: lower mumax.")
            low, high = (rate, high) if feasible == maximize else (low, rate)
            rate = (low + high) / 2
        return best or Search(least, answer, trials)

    def _solve_problem(self, problem: Problem, rate: float | None, basis: Any) -> Answer:
        request = _start(problem, basis).solve().basis()
        for vector in (Vector.PRIMAL, Vector.ACTIVITIES, Vector.DUAL, Vector.REDUCED_COSTS):
            request.vector(vector)
        reply = self._send(problem, rate, request)
        summary, final = reply.summary(), reply.basis()
        x, activities, y, z = (reply.floats() for _ in range(4))
        answer = _answer(problem, summary.status)
        if x.size:
            answer.x[:] = np.concatenate([x, 0 - activities, [0 - problem.costs @ x]])
        if summary.status == "optimal":
            answer.pi[:] = np.append(y, -1)
            answer.rc[:] = np.concatenate([z, 0 - y, [0]])
        if final:
            answer.hs[:-1] = np.concatenate([final.columns, _MIRRORED[final.rows]])
        return answer

    def _send(self, problem: Problem, rate: float | None, request: Request) -> Reply:
        return self._mirror.send(problem, rate, option_words(self.options), request)


def _start(problem: Problem, basis: Any) -> Request:
    """A request that sets the caller's basis, if there is one."""
    if basis is None:
        return Request()
    rows, columns = problem.shape
    hs = np.asarray(basis).astype(np.int32)
    if hs.shape != (columns + rows + 1,) or not np.isin(hs, _MIRRORED).all():
        raise ValueError(f"A basis must have {columns + rows + 1} entries from 0 to 3.")
    return Request().start(Basis(hs[:columns], _MIRRORED[hs[columns:-1]]))


def _answer(problem: Problem, status: str) -> Answer:
    """With no values yet, and with the basis of all slacks."""
    rows, columns = problem.shape
    x, pi, rc = (np.full(size + rows + 1, math.nan) for size in (columns, 0, columns))
    return Answer(
        x, pi, rc, status, np.repeat(np.array([AT_LOWER, BASIC], np.int32), [columns, rows + 1])
    )


def _concluded(answer: Answer, rate: float) -> Answer:
    """The callers of a search take whatever is not optimal for infeasible."""
    if answer.status not in CONCLUSIONS:
        raise QuadfluxError(f"The LP at a growth rate of {rate} ended with {answer.status}.")
    return answer


def _rounded_down(rate: Fraction) -> float:
    nearest = float(rate)
    return nearest if Fraction(repr(nearest)) <= rate else math.nextafter(nearest, 0)


def _warn(message: str) -> None:
    warnings.warn(message, RuntimeWarning, stacklevel=4)
