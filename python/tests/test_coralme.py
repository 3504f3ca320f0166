"""The stand-ins for MINOS, on the small ME model of the examples."""

import copy
import functools
import json
import math
import pickle
import random
import re
from types import SimpleNamespace

import numpy as np
import pytest
import sympy

import quadflux
from quadflux import connection
from quadflux.coralme import ME_NLP, ME_NLP1
from quadflux.coralme._formulas import RATE, Evaluator, spell
from quadflux.coralme._lambdify import DeferringSympy
from support import ROOT, run_python

MU = sympy.Symbol("mu", positive=True)
LARGEST = math.sqrt(3) - 1
GLUCOSE, SYNTHESIS, SPARE, DILUTION = 0, 1, 5, 7
ROWS, COLUMNS = 6, 8


class Metabolite:
    def __init__(self, name):
        self.id, self._bound, self._constraint_sense = name, 0.0, "E"


def cobrame_model():
    def term(value):
        return sympy.sympify(value, {"mu": MU}) if isinstance(value, str) else float(value)

    file = json.loads((ROOT / "examples/small-me.json").read_text())
    metabolites = {item["id"]: Metabolite(item["id"]) for item in file["metabolites"]}
    reactions = [
        SimpleNamespace(
            id=item["id"],
            lower_bound=term(item["lower_bound"]),
            upper_bound=term(item["upper_bound"]),
            objective_coefficient=item.get("objective_coefficient", 0),
            metabolites={metabolites[k]: term(v) for k, v in item["metabolites"].items()},
        )
        for item in file["reactions"]
    ]
    return SimpleNamespace(reactions=reactions, metabolites=list(metabolites.values()))


def small(form="symbolic", library=sympy):
    """In each of the forms that coralME hands over."""
    me = cobrame_model()
    fixed, varying = {}, {}
    for j, reaction in enumerate(me.reactions):
        for metabolite, value in reaction.metabolites.items():
            part = fixed if isinstance(value, float) else varying
            part[me.metabolites.index(metabolite), j] = value
    lower, upper, costs = (
        [getattr(reaction, name) for reaction in me.reactions]
        for name in ("lower_bound", "upper_bound", "objective_coefficient")
    )
    function = functools.partial(library.lambdify, [MU])
    lambdas = None
    if form == "one function":
        lower, upper = function(lower), function(upper)
        lambdas = list(varying), function(list(varying.values()))
    elif form == "a function each":
        lower, upper = list(map(function, lower)), list(map(function, upper))
        lambdas = {position: function(value) for position, value in varying.items()}
    return ME_NLP(fixed, varying, [0.0] * ROWS, costs, lower, upper, ["E"] * ROWS, [MU], lambdas)


def matrix(nlp, rate):
    """With the objective as the last row, as MINOS has it."""
    dense = np.zeros((ROWS + 1, COLUMNS))
    for position, value in (nlp.Sf | nlp.Se).items():
        dense[position] = sympy.sympify(value).subs(MU, rate)
    dense[-1] = nlp.c
    return dense


@pytest.fixture
def requests(monkeypatch):
    """The bytes of each request to the solver."""
    sent = []
    send = connection.Session.send
    monkeypatch.setattr(
        connection.Session, "send", lambda self, r: sent.append(bytes(r.data)) or send(self, r)
    )
    return sent


@pytest.mark.parametrize("library", [sympy, DeferringSympy(sympy)], ids=["compiled", "deferred"])
@pytest.mark.parametrize("form", ["symbolic", "one function", "a function each"])
def test_the_largest_rate_takes_a_few_solves(form, library, capsys):
    rate, x, _, _, _, status = small(form, library).bisectmu(tolerance=1e-11, verbose=True)
    assert status == "optimal"
    assert LARGEST - 1e-11 <= rate <= LARGEST + 1e-14
    assert x[DILUTION] == rate
    assert 2 <= capsys.readouterr().out.count("a growth rate of") <= 5


