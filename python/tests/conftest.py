import os
from pathlib import Path

import pytest

import quadflux
from support import SHARED


def pytest_configure():
    """A Python that a test starts imports the same package, and the tests' own files."""
    folders = Path(__file__).parent, Path(quadflux.__file__).parents[1]
    os.environ["PYTHONPATH"] = os.pathsep.join(map(str, folders))


def pytest_addoption(parser):
    parser.addoption(
        "--full",
        action="store_true",
        help="compare with GLPK on every reaction and gene, and not on a sample",
    )


@pytest.fixture(scope="session")
def shared():
    if not SHARED.is_dir():
        pytest.skip("there is no ../shared with the reference models")
    return SHARED


@pytest.fixture
def textbook():
    """COBRApy's own small model of E. coli, on Quadflux."""
    import cobra

    model = cobra.io.load_model("textbook")
    model.solver = "quadflux"
    return model
