"""The stand-in for `coralme.solver.solver.ME_NLP`."""

from __future__ import annotations

import copy
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from quadflux.coralme._formulas import RATE, Evaluator, Formula, Term
from quadflux.coralme._minos import Rate, StandIn, print_trials
from quadflux.coralme._mirror import Bounds, Matrix, Position, Problem
from quadflux.protocol import Floats, Ints


class ME_NLP(StandIn):
    """Maximises c x where (Sf + Se) x is b in the senses cs, and xl <= x <= xu.

    `Sf` and `Se` map (row, column) to numbers and to SymPy expressions in the symbols `mu`. If
    there are `lambdas`, they stand for `Se`: a function for each position, or the positions and one
    function for all. `xl` and `xu` are likewise lists or functions. Any of them may be changed
    between calls. `precision` is ignored, as each answer is checked to Quad accuracy.
    """

    def __init__(
        self,
        Sf: dict[Position, float],
        Se: dict[Position, Any],
        b: Any,
        c: Any,
        xl: Any,
        xu: Any,
        cs: Sequence[str],
        mu: Any = "mu",
        lambdas: Any = None,
        Lr: Sequence[str] = (),
        Lm: Sequence[str] = (),
    ) -> None:
        super().__init__()
        self.Sf, self.Se, self.b, self.c, self.xl, self.xu, self.cs = Sf, Se, b, c, xl, xu, cs
        self.mu, self.fn, self.Lr, self.Lm = mu, lambdas, Lr, Lm
        self._spelled: tuple[list[Any], Matrix] | None = None

    def solvelp(
        self,
        muf: Rate,
        basis: Any = None,
        precision: str = "quad",
        probname: str = "me_lp",
        output_as_dict: bool = False,
    ) -> tuple[Floats, Floats, Floats, str | int, Ints] | dict[str, Any]:
        """Returns x, pi, rc, the status and the basis at a growth rate."""
        answer = self._solve(muf, basis)
        results = answer.x, answer.pi, answer.rc, answer.inform, answer.hs
        keys = "fluxes", "shadow_prices", "reduced_costs", "status", "basis"
        return dict(zip(keys, results, strict=True)) if output_as_dict else results

    def bisectmu(
        self,
        mumin: float = 0.0,
        mumax: float = 2.0,
        maxIter: int = 100,
        basis: Any = None,
        tolerance: float = 1e-6,
        precision: str = "quad",
        verbose: bool = False,
        sense: str = "maximize",
    ) -> tuple[float, Floats, Floats, Floats, Ints, str | int]:
        """Returns the largest or least feasible rate, and x, pi, rc, the basis and the status."""
        if sense not in ("maximize", "minimize"):
            raise ValueError(f"The sense must be 'maximize' or 'minimize', not {sense!r}.")
        rate, answer, trials = self._search(
            mumin, mumax, maxIter, tolerance, basis, maximize=sense == "maximize"
        )
        if verbose:
            print_trials(trials)
        return rate, answer.x, answer.pi, answer.rc, answer.hs, answer.inform

    def varyme(
        self,
        mu_fixed: Rate,
        obj_inds0: Sequence[int],
        obj_coeffs: Sequence[float],
        basis: Any = None,
        verbosity: bool = False,
    ) -> tuple[Sequence[int], int, Floats]:
        """Returns the columns, their count, and each one's most (for +1) or least (for -1)."""
        values, _ = self._vary(mu_fixed, obj_inds0, obj_coeffs, basis)
        return obj_inds0, len(obj_inds0), values

    def _problem(self, rate: Formula | Rate) -> Problem:
        several = isinstance(self.mu, Iterable) and not isinstance(self.mu, str)
        names = [str(symbol) for symbol in (self.mu if several else [self.mu])]
        values: dict[str, Term] = {}
        if isinstance(rate, Iterable):
            values = dict(zip(names, map(float, rate), strict=True))
        elif rate is not None:
            values = dict.fromkeys(names, rate if isinstance(rate, Formula) else float(rate))
        evaluate = Evaluator(values)

        def vector(items: Any) -> list[Term]:
            return [evaluate(item) for item in (evaluate.call(items) if callable(items) else items)]

        return Problem(
            self._spelled_matrix(evaluate, names) if rate is RATE else self._matrix(evaluate),
            Bounds(vector(self.xl), vector(self.xu)),
            Bounds.of_rows(vector(self.b), self.cs),
            np.array(self.c, dtype=float),
        )

    def _spelled_matrix(self, evaluate: Evaluator, names: list[str]) -> Matrix:
        """Comparing with the last call's sources is much quicker than spelling them again."""
        sources = [names, self.Sf, self.Se if self.fn is None else self.fn]
        if self._spelled is None or self._spelled[0] != sources:
            self._spelled = [copy.copy(source) for source in sources], self._matrix(evaluate)
        return self._spelled[1]

    def _matrix(self, evaluate: Evaluator) -> Matrix:
        items = self.Se if self.fn is None else self.fn
        if not isinstance(items, dict):
            positions, function = items
            items = dict(zip(positions, evaluate.call(function), strict=True))
        return Matrix.of(self.Sf, ((position, evaluate(item)) for position, item in items.items()))
