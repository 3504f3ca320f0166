"""optlang's abstract test cases, with those that it leaves to each interface filled in."""

import copy
import io
import json
import pickle
import tarfile
from pathlib import Path

import pytest
from optlang.tests import abstract_test_cases as abstract

import quadflux.interface
from quadflux import UnsupportedProblemError
from quadflux.interface import Constraint, Model, Objective, Variable
from support import SHARED, TEXTBOOK_GROWTH, slow_model, thirds

BIOMASS = "R_Biomass_Ecoli_core_w_GAM"


def open_data(path):
    """optlang is installed without its tests' data."""
    archive = SHARED / "clients/optlang-data.tar.gz"
    if not archive.is_file():
        pytest.skip("there is no ../shared with optlang's test data")
    with tarfile.open(archive) as files:
        return io.StringIO(files.extractfile(Path(path).name).read().decode())


abstract.open = open_data


def core():
    return Model.from_json(json.load(open_data("model.json")))


def optimum(model):
    assert model.optimize() == "optimal"
    return model.objective.value


def refused(test):
    """The test needs integers, so it must end in our refusal."""

    def run(self):
        with pytest.raises(UnsupportedProblemError, match="model.solver = 'glpk'"):
            test(self)

    return run


class TestVariable(abstract.AbstractVariableTestCase):
    interface = quadflux.interface

    def test_magic(self):
        assert str(Variable("x", lb=1, ub=2)) == "1 <= x <= 2"

    def test_get_primal(self):
        assert self.var.primal is None
        model = thirds()
        assert model.variables.x.primal is None
        model.optimize()
        assert model.variables.x.primal == 2 / 3

    def test_changing_variable_names_is_reflected_in_the_solver(self):
        model = thirds()
        model.optimize()
        model.variables.x.name = "y"
        assert list(model.primal_values) == list(model.exact_result().primal) == ["y"]


class TestConstraint(abstract.AbstractConstraintTestCase):
    interface = quadflux.interface

    def test_get_primal(self):
        assert self.constraint.primal is None
        self.model.optimize()
        assert {row.primal for row in self.model.constraints} == {0}
        model = thirds()
        model.optimize()
        assert model.constraints.row.primal == 2


class TestObjective(abstract.AbstractObjectiveTestCase):
    interface = quadflux.interface

    def setUp(self):
        self.model = core()

    def test_change_direction(self):
        self.model.objective.direction = "min"
        assert optimum(self.model) == 0
        self.model.objective.direction = "max"
        assert optimum(self.model) == pytest.approx(TEXTBOOK_GROWTH)


class TestModel(abstract.AbstractModelTestCase):
    interface = quadflux.interface
    inherited = abstract.AbstractModelTestCase

    test_optimize_milp = refused(inherited.test_optimize_milp)
    test_binary_variables = refused(inherited.test_binary_variables)
    test_integer_variable_dual = refused(inherited.test_integer_variable_dual)
    test_integer_constraint_dual = refused(inherited.test_integer_constraint_dual)
    test_integer_batch_duals = refused(inherited.test_integer_batch_duals)
    test_implicitly_convert_milp_to_lp = refused(inherited.test_implicitly_convert_milp_to_lp)
    del inherited

    def test_pickle_ability(self):
        value = optimum(self.model)
        twin = pickle.loads(pickle.dumps(self.model))
        assert (twin.status, twin.objective.value) == ("optimal", value)
        assert twin.primal_values == self.model.primal_values
        assert twin.to_json() == self.model.to_json()

    def test_config_gets_copied_too(self):
        settings = self.model.configuration
        settings.verbosity, settings.timeout, settings.strategy = 2, 7.5, "exact"
        settings.tolerances.feasibility = 1e-9
        for way in (copy.copy, copy.deepcopy, Model.clone, lambda m: pickle.loads(pickle.dumps(m))):
            twin = way(self.model)
            assert twin.configuration.problem is twin
            assert twin.configuration.__getstate__() == settings.__getstate__()
        assert twin.exact_result().tolerance == 0

    def test_init_from_existing_problem(self):
        assert Model(problem=self.model.problem).to_json() == self.model.to_json()

    def test_add_non_cplex_conform_variable(self):
        name = "12x!!@#5_3é" + "long" * 100
        self.model.add(Variable(name, lb=-666, ub=666))
        twin = pickle.loads(pickle.dumps(self.model))
        twin.objective = Objective(twin.variables[name])
        assert optimum(twin) == 666

    def test_change_of_constraint_is_reflected_in_low_level_solver(self):
        model = thirds()
        optimum(model)
        row = model.constraints.row
        row += model.variables.x + Variable("y", lb=1, ub=1)
        assert optimum(model) == 0.25
        row *= 2
        assert optimum(model) == 0

    def test_constraint_set_problem_to_None_caches_the_latest_expression_from_solver_instance(self):
        model = thirds()
        x, row = model.variables.x, model.constraints.row
        row.set_linear_coefficients({x: 7})
        model.remove(row)
        model.update()
        assert row.problem is None
        assert row.expression == 7.0 * x

    def test_change_of_objective_is_reflected_in_low_level_solver(self):
        optimum(self.model)
        self.model.objective = Objective(self.model.variables.R_ATPM)
        assert optimum(self.model) == self.model.variables.R_ATPM.primal > 8

    def test_change_variable_bounds(self):
        optimum(self.model)
        self.model.variables[BIOMASS].ub = 0.5
        assert optimum(self.model) == 0.5

    def test_change_constraint_bounds(self):
        cap = Constraint(2 * self.model.variables[BIOMASS], ub=1)
        self.model.add(cap)
        assert optimum(self.model) == 0.5
        cap.ub = 0.5
        assert optimum(self.model) == 0.25

    def test_iadd_objective(self):
        self.model.objective += 2 * Variable("extra", ub=3) + 1
        assert optimum(self.model) == pytest.approx(TEXTBOOK_GROWTH + 7)

    def test_imul_objective(self):
        self.model.objective *= 2
        assert optimum(self.model) == pytest.approx(2 * TEXTBOOK_GROWTH)

    def test_set_copied_objective(self):
        saved = copy.copy(self.model.objective)
        self.model.objective = Objective(0)
        assert optimum(self.model) == 0
        self.model.objective = saved
        assert optimum(self.model) == pytest.approx(TEXTBOOK_GROWTH)

    def test_timeout(self):
        model = slow_model()
        model.configuration.timeout = 0.1
        assert model.optimize() == "time_limit"

    def test_set_linear_coefficients_objective(self):
        self.model.objective.set_linear_coefficients({self.model.variables[BIOMASS]: 3})
        assert optimum(self.model) == pytest.approx(3 * TEXTBOOK_GROWTH)

    def test_set_linear_coefficients_constraint(self):
        model = thirds()
        optimum(model)
        model.constraints.row.set_linear_coefficients({model.variables.x: 8})
        assert optimum(model) == 0.25


class TestConfiguration(abstract.AbstractConfigurationTestCase):
    interface = quadflux.interface
