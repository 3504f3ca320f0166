"""Quadratic objectives, through optlang and COBRApy."""

import copy
import pickle
import re
import shutil
import subprocess
from fractions import Fraction

import pytest
from optlang import glpk_interface
from optlang.tests import abstract_test_cases as abstract

import quadflux
from quadflux import UnsupportedProblemError
from quadflux.interface import Constraint, Model, Objective, Variable


def optimum(model, status="optimal"):
    assert model.optimize() == status
    return model.objective.value


def plane():
    """x + y >= 1 in the unit square."""
    x, y = Variable("x", lb=0, ub=1), Variable("y", lb=0, ub=1)
    return Model(constraints=[Constraint(x + y, lb=1, name="row")]), x, y


class TestQuadraticProgramming(abstract.AbstractQuadraticProgrammingTestCase):
    """optlang names these cases, and leaves their content to each interface."""

    def setUp(self):
        self.model, self.x, self.y = plane()

    def test_convex_obj(self):
        self.model.objective = Objective(self.x**2 + self.y**2, direction="min")
        assert self.model.objective.is_Quadratic
        assert optimum(self.model) == 0.5
        assert self.model.primal_values == {"x": 0.5, "y": 0.5}
        self.model.objective = Objective(self.x, direction="min")
        assert optimum(self.model) == self.x.primal == 0

    def test_non_convex_obj(self):
        self.model.objective = Objective(self.x * self.y, direction="max")
        assert optimum(self.model, "feasible") == 1
        assert self.model.exact_result().status == "locally_optimal"

    def test_qp_convex(self):
        x, y = self.x, self.y
        self.model.objective = Objective(6 - (x - 3) ** 2 - 2 * y**2 - x * y, direction="max")
        self.model.constraints.row.lb = 1.5
        assert optimum(self.model) == 1
        assert self.model.primal_values == {"x": 1, "y": 0.5}
        assert self.model.shadow_prices == {"row": -3}
        assert self.model.reduced_costs == {"x": 6.5, "y": pytest.approx(0, abs=1e-20)}

    def test_qp_non_convex(self):
        self.model.objective = Objective(self.y**2 - (self.x + 1) ** 2, direction="min")
        assert optimum(self.model, "feasible") == -4
        assert self.x.primal == 1


def test_edits_reach_the_solver():
    model, x, y = plane()
    model.objective = Objective(x**2 + 2 * y**2, direction="min")
    assert optimum(model) == 2 / 3
    model.objective += x * y + y * x + 2 * x**2
    assert optimum(model) == 5 / 3
    model.objective.set_linear_coefficients({x: 9})
    assert (model.objective.expression - 3 * x**2 - 2 * x * y - 2 * y**2 - 9 * x).expand() == 0
    assert optimum(model) == 2
    model.objective += (Variable("z") - y - 1) ** 2 + 1
    assert (optimum(model), model.variables.z.primal) == (3, 2)
    model.remove(x)
    assert optimum(model) == 3
    assert {symbol.name for symbol in model.objective.variables} == {"y", "z"}
    y.ub = 0.5
    assert model.optimize() == "infeasible"


@pytest.mark.parametrize(
    "way",
    [
        copy.deepcopy,
        Model.clone,
        lambda model: pickle.loads(pickle.dumps(model)),
        lambda model: Model.from_json(model.to_json()),
    ],
)
def test_a_copy_keeps_the_quadratic_terms(way):
    model, x, y = plane()
    model.objective = Objective(3 * x**2 + 2 * x * y + 2 * y**2, direction="min")
    twin = way(model)
    twin.configuration.strategy = "exact"
    assert twin.exact_result().objective == Fraction(5, 3)


def test_the_lp_format_keeps_them_or_refuses(tmp_path):
    model, x, y = plane()
    x.name = "a-b[c]"
    model.objective = Objective(3 * x**2 + 2 * x * y + 2 * y**2, direction="min")
    file = tmp_path / "bowl.lp"
    file.write_text(model.to_lp())
    assert quadflux.solve(file, strategy="exact").objective == Fraction(5, 3)
    with pytest.raises(UnsupportedProblemError, match="no quadratic terms"):
        Model.from_lp(model.to_lp())
    with pytest.raises(ValueError, match="linear"):
        glpk_interface.Model.clone(model)


def test_a_quadratic_constraint_is_refused():
    model, x, y = plane()
    row = model.constraints.row
    with pytest.raises(UnsupportedProblemError, match="linear constraints only"):
        Constraint(x * y, ub=1)
    with pytest.raises(UnsupportedProblemError, match="linear constraints only"):
        row += x**2


def test_a_split_flux_is_netted_only_where_the_objective_allows():
    forward, reverse = (Variable(name, lb=0, ub=1000) for name in ("forward", "reverse"))
    model = Model(variables=[forward, reverse], constraints=[Constraint(forward - reverse, lb=1)])
    model.objective = Objective((forward - reverse) ** 2, direction="min")
    assert (optimum(model), forward.primal, reverse.primal) == (1, 1, 0)
    model.objective += forward**2
    forward.lb, reverse.lb = -1000, -1000
    assert optimum(model) == 1
    assert (forward.primal, reverse.primal) == (pytest.approx(0, abs=1e-20), -1)


def test_moma_agrees_with_highs(textbook, tmp_path):
    from cobra.flux_analysis import moma, pfba
    from cobra.flux_analysis.moma import add_moma

    wild = pfba(textbook)
    assert moma(textbook, wild, linear=False).objective_value < 1e-20
    textbook.reactions.PGI.knock_out()
    mutant = moma(textbook, wild, linear=False)
    assert textbook.problem is quadflux.interface
    distance = ((mutant.fluxes - wild.fluxes) ** 2).sum()
    assert mutant.objective_value == pytest.approx(distance, rel=1e-12)
    assert textbook.objective.is_Linear

    highs = shutil.which("highs")
    if highs is None:
        pytest.skip("there is no highs on the PATH")
    add_moma(textbook, wild, linear=False)
    (tmp_path / "moma.lp").write_text(textbook.solver.to_lp())
    command = [highs, "moma.lp", "--solution_file", "moma.sol"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    solution = (tmp_path / "moma.sol").read_text().partition("# Dual solution")[0]
    assert "\nOptimal\n" in solution
    values = dict(re.findall(r"^(\S+) (\S+)$", solution, re.MULTILINE))
    assert distance == pytest.approx(float(values["Objective"]), rel=1e-6)
    for name, change in (mutant.fluxes - wild.fluxes).items():
        assert change == pytest.approx(float(values[f"moma_dist_{name}"]), abs=1e-3)
