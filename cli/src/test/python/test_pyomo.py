"""Pyomo against the quadflux command on the PATH. `.ci/check-pyomo` runs this."""

import json
import math
import runpy
import tempfile
import unittest
from fractions import Fraction
from pathlib import Path

import pyomo.environ as pyo
from pyomo.common.errors import ApplicationError
from pyomo.common.log import LoggingIntercept
from pyomo.opt import TerminationCondition

EXAMPLES = Path(__file__).resolve().parents[4] / "examples"


def solve(model, **options):
    results = pyo.SolverFactory("asl:quadflux").solve(model, options=options, load_solutions=False)
    if pyo.check_optimal_termination(results):
        model.solutions.load_from(results)
    return results.solver


def workshop():
    model = pyo.ConcreteModel()
    model.chairs = pyo.Var(domain=pyo.NonNegativeReals)
    model.tables = pyo.Var(domain=pyo.NonNegativeReals)
    model.profit = pyo.Objective(expr=2 * model.chairs + 3 * model.tables + 1, sense=pyo.maximize)
    model.wood = pyo.Constraint(expr=model.chairs + 2 * model.tables <= 4)
    model.hours = pyo.Constraint(expr=4 * model.chairs + 2 * model.tables <= 8)
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT_EXPORT)
    return model


def can():
    return runpy.run_path(str(EXAMPLES / "can.py"))["can"]()


class Linear(unittest.TestCase):
    def test_is_available(self):
        self.assertTrue(pyo.SolverFactory("asl:quadflux").available())

    def test_values_and_duals(self):
        model = workshop()
        for _ in range(2):  # The second file has the first answer as its start.
            self.assertEqual(solve(model).termination_condition, TerminationCondition.optimal)
            self.assertEqual((model.chairs.value, model.tables.value), (4 / 3, 4 / 3))
            self.assertEqual((model.dual[model.wood], model.dual[model.hours]), (4 / 3, 1 / 6))

    def test_infeasible(self):
        model = workshop()
        model.order = pyo.Constraint(expr=model.chairs + model.tables >= 3)
        self.assertEqual(solve(model).termination_condition, TerminationCondition.infeasible)

    def test_unbounded(self):
        model = workshop()
        model.chairs.domain = pyo.Reals
        model.wood.deactivate()
        self.assertEqual(solve(model).termination_condition, TerminationCondition.unbounded)

    def test_limit(self):
        found = solve(workshop(), iteration_limit=0, no_presolve=1)
        self.assertEqual(found.termination_condition, TerminationCondition.maxIterations)

    def test_options_give_a_proof_with_every_digit(self):
        with tempfile.TemporaryDirectory(suffix=" with spaces") as folder:
            file = Path(folder, "proof.json")
            solve(workshop(), strategy="exact", solution=str(file))
            self.assertEqual(Fraction(json.loads(file.read_text())["objective"]), Fraction(23, 3))

    def test_refusals_reach_the_user(self):
        model = workshop()
        model.chairs.domain = pyo.NonNegativeIntegers
        for options, cause in [({}, "integer variables"), ({"tolerence": 1}, "'tolerance'")]:
            with LoggingIntercept() as log, self.assertRaises(ApplicationError):
                solve(model, **options)
            self.assertIn(cause, log.getvalue())
        solve(model, relax=True)
        self.assertEqual(model.tables.value, 4 / 3)

    def test_the_example_file_is_what_its_source_writes(self):
        with tempfile.TemporaryDirectory() as folder:
            file = Path(folder, "can.nl")
            can().write(str(file), io_options={"symbolic_solver_labels": True})
            self.assertEqual(file.read_text(), (EXAMPLES / "can.nl").read_text())


class Nonlinear(unittest.TestCase):
    def test_values_and_duals(self):
        model = can()
        found = solve(model, tolerance=1e-25)
        self.assertEqual(found.termination_condition, TerminationCondition.optimal)
        self.assertIn("locally_optimal", found.message)
        self.assertIn("1e-25", found.message)
        radius = (330 / (4 * math.pi)) ** (1 / 3)
        self.assertAlmostEqual(model.radius.value, radius, places=13)
        self.assertAlmostEqual(model.height.value, 4 * radius, places=13)
        self.assertAlmostEqual(model.dual[model.volume], 2 / radius, places=13)

    def test_a_named_expression_and_a_maximum(self):
        model = pyo.ConcreteModel()
        model.p = pyo.Var(range(3), bounds=(1e-9, 1), initialize=lambda _, k: 0.1 + 0.2 * k)
        model.entropy = pyo.Expression(expr=-sum(p * pyo.log(p) for p in model.p.values()))
        model.goal = pyo.Objective(expr=model.entropy, sense=pyo.maximize)
        model.floor = pyo.Constraint(expr=model.entropy >= 0.5)
        model.total = pyo.Constraint(expr=sum(model.p.values()) == 1)
        model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
        solve(model)
        self.assertEqual([p.value for p in model.p.values()], [1 / 3] * 3)
        self.assertAlmostEqual(model.dual[model.total], math.log(3) - 1, places=15)

    def test_infeasible(self):
        model = can()
        model.small = pyo.Constraint(expr=model.radius**2 + model.height**2 <= 9)
        self.assertEqual(solve(model).termination_condition, TerminationCondition.infeasible)

    def test_limit(self):
        found = solve(can(), iteration_limit=1)
        self.assertEqual(found.termination_condition, TerminationCondition.maxIterations)


if __name__ == "__main__":
    unittest.main()
