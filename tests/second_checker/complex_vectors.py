"""Vectors of g^c in the real basis (complex.md, "The checks")."""

from dataclasses import dataclass
from typing import TypeVar

from .field import Field
from .real_form import RealForm
from .vectors import Vector


@dataclass(frozen=True)
class ComplexVector:
    """a + ib, for two vectors in g."""

    real: Vector
    imaginary: Vector

    def __bool__(self) -> bool:
        return bool(self.real or self.imaginary)

    def __add__(self, other: "ComplexVector") -> "ComplexVector":
        return ComplexVector(self.real + other.real, self.imaginary + other.imaginary)

    def __neg__(self) -> "ComplexVector":
        return ComplexVector(-self.real, -self.imaginary)

    def __truediv__(self, positive: int) -> "ComplexVector":
        return ComplexVector(self.real / positive, self.imaginary / positive)


# A vector of g or of g^c.
V = TypeVar("V", Vector, ComplexVector)


def complex_bracket(
    field: Field, g: RealForm, left: ComplexVector, right: ComplexVector
) -> ComplexVector:
    """The bracket of two vectors in g^c."""
    a, b, c, d = left.real, left.imaginary, right.real, right.imaginary
    return ComplexVector(
        g.bracket(field, a, c) - g.bracket(field, b, d),
        g.bracket(field, a, d) + g.bracket(field, b, c),
    )
