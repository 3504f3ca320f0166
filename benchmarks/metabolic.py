#!/usr/bin/env python3
"""Checks and times the analyses of metabolic and ME models against references and peers.

usage: metabolic.py DATA [PART...]

Parts: fbc growth-rates growth-time fva-cobrapy fva-me knockout-cobrapy

DATA holds me/ (iJL1678b, bsubtilis and syn3A as .json.gz, iJL1678b_mu0.8332 as .mps.gz),
bigg/iJO1366.json.gz and sbml-fbc/ (the flux balance cases of the SBML test suite). growth-time
needs clp, and the comparisons with COBRApy a Python that has it: the one running this script, or
$COBRAPY_PYTHON. Times are of whole processes, so run it on an idle machine. Exits 0 when every
target is met.
"""

import csv
import gzip
import json
import os
import sys
from fractions import Fraction

from harness import main, quadflux, remark, run, succeed, verdict

CORES = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count()

# Model, lower bound of glucose exchange, rate. The first three are Quad MINOS's; the others are
# published with Lloyd et al. 2018, in coltonlloyd/cobrame_supplement.
RATES = [
    ("syn3A", None, "0.2396145469"),
    ("bsubtilis", None, "0.1768490887"),
    ("iJL1678b", None, "0.83329758752408"),
    ("iJL1678b", "-1", "0.08772099008404655"),
    ("iJL1678b", "-6.263157894736842", "0.5748223907679917"),
    ("iJL1678b", "-11", "0.8332975875240838"),
]

COBRAPY_FVA = """
import sys, time, cobra
model = cobra.io.load_json_model(sys.argv[1])
start = time.monotonic()
ranges = cobra.flux_analysis.flux_variability_analysis(
    model, fraction_of_optimum=0.99, processes=int(sys.argv[3]))
print(time.monotonic() - start)
ranges.to_json(sys.argv[2], orient="index", double_precision=15)
"""

COBRAPY_KNOCKOUT = """
import json, sys, time, cobra
model = cobra.io.load_json_model(sys.argv[1])
delete = getattr(cobra.flux_analysis, f"single_{sys.argv[2]}_deletion")
start = time.monotonic()
table = delete(model, processes=int(sys.argv[3]))
seconds = time.monotonic() - start
answers = {min(row.ids): [row.status, row.growth] for row in table.itertuples()}
print(json.dumps([seconds, answers]))
"""

COBRAPY_PFBA = """
import sys, cobra
print(cobra.flux_analysis.pfba(cobra.io.load_json_model(sys.argv[1])).objective_value)
"""


def fbc(data, scratch):
    """Each case, in each SBML version, gives the objective and the fluxes that it lists."""
    models = sorted(data.glob("sbml-fbc/*/*.xml"))
    wrong = []
    for model in models:
        with open(next(model.parent.glob("*-results.csv")), encoding="utf-8") as file:
            expected = next(csv.DictReader(file))
        quadflux("fba", model, "--solution", scratch / "solution.json")
        solution = json.loads((scratch / "solution.json").read_text(encoding="utf-8"))
        for name, value in expected.items():
            if value.strip() == "NaN" or solution["status"] != "optimal":
                right = value.strip() == "NaN" and solution["status"] == "infeasible"
            else:
                found = (
                    solution["objective"]
                    if name.startswith("OBJF")
                    else solution["primal"].get(name, "0")
                )
                right = abs(Fraction(found) - Fraction(value.strip())) < 1e-18
            if not right:
                wrong.append(f"{model.name}:{name}")
    yield verdict(
        models and not wrong, f"{len(models)} files of the SBML test suite; wrong: {wrong}"
    )


def growth_rates(data, _):
    for name, glucose, rate in RATES:
        bound = ["--bound", f"EX_glc__D_e={glucose}:"] if glucose else []
        for method in ("direct", "bisect"):
            seconds, result = quadflux(
                "growth",
                data / f"me/{name}.json.gz",
                "--method",
                method,
                "--width",
                "1e-10",
                *bound,
            )
            error = max(
                abs(Fraction(result[end] or 0) - Fraction(rate))
                for end in ("feasible", "infeasible")
            )
            yield verdict(
                result["status"] == "found" and error <= 1e-9,
                f"{name} {glucose or ''} {method}: {result['feasible']}, {float(error):.0e} from"
                f" the reference, {result['solves']} solves, {seconds:.1f} s",
            )


def growth_time(data, _):
    for name in ("syn3A", "bsubtilis", "iJL1678b"):
        model = data / f"me/{name}.json.gz"
        seconds, direct = quadflux("growth", model, "--method", "direct")
        slower, bisect = quadflux("growth", model, "--method", "bisect")
        yield verdict(
            direct["status"] == bisect["status"] == "found"
            and 3 * direct["solves"] <= bisect["solves"],
            f"{name}: direct {direct['solves']} solves, {seconds:.1f} s;"
            f" bisect {bisect['solves']} solves, {slower:.1f} s (target: a third of the solves)",
        )
    clp = succeed("clp", data / "me/iJL1678b_mu0.8332.mps.gz", "-dualsimplex").seconds
    yield verdict(
        seconds <= 8 * clp, f"iJL1678b direct: {seconds / clp:.1f} x Clp's {clp:.1f} s (target: 8)"
    )


