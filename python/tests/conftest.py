import pytest

from support import SHARED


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
