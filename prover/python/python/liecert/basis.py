"""Real forms, the bases in which answers are read, and vectors."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import InputError
from .exact import Matrix, Number, as_array

if TYPE_CHECKING:
    from ._native import NativeBasis, _Form, _Vector


@dataclass(frozen=True)
class DerivedForm:
    """What follows from the name of a form, and the checker has not proved."""

    other_names: list[str]
    real_rank: int
    k: str
    """The name of the maximal compact subalgebra."""


@dataclass(frozen=True)
class Form:
    """A real semisimple Lie algebra, up to isomorphism."""

    name: str
    complex_type: str
    dim_k: int
    dim_p: int
    derived: DerivedForm

    @classmethod
    def _of(cls, data: _Form) -> Form:
        derived = DerivedForm(data["other_names"], data["real_rank"], data["k"])
        dims = data["dim_k"], data["dim_p"]
        return cls(data["name"], data["complex_type"], *dims, derived)

    @property
    def dim(self) -> int:
        return self.dim_k + self.dim_p


@dataclass(frozen=True)
class DerivedBasis:
    """What the labels of orbits refer to. The checker has not proved it."""

    labelled_as: str
    """The name as it was typed, or the classical algebra that the matrices make up."""
    hermitian_form: Matrix | None
    """The η, or iJ, that defining matrices keep. It gives their rows their signs."""


@dataclass(frozen=True)
class ProvedGenerators:
    """The checker has proved that your generators generate the algebra."""

    count: int
    """How many you gave."""
    has_centre: bool
    """Whether they generate a centre beside it."""
    tolerance: float | None
    """For rounded generators: it holds for exact ones within this share of their largest numbers."""


class Basis:
    """A real form in a basis: your own, or else the standard k1, ..., p1, ...."""

    def __init__(self, native: NativeBasis) -> None:
        self._native = native
        self.form: Form = Form._of(native.form())
        self.names: list[str] = native.names()
        self.is_given: bool = native.is_given()
        """Whether the basis is your own."""
        self.exact: bool = native.is_exact()
        """Whether an exact isomorphism leads here. If not, vectors are derived decimals."""
        self.tolerance: float | None = native.tolerance()
        """For rounded numbers: the answer holds for every Lie algebra within this of them."""
        proved = native.generators()
        self.generators: ProvedGenerators | None = proved and ProvedGenerators(*proved)
        """What is proved of the generators that it was made from, if anything."""

    @cached_property
    def derived(self) -> DerivedBasis:
        name, form = self._native.labelling()
        return DerivedBasis(name, None if form is None else Matrix._of(form))

    @cached_property
    def _printable(self) -> list[str]:
        return self._native.printable_names()

    @cached_property
    def _indices(self) -> dict[str, int]:
        return {name: at for at, name in enumerate(self.names)}

    @cached_property
    def theta(self) -> dict[str, Vector]:
        """The image of each basis vector under the Cartan involution."""
        images = (Vector(self, x, self.exact) for x in self._native.theta())
        return dict(zip(self.names, images, strict=True))

    @cached_property
    def brackets(self) -> dict[tuple[str, str], Vector]:
        """The brackets that are not zero, each pair in the order of the basis."""
        proved = self.tolerance is None or not self._native.has_matrices()
        return {
            (self.names[i], self.names[j]): Vector(self, x, proved)
            for i, j, x in self._native.brackets()
        }

    @cached_property
    def matrices(self) -> dict[str, Matrix] | None:
        """The matrix of each basis vector, in an algebra of matrices."""
        if not self._native.has_matrices():
            return None
        found = (self._matrix([(at, 1, 1, 1)]) for at in range(len(self.names)))
        return dict(zip(self.names, found, strict=True))

    def _matrix(self, terms: list[tuple[int, int, int, int]]) -> Matrix:
        found = self._native.matrix(terms)
        if found is None:
            advice = "a classical name has them with matrices=True"
            raise InputError(f"the algebra is not given by matrices; {advice}")
        return Matrix._of(found)

    def __repr__(self) -> str:
        shown = self._printable
        if len(shown) > 8:
            shown = [shown[0], "...", shown[-1]]
        return f"<{self.form.name} in the basis {', '.join(shown)}>"


class Vector(Mapping[str, Number]):
    """A vector, as its nonzero coordinates by basis name. Any other basis name gives 0."""

    def __init__(
        self, basis: Basis, data: _Vector, proved: bool, rounded: bool = False
    ) -> None:
        self.basis: Basis = basis
        self._rounded = rounded or not (proved or basis.exact)
        self.proved: bool = proved
        """False if it is only derived. Unless the basis is exact, it is then rounded to ten digits."""
        self._entries = {at: Number._of(x) for at, x in data}

    def __getitem__(self, name: str) -> Number:
        return self._entries.get(self.basis._indices[name], Number())

    def __contains__(self, name: object) -> bool:
        return isinstance(name, str) and self.basis._indices.get(name) in self._entries

    def __iter__(self) -> Iterator[str]:
        return (self.basis.names[at] for at in self._entries)

    def __len__(self) -> int:
        return len(self._entries)

    def tolist(self) -> list[Number]:
        """All its coordinates, in the order of the basis."""
        return [self[name] for name in self.basis.names]

    def to_sympy(self) -> Any:
        """Its exact coordinates, as a column."""
        return import_module("sympy").Matrix([x.to_sympy() for x in self.tolist()])

    def to_numpy(self) -> Any:
        """Its coordinates, as floats."""
        kind = float if all(x.is_real for x in self.values()) else complex
        return import_module("numpy").array([kind(x) for x in self.tolist()])

    def matrix(self) -> Matrix:
        """The matrix that it stands for, in an algebra of matrices."""
        return self.basis._matrix(self._terms(1))

    def _terms(self, factor: int | Fraction) -> list[tuple[int, int, int, int]]:
        return [
            (at, *(factor * q).as_integer_ratio(), r)
            for at, x in self._entries.items()
            for q, r in x.terms
        ]

    def __mul__(self, factor: int | Fraction) -> Vector:
        if not isinstance(factor, int | Fraction):
            return NotImplemented
        data = self.basis._native.vector(self._terms(factor))
        return Vector(self.basis, data, self.proved, self._rounded)

    __rmul__ = __mul__

    def __neg__(self) -> Vector:
        return self * -1

    def __add__(self, other: Vector) -> Vector:
        if not isinstance(other, Vector):
            return NotImplemented
        if other.basis is not self.basis:
            raise InputError("the vectors are from different answers")
        data = self.basis._native.vector(self._terms(1) + other._terms(1))
        rounded = self._rounded or other._rounded
        return Vector(self.basis, data, self.proved and other.proved, rounded)

    def __sub__(self, other: Vector) -> Vector:
        return self + -other

    def _sympy_(self) -> Any:
        return self.to_sympy()

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        return as_array(self.tolist(), dtype)

    def _term(self, at: int) -> str:
        x = self._entries[at]
        if self._rounded and x.is_real:
            factor = f"{float(x):.10g}"
        else:
            factor = str(x) if len(x.terms) == 1 else f"({x})"
        sign = "-" if factor.startswith("-") else "+"
        factor = factor.removeprefix("-")
        name = self.basis._printable[at]
        return f"{sign} {name}" if factor == "1" else f"{sign} {factor}·{name}"

    def __repr__(self) -> str:
        text = " ".join(map(self._term, self._entries)) or "0"
        return "-" + text[2:] if text.startswith("-") else text.removeprefix("+ ")
