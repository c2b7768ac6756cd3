"""Exact numbers and matrices. SymPy and NumPy are imported only when they are asked for."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ._native import _Matrix, _Number


def as_array(entries: object, dtype: Any) -> Any:
    """Without a type the entries stay exact, since SymPy reads an array before anything else."""
    return import_module("numpy").array(
        entries, dtype=object if dtype is None else dtype
    )


@dataclass(frozen=True, eq=False, repr=False)
class Number:
    """A sum of terms q√r, where √-r is i√r. It equals an int or Fraction of its value."""

    terms: tuple[tuple[Fraction, int], ...] = ()
    """Each q, with its squarefree r."""
    _value: complex = 0j
    _text: str = "0"

    @classmethod
    def _of(cls, data: _Number) -> Number:
        terms, real, imaginary, text = data
        exact = tuple((Fraction(above, below), r) for above, below, r in terms)
        return cls(exact, complex(real, imaginary), text)

    @property
    def is_real(self) -> bool:
        return all(r > 0 for _, r in self.terms)

    def to_fraction(self) -> Fraction | None:
        """Its value, if that is rational."""
        if all(r == 1 for _, r in self.terms):
            return sum((q for q, _ in self.terms), Fraction(0))
        return None

    def to_sympy(self) -> Any:
        """Its exact value."""
        sympy = import_module("sympy")
        terms = (
            sympy.Rational(q.numerator, q.denominator) * sympy.sqrt(r)
            for q, r in self.terms
        )
        return sympy.Add(*terms)

    def _sympy_(self) -> Any:
        return self.to_sympy()

    def __complex__(self) -> complex:
        return self._value

    def __float__(self) -> float:
        if not self.is_real:
            raise TypeError(f"{self} is not real")
        return self._value.real

    def __bool__(self) -> bool:
        return bool(self.terms)

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Number):
            return self.terms == other.terms
        if isinstance(other, int | Fraction):
            return self.to_fraction() == other
        return NotImplemented

    def __hash__(self) -> int:
        rational = self.to_fraction()
        return hash(self.terms if rational is None else rational)

    def __repr__(self) -> str:
        return self._text


@dataclass(frozen=True, repr=False)
class Matrix:
    """A square matrix."""

    size: int
    entries: Mapping[tuple[int, int], Number] = field(hash=False)
    """Those that are not zero, by row and column from 0."""

    @classmethod
    def _of(cls, data: _Matrix) -> Matrix:
        size, entries = data
        return cls(size, {(row, column): Number._of(x) for row, column, x in entries})

    def tolist(self) -> list[list[Number]]:
        indices = range(self.size)
        return [[self.entries.get((r, c), Number()) for c in indices] for r in indices]

    def to_sympy(self) -> Any:
        """An exact SymPy matrix."""
        rows = [[x.to_sympy() for x in row] for row in self.tolist()]
        return import_module("sympy").Matrix(rows)

    def to_numpy(self) -> Any:
        """An array of floats, which are complex only if some entry is."""
        kind = float if all(x.is_real for x in self.entries.values()) else complex
        rows = [[kind(x) for x in row] for row in self.tolist()]
        return import_module("numpy").array(rows)

    def _sympy_(self) -> Any:
        return self.to_sympy()

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        return as_array(self.tolist(), dtype)

    def __repr__(self) -> str:
        return repr(self.tolist())
