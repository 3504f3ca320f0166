"""Stand-ins for the classes through which coralME and solveME call Quad MINOS.

import coralme, quadflux
quadflux.coralme.install()
model.optimize()
"""

from __future__ import annotations

import importlib
import sys
from types import ModuleType

from quadflux.coralme._coralme import ME_NLP
from quadflux.coralme._lambdify import DeferringSympy
from quadflux.coralme._solveme import ME_NLP1

__all__ = ["ME_NLP", "ME_NLP1", "install"]

_SOLVER = "coralme.solver.solver"


def install(**options: object) -> None:
    """Makes coralME solve with Quadflux, with options as `quadflux.solve` takes them."""
    if "coralme" not in sys.modules:
        # An import that failed on the binary of MINOS has left parts that are bound to nothing.
        for name in [name for name in sys.modules if name.startswith("coralme.")]:
            del sys.modules[name]
    # The module that loads that binary is not imported, as most platforms have none.
    solver = sys.modules.setdefault(_SOLVER, ModuleType(_SOLVER))
    vars(solver)["ME_NLP"] = ME_NLP
    vars(importlib.import_module("coralme.solver"))["solver"] = solver
    ME_NLP.options = options
    callers = sys.modules.get("coralme.core.optimization")
    if callers and isinstance(getattr(callers, "sympy", None), ModuleType):
        vars(callers)["sympy"] = DeferringSympy(callers.sympy)
