"""An optimum that was rounded to a float can be made a bound, and nothing else is forgiven."""

import math

import pytest
from cobra.flux_analysis import (
    flux_variability_analysis,
    geometric_fba,
    loopless_solution,
    pfba,
)
from cobra.medium import minimal_medium
from cobra.util.solver import add_lexicographic_constraints, fix_objective_as_constraint

from quadflux.interface import Constraint, Model, Objective, Variable
from support import TEXTBOOK_GROWTH, thirds


def test_a_rounded_optimum_is_feasible_from_both_sides():
    model = thirds()
    x = model.variables.x
    x.set_bounds(2 / 3, 2 / 3)
    assert (model.optimize(), x.primal, model.widened_bounds) == ("optimal", 2 / 3, 1)
    x.set_bounds(2 / 3, 1)
    assert (model.optimize(), model.widened_bounds) == ("optimal", 0)


def test_the_next_float_is_infeasible():
    model = thirds()
    for bounds in ((math.nextafter(2 / 3, 1), 1), (0, math.nextafter(2 / 3, 0))):
        model.variables.x.set_bounds(*bounds)
        assert model.optimize() == "infeasible"


def test_it_can_be_turned_off():
    model = thirds()
    model.variables.x.ub = 2 / 3
    assert model.optimize() == "optimal"
    model.configuration.rounded_bounds = False
    assert model.optimize() == "infeasible"


def test_typed_bounds_never_move():
    x, y = Variable("x", ub=1), Variable("y", ub=-1e-18 / 3)
    model = Model(constraints=[Constraint(x + y, lb=1)], objective=Objective(x))
    assert model.optimize() == "infeasible"


@pytest.mark.parametrize("sign, direction", [(1, "max"), (-1, "min")])
def test_an_optimum_that_rounds_to_a_typed_number_stays_feasible(sign, direction):
    x, y = Variable("x", ub=1), Variable("y", ub=-1e-18)
    model = Model(objective=Objective(sign * (x + y), direction=direction))
    model.optimize()
    assert model.objective.value == sign * math.nextafter(1, 0)
    model.add(Constraint(x + y, lb=sign * model.objective.value))
    assert model.optimize() == "optimal"


@pytest.mark.parametrize("glucose", [10, 9, 8, 7, 6, 5])
def test_analyses_that_fix_an_optimum(textbook, glucose):
    """Some of these growth rates round up, and some down."""
    textbook.reactions.EX_glc__D_e.lower_bound = -glucose
    growth = textbook.slim_optimize()
    assert pfba(textbook).fluxes.Biomass_Ecoli_core == pytest.approx(growth, rel=1e-15)
    assert loopless_solution(textbook).objective_value == pytest.approx(growth, rel=1e-15)
    assert minimal_medium(textbook, growth).EX_glc__D_e == pytest.approx(glucose)
    ranges = flux_variability_analysis(textbook, ["PFK", "EX_o2_e"], pfba_factor=1, processes=1)
    assert list(ranges.minimum) == pytest.approx(list(ranges.maximum), abs=1e-9)
    order = ["Biomass_Ecoli_core", "EX_co2_e", "EX_o2_e", "PFK"]
    assert add_lexicographic_constraints(textbook, order).notna().all()
    assert textbook.solver.optimize() == "optimal"


@pytest.mark.parametrize("fraction", [1, 0.9])
def test_all_fluxes_of_a_solution_can_be_fixed(textbook, fraction):
    """Some are a hair from a typed number, and some are the difference of two large columns."""
    fix_objective_as_constraint(textbook, fraction)
    for reaction in textbook.reactions[::2]:
        textbook.objective = reaction
        fluxes = textbook.optimize().fluxes
        with textbook:
            for other in textbook.reactions:
                other.bounds = fluxes[other.id], fluxes[other.id]
            assert textbook.solver.optimize() == "optimal", reaction.id
            assert textbook.optimize().fluxes.equals(fluxes)


def test_geometric_fba(textbook):
    fluxes = geometric_fba(textbook, processes=1).fluxes
    assert fluxes.Biomass_Ecoli_core == pytest.approx(TEXTBOOK_GROWTH)


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_loopless_variability(textbook):
    ranges = flux_variability_analysis(textbook, ["FRD7", "SUCDi"], loopless=True, processes=1)
    assert list(ranges.maximum) == pytest.approx([0, 5.064376], abs=1e-6)
