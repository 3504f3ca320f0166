"""The solver's process: its start, Ctrl-C, its death, forks, and its end."""

import gc
import math
import multiprocessing
import os
import signal
import subprocess
import sys
import threading
import time
from concurrent.futures import ThreadPoolExecutor

import pytest
import sympy

import quadflux
from quadflux import _java, connection
from quadflux.protocol import Request
from support import TEXTBOOK_GROWTH, run_python, slow_model, start_python, thirds


def ends(pid, seconds=30):
    deadline = time.monotonic() + seconds
    while time.monotonic() < deadline:
        state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True).stdout
        if state.strip()[:1] in (b"", b"Z"):
            return True
        time.sleep(0.05)
    return False


@pytest.mark.parametrize("imports", ["cobra, quadflux", "quadflux, cobra"])
def test_cobrapy_knows_us_whichever_is_imported_first(imports):
    code = f"""
        import {imports}
        cobra.Configuration().solver = "quadflux"
        print(cobra.Model().problem)
    """
    assert "quadflux.interface" in run_python(code)


def test_importing_starts_and_loads_nothing_heavy():
    code = "import quadflux, sys; print(quadflux.connection._connection, *sys.modules)"
    words = run_python(code).split()
    assert words[0] == "None"
    assert not {"cobra", "sympy", "scipy"} & set(words)


def test_ctrl_c_ends_the_solve_and_keeps_the_child():
    code = """
        import support, quadflux
        support.thirds().optimize()
        model, child = support.slow_model(), quadflux.connection.shared()
        try:
            print("solving")
            model.optimize()
        except KeyboardInterrupt:
            print(model.status)
        model.configuration.strategy = model.configuration.quad = None
        print(model.optimize(), quadflux.connection.shared() is child)
    """
    with start_python(code) as process:
        assert process.stdout.readline() == "solving\n"
        time.sleep(2)
        os.killpg(process.pid, signal.SIGINT)
        assert process.stdout.read() == "None\noptimal True\n"


def test_a_child_that_dies_in_a_solve_is_an_error_and_is_replaced():
    model = slow_model()
    thirds().optimize()
    threading.Timer(1, os.kill, [connection.shared().pid, signal.SIGKILL]).start()
    with pytest.raises(quadflux.SolverDiedError, match="killed by signal 9.*model is whole"):
        model.optimize()
    model.configuration.strategy = model.configuration.quad = None
    assert model.optimize() == "optimal"


def test_a_child_that_dies_between_solves_loses_no_edit(textbook):
    other = thirds()
    other.optimize()
    textbook.slim_optimize()
    textbook.reactions.EX_o2_e.lower_bound = 0
    os.kill(connection.shared().pid, signal.SIGKILL)
    with pytest.raises(quadflux.SolverDiedError):
        textbook.slim_optimize()
    assert textbook.slim_optimize() == pytest.approx(0.21166294973531047)
    assert other.variables.x.primal == 2 / 3


@pytest.mark.parametrize("state", ["idle", "solving", "forked"])
def test_no_child_outlives_a_killed_parent(state):
    code = f"""
        import os, time, support, quadflux
        support.thirds().optimize()
        model = support.slow_model()
        if {state == "forked"} and os.fork() == 0:
            time.sleep(120)
        print(quadflux.connection.shared().pid)
        model.optimize() if {state == "solving"} else time.sleep(120)
    """
    with start_python(code) as process:
        child = int(process.stdout.readline())
        time.sleep(1)
        process.kill()
        try:
            assert ends(child)
        finally:
            os.killpg(process.pid, signal.SIGKILL)


def growth_and_child(model):
    flux = model.reactions.Biomass_Ecoli_core.flux
    return flux, model.slim_optimize(), connection.shared().pid


