"""The stand-in for solveME's `qminospy.me1.ME_NLP1`."""

from __future__ import annotations

import time
import warnings
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from quadflux.coralme._formulas import Evaluator, Formula, Term
from quadflux.coralme._minos import Answer, Rate, StandIn, exit_code, print_trials
from quadflux.coralme._mirror import Bounds, Matrix, Problem
from quadflux.protocol import Floats, Ints


@dataclass
class Solution:
    """The fields of COBRApy 0.5's solution, which COBRAme's functions read."""

    f: float
    x: Floats
    x_dict: dict[str, float]
    y: Floats
    y_dict: dict[str, float]
    solver: str
    time: float
    status: str | int


class ME_NLP1(StandIn):
    """Solves a COBRAme model as it stands at each call, and sets its `solution`.

    Symbols other than the growth rate take their values from `substitution_dict`. The arguments
    that choose MINOS's precision and output are ignored.
    """

    def __init__(self, me: Any, growth_key: str = "mu") -> None:
        super().__init__()
        self.me = me
        self.growth_key = growth_key
        self.substitution_dict: dict[str, float] = {}
        self.inform: int | None = None
        self.x: Floats | None = None
        self.pi: Floats | None = None
        self.rc: Floats | None = None
        self.hs: Ints | None = None
        self.lp_hs: Ints | None = None
        self.feas_basis: Ints | None = None

    def solvelp(
        self, muf: float, quad: bool = True, basis: Any = None, *ignored: Any, **settings: Any
    ) -> tuple[Floats, str | int, Ints]:
        """Returns x, the status and the basis at a growth rate."""
        start = time.monotonic()
        answer = self._solve(muf, basis)
        self._record(answer, start)
        return answer.x, answer.inform, answer.hs

    def bisectmu(
        self,
        precision: float = 1e-3,
        mumin: float = 0.0,
        mumax: float = 2.0,
        maxIter: int = 100,
        quad: bool = True,
        basis: Any = None,
        nlp_compat: bool = False,
        check_feas0: bool = False,
        zero_mu: float = 1e-3,
        verbosity: int = 2,
        solver_precision: str = "quad",
    ) -> tuple[float, Ints | None, Floats | None, dict[float, str | int]]:
        """Returns the largest feasible rate, its basis and x, and the status of each rate tried."""
        if check_feas0:
            x, status, basis = self.solvelp(zero_mu, basis=basis)
            if status == exit_code("infeasible"):
                warnings.warn(f"The model is infeasible at mu = {zero_mu}.", stacklevel=2)
                return zero_mu, basis, x, {}
        start = time.monotonic()
        rate, answer, trials = self._search(mumin, mumax, maxIter, precision, basis, maximize=True)
        if verbosity >= 2:
            print_trials(trials)
        tested = {tried: exit_code(status) or "optimal" for tried, status in trials}
        if answer.status == "infeasible":
            self.me.solution = None
            return rate, basis, None, tested
        self._record(answer, start)
        self.feas_basis = answer.hs
        return rate, answer.hs, answer.x, tested

    def varyme(
        self, mu_fixed: float, rxns_fva0: Sequence[Any], basis: Any = None, verbosity: int = 0
    ) -> tuple[dict[str, dict[str, float]], Ints]:
        """Returns the range of each reaction or id, and MINOS's exit code for each end."""
        ids = [getattr(reaction, "id", reaction) for reaction in rxns_fva0]
        index = {reaction.id: j for j, reaction in enumerate(self.me.reactions)}
        columns = [index[name] for name in ids for _ in range(2)]
        values, codes = self._vary(mu_fixed, columns, [1, -1] * len(ids), basis)
        ends = zip(ids, values[::2].tolist(), values[1::2].tolist(), strict=True)
        return {name: {"maximum": most, "minimum": least} for name, most, least in ends}, codes

    def _problem(self, rate: Formula | Rate) -> Problem:
        if rate is None or isinstance(rate, Iterable):
            raise ValueError("The growth rate must be one number.")
        values: dict[str, Term] = {str(k): float(v) for k, v in self.substitution_dict.items()}
        values[str(self.growth_key)] = rate if isinstance(rate, Formula) else float(rate)
        evaluate = Evaluator(values)
        reactions, metabolites = self.me.reactions, self.me.metabolites
        rows = {metabolite.id: i for i, metabolite in enumerate(metabolites)}
        entries = (
            ((rows[metabolite.id], j), evaluate(value))
            for j, reaction in enumerate(reactions)
            for metabolite, value in reaction.metabolites.items()
        )
        return Problem(
            Matrix.of({}, entries),
            Bounds(
                [evaluate(reaction.lower_bound) for reaction in reactions],
                [evaluate(reaction.upper_bound) for reaction in reactions],
            ),
            Bounds.of_rows(
                [evaluate(getattr(metabolite, "_bound", 0)) for metabolite in metabolites],
                [getattr(metabolite, "_constraint_sense", "E") for metabolite in metabolites],
            ),
            np.array([reaction.objective_coefficient for reaction in reactions], dtype=float),
        )

    def _record(self, answer: Answer, start: float) -> None:
        self.x, self.pi, self.rc = answer.x, answer.pi, answer.rc
        self.hs = self.lp_hs = answer.hs
        self.inform = exit_code(answer.status)
        reactions = [reaction.id for reaction in self.me.reactions]
        rows = [*(metabolite.id for metabolite in self.me.metabolites), "linear_objective"]
        fluxes = answer.x[: len(reactions)]
        self.me.solution = Solution(
            f=0 - float(answer.x[-1]),
            x=fluxes,
            x_dict=dict(zip(reactions, fluxes.tolist(), strict=True)),
            y=answer.pi,
            y_dict=dict(zip(rows, answer.pi.tolist(), strict=True)),
            solver="quadflux",
            time=time.monotonic() - start,
            status=answer.inform,
        )
