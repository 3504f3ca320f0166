"""The optlang interface, through which COBRApy solves with Quadflux. See docs/cobrapy.md."""

from quadflux.interface._configuration import Configuration
from quadflux.interface._elements import Constraint, Objective, Variable
from quadflux.interface._model import Model

__all__ = ["Configuration", "Constraint", "Model", "Objective", "Variable"]

# optlang finds the classes of an interface through the module that one of them names.
for _class in (Configuration, Constraint, Model, Objective, Variable):
    _class.__module__ = __name__