def test_a_tolerance_below_a_double_still_gives_a_feasible_rate():
    nlp = small()
    rate = nlp.bisectmu(tolerance=1e-25)[0]
    assert nlp.solvelp(rate)[3] == "optimal"
    assert nlp.solvelp(math.nextafter(rate, 1))[3] == 1


def test_the_vectors_are_those_of_minos():
    nlp = small()
    nlp.cs[0], nlp.b[0] = "G", 0.25
    x, pi, rc, status, hs = nlp.solvelp(0.5)
    assert status == "optimal"
    whole = np.hstack([matrix(nlp, 0.5), np.eye(ROWS + 1)])
    assert whole @ x == pytest.approx(0, abs=1e-12)
    assert rc[:-1] == pytest.approx(-(pi @ whole)[:-1], abs=1e-12)
    assert pi[-1] == -1 and -x[-1] == x[SPARE] > 0
    assert hs.shape == (COLUMNS + ROWS + 1,) and (hs == 3).sum() == ROWS + 1
    assert not rc[hs == 3].any()
    assert nlp.solvelp(0.5, output_as_dict=True)["fluxes"].tolist() == x.tolist()


def test_a_basis_tells_the_bound_of_each_column_and_slack():
    nlp = ME_NLP({(0, 0): 1, (0, 1): 2}, {}, [4], [1, 1], [0, 0], [3, 1e40], ["L"], set())
    x, pi, rc, _, hs = nlp.solvelp(None)
    assert x.tolist() == [3, 0.5, -4, -3.5]
    assert (pi.tolist(), rc.tolist()) == ([0.5, -1], [0.5, 0, -0.5, 0])
    assert hs.tolist() == [1, 3, 0, 3]
    nlp.c = [0, -1]
    nlp.xl[1] = -1e40
    assert nlp.solvelp(None)[3] == 2


def test_a_basis_is_kept_and_can_be_handed_to_another_object():
    nlp = small()
    hs = nlp.solvelp(0.5)[4]
    other = small()
    nlp.options = other.options = {"iteration_limit": 0, "presolve": False}
    assert nlp.solvelp(0.51)[3] == "optimal"
    with pytest.warns(RuntimeWarning, match="iteration_limit"):
        assert other.solvelp(0.5)[3] == 3
    assert other.solvelp(0.5, hs)[3] == "optimal"
    with pytest.raises(ValueError, match="15 entries"):
        other.solvelp(0.5, hs[1:])


def test_a_search_without_a_conclusion_is_no_infeasibility():
    nlp = small()
    nlp.options = {"iteration_limit": 0, "presolve": False}
    with pytest.raises(quadflux.QuadfluxError, match="iteration_limit"):
        nlp.bisectmu()
    with pytest.raises(quadflux.QuadfluxError, match="iteration_limit"):
        nlp.bisectmu(mumax=1, sense="minimize")


def test_formulas_are_sent_once(requests):
    nlp = small("a function each")
    nlp.solvelp(0.5)
    nlp.xl[GLUCOSE] = lambda mu: -9
    nlp.solvelp(0.6)
    nlp.bisectmu()
    assert b"mu" in requests[0]
    assert all(b"mu" not in request and len(request) < 200 for request in requests[1:])


def test_each_change_is_noticed():
    numbers = random.Random(1)
    nlp = small()
    start = copy.deepcopy(nlp)
    edits = [
        ("xl", GLUCOSE, [-10.0, -2.0, -5 * MU, lambda mu: -1 - mu * mu, -math.inf]),
        ("xu", SPARE, [1000.0, 1e-3, MU / 1000, lambda mu: min(mu, 0.4) / 1000]),
        ("xl", DILUTION, [MU, 0.0]),
        ("c", SYNTHESIS, [0.0, -1e-4, 1.0]),
        ("b", 1, [0.0, 0.5, MU / 4]),
        ("cs", 1, "ELG"),
        ("Sf", (1, 1), [1.0, 0.9, None]),
        ("Se", (1, 1), [1 + MU / 9, 1.1, None]),
        ("Se", (2, 1), [start.Se[2, 1], -MU / 900, None]),
    ]
    seen = set()
    for _ in range(80):
        name, key, choices = numbers.choice(edits)
        getattr(nlp, name)[key] = choice = numbers.choice(choices)
        if choice is None:
            del getattr(nlp, name)[key]
        rate = numbers.choice([0.3, 0.5])
        cold = ME_NLP(nlp.Sf, nlp.Se, nlp.b, nlp.c, nlp.xl, nlp.xu, nlp.cs, nlp.mu)
        warm, expected = nlp.solvelp(rate), cold.solvelp([rate])
        assert warm[3] == expected[3]
        assert warm[0][-1] == pytest.approx(expected[0][-1], rel=1e-9, nan_ok=True)
        seen.add(warm[3])
    assert seen >= {"optimal", 1}


