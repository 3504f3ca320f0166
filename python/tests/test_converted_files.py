"""COBRApy sees the same model in what `quadflux convert` writes as in what it was given."""

import subprocess
import sys

import cobra
import pytest

from support import TEXTBOOK_GROWTH

FORMATS = {
    "xml": (cobra.io.write_sbml_model, cobra.io.read_sbml_model),
    "json": (cobra.io.save_json_model, cobra.io.load_json_model),
    "yml": (cobra.io.save_yaml_model, cobra.io.load_yaml_model),
    "mat": (
        lambda model, path: cobra.io.save_matlab_model(model, path, "model"),
        cobra.io.load_matlab_model,
    ),
}


def parts(model):
    return {
        "genes": {gene.id: gene.name or "" for gene in model.genes},
        "compartments": model.compartments,
        "metabolites": {m.id: (m.name, m.compartment) for m in model.metabolites},
        "rules": {r.id: r.gpr.as_symbolic() for r in model.reactions},
        "bounds": {r.id: r.bounds for r in model.reactions},
        "matrix": {(m.id, r.id): a for r in model.reactions for m, a in r.metabolites.items()},
    }


@pytest.mark.parametrize(
    ("source", "target"),
    [("xml", "json"), ("json", "yml"), ("yml", "xml"), ("json", "mat"), ("mat", "json")],
)
def test_cobrapy_reads_the_same_model(tmp_path, source, target):
    model = cobra.io.load_model("textbook")
    model.reactions.PGI.gene_reaction_rule = "(26.1 and YAL-1) or b4025"
    model.reactions.PGI.bounds = (-float("inf"), 1e30)
    model.metabolites.pyr_c.name = "α-keto: 'a' \"b\" <&>"
    model.metabolites.pyr_c.id = "10-pyr[c]"
    given, written = str(tmp_path / f"given.{source}"), str(tmp_path / f"written.{target}")
    FORMATS[source][0](model, given)

    subprocess.run([sys.executable, "-m", "quadflux", "convert", given, written], check=True)

    converted = FORMATS[target][1](written)
    assert parts(converted) == parts(FORMATS[source][1](given))
    assert converted.slim_optimize() == pytest.approx(TEXTBOOK_GROWTH)
