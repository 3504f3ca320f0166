#!/usr/bin/env python3
"""Times `--strategy exact` beside QSopt_ex's `esolver`, whole process against whole process.

usage: exact.py DATA

DATA holds m-models/*.mps.gz, netlib/d2q06c.mps.gz and netlib/dfl001.mps.gz. Both solvers read the
same unpacked files. Run it on an idle machine. Exits 0 when every target is met.
"""

import gzip
import json
import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

QUADFLUX = str(Path(__file__).resolve().parent.parent / "quadflux")

# The files of one command of ours, and how many times faster than esolver it has to be.
TARGETS = [("m-models/*.mps.gz", 1), ("netlib/d2q06c.mps.gz", 5), ("netlib/dfl001.mps.gz", 5)]


def timed(commands):
    """The seconds on the clock, the CPU seconds, and the outputs of commands run in turn."""
    start, before = time.monotonic(), os.times()
    runs = [subprocess.run(words, capture_output=True, text=True, check=False) for words in commands]
    after = os.times()
    cpu = after.children_user + after.children_system - before.children_user - before.children_system
    return time.monotonic() - start, cpu, runs


def race(data, pattern, target, scratch):
    models = []
    for packed in sorted(data.glob(pattern)):
        models.append(scratch / packed.stem)
        models[-1].write_bytes(gzip.decompress(packed.read_bytes()))
    if not models:
        sys.exit(f"{data} has no {pattern}")
    ours, our_cpu, [run] = timed([[QUADFLUX, "solve", *models, "--strategy", "exact", "--json"]])
    proved = sum(json.loads(line)["status"] == "optimal" for line in run.stdout.splitlines())
    theirs, their_cpu, runs = timed([["esolver", model] for model in models])
    solved = sum("Problem Solved Exactly" in run.stdout + run.stderr for run in runs)
    met = proved == len(models) and theirs >= target * ours
    print(
        f"{'ok    ' if met else 'MISSED'} {pattern}: {theirs / ours:.1f} times as fast (target {target});"
        f" we proved {proved} of {len(models)} in {ours:.1f} s (CPU {our_cpu:.1f}),"
        f" esolver {solved} in {theirs:.1f} s (CPU {their_cpu:.1f})",
        flush=True,
    )
    return met


def main(data):
    subprocess.run([QUADFLUX, "--version"], stdout=subprocess.DEVNULL, check=True)
    with tempfile.TemporaryDirectory() as scratch:
        met = [race(Path(data), pattern, target, Path(scratch)) for pattern, target in TARGETS]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1]) if len(sys.argv) == 2 else __doc__)
