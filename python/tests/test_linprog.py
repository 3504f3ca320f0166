from fractions import Fraction

import numpy as np
import pytest
import scipy.optimize
import scipy.sparse

from quadflux import UnsupportedProblemError, linprog


@pytest.mark.parametrize("matrix", [np.array, np.ndarray.tolist, scipy.sparse.csr_matrix])
@pytest.mark.parametrize("seed", range(5))
def test_the_result_is_scipys(seed, matrix):
    numbers = np.random.default_rng(seed)
    a, inside = numbers.normal(size=(7, 9)), numbers.random(9)
    problem = {
        "c": numbers.normal(size=9),
        "A_ub": matrix(a[:5]),
        "b_ub": a[:5] @ inside + 0.5,
        "A_eq": matrix(a[5:]),
        "b_eq": a[5:] @ inside,
        "bounds": [(None, None), (0, None)] + [(-1, 2)] * 7,
    }
    ours, theirs = linprog(**problem), scipy.optimize.linprog(**problem)
    assert isinstance(ours, scipy.optimize.OptimizeResult)
    assert (ours.status, ours.success) == (theirs.status, theirs.success) == (0, True)
    for name in ("x", "fun", "slack", "con"):
        assert ours[name] == pytest.approx(theirs[name], abs=1e-7)
    for name in ("ineqlin", "eqlin", "lower", "upper"):
        for part in ("residual", "marginals"):
            assert ours[name][part] == pytest.approx(theirs[name][part], abs=1e-7)


@pytest.mark.parametrize(
    "bounds, x",
    [
        (None, [0, 0]),
        ((1, None), [1, 1]),
        ([(1, 2)], [1, 1]),
        ([(1, 2), (-3, np.inf)], [1, -3]),
        (scipy.optimize.Bounds([1, 2], 5), [1, 2]),
    ],
)
def test_each_way_to_give_bounds(bounds, x):
    assert list(linprog([1, 1], bounds=bounds).x) == x


def test_other_statuses():
    assert linprog([1], A_ub=[[1]], b_ub=[-1e-30]).status == 2
    assert linprog([1], bounds=(2, 1)).status == 2
    unbounded = linprog([-1], options={"exact": True})
    assert (unbounded.status, unbounded.success, unbounded.x) == (3, False, None)
    assert unbounded.exact.ray["x0"] > 0
    rows = -np.random.default_rng(1).random((20, 20))
    assert linprog(np.ones(20), rows, -np.ones(20), options={"maxiter": 1}).status == 1


def test_a_float_means_its_shortest_decimal():
    options = {"strategy": "exact", "exact": True}
    result = linprog([1, 1], [[1, 1]], [0.3], bounds=[(0.1, None), (0.2, None)], options=options)
    assert (result.fun, result.exact.objective) == (0.3, Fraction(3, 10))


def test_entries_of_a_sparse_matrix_at_one_place_add_up():
    twice = scipy.sparse.coo_matrix(([1, 3], ([0, 0], [0, 0])))
    assert linprog([-1], twice, [2]).x[0] == 0.5


def test_an_infinite_limit_is_none():
    assert linprog([-1], [[1]], [2], options={"time_limit": np.inf}).x[0] == 2


def test_mistakes_are_named():
    with pytest.raises(ValueError, match="A_ub must have the shape"):
        linprog([1, 1], [[1]], [1])
    with pytest.raises(ValueError, match="A_eq must not hold"):
        linprog([1], A_eq=[[np.nan]], b_eq=[1])
    with pytest.raises(ValueError, match="bounds must be"):
        linprog([1, 1, 1], bounds=[(0, 1), (0, 1)])
    with pytest.raises(UnsupportedProblemError, match="milp"):
        linprog([1], integrality=[1])
    with pytest.warns(scipy.optimize.OptimizeWarning, match="primal_feasibility_tolerance"):
        linprog([1], options={"primal_feasibility_tolerance": 1})
