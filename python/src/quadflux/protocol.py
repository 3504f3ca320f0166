"""The bytes of docs/protocol.md: a request is built here, and a reply taken apart."""

from __future__ import annotations

import math
import struct
from collections.abc import Mapping, Sequence
from decimal import Decimal
from enum import IntEnum
from fractions import Fraction
from typing import NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from quadflux.errors import ModelFileError, QuadfluxError

VERSION = 1
FRAME_LIMIT = 1 << 30

#: In the order of their codes.
STATUSES = (
    "optimal",
    "infeasible",
    "unbounded",
    "inaccurate",
    "iteration_limit",
    "time_limit",
    "numerical_failure",
    "interrupted",
    "locally_optimal",
)
OPTIMA = ("optimal", "locally_optimal")
CONCLUSIONS = (*OPTIMA, "infeasible", "unbounded")

Floats: TypeAlias = NDArray[np.float64]
Ints: TypeAlias = NDArray[np.int32]
Numbers: TypeAlias = Sequence[float] | Floats
Indices: TypeAlias = Sequence[int] | NDArray[np.integer]

INT = struct.Struct("<i")
_SUMMARY = struct.Struct("<iidi")
_ERRORS: dict[int, type[Exception]] = {1: ValueError, 2: ModelFileError}


class Vector(IntEnum):
    OBJECTIVE = 0
    PRIMAL = 1
    DUAL = 2
    REDUCED_COSTS = 3
    ACTIVITIES = 4
    FARKAS = 5
    RAY = 6


class Summary(NamedTuple):
    """The result of a solve. The objective is NaN unless the status is one of OPTIMA."""

    status: str
    widened: int
    objective: float
    iterations: int


AT_LOWER, AT_UPPER, FREE, BASIC = range(4)


class Basis(NamedTuple):
    """Each entry is AT_LOWER, AT_UPPER, FREE (and held at zero) or BASIC."""

    columns: Ints
    rows: Ints


def option_words(options: Mapping[str, object]) -> list[str]:
    """Spells keyword arguments as the command line does. None leaves an option at its default."""
    words = []
    for name, value in options.items():
        flag = "--" + name.replace("_", "-")
        if value is None or (name.endswith("_limit") and value == math.inf):
            continue
        if name == "presolve":
            words += [] if value else ["--no-presolve"]
        elif isinstance(value, bool | np.bool_):
            words += [flag] if value else []
        else:
            words += [flag, str(value)]
    return words


