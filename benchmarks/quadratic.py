#!/usr/bin/env python3
"""Times `quadflux solve` beside Clarabel on convex QPs.

usage: quadratic.py FOLDER

FOLDER holds the QPs as .qps or .mps, plain or .gz. The Python that runs this needs conda-forge's
clarabel, scipy and highspy, which reads the files for Clarabel; and the machine must be idle.
Our time is that of the whole process, to an optimum checked at 1e-20. Clarabel's is that of its
setup and solve at its default tolerances, without reading. Exits 0 when the target is met.
"""

import gzip
import json
import math
import statistics
import time
from collections.abc import Iterator
from pathlib import Path

import clarabel
import highspy
import numpy as np
from scipy import sparse

from harness import QUADFLUX, main, remark, run, verdict

PATTERNS = ("*.qps", "*.qps.gz", "*.mps", "*.mps.gz")
TIME_LIMIT = 120
# Under this, the start of a JVM decides the ratio.
LEAST_SECONDS = 1
TARGET = 2


def read(file: Path, scratch: Path) -> highspy.HighsModel | None:
    """HiGHS tells a format by the name, and does not know .qps."""
    copy = scratch / "model.mps"
    content = file.read_bytes()
    copy.write_bytes(gzip.decompress(content) if file.suffix == ".gz" else content)
    highs = highspy.Highs()
    highs.silent()
    highs.setOptionValue("small_matrix_value", 1e-12)
    failed = highs.readModel(str(copy)) == highspy.HighsStatus.kError
    return None if failed else highs.getModel()


def clarabel_solve(model: highspy.HighsModel) -> tuple[float, str, float]:
    """Clarabel's seconds, status and objective. It takes Ax + s = b, with s = 0 or s >= 0."""
    lp, hessian, matrix = model.lp_, model.hessian_, model.lp_.a_matrix_
    n = lp.num_col_
    sign = -1 if lp.sense_ == highspy.ObjSense.kMaximize else 1
    triangle = (hessian.value_, hessian.index_, hessian.start_) if hessian.dim_ else (n, n)
    p = sign * sparse.csc_matrix(triangle, shape=(n, n)).T.tocsc()
    rows = sparse.csc_matrix((matrix.value_, matrix.index_, matrix.start_), shape=(lp.num_row_, n))
    levels = sparse.vstack([rows, sparse.identity(n)]).tocsr()
    lower = np.concatenate([lp.row_lower_, lp.col_lower_])
    upper = np.concatenate([lp.row_upper_, lp.col_upper_])
    fixed = lower == upper
    capped, floored = np.isfinite(upper) & ~fixed, np.isfinite(lower) & ~fixed
    a = sparse.vstack([levels[fixed], levels[capped], -levels[floored]]).tocsc()
    b = np.concatenate([upper[fixed], upper[capped], -lower[floored]])
    equations = int(fixed.sum())
    cones = [clarabel.ZeroConeT(equations), clarabel.NonnegativeConeT(len(b) - equations)]
    q = sign * np.asarray(lp.col_cost_)
    settings = clarabel.DefaultSettings()
    settings.verbose = False
    settings.time_limit = TIME_LIMIT
    start = time.monotonic()
    answer = clarabel.DefaultSolver(p, q, a, b, cones, settings).solve()
    return time.monotonic() - start, str(answer.status), sign * answer.obj_val + lp.offset_


def ratios(folder: Path, scratch: Path) -> Iterator[bool]:
    """A QP that counts and that we do not solve has an infinite ratio."""
    counted = []
    for file in sorted(file for pattern in PATTERNS for file in folder.glob(pattern)):
        model = read(file, scratch)
        if model is None:
            remark(f"{file.name} is left out: HiGHS cannot read it")
            continue
        theirs, status, objective = clarabel_solve(model)
        if theirs < LEAST_SECONDS:
            continue
        done = run(QUADFLUX, "solve", file, "--time-limit", TIME_LIMIT, "--json")
        ours = json.loads(done.output) if done.output else {"status": "no result"}
        ratio = done.seconds / theirs if ours["status"] == "optimal" else math.inf
        found = float(ours.get("objective") or "nan")
        counts = status == "Solved"
        if counts:
            counted.append(ratio)
        remark(
            f"{file.name}: {ratio:.2f}{'' if counts else ' (not counted)'};"
            f" ours {done.seconds:.2f} s, {ours['status']}, {found:.9g};"
            f" Clarabel {theirs:.3f} s, {status}, {objective:.9g}"
        )
    if not counted:
        yield verdict(False, f"no QP here that Clarabel solves in {LEAST_SECONDS} s or more")
        return
    mean = math.exp(statistics.fmean(map(math.log, counted)))
    what = f"our time over Clarabel's, geometric mean of {len(counted)} QPs"
    yield verdict(mean <= TARGET, f"{what}: {mean:.2f} (at most {TARGET})")


if __name__ == "__main__":
    main(__doc__, ratios)