def test_a_second_search_follows_the_model_up_and_down():
    nlp = small()
    for uptake, expected in [(10, LARGEST), (3, 0.3), (5, 0.5), (10, LARGEST)]:
        nlp.xl[GLUCOSE] = -uptake
        assert expected - 1e-9 <= nlp.bisectmu(tolerance=1e-9)[0] <= expected + 1e-15


@pytest.mark.parametrize("most", [0.01, 0.5, 0.73205])
def test_no_rate_exceeds_mumax(most):
    rate, *_, status = small().bisectmu(mumax=most, tolerance=1e-4)
    assert (rate, status) == (most, "optimal")


def test_a_model_that_cannot_grow():
    nlp = small()
    nlp.xu[SYNTHESIS] = 0
    rate, x, _, _, _, status = nlp.bisectmu()
    assert (rate, status) == (0, 1) and np.isnan(x).all()
    assert small().bisectmu(mumin=0.8)[::5] == (0.8, 1)


def test_the_least_rate():
    nlp = small()
    nlp.xl[SYNTHESIS] = 2
    assert 0.2 <= nlp.bisectmu(mumax=1, tolerance=1e-4, sense="minimize")[0] <= 0.2001
    with pytest.raises(ValueError, match="lower mumax"):
        nlp.bisectmu(mumax=2, sense="minimize")


def test_functions_that_the_solver_lacks_are_evaluated_here():
    nlp = small()
    nlp.xl[GLUCOSE] = -10 * sympy.exp(-MU)
    omega = 0.5671432904097838
    assert omega - 1e-5 <= nlp.bisectmu(tolerance=1e-5)[0] <= omega


def test_an_evaluated_model_takes_one_solve(requests):
    nlp = ME_NLP({(0, 0): 3.0}, {}, [2.0], [1.0], [0.0], [1.0], ["E"], {MU})
    rate, x, *_, status = nlp.bisectmu(mumax=1.0, maxIter=1)
    assert (rate, x[0], status, len(requests)) == (1, 2 / 3, "optimal", 1)
    nlp.xu = [0.5]
    assert nlp.bisectmu(mumax=1.0, maxIter=1)[5] == 1


def test_ranges():
    nlp = small()
    spare = nlp.solvelp(0.5)[0][SPARE]
    nlp.cs[2] = "G"
    columns = [SPARE, SPARE, GLUCOSE, GLUCOSE]
    same, count, values = nlp.varyme(0.5, columns, [1.0, -1.0] * 2)
    assert (same, count, values.tolist()) == (columns, 4, [spare, 0, -5, -5])
    assert nlp.solvelp(0.5)[0][SPARE] == spare
    with pytest.warns(RuntimeWarning, match="infeasible"):
        assert np.isnan(nlp.varyme(0.8, columns, [1.0, -1.0] * 2)[2]).all()


def test_wrong_models_leave_the_object_usable():
    nlp = small()
    for name, key, value, message in [
        ("xu", 1, math.nan, "NaN"),
        ("xu", 1, sympy.Symbol("k"), "without a value: k"),
        ("xu", 1, 1 / (MU - 0.5), "divides by zero"),
        ("cs", 0, "<", "needs a sense"),
        ("Sf", (1, 1), math.inf, "Infinity"),
    ]:
        items = getattr(nlp, name)
        before, items[key] = items[key], value
        with pytest.raises(ValueError, match=message):
            nlp.solvelp(0.5)
        items[key] = before
        assert nlp.solvelp(0.5)[3] == "optimal"


