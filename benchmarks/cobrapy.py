#!/usr/bin/env python3
"""Times COBRApy on Quadflux beside COBRApy on GLPK.

usage: cobrapy.py DATA [PART...]        Parts: first-solve warm-solve gene-deletion variability

DATA holds bigg/iJO1366.json.gz and bigg/iMM904.json.gz. Run it on an idle machine, with a Python
that has COBRApy. Each measurement has a new Java, which has solved the model once unless that is
what is timed. Analyses use one process. Exits 0 when every target is met.
"""

import gzip
import sys
import time
from pathlib import Path

import cobra
import numpy as np

from harness import main, remark, verdict

sys.path.append(str(Path(__file__).resolve().parent.parent / "python/src"))

import quadflux

MODELS = ("iJO1366", "iMM904")
CHANGES = 1000


def race(data, work, solved=True):
    """Yields each model's name, and our and GLPK's seconds for work(model, solver)."""
    for name in MODELS:
        text = gzip.decompress((data / f"bigg/{name}.json.gz").read_bytes()).decode()
        seconds, answers = [], []
        for solver in ("quadflux", "glpk"):
            model = cobra.io.from_json(text)
            if solved:
                model.solver = solver
                model.slim_optimize()
            start = time.perf_counter()
            answers.append(work(model, solver))
            seconds.append(time.perf_counter() - start)
            quadflux.shutdown()
        # GLPK's ranges can be off by over 1e-4. The tests settle such differences with `exact`.
        apart = ~np.isclose(*answers, rtol=1e-4, atol=1e-4, equal_nan=True)
        if np.mean(apart) > 0.01:
            sys.exit(f"{name}: the two solvers disagree")
        if np.any(apart):
            remark(f"{name}: {np.sum(apart)} of {np.size(apart)} values differ by over 1e-4")
        yield name, *seconds


def compare(data, what, work):
    for name, ours, glpk in race(data, work):
        yield verdict(
            ours <= 1.5 * glpk,
            f"{name}, {what}: {ours:.2f} s, {ours / glpk:.2f} x GLPK's {glpk:.2f} s (target: 1.5)",
        )


def first_solve(data, _):
    def work(model, solver):
        model.solver = solver
        return model.slim_optimize()

    for name, ours, glpk in race(data, work, solved=False):
        yield verdict(
            ours < glpk + 2,
            f"{name}, choosing the solver and solving: {ours:.2f} s, GLPK {glpk:.2f} s"
            " (target: under 2 s more)",
        )


def warm_solve(data, _):
    def work(model, _):
        growth = []
        for k in range(CHANGES):
            model.reactions.EX_glc__D_e.lower_bound = -5 - (k * 37 % 100) / 10
            growth.append(model.slim_optimize())
        return growth

    return compare(data, f"{CHANGES} changes of the glucose uptake", work)


def gene_deletion(data, _):
    def work(model, _):
        table = cobra.flux_analysis.single_gene_deletion(model, processes=1)
        return table.growth[table.ids.map(min).argsort()].to_numpy()

    return compare(data, "single_gene_deletion", work)


def variability(data, _):
    def work(model, _):
        return cobra.flux_analysis.flux_variability_analysis(model, processes=1).to_numpy()

    return compare(data, "flux_variability_analysis", work)


if __name__ == "__main__":
    main(__doc__, first_solve, warm_solve, gene_deletion, variability)
