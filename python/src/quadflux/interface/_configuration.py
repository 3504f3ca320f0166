"""A model's options."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from fractions import Fraction
from functools import partial
from typing import Any

from optlang import interface

from quadflux.protocol import option_words

_DEFAULTS: dict[str, Any] = {
    "strategy": None,
    "algorithm": None,
    "check_tolerance": None,
    "quad": None,
    "timeout": None,
    "iteration_limit": None,
    "presolve": "auto",
    "rounded_bounds": True,
    "verbosity": 0,
}

# COBRApy sets these, and reads them back as the size of a flux that counts as zero.
_TOLERANCES = ("feasibility", "optimality", "integrality")


def _setting(name: str, doc: str) -> Any:
    def read(self: Configuration) -> Any:
        return self._settings[name]

    def write(self: Configuration, value: Any) -> None:
        self._set(name, value)

    return property(read, write, doc=doc)


class Configuration(interface.MathematicalProgrammingConfiguration):
    """A model's options. Those in `tolerances` are kept for COBRApy, and change no solve."""

    strategy: str | None = _setting("strategy", "As --strategy; None is dqq.")
    algorithm: str | None = _setting("algorithm", "As --algorithm; None is auto.")
    check_tolerance: float | Fraction | str | None = _setting(
        "check_tolerance", "What the exact check demands; None is the strategy's, 1e-20 for dqq."
    )
    quad: str | None = _setting("quad", "As --quad; None is double-double.")
    timeout: float | None = _setting("timeout", "The seconds that each solve may take.")
    iteration_limit: int | None = _setting("iteration_limit", "The pivots that each may take.")
    presolve: bool | str = _setting("presolve", "False forbids it; True and 'auto' allow it.")
    rounded_bounds: bool = _setting(
        "rounded_bounds", "Whether a bound of many digits stands for all that rounds to it."
    )
    verbosity: int = _setting("verbosity", "From 0 to 3. At 3, each solve prints its verdict.")

    def __init__(
        self, problem: Any = None, tolerances: Mapping[str, float] | None = None, **settings: Any
    ) -> None:
        self._settings = dict(_DEFAULTS)
        self._tolerances = dict.fromkeys(_TOLERANCES, 1e-7)
        self._tolerances.update({k: v for k, v in (tolerances or {}).items() if k in _TOLERANCES})
        super().__init__(problem=problem)
        for name, value in (_DEFAULTS | settings).items():
            self._set(name, value)

    def _set(self, name: str, value: Any) -> None:
        if name not in _DEFAULTS:
            raise TypeError(f"Quadflux has no setting {name!r}.")
        if name == "verbosity" and value not in range(4):
            raise ValueError(f"The verbosity must be from 0 to 3, not {value!r}.")
        if name == "presolve" and value not in (True, False, "auto"):
            raise ValueError(f"Presolve must be True, False or 'auto', not {value!r}.")
        if name in ("timeout", "iteration_limit") and value is not None and not value >= 0:
            raise ValueError(f"The {name} must be None or at least 0, not {value!r}.")
        self._settings[name] = value
        #: The options as the protocol spells them.
        self.words = option_words(
            {
                "strategy": self.strategy,
                "algorithm": self.algorithm,
                "tolerance": self.check_tolerance,
                "quad": self.quad,
                "time_limit": self.timeout,
                "iteration_limit": self.iteration_limit,
                "presolve": self.presolve,
                "rounded_bounds": bool(self.rounded_bounds),
                "net_pairs": True,
            }
        )

    def _tolerance_functions(self) -> dict[str, tuple[Callable[..., Any], Callable[..., Any]]]:
        values = self._tolerances
        return {k: (partial(values.get, k), partial(values.__setitem__, k)) for k in _TOLERANCES}

    def __getstate__(self) -> dict[str, Any]:
        return self._settings | {"tolerances": dict(self._tolerances)}

    def __setstate__(self, state: dict[str, Any]) -> None:
        Configuration.__init__(self, **state)
