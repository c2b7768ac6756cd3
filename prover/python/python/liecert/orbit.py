"""One nilpotent orbit."""

from __future__ import annotations

from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from .basis import Basis, Vector

if TYPE_CHECKING:
    from ._native import _Orbit


class Triple(NamedTuple):
    """An sl2-triple: [h,e] = 2e, [h,f] = -2f and [e,f] = h."""

    f: Vector
    h: Vector
    e: Vector


@dataclass(frozen=True)
class Centraliser:
    """A real reductive Lie algebra."""

    semisimple: list[str]
    """The names of its simple summands."""
    compact: int
    """The dimension of its centre in k."""
    split: int
    """The dimension of its centre in p."""
    _text: str = field(repr=False, compare=False)

    def __str__(self) -> str:
        return self._text


@dataclass(frozen=True)
class DerivedOrbit:
    """What the checker has not proved of an orbit."""

    label: str
    """Its Bala-Carter label or signed Young diagram, in each summand."""
    k_labels: list[list[int]]
    carrier: str | None
    """The type of the carrier algebra."""


@dataclass(frozen=True, eq=False)
class Orbit:
    """An orbit of the connected adjoint group, with a representative."""

    number: int | None
    """From 1, or 0 for the zero orbit. None for an element of a form with too many orbits."""
    dim: int
    diagram: list[int]
    """The weighted Dynkin diagram of the complex orbit."""
    characteristic: list[int]
    """The values of i(e - f) on the simple roots of the standard Vogan diagram."""
    covers: list[int] | None
    """With full=True, the numbers of the orbits directly below it."""
    centraliser: Centraliser | None
    """With full=True, that of its triple."""
    derived: DerivedOrbit = field(repr=False)
    derived_fields: frozenset[str] = field(repr=False)
    """The other attributes that are only derived."""
    certificate: bytes = field(repr=False)
    basis: Basis = field(repr=False)
    _at: int = field(repr=False)

    @classmethod
    def _all(cls, basis: Basis, certificate: bytes, listed: bool) -> list[Orbit]:
        derived = frozenset(
            ([] if listed else ["number"])
            + ([] if basis.exact else ["representative", "triple"])
        )

        def one(at: int, data: _Orbit) -> Orbit:
            centraliser = data["centraliser"]
            return cls(
                number=data["number"],
                dim=data["dim"],
                diagram=data["diagram"],
                characteristic=data["characteristic"],
                covers=data["covers"],
                centraliser=None if centraliser is None else Centraliser(*centraliser),
                derived=DerivedOrbit(data["label"], data["k_labels"], data["carrier"]),
                derived_fields=derived,
                certificate=certificate,
                basis=basis,
                _at=at,
            )

        return [one(at, data) for at, data in enumerate(basis._native.orbits())]

    @cached_property
    def representative(self) -> Vector:
        """The e of its triple."""
        data = self.basis._native.representative(self._at)
        return Vector(self.basis, data, self.basis.exact)

    @cached_property
    def triple(self) -> Triple:
        """A real triple through the representative. In a list of orbits, θ(e) = -f."""
        vectors = self.basis._native.triple(self._at)
        return Triple(*(Vector(self.basis, x, self.basis.exact) for x in vectors))