class Request:
    """Operations for one round trip. Each method adds one, and returns the request."""

    __slots__ = ("data",)

    def __init__(self) -> None:
        self.data = bytearray()

    def hello(self) -> Request:
        return self.operation(1, VERSION)

    def use(self, session: int) -> Request:
        return self.operation(2, session)

    def close(self, session: int) -> Request:
        return self.operation(3, session)

    def options(self, words: Sequence[str]) -> Request:
        return self.operation(5).texts(words)

    def read(self, path: str, words: Sequence[str] = ()) -> Request:
        return self.operation(6).text(path).texts(words)

    def add_columns(self, lower: Numbers, upper: Numbers) -> Request:
        return self.operation(10).numbers(lower).numbers(upper)

    def add_rows(self, lower: Numbers, upper: Numbers) -> Request:
        return self.operation(11).numbers(lower).numbers(upper)

    def delete_columns(self, columns: Indices) -> Request:
        return self.operation(12).ints(columns)

    def delete_rows(self, rows: Indices) -> Request:
        return self.operation(13).ints(rows)

    def coefficients(self, rows: Indices, columns: Indices, values: Numbers) -> Request:
        return self.operation(14).ints(rows).ints(columns).numbers(values)

    def column_bounds(self, columns: Indices, lower: Numbers, upper: Numbers) -> Request:
        return self.operation(15).ints(columns).numbers(lower).numbers(upper)

    def row_bounds(self, rows: Indices, lower: Numbers, upper: Numbers) -> Request:
        return self.operation(16).ints(rows).numbers(lower).numbers(upper)

    def costs(self, columns: Indices, values: Numbers) -> Request:
        return self.operation(17).ints(columns).numbers(values)

    def quadratic_costs(self, first: Indices, second: Indices, values: Numbers) -> Request:
        """Each value is the coefficient of a product of two columns."""
        return self.operation(22).ints(first).ints(second).numbers(values)

    def constant(self, value: float) -> Request:
        self.operation(19).data += struct.pack("<d", value)
        return self

    def sense(self, *, maximize: bool) -> Request:
        return self.operation(20, maximize)

    def start(self, basis: Basis | None) -> Request:
        """The basis for the next solve; None for a cold start."""
        columns, rows = basis or ((), ())
        return self.operation(21).ints(columns).ints(rows)

    def solve(self) -> Request:
        """Its result is read by `Reply.summary`."""
        return self.operation(30)

    def vector(self, which: Vector) -> Request:
        """Its result is read by `Reply.floats`."""
        return self.operation(31, which)

    def exact_vector(self, which: Vector) -> Request:
        """Its result is read by `Reply.fractions`."""
        return self.operation(4, 1).vector(which).operation(4, 0)

    def growth_rate(self, rate: float) -> Request:
        self.operation(43).data += struct.pack("<d", rate)
        return self

    def basis(self) -> Request:
        """Its result is read by `Reply.basis`."""
        return self.operation(32)

    def names(self) -> Request:
        """Its result is read by `Reply.texts`, for the columns and then for the rows."""
        return self.operation(33)

    def report(self) -> Request:
        """Its result is JSON, read by `Reply.text`."""
        return self.operation(34)

    def operation(self, code: int, argument: int | None = None) -> Request:
        self.data += INT.pack(code) if argument is None else struct.pack("<ii", code, argument)
        return self

    def ints(self, values: Indices) -> Request:
        return self._array(values, "i")

    def numbers(self, values: Numbers) -> Request:
        return self._array(values, "d")

    def text(self, value: str) -> Request:
        encoded = value.encode()
        self.data += INT.pack(len(encoded)) + encoded
        return self

    def texts(self, values: Sequence[str]) -> Request:
        self.data += INT.pack(len(values))
        for value in values:
            self.text(value)
        return self

    def _array(self, values: Indices | Numbers, kind: str) -> Request:
        if isinstance(values, np.ndarray):
            self.data += INT.pack(values.size) + values.astype("<" + kind, copy=False).tobytes()
        else:
            self.data += struct.pack(f"<i{len(values)}{kind}", len(values), *values)
        return self


class Reply:
    """The results of a request's operations, to be read in their order."""

    __slots__ = ("_data", "_position")

    def __init__(self, data: bytes) -> None:
        """Raises what the solver reported, if the request was not done."""
        self._data = data
        self._position = 0
        outcome = self.integer()
        if outcome:
            self.integer()
            raise _ERRORS.get(outcome, QuadfluxError)(self.text())

    def summary(self) -> Summary:
        code, widened, objective, iterations = _SUMMARY.unpack_from(self._data, self._position)
        self._position += _SUMMARY.size
        status = STATUSES[code] if code < len(STATUSES) else "unknown"
        return Summary(status, widened, objective, iterations)

    def basis(self) -> Basis | None:
        basis = Basis(self.ints(), self.ints())
        return basis if basis.columns.size or basis.rows.size else None

    def integer(self) -> int:
        value: int = INT.unpack_from(self._data, self._position)[0]
        self._position += INT.size
        return value

    def ints(self) -> Ints:
        return np.frombuffer(self._elements(4), "<i4").astype(np.int32)

    def floats(self) -> Floats:
        return np.frombuffer(self._elements(8), "<f8").astype(np.float64)

    def fractions(self) -> list[Fraction]:
        return [_fraction(text) for text in self.texts()]

    def text(self) -> str:
        return self._elements(1).decode()

    def texts(self) -> list[str]:
        return [self.text() for _ in range(self.integer())]

    def _elements(self, size: int) -> bytes:
        length = self.integer() * size
        self._position += length
        return self._data[self._position - length : self._position]


def _fraction(text: str) -> Fraction:
    # Through Decimal, because int() refuses a text of more than 4300 digits.
    numerator, _, denominator = text.partition("/")
    if denominator:
        return Fraction(int(Decimal(numerator)), int(Decimal(denominator)))
    return Fraction(Decimal(numerator))
