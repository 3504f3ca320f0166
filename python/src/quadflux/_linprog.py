"""SciPy's `linprog`. SciPy is imported on first use."""

from __future__ import annotations

import warnings
from collections.abc import Mapping
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from quadflux.connection import Session
from quadflux.errors import UnsupportedProblemError
from quadflux.protocol import Floats, Request, Vector, option_words
from quadflux.result import fetch_result

if TYPE_CHECKING:
    from scipy.optimize import OptimizeResult
    from scipy.sparse import coo_matrix

_OPTIONS = {"maxiter": "iteration_limit"} | {
    name: name
    for name in (
        "strategy",
        "algorithm",
        "tolerance",
        "quad",
        "inner",
        "time_limit",
        "iteration_limit",
        "presolve",
        "rounded_bounds",
    )
}

_OUTCOMES = {
    "optimal": (0, "Optimal; the exact check holds."),
    "iteration_limit": (1, "No conclusion: the iteration limit was reached."),
    "time_limit": (1, "No conclusion: the time limit was reached."),
    "infeasible": (2, "The problem is infeasible; the exact check holds."),
    "unbounded": (3, "The problem is unbounded; the exact check holds."),
}


def linprog(
    c: ArrayLike,
    A_ub: Any = None,
    b_ub: ArrayLike | None = None,
    A_eq: Any = None,
    b_eq: ArrayLike | None = None,
    bounds: Any = (0, None),
    method: str | None = None,
    callback: None = None,
    options: Mapping[str, object] | None = None,
    x0: ArrayLike | None = None,
    integrality: ArrayLike | None = None,
) -> OptimizeResult:
    """Minimises c @ x where A_ub @ x <= b_ub and A_eq @ x == b_eq, as `scipy.optimize.linprog`.

    The options are SciPy's maxiter, time_limit and presolve, and those of `quadflux.solve`. With
    {"exact": True}, the result's `exact` is a `quadflux.Result`, whose columns are x0, x1, ... and
    whose rows are ub0, ... and eq0, .... Neither method nor x0 has any effect.
    """
    from scipy.optimize import OptimizeResult
    from scipy.sparse import vstack

    if integrality is not None and np.any(integrality):
        raise UnsupportedProblemError(
            "Quadflux has no integer variables; use scipy.optimize.milp for this problem."
        )
    if callback is not None:
        raise NotImplementedError("Quadflux's linprog takes no callback.")
    costs = _vector("c", c)
    n = costs.size
    ub_matrix, ub = _constraints("ub", A_ub, b_ub, n)
    eq_matrix, eq = _constraints("eq", A_eq, b_eq, n)
    matrix = vstack([ub_matrix, eq_matrix], format="csc").tocoo()
    lower, upper = _bounds(bounds, n)

    request = Request().options(_words(options or {})).add_columns(lower, upper)
    request.add_rows(np.append(np.full(ub.size, -np.inf), eq), np.append(ub, eq))
    request.coefficients(matrix.row, matrix.col, matrix.data).costs(np.arange(n), costs).solve()
    for which in (Vector.PRIMAL, Vector.ACTIVITIES, Vector.DUAL, Vector.REDUCED_COSTS):
        request.vector(which)
    session = Session()
    reply = session.send(request)

    summary = reply.summary()
    status, message = _OUTCOMES.get(summary.status, (4, f"No conclusion: {summary.status}."))
    result = OptimizeResult(
        status=status, success=status == 0, message=message, nit=summary.iterations
    )
    result.update(dict.fromkeys(("x", "fun", "slack", "con")))
    for name in ("ineqlin", "eqlin", "lower", "upper"):
        result[name] = OptimizeResult(residual=None, marginals=None)
    if status == 0:
        x, ax, y, z = (reply.floats() for _ in range(4))
        slack, con = ub - ax[: ub.size], eq - ax[ub.size :]
        result.update(x=x, fun=summary.objective, slack=slack, con=con)
        result.ineqlin.update(residual=slack, marginals=y[: ub.size])
        result.eqlin.update(residual=con, marginals=y[ub.size :])
        result.lower.update(residual=x - lower, marginals=np.maximum(z, 0))
        result.upper.update(residual=upper - x, marginals=np.minimum(z, 0))
    if options and options.get("exact"):
        rows = [f"ub{i}" for i in range(ub.size)] + [f"eq{i}" for i in range(eq.size)]
        result["exact"] = fetch_result(session, [f"x{j}" for j in range(n)], rows)
    return result


def _words(options: Mapping[str, object]) -> list[str]:
    from scipy.optimize import OptimizeWarning

    unknown = sorted(set(options) - set(_OPTIONS) - {"exact", "disp"})
    if unknown:
        warnings.warn(f"Quadflux ignores the options {unknown}.", OptimizeWarning, stacklevel=3)
    return option_words({_OPTIONS[name]: options[name] for name in options if name in _OPTIONS})


def _vector(name: str, values: ArrayLike | None) -> Floats:
    vector = np.atleast_1d(np.asarray([] if values is None else values, dtype=float).squeeze())
    if vector.ndim != 1:
        raise ValueError(f"{name} must have one dimension, and has the shape {vector.shape}.")
    if not np.isfinite(vector).all():
        raise ValueError(f"{name} must not hold inf, nan or None.")
    return vector


def _constraints(kind: str, a: Any, b: ArrayLike | None, n: int) -> tuple[coo_matrix, Floats]:
    from scipy.sparse import coo_matrix, issparse

    sides = _vector(f"b_{kind}", b)
    if not issparse(a):
        a = np.asarray([] if a is None else a, dtype=float)
        a = a.reshape(0, n) if a.size == 0 else a
    if a.shape != (sides.size, n):
        raise ValueError(
            f"A_{kind} must have the shape {(sides.size, n)}, as b_{kind} and c have"
            f" {sides.size} and {n} elements, and has {a.shape}."
        )
    matrix = coo_matrix(a, dtype=float, copy=True)
    matrix.sum_duplicates()
    if not np.isfinite(matrix.data).all():
        raise ValueError(f"A_{kind} must not hold inf, nan or None.")
    return matrix, sides


def _bounds(bounds: Any, n: int) -> tuple[Floats, Floats]:
    if hasattr(bounds, "lb"):
        bounds = np.column_stack(np.broadcast_arrays(bounds.lb, bounds.ub))
    pairs = np.asarray([] if bounds is None else bounds, dtype=float)  # None becomes NaN.
    if pairs.size == 0:
        pairs = np.array([0, np.inf])
    if pairs.size == 2:
        pairs = np.broadcast_to(pairs.reshape(1, 2), (n, 2))
    if pairs.shape != (n, 2):
        raise ValueError(f"bounds must be one pair or {n} pairs, and has the shape {pairs.shape}.")
    lower = np.where(np.isnan(pairs[:, 0]), -np.inf, pairs[:, 0])
    upper = np.where(np.isnan(pairs[:, 1]), np.inf, pairs[:, 1])
    if np.isposinf(lower).any() or np.isneginf(upper).any():
        raise ValueError("A lower bound cannot be +inf, nor an upper bound -inf.")
    return lower, upper
