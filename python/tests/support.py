"""What several test files share."""

import random
import subprocess
import sys
import textwrap
from pathlib import Path

from quadflux.interface import Constraint, Model, Objective, Variable

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"
TEXTBOOK_GROWTH = 0.8739215069684305


def thirds(direction="max"):
    """3x = 2, so that no float is the optimum."""
    x = Variable("x", lb=0, ub=1)
    row = Constraint(3 * x, lb=2, ub=2, name="row")
    return Model(constraints=[row], objective=Objective(x, direction=direction))


def slow_model(size=150):
    """A dense LP, in an arithmetic that takes long over it."""
    numbers = random.Random(1)
    columns = [Variable(f"x{j}", lb=0) for j in range(size)]
    rows = [Constraint(0, lb=1, name=f"r{i}") for i in range(size)]
    model = Model(variables=columns, constraints=rows, objective=Objective(0, direction="min"))
    model.objective.set_linear_coefficients(dict.fromkeys(columns, 1))
    for row in rows:
        row.set_linear_coefficients({x: round(numbers.random(), 6) for x in columns})
    model.configuration.strategy = "quad"
    model.configuration.quad = "apfloat:300"
    return model


def start_python(code):
    """Runs code in a new Python that can import this file, in a process group of its own."""
    return subprocess.Popen(
        [sys.executable, "-u", "-c", textwrap.dedent(code)],
        cwd=ROOT,
        stdout=subprocess.PIPE,
        text=True,
        start_new_session=True,
    )


def run_python(code):
    with start_python(code) as process:
        output = process.stdout.read()
    assert process.returncode == 0, output
    return output