def test_an_object_survives_pickling_and_the_end_of_the_child():
    nlp = small()
    x = nlp.solvelp(0.5)[0]
    assert pickle.loads(pickle.dumps(nlp)).solvelp(0.5)[0][SPARE] == x[SPARE]
    quadflux.shutdown()
    assert nlp.solvelp(0.5)[0][SPARE] == x[SPARE]


def test_formulas_keep_their_meaning():
    numbers = random.Random(2)

    def source(depth):
        if not depth:
            return numbers.choice(["mu", "mu", "(-1.5)", "2.0", "3e-1"])
        left, right = source(depth - 1), source(numbers.randrange(depth))
        forms = ["({}+{})", "({}-{})", "({}*{})", "({}/{})", "(-{})", "({}**(-2))", "(1.1**{})"]
        return numbers.choice(forms).format(left, right)

    compared = 0
    for _ in range(500):
        text = source(3)
        try:
            expected = eval(text, {"mu": 0.7})
        except ArithmeticError:
            continue
        for item in (eval("lambda mu: " + text), sympy.sympify(text)):
            formula = spell(Evaluator({"mu": RATE})(item))
            assert eval(formula, {"mu": 0.7}) == pytest.approx(expected, rel=1e-9, abs=1e-12), text
        compared += 1
    assert compared > 400


def test_a_deferred_function_is_sympys_for_numbers():
    function = DeferringSympy(sympy).lambdify([MU], (MU / 4, 2.0))
    assert function(np.array([1, 2]))[0].tolist() == [0.25, 0.5]


def test_the_pages_own_model(capsys):
    block = (ROOT / "docs/coralme.md").read_text().split("```python")[-1].split("```")[0]
    exec(block, {})
    assert capsys.readouterr().out.split() == re.findall(r"^print.*# (.*)", block, re.MULTILINE)


def test_solvemes_class():
    me = cobrame_model()
    nlp = ME_NLP1(me, growth_key="mu")
    rate, hs, x, tested = nlp.bisectmu(precision=1e-9, verbosity=0)
    assert LARGEST - 1e-9 <= rate <= LARGEST
    assert me.solution.x_dict["biomass_dilution"] == x[DILUTION] == rate
    assert tested[rate] == "optimal" and 1 in tested.values()

    me.reactions[GLUCOSE].lower_bound = -sympy.Symbol("uptake")
    nlp.substitution_dict["uptake"] = 4
    assert nlp.solvelp(0.5, basis=hs, verbosity=0)[1] == me.solution.status == 1
    x, status, _ = nlp.solvelp(0.4)
    assert (status, me.solution.f) == ("optimal", x[SPARE])
    ranges, codes = nlp.varyme(0.4, ["EX_glc", me.reactions[DILUTION]])
    assert ranges["EX_glc"] == {"maximum": -4, "minimum": -4}
    assert list(ranges) == ["EX_glc", "biomass_dilution"] and not codes.any()

    nlp.substitution_dict["uptake"] = 0
    assert nlp.bisectmu(verbosity=0)[:3] == (0, None, None) and me.solution is None


def test_install_needs_no_binary_of_minos(tmp_path):
    (tmp_path / "coralme/solver").mkdir(parents=True)
    (tmp_path / "coralme/__init__.py").write_text("import coralme.solver.solver")
    (tmp_path / "coralme/solver/__init__.py").touch()
    (tmp_path / "coralme/solver/solver.py").write_text("import a_missing_binary")
    said = run_python(f"""
        import sys, quadflux
        sys.path.insert(0, {str(tmp_path)!r})
        try:
            import coralme
        except ImportError:
            quadflux.coralme.install(time_limit=5)
        import coralme
        print(coralme.solver.solver.ME_NLP.__module__, coralme.solver.solver.ME_NLP.options)
    """)
    assert said == "quadflux.coralme._coralme {'time_limit': 5}\n"
