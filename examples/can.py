"""The can that holds 330 ml with the least metal, if its lids are twice as thick as its side.

It needs Pyomo, and quadflux on the PATH. With a file's name, it writes the problem there instead.
"""

import math
import sys

import pyomo.environ as pyo


def can() -> pyo.ConcreteModel:
    model = pyo.ConcreteModel("can")
    model.radius = pyo.Var(bounds=(1, 20), initialize=5)
    model.height = pyo.Var(bounds=(1, 20), initialize=5)
    lids = 2 * math.pi * model.radius**2
    side = 2 * math.pi * model.radius * model.height
    model.metal = pyo.Objective(expr=2 * lids + side)
    model.volume = pyo.Constraint(expr=math.pi * model.radius**2 * model.height == 330)
    model.dual = pyo.Suffix(direction=pyo.Suffix.IMPORT)
    return model


def main() -> None:
    model = can()
    if len(sys.argv) > 1:
        model.write(sys.argv[1], io_options={"symbolic_solver_labels": True})
        return
    results = pyo.SolverFactory("asl:quadflux").solve(model, options={"tolerance": 1e-25})
    pyo.assert_optimal_termination(results)
    print(f"radius {model.radius.value:.6f} cm, height {model.height.value:.6f} cm")
    print(f"one more ml costs {model.dual[model.volume]:.6f} cm2 of metal")


if __name__ == "__main__":
    main()
