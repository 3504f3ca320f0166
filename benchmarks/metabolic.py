#!/usr/bin/env python3
"""Checks and times the analyses of metabolic and ME models against references and peers.

usage: metabolic.py DATA [PART...]

Parts: fbc growth-rates growth-time fva-cobrapy fva-me fva-enzyme knockout-cobrapy

DATA holds me/ (iJL1678b, bsubtilis and syn3A as .json.gz, iJL1678b_mu0.8332 as .mps.gz),
bigg/ (iJO1366 and iMM904 as .json.gz), enzyme/ecYeastGEM_batch.mat and sbml-fbc/ (the flux balance
cases of the SBML test suite). The comparisons with COBRApy need a Python that has it: the one
running this script, or $COBRAPY_PYTHON. fva-enzyme needs the command of version 0.1.0 in
$FIRST_QUADFLUX. Times are of whole processes, so run it on an idle machine. Exits 0 when every
target is met.
"""

import csv
import gzip
import json
import os
import sys
from fractions import Fraction

from harness import QUADFLUX, main, quadflux, remark, run, succeed, verdict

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
        for method in ("direct", "nonlinear"):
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
                result["status"] == "found" and error <= 1e-9 and not result.get("fell_back"),
                f"{name} {glucose or ''} {method}: {result['feasible']}, {float(error):.0e} from"
                f" the reference, {result['solves']} solves, {seconds:.1f} s",
            )


def growth_time(data, _):
    times = {}
    for name in ("syn3A", "bsubtilis", "iJL1678b"):
        for method in ("bisect", "nonlinear", "direct"):
            seconds, result = quadflux("growth", data / f"me/{name}.json.gz", "--method", method)
            times[name, method] = seconds
            what = f"{name} {method}: {result['solves']} solves, {seconds:.1f} s"
            yield verdict(result["status"] == "found", what)
    cold, _ = quadflux("solve", data / "me/iJL1678b_mu0.8332.mps.gz")
    ratio = times["iJL1678b", "direct"] / cold
    yield verdict(ratio <= 3, f"iJL1678b direct: {ratio:.1f} cold solves (target: 3)")


def beside_cobrapy(data, scratch):
    """A Python that has COBRApy, with each model in a file that both programs read."""
    python = os.environ.get("COBRAPY_PYTHON", sys.executable)
    if run(python, "-c", "import cobra.flux_analysis").code != 0:
        sys.exit(f"{python} has no COBRApy; set COBRAPY_PYTHON to a Python that has it")
    for name in ("iJO1366", "iMM904"):
        model = scratch / f"{name}.json"
        model.write_bytes(gzip.decompress((data / f"bigg/{name}.json.gz").read_bytes()))
        yield python, model


def against_call(what, ours, solves, call):
    return verdict(
        ours <= 0.6 * call,
        f"{what}, one thread: {ours:.1f} s for {solves} LPs, {ours / call:.2f} x the {call:.1f} s"
        " of COBRApy's call (target: 0.6)",
    )


def fva_cobrapy(data, scratch):
    ranges = scratch / "ranges.json"
    for python, model in beside_cobrapy(data, scratch):
        call = float(succeed(python, "-c", COBRAPY_FVA, model, ranges, 1).output.split()[-1])
        ours, result = quadflux("fva", model, "--threads", 1)
        yield against_call(model.stem, ours, result["solves"], call)
        gap, where = max(
            (abs(float(result["ranges"][name][end]) - ends[key]) / (1 + abs(ends[key])), name)
            for name, ends in json.loads(ranges.read_text(encoding="utf-8")).items()
            for end, key in (("min", "minimum"), ("max", "maximum"))
        )
        yield verdict(gap <= 1e-5, f"largest difference from COBRApy {gap:.0e}, at {where}")
        for kind in ("quad", "double-quad"):
            seconds, _ = quadflux("fva", model, "--threads", 1, "--warm-start", kind)
            remark(f"--warm-start {kind}: {seconds:.1f} s")


def fva_enzyme(data, _):
    words = "fva", data / "enzyme/ecYeastGEM_batch.mat", "--threads", 1
    if "FIRST_QUADFLUX" not in os.environ:
        remark("fva-enzyme is left out: FIRST_QUADFLUX is not set")
        return
    theirs = succeed(os.environ["FIRST_QUADFLUX"], *words).seconds
    ours = succeed(QUADFLUX, *words).seconds
    yield verdict(
        ours <= 0.3 * theirs,
        f"ecYeastGEM: {ours:.1f} s, {ours / theirs:.2f} x version 0.1.0's (target: 0.3)",
    )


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
    for python, model in beside_cobrapy(data, scratch):
        yield from knockouts(python, model)


def knockouts(python, model):
    for kind, flags in (("gene", []), ("reaction", ["--all-reactions"])):
        peer = succeed(python, "-c", COBRAPY_KNOCKOUT, model, kind, 1)
        call, answers = json.loads(peer.output.splitlines()[-1])
        ours, result = quadflux("knockout", model, *flags, "--threads", 1)
        yield against_call(f"{model.stem}, each {kind}", ours, result["solves"], call)
        found = result["knockouts"]
        differing = [
            name
            for name, (status, value) in answers.items()
            if found[name]["status"] != status
            or (status == "optimal" and abs(float(found[name]["objective"]) - value) > 1e-6)
        ]
        yield verdict(
            len(found) == len(answers) and not differing,
            f"{len(found)} {kind} knockouts; differing from COBRApy's: {differing}",
        )
    theirs = float(succeed(python, "-c", COBRAPY_PFBA, model).output.split()[-1])
    total = quadflux("fba", model, "--parsimonious")[1]["total_flux"]
    yield verdict(
        abs(float(total) - theirs) <= 1e-6 * theirs,
        f"least total flux {total}; COBRApy's {theirs}",
    )


if __name__ == "__main__":
    main(__doc__, fbc, growth_rates, growth_time, fva_cobrapy, fva_me, fva_enzyme, knockout_cobrapy)
