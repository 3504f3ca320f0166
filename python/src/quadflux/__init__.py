"""Linear programs solved to Quad accuracy, with each answer checked exactly.

import cobra, quadflux
model = cobra.io.read_sbml_model("model.xml")
model.solver = "quadflux"
"""

from __future__ import annotations

import importlib
from types import ModuleType

from quadflux import _registration
from quadflux._files import solve
from quadflux._linprog import linprog
from quadflux.connection import shutdown
from quadflux.errors import (
    JavaNotFoundError,
    ModelFileError,
    QuadfluxError,
    SolverDiedError,
    UnsupportedProblemError,
)
from quadflux.result import Result

__version__ = "0.1.0"

__all__ = [
    "JavaNotFoundError",
    "ModelFileError",
    "QuadfluxError",
    "Result",
    "SolverDiedError",
    "UnsupportedProblemError",
    "linprog",
    "shutdown",
    "solve",
]

_registration.register()


def __getattr__(name: str) -> ModuleType:
    """These modules need SymPy, which is slow to import, so each is loaded on first use."""
    if name in ("interface", "coralme"):
        return importlib.import_module(f"quadflux.{name}")
    raise AttributeError(f"module 'quadflux' has no attribute {name!r}")