def inherited_growth_and_child(_):
    return growth_and_child(inherited_growth_and_child.model)


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
@pytest.mark.parametrize("method", ["fork", "spawn"])
def test_a_worker_has_the_last_solution_and_its_own_child(textbook, method):
    textbook.slim_optimize()
    textbook.reactions.Biomass_Ecoli_core.upper_bound = 0.5
    inherited_growth_and_child.model = textbook
    task = inherited_growth_and_child if method == "fork" else growth_and_child
    with multiprocessing.get_context(method).Pool(1) as pool:
        flux, growth, child = pool.apply(task, [None if method == "fork" else textbook])
    assert (flux, growth) == (pytest.approx(TEXTBOOK_GROWTH), 0.5)
    assert child != connection.shared().pid
    assert ends(child)
    assert textbook.slim_optimize() == 0.5


def test_threads_share_the_child():
    def scaled(factor):
        model = thirds()
        for cost in range(factor + 1):
            model.objective.set_linear_coefficients({model.variables.x: 3 * cost})
            model.optimize()
        return model.objective.value

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(scaled, range(12))) == list(range(0, 24, 2))


def test_the_session_of_a_dropped_model_is_closed():
    model = thirds()
    model.optimize()
    number = model.problem.session()._number
    del model
    sympy.core.cache.clear_cache()
    gc.collect()
    reply = connection.Session().send(Request().use(number).names())
    assert reply.texts() == []


def test_shutdown_ends_the_child_and_the_model_goes_on():
    model = thirds()
    model.optimize()
    child = connection.shared().pid
    quadflux.shutdown()
    assert ends(child)
    assert not math.isnan(model.variables.x.primal)


def test_the_command_may_be_the_packages_own(monkeypatch):
    own = [sys.executable, "-m", "quadflux"]
    monkeypatch.setenv("PYTHONPATH", os.path.dirname(os.path.dirname(quadflux.__file__)))
    monkeypatch.setenv("QUADFLUX_COMMAND", " ".join(own))
    done = subprocess.run([*own, "--version"], capture_output=True, text=True, timeout=120)
    assert done.stdout.startswith("quadflux ")

    monkeypatch.setenv("QUADFLUX_COMMAND", "no-such-command")
    done = subprocess.run(own, capture_output=True, text=True, timeout=120)
    assert done.stderr == "Quadflux cannot run no-such-command: No such file or directory.\n"


def fake_java(home, version):
    java = home / "bin/java"
    java.parent.mkdir(parents=True)
    java.write_text(f"#!/bin/sh\necho 'openjdk version \"{version}\" 2020-01-01' >&2\n")
    java.chmod(0o755)
    return java


@pytest.mark.parametrize("version, said", [(None, "found none"), ("1.8.0_292", "is version 8")])
def test_a_missing_or_old_java_gets_one_sentence(tmp_path, monkeypatch, version, said):
    if version:
        fake_java(tmp_path, version)
    monkeypatch.setattr(_java, "_RUNTIME", tmp_path / "absent")
    monkeypatch.setenv("PATH", str(tmp_path / "bin"))
    monkeypatch.delenv("JAVA_HOME", raising=False)
    with pytest.raises(quadflux.JavaNotFoundError, match=f"{said}: install version 17") as error:
        _java.find()
    assert ". " not in str(error.value)


def test_an_old_java_home_yields_to_a_new_java_on_the_path(tmp_path, monkeypatch):
    fake_java(tmp_path / "old", "11.0.2")
    new = fake_java(tmp_path / "new", "21")
    monkeypatch.setattr(_java, "_RUNTIME", tmp_path / "absent")
    monkeypatch.setenv("JAVA_HOME", str(tmp_path / "old"))
    monkeypatch.setenv("PATH", str(new.parent))
    assert _java.find() == str(new)


def test_a_child_that_cannot_start_says_why(monkeypatch):
    quadflux.shutdown()
    monkeypatch.setenv("QUADFLUX_JAVA_OPTS", "-XX:+NoSuchOption")
    with pytest.raises(quadflux.QuadfluxError, match="NoSuchOption"):
        thirds().optimize()