def beside_cobrapy(data, scratch):
    """A Python that has COBRApy, and iJO1366 in a file that both programs read."""
    model = scratch / "iJO1366.json"
    model.write_bytes(gzip.decompress((data / "bigg/iJO1366.json.gz").read_bytes()))
    python = os.environ.get("COBRAPY_PYTHON", sys.executable)
    if run(python, "-c", "import cobra.flux_analysis").code != 0:
        sys.exit(f"{python} has no COBRApy; set COBRAPY_PYTHON to a Python that has it")
    return python, model


def fva_cobrapy(data, scratch):
    python, model = beside_cobrapy(data, scratch)
    ranges = scratch / "ranges.json"
    for cores in sorted({1, CORES}):
        peer = succeed(python, "-c", COBRAPY_FVA, model, ranges, cores)
        theirs, call = peer.seconds, float(peer.output.split()[-1])
        ours, result = quadflux("fva", model, "--threads", cores)
        yield verdict(
            ours <= theirs,
            f"iJO1366, threads {cores}: {ours:.1f} s for {result['solves']} LPs,"
            f" {ours / theirs:.2f} x COBRApy's {theirs:.1f} s, of which {call:.1f} s in its FVA"
            " (target: 1)",
        )
    gap, where = max(
        (abs(float(result["ranges"][name][end]) - ends[key]) / (1 + abs(ends[key])), name)
        for name, ends in json.loads(ranges.read_text(encoding="utf-8")).items()
        for end, key in (("min", "minimum"), ("max", "maximum"))
    )
    yield verdict(gap <= 1e-5, f"iJO1366: largest difference from COBRApy {gap:.0e}, at {where}")
    for kind in ("quad", "double-quad"):
        seconds, _ = quadflux("fva", model, "--warm-start", kind)
        remark(f"iJO1366, --warm-start {kind}: {seconds:.1f} s")


def fva_me(data, _):
    model, rate = data / "me/iJL1678b.json.gz", ("--growth-rate", "0.8")
    ids = [
        reaction["id"] for reaction in json.loads(gzip.decompress(model.read_bytes()))["reactions"]
    ]
    chosen = ",".join(ids[:: len(ids) // 100][:100])
    cold = quadflux("fba", model, *rate)[1]["seconds"]["solve"]
    seconds, result = quadflux("fva", model, *rate, "--reactions", chosen)
    known = sum(entry["status"] == "optimal" for entry in result["ranges"].values())
    yield verdict(
        known == 100 and seconds <= 20 * cold,
        f"iJL1678b: {known} of 100 ranges from {result['solves']} LPs in {seconds:.1f} s, which is"
        f" {seconds / cold:.1f} cold solves of {cold:.1f} s (target: 20)",
    )


def knockout_cobrapy(data, scratch):
    python, model = beside_cobrapy(data, scratch)
    for kind, flags in (("gene", []), ("reaction", ["--all-reactions"])):
        for cores in sorted({1, CORES}):
            peer = succeed(python, "-c", COBRAPY_KNOCKOUT, model, kind, cores)
            call, answers = json.loads(peer.output.splitlines()[-1])
            ours, result = quadflux("knockout", model, *flags, "--threads", cores)
            yield verdict(
                ours <= peer.seconds,
                f"iJO1366, each {kind}, threads {cores}: {ours:.1f} s for {result['solves']} LPs,"
                f" {ours / peer.seconds:.2f} x COBRApy's {peer.seconds:.1f} s, of which"
                f" {call:.1f} s in its deletions (target: 1)",
            )
        found = result["knockouts"]
        differing = [
            name
            for name, (status, value) in answers.items()
            if found[name]["status"] != status
            or (status == "optimal" and abs(float(found[name]["objective"]) - value) > 1e-6)
        ]
        yield verdict(
            len(found) == len(answers) and not differing,
            f"iJO1366: {len(found)} {kind} knockouts; differing from COBRApy's: {differing}",
        )
    theirs = float(succeed(python, "-c", COBRAPY_PFBA, model).output.split()[-1])
    total = quadflux("fba", model, "--parsimonious")[1]["total_flux"]
    yield verdict(
        abs(float(total) - theirs) <= 1e-6 * theirs,
        f"iJO1366: least total flux {total}; COBRApy's {theirs}",
    )


if __name__ == "__main__":
    main(__doc__, fbc, growth_rates, growth_time, fva_cobrapy, fva_me, knockout_cobrapy)
