#!/usr/bin/env python3
"""Times the default strategy beside Clp, whole process against whole process.

usage: speed.py DATA [PART...]      Parts: me large classic degenerate l30 m-models start growth reading

DATA holds the folders of gzipped MPS files named in SETS, and m-models/. It needs `clp` (Debian's
coinor-clp) and an idle machine. Our time counts only where we reach a checked conclusion. Exits 0
when every target is met.
"""

import json
import os
import random
import statistics
import subprocess
import sys
import tempfile
import time
from dataclasses import dataclass
from pathlib import Path

QUADFLUX = str(Path(__file__).resolve().parent.parent / "quadflux")

# The largest geometric mean of our time over Clp's, and the models.
SETS = {
    "me": (3, [f"me/bsubtilis_mu{mu}" for mu in ("0.1768", "0.1769")]
           + [f"me/iJL1678b_mu{mu}" for mu in ("0.1", "0.8332", "0.8333")]),
    "large": (2, ["me-large/GlcAerWT"]),
    "classic": (2, [f"netlib/{name}" for name in ("pilot87", "dfl001", "d2q06c", "maros-r7")]
                + ["kennington/ken-18", "kennington/pds-20"]),
    "degenerate": (7, [f"problematic/gen{k}" for k in (1, 2, 4)]),
    "l30": (40, ["problematic/l30"]),
}
MEMORY_LIMIT_MB = 2000


@dataclass
class Run:
    seconds: float
    megabytes: float
    code: int
    output: str


def run(*words):
    start = time.monotonic()
    process = subprocess.Popen(words, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL, text=True)
    output = process.stdout.read()
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    return Run(time.monotonic() - start, usage.ru_maxrss * 1024 / 1e6, process.returncode, output)


def solve(*models):
    ours = run(QUADFLUX, "solve", *models, "--json")
    if ours.code != 0:
        sys.exit(f"no conclusion on {models[0]} (exit {ours.code})")
    return ours


def verdict(what, figure, target):
    print(f"{'ok    ' if figure <= target else 'MISSED'} {what}: {figure:.2f} (at most {target})", flush=True)
    return figure <= target


def pair(data, name):
    model = data / f"{name}.mps.gz"
    theirs, ours = run("clp", model, "-dualsimplex"), solve(model)
    print(f"       {name}: {ours.seconds:.2f} s and {ours.megabytes:.0f} MB, Clp {theirs.seconds:.2f} s", flush=True)
    return ours, theirs


def race(data, part):
    target, names = SETS[part]
    pairs = [pair(data, name) for name in names]
    ratio = statistics.geometric_mean(ours.seconds / theirs.seconds for ours, theirs in pairs)
    met = verdict(f"{part}, over Clp", ratio, target)
    return verdict(f"{part}, MB resident", max(ours.megabytes for ours, _ in pairs), MEMORY_LIMIT_MB) and met


def m_models(data):
    models = sorted(data.glob("m-models/*.mps.gz"))
    theirs = sum(run("clp", model, "-maximize", "-dualsimplex").seconds for model in models)
    ours = solve(*models).seconds
    return verdict(f"{len(models)} M models in {ours:.2f} s, over Clp's {theirs:.2f} s", ours / theirs, 2)


def start(data):
    pairs = [(solve(data / "netlib/afiro.mps.gz").seconds, run("java", "-version").seconds) for _ in range(21)]
    ours, bare = map(statistics.median, zip(*pairs))
    return verdict(f"afiro in {ours:.3f} s, over java -version's {bare:.3f} s", ours / bare, 6)


def growth(data):
    ratios = [ours.seconds / theirs.seconds for ours, theirs in (pair(data, f"kennington/ken-{k}") for k in (11, 13, 18))]
    return verdict("growth of time over Clp's, the larger step", max(ratios[1] / ratios[0], ratios[2] / ratios[1]), 1.5)


def write_random_model(path, nonzeros):
    """Twenty entries a column, each a six-digit number of its own."""
    draw, rows = random.Random(1), nonzeros // 100
    with open(path, "w", encoding="ascii") as file:
        file.write("NAME RANDOM\nROWS\n N COST\n" + "".join(f" L R{i}\n" for i in range(rows)) + "COLUMNS\n")
        for j in range(nonzeros // 20):
            file.writelines(f"    C{j:<7}  R{i:<7}  {draw.random():.6f}\n" for i in draw.sample(range(rows), 20))
        file.write("RHS\nENDATA\n")


def reading(data):
    met = True
    with tempfile.TemporaryDirectory() as scratch:
        models = [data / "me-large/GlcAerWT.mps.gz"]
        for nonzeros in (10**6, 10**7):
            models.append(Path(scratch, f"random-{nonzeros}.mps"))
            write_random_model(models[-1], nonzeros)
        for model in models:
            theirs = run("clp", "-import", model, "-quit").seconds
            report = run(QUADFLUX, "solve", model, "--json", "--time-limit", "0", "--no-presolve").output
            ours = float(json.loads(report)["seconds"]["read"])
            met &= verdict(f"reading {model.name} in {ours:.2f} s, over Clp's {theirs:.2f} s", ours / theirs, 2)
    return met


def main(data, parts):
    checks = {name: lambda folder, name=name: race(folder, name) for name in SETS}
    checks.update({"m-models": m_models, "start": start, "growth": growth, "reading": reading})
    if not set(parts) <= set(checks):
        sys.exit(__doc__)
    subprocess.run([QUADFLUX, "--version"], stdout=subprocess.DEVNULL, check=True)
    met = [checks[part](Path(data)) for part in parts or checks]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main(sys.argv[1], sys.argv[2:]) if len(sys.argv) > 1 else __doc__)
