from fractions import Fraction

import pytest

import quadflux
from support import ROOT

MODEL = ROOT / "examples/trace-cofactor.mps"


def test_a_file_is_solved_in_fractions():
    result = quadflux.solve(MODEL, strategy="exact", presolve=False, time_limit=60)
    assert (result.status, result.objective, result.tolerance) == ("optimal", Fraction(2, 5), 0)
    assert result.primal["grow"] == Fraction(2, 5)
    assert (len(result.primal), len(result.dual)) == (9, 7)
    assert all(type(value) is Fraction for value in result.dual.values())


def test_a_relative_path_follows_the_current_folder(tmp_path, monkeypatch):
    quadflux.solve(MODEL)
    (tmp_path / "a modèle.mps").write_bytes(MODEL.read_bytes())
    monkeypatch.chdir(tmp_path)
    assert quadflux.solve("a modèle.mps").objective == Fraction(2, 5)


def test_an_me_model_needs_its_growth_rate():
    model = ROOT / "examples/small-me.json"
    with pytest.raises(ValueError, match="growth-rate"):
        quadflux.solve(model)
    assert quadflux.solve(model, growth_rate=Fraction(1, 10)).status == "optimal"
    assert any(quadflux.solve(model, growth_rate=100).farkas.values())


def test_a_limit_gives_no_conclusion_and_no_values():
    result = quadflux.solve(MODEL, iteration_limit=0)
    assert (result.status, result.objective, result.primal) == ("iteration_limit", None, {})


def test_a_fraction_may_be_longer_than_python_reads_integers(tmp_path):
    small = "0." + "7" * 5000
    lines = ["NAME", "ROWS", " N c", " G r", "COLUMNS", f" x c 1 r {small}", "RHS", " b r 1"]
    (tmp_path / "long.mps").write_text("\n".join([*lines, "ENDATA", ""]))
    result = quadflux.solve(tmp_path / "long.mps", strategy="exact")
    assert result.objective == Fraction(9 * 10**5000, 7 * (10**5000 - 1))


def test_mistakes_are_named(tmp_path):
    with pytest.raises(FileNotFoundError):
        quadflux.solve(tmp_path / "absent.mps")
    (tmp_path / "bad.mps").write_text("NAME\nROWS\n Q what\n")
    with pytest.raises(quadflux.ModelFileError, match="bad.mps.*3"):
        quadflux.solve(tmp_path / "bad.mps")
    with pytest.raises(ValueError, match="stratgy"):
        quadflux.solve(MODEL, stratgy="exact")
    with pytest.raises(ValueError, match="tolerance"):
        quadflux.solve(MODEL, tolerance=-1)
    assert quadflux.solve(MODEL).status == "optimal"
