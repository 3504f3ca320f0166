#!/usr/bin/env python3
"""Measures what the experiment runner leaves out, whole process against whole process.

usage: speed.py DATA [PART...]

Parts: start m-models growth memory copies reading reading-growth

DATA holds netlib/afiro, kennington/ken-11, -13 and -18, me/iJL1678b_mu0.8332, me-large/GlcAerWT and
m-models/*, each as .mps.gz. It needs `clp` (Debian's coinor-clp) and an idle machine. Our time
counts only where we reach a checked conclusion. Exits 0 when every target is met.
"""

import gzip
import json
import random
import statistics
from collections.abc import Iterator
from pathlib import Path

from harness import QUADFLUX, main, quadflux, remark, run, succeed, verdict

LARGE = "me-large/GlcAerWT.mps.gz"


def solve(*models):
    return succeed(QUADFLUX, "solve", *models, "--json")


def at_most(target, figure, what):
    return verdict(figure <= target, f"{what}: {figure:.2f} (at most {target})")


def start(data, _):
    afiro = data / "netlib/afiro.mps.gz"
    pairs = [(solve(afiro).seconds, succeed("java", "-version").seconds) for _ in range(21)]
    ours, bare = map(statistics.median, zip(*pairs, strict=True))
    yield at_most(6, ours / bare, f"afiro in {ours:.3f} s, over java -version's {bare:.3f} s")


def m_models(data, _):
    """A model that Clp does not solve is left out on both sides."""
    models, theirs = [], 0
    for model in sorted(data.glob("m-models/*.mps.gz")):
        done = run("clp", model, "-maximize", "-dualsimplex")
        if done.code == 0 and "Optimal objective" in done.output:
            models.append(model)
            theirs += done.seconds
        else:
            remark(f"{model.name} is left out: Clp found no optimum (exit code {done.code})")
    ours = solve(*models).seconds
    what = f"{len(models)} M models in {ours:.2f} s, over Clp's {theirs:.2f} s"
    yield at_most(2, ours / theirs, what)


def growth(data, _):
    """From each model to the next larger, our time may grow half as much again as Clp's."""
    ratios = []
    for name in ("ken-11", "ken-13", "ken-18"):
        model = data / f"kennington/{name}.mps.gz"
        ours, theirs = solve(model), succeed("clp", model, "-dualsimplex")
        remark(f"{name}: {ours.seconds:.2f} s, {ours.megabytes:.0f} MB; Clp {theirs.seconds:.2f} s")
        ratios.append(ours.seconds / theirs.seconds)
        if len(ratios) > 1:
            yield at_most(1.5, ratios[-1] / ratios[-2], f"growth of time to {name}, over Clp's")


def memory(data, _):
    yield at_most(700, solve(data / LARGE).megabytes, "GlcAerWT, MB resident")


def write_copies(source: Path, count: int, target: Path) -> Path:
    """Copies of a free MPS model side by side, under one objective."""
    sections: dict[str, list[list[str]]] = {}
    for line in gzip.decompress(source.read_bytes()).decode().splitlines():
        if line[:1].isalpha():
            records = sections.setdefault(line.split()[0], [])
        elif line.strip() and not line.startswith("*"):
            records.append(line.split())
    objective = next(name for kind, name in sections["ROWS"] if kind == "N")
    names = {"ROWS": (1,), "COLUMNS": (0, 1, 3), "RHS": (1, 3), "RANGES": (1, 3), "BOUNDS": (2,)}
    with open(target, "w", encoding="utf-8") as file:
        for section, records in sections.items():
            print(section, file=file)
            for copy in range(count if section in names else 1):
                for words in records:
                    if not (copy and words == ["N", objective]):
                        renamed = (
                            f"{word}_{copy}"
                            if k in names.get(section, ()) and word != objective
                            else word
                            for k, word in enumerate(words)
                        )
                        print("", *renamed, file=file)
    return target


def copies(data: Path, scratch: Path) -> Iterator[bool]:
    source = data / "me/iJL1678b_mu0.8332.mps.gz"
    one, ten = (solve(write_copies(source, n, scratch / f"{n}.mps")) for n in (1, 10))
    what = "ten copies of iJL1678b"
    yield at_most(12, ten.seconds / one.seconds, f"{what} in {ten.seconds:.1f} s, over one")
    yield at_most(12, ten.megabytes / one.megabytes, f"{what} in {ten.megabytes:.0f} MB, over one")


def write_random_model(path, nonzeros):
    """Twenty entries a column, each a six-digit number of its own."""
    draw, rows = random.Random(1), nonzeros // 100
    with open(path, "w", encoding="ascii") as file:
        file.write("NAME RANDOM\nROWS\n N COST\n")
        file.writelines(f" L R{i}\n" for i in range(rows))
        file.write("COLUMNS\n")
        for j in range(nonzeros // 20):
            for i in draw.sample(range(rows), 20):
                file.write(f"    C{j:<7}  R{i:<7}  {draw.random():.6f}\n")
        file.write("RHS\nENDATA\n")
    return path


def reading(data, scratch):
    made = [write_random_model(scratch / f"random-{size}.mps", size) for size in (10**6, 10**7)]
    for model in [data / LARGE, *made]:
        theirs = succeed("clp", "-import", model, "-quit").seconds
        _, report = quadflux("solve", model, "--time-limit", "0", "--no-presolve")
        ours = report["seconds"]["read"]
        what = f"reading {model.name} in {ours:.2f} s, over Clp's {theirs:.2f} s"
        yield at_most(2, ours / theirs, what)


def time_reading(model: Path) -> tuple[float, float]:
    """The medians of the time to read a model, and of the CPU time of a process that does so."""
    words = "solve", model, "--time-limit", "0", "--no-presolve", "--json"
    runs = [run(QUADFLUX, *words) for _ in range(3)]
    read = statistics.median(json.loads(done.output)["seconds"]["read"] for done in runs)
    return read, statistics.median(done.cpu_seconds for done in runs)


def reading_growth(_: Path, scratch: Path) -> Iterator[bool]:
    """On a busy machine only the CPU times mean much. They include the JVM's start."""
    made = [write_random_model(scratch / f"random-{size}.mps", size) for size in (10**6, 10**7)]
    for model in made:
        succeed(QUADFLUX, "convert", model, model.with_suffix(".lp"))
    for suffix in (".mps", ".lp"):
        small, large = (time_reading(model.with_suffix(suffix)) for model in made)
        remark(f"{suffix}: CPU time grows from {small[1]:.2f} s to {large[1]:.2f} s")
        what = f"reading 10 million nonzeros of {suffix} in {large[0]:.2f} s"
        yield at_most(12, large[0] / small[0], f"{what}, over 1 million's {small[0]:.2f} s")


if __name__ == "__main__":
    main(__doc__, start, m_models, growth, memory, copies, reading, reading_growth)
