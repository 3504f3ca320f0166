#!/usr/bin/env python3
"""Times coralME's own `optimize` on Quadflux, beside Clp on one LP of the same model.

usage: coralme_speed.py DATA

DATA must hold me/bsubtilis.json.gz and me/bsubtilis_mu0.1768.mps.gz. It needs `clp`, an idle
machine, and a Python that imports coralme and quadflux. coralME takes minutes to load the model, so
set CORALME_PICKLE to a file in which it is kept from run to run.
"""

import contextlib
import gzip
import os
import sys
import time
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import coralme

import quadflux
from harness import main, remark, succeed, verdict

#: What coralME finds with Quad MINOS, at a tolerance of 1e-9.
GROWTH_RATE = 0.175461182


def load(source: Path, scratch: Path) -> Any:
    kept = Path(os.environ.get("CORALME_PICKLE", scratch / "model.pickle"))
    if kept.exists():
        return coralme.io.pickle.load_pickle_me_model(kept)
    # The loader writes a log into the current folder.
    with gzip.open(source, "rt") as file, contextlib.chdir(scratch):
        model = coralme.io.json.load_json_me_model(file)
    sys.setrecursionlimit(100_000)
    partial = kept.with_name(kept.name + ".partial")
    coralme.io.pickle.save_pickle_me_model(model, partial)
    partial.replace(kept)
    return model


def optimize(data: Path, scratch: Path) -> Iterator[bool]:
    quadflux.coralme.install()
    model = load(data / "me/bsubtilis.json.gz", scratch)
    start, in_python = time.monotonic(), time.process_time()
    with contextlib.redirect_stdout(sys.stderr):
        grows = model.optimize(tolerance=1e-9)
    seconds, in_python = time.monotonic() - start, time.process_time() - in_python
    rate = model.solution.objective_value if grows else 0
    yield verdict(abs(rate - GROWTH_RATE) <= 1e-8, f"growth rate {rate}; MINOS: {GROWTH_RATE}")
    clp = succeed("clp", data / "me/bsubtilis_mu0.1768.mps.gz", "-dualsimplex").seconds
    remark(f"optimize: {seconds:.1f} s, of which Python computed for {in_python:.1f} s")
    yield verdict(seconds <= 27 * clp, f"{seconds / clp:.1f} x Clp's {clp:.1f} s (target: 27)")


if __name__ == "__main__":
    main(__doc__, optimize)
