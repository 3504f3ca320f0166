"""The optlang interface beyond optlang's own tests."""

import copy
import math
import pickle
import random
from fractions import Fraction

import pytest
from optlang import glpk_interface

import quadflux
from quadflux import UnsupportedProblemError, interface
from quadflux.interface import Constraint, Model, Objective, Variable
from support import slow_model, thirds


def edit(model, numbers, serial):
    """One random edit, the same for the same numbers on any interface."""
    api = model.interface
    columns, rows = list(model.variables), list(model.constraints)

    def bounds():
        lower = numbers.choice([None, -4, -1, 0, 0, 0.5])
        return {"lb": lower, "ub": numbers.choice([None, 0.5, 3, 10, 10])}

    def terms():
        chosen = numbers.sample(columns, min(len(columns), 3))
        return {x: numbers.choice([-2, -1, 0, 0.5, 1, 3]) for x in chosen}

    def expression():
        return sum(value * x for x, value in terms().items())

    kind = numbers.randrange(10) if len(columns) > 2 else 0
    if kind <= 1:
        model.add(api.Variable(f"x{serial}", **bounds()))
    elif kind == 2 or not rows:
        model.add(api.Constraint(expression(), name=f"r{serial}", **bounds()))
    elif kind == 3:
        model.remove(numbers.choice(columns + rows))
    elif kind == 4:
        numbers.choice(columns).set_bounds(**bounds())
    elif kind == 5:
        numbers.choice(rows).ub = numbers.choice([None, 1, 7])
    elif kind == 6:
        numbers.choice(rows).set_linear_coefficients(terms())
    elif kind == 7:
        model.objective.set_linear_coefficients(terms())
    elif kind == 8:
        model.objective.direction = numbers.choice(["min", "max"])
    else:
        model.objective = api.Objective(expression() + numbers.randrange(3))


@pytest.mark.parametrize("seed", range(12))
def test_any_edits_copies_and_solves_agree_with_glpk(seed):
    ours, theirs = Model(), glpk_interface.Model(objective=glpk_interface.Objective(0))
    events = random.Random(seed)
    for serial in range(120):
        for model in (ours, theirs):
            edit(model, random.Random(seed * 1000 + serial), serial)
        event = events.random()
        if event < 0.1:
            ours = pickle.loads(pickle.dumps(ours))
        elif event < 0.5 and theirs.constraints:
            theirs.configuration.presolve = False
            assert ours.optimize() == theirs.optimize()
            if ours.status == "optimal":
                assert ours.objective.value == pytest.approx(theirs.objective.value, abs=1e-9)
                at_primal = {x: x.primal for x in ours.variables}
                for row in ours.constraints:
                    assert float(row.expression.subs(at_primal)) == pytest.approx(row.primal)


def test_values_keep_their_owners_through_edits_and_copies():
    x, y, z = (Variable(name, ub=top) for name, top in zip("xyz", (1, 2, 3), strict=True))
    model = Model(objective=Objective(x + y + z))
    model.optimize()
    model.remove(x)
    model.add(Variable("w"))
    z.ub = 30
    for same in (pickle.loads(pickle.dumps(model)), copy.deepcopy(model), model):
        values = same.primal_values
        assert (values["y"], values["z"], same.variables.z.primal) == (2, 3, 3)
        assert math.isnan(values["w"])
        same.optimize()
        assert same.objective.value == 32


def test_an_element_is_copied_with_its_model():
    model = thirds()
    twin, x, row = pickle.loads(pickle.dumps((model, model.variables.x, model.constraints.row)))
    assert x is twin.variables.x
    assert row is twin.constraints.row


def test_a_model_can_go_to_glpk_and_back():
    x = Variable("x", lb=None, ub=None)
    row = Constraint(0.1234567890123457 * x, lb=-1, name="row")
    model = Model(constraints=[row], objective=Objective(x + 1))
    there = glpk_interface.Model.clone(model)
    assert Model.clone(there).to_json() == model.to_json()
    # A copy of GLPK's has the largest float for an absent bound.
    assert Model.clone(copy.deepcopy(there)).optimize() == "unbounded"


def test_a_constant_left_in_a_constraint_counts():
    x = Variable("x")
    row = Constraint(x + 3, ub=5, sloppy=True)
    model = Model(constraints=[row], objective=Objective(x))
    model.optimize()
    assert (x.primal, row.primal) == (2, 5)


def test_exact_values_and_evidence():
    model = thirds()
    assert abs(model.exact_result().objective - Fraction(2, 3)) < 1e-30
    model.configuration.strategy = "exact"
    result = model.exact_result()
    assert (result.primal, result.dual) == ({"x": Fraction(2, 3)}, {"row": Fraction(1, 3)})
    assert result.tolerance == max(result.errors.values()) == 0
    model.variables.x.ub = 0.5
    result = model.exact_result()
    assert result.status == model.status == "infeasible"
    assert result.farkas["row"] > 0
    assert math.isnan(model.variables.x.primal)


def test_cobrapys_tolerance_does_not_loosen_the_check(textbook):
    textbook.tolerance = 1e-3
    assert textbook.solver.configuration.tolerances.feasibility == 1e-3
    assert textbook.solver.exact_result().tolerance == Fraction(1, 10**20)
    textbook.add_cons_vars(Constraint(textbook.reactions.PFK.forward_variable, ub=-1e-25))
    assert textbook.solver.optimize() == "infeasible"


def test_no_conclusion_is_not_infeasible():
    model = slow_model(30)
    model.configuration.iteration_limit = 1
    assert model.optimize() == "iteration_limit"
    assert math.isnan(model.objective.value)
    model = thirds()
    model.configuration.strategy = "double"
    model.configuration.check_tolerance = 0
    assert model.optimize() == "numeric"


def test_the_algorithm_reaches_the_solver():
    model = thirds()
    model.configuration.algorithm = "interior"
    assert model.optimize() == "optimal"
    model.configuration.algorithm = "inferior"
    with pytest.raises(ValueError, match="inferior"):
        model.optimize()


def test_a_wrong_option_is_named_and_can_be_mended():
    model = thirds()
    model.configuration.strategy = "exakt"
    with pytest.raises(ValueError, match="exakt"):
        model.optimize()
    assert model.status is None
    model.configuration.strategy = None
    assert model.optimize() == "optimal"


@pytest.mark.parametrize("sloppy", [False, True])
def test_a_cubic_objective_is_refused_and_changes_nothing(sloppy):
    model = thirds()
    with pytest.raises(UnsupportedProblemError, match="linear and quadratic objectives only"):
        model.objective = Objective(model.variables.x**3, sloppy=sloppy)
    model.optimize()
    assert model.objective.value == 2 / 3


def test_what_is_no_number_is_refused_where_it_is_set():
    model = thirds()
    x, row = model.variables.x, model.constraints.row
    for bad in (
        lambda: x.set_bounds(math.nan, 1),
        lambda: setattr(x, "ub", math.nan),
        lambda: setattr(row, "lb", math.nan),
        lambda: row.set_linear_coefficients({x: math.inf}),
        lambda: model.objective.set_linear_coefficients({x: math.nan}),
    ):
        with pytest.raises(ValueError, match="cannot be"):
            bad()
    model.optimize()
    assert (x.lb, x.ub, x.primal) == (0, 1, 2 / 3)


def test_the_interface_is_an_attribute_of_the_package():
    assert quadflux.interface is interface is thirds().interface
