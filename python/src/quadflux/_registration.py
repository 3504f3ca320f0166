"""Makes "quadflux" one of COBRApy's solvers, whichever of the two is imported first.

COBRApy takes seconds to import, and not every user of Quadflux wants it. So we never import it,
and wait for someone else to.
"""

from __future__ import annotations

import importlib
import importlib.util
import sys
from collections.abc import Sequence
from importlib.abc import Loader, MetaPathFinder
from importlib.machinery import ModuleSpec
from types import ModuleType

_TABLE = "cobra.util.solver"


def register() -> None:
    if _TABLE in sys.modules:
        _enter(sys.modules[_TABLE])
    else:
        sys.meta_path.insert(0, _Watcher())


def _enter(table: ModuleType) -> None:
    table.solvers["quadflux"] = importlib.import_module("quadflux.interface")
    if "quadflux" not in table.qp_solvers:
        table.qp_solvers.append("quadflux")


class _Watcher(MetaPathFinder, Loader):
    """Loads COBRApy's table of solvers as usual, and then adds ours."""

    _loader: Loader

    def find_spec(
        self, fullname: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        if fullname != _TABLE:
            return None
        sys.meta_path.remove(self)
        spec = importlib.util.find_spec(fullname)
        if spec is not None and spec.loader is not None:
            self._loader, spec.loader = spec.loader, self
        return spec

    def exec_module(self, module: ModuleType) -> None:
        assert module.__spec__ is not None
        module.__loader__ = module.__spec__.loader = self._loader
        self._loader.exec_module(module)
        _enter(module)
