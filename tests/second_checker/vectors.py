"""Exact vectors and linear maps over the field, and their admission (section 2)."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from itertools import pairwise
from math import gcd, lcm

from .certificate import RawVector
from .errors import Rule, require
from .field import Field

MAX_INTEGER_BITS = 65_536
MAX_VECTOR_WORDS = 1 << 23

# Numerators by (index, mask).
Terms = dict[tuple[int, int], int]


def bound_size(words: int) -> None:
    """Refuse a computed vector that would exhaust the memory (section 13)."""
    require(words <= MAX_VECTOR_WORDS, Rule.LIMIT, "a computed vector is too large")


@dataclass(frozen=True)
class Vector:
    """A vector in lowest terms, so that equal vectors have equal fields."""

    denominator: int
    terms: Terms

    @staticmethod
    def reduced(denominator: int, terms: Terms) -> "Vector":
        """The vector with these numerators over a positive denominator."""
        common = gcd(denominator, *terms.values())
        kept = {key: value // common for key, value in terms.items() if value}
        vector = Vector(denominator // common, kept)
        bound_size(vector.machine_words())
        return vector

    @staticmethod
    def integral(coordinates: Mapping[int, int]) -> "Vector":
        """The vector with these integer coordinates."""
        return Vector(1, {(i, 0): value for i, value in coordinates.items() if value})

    def machine_words(self) -> int:
        """About how much memory the terms take."""
        return len(self.terms) + sum(map(int.bit_length, self.terms.values())) // 64

    def __bool__(self) -> bool:
        return bool(self.terms)

    def __add__(self, other: "Vector") -> "Vector":
        denominator = lcm(self.denominator, other.denominator)
        total: Terms = defaultdict(int)
        for vector in (self, other):
            factor = denominator // vector.denominator
            for key, value in vector.terms.items():
                total[key] += factor * value
        return Vector.reduced(denominator, total)

    def __neg__(self) -> "Vector":
        return Vector(self.denominator, {k: -v for k, v in self.terms.items()})

    def __sub__(self, other: "Vector") -> "Vector":
        return self + -other

    def __truediv__(self, positive: int) -> "Vector":
        return Vector.reduced(self.denominator * positive, self.terms)


@dataclass(frozen=True)
class LinearMap:
    """The images of the basis vectors, over one denominator. Absent ones are zero."""

    field: Field
    denominator: int
    images: Mapping[int, Terms]

    @staticmethod
    def unflattened(field: Field, vector: Vector, target: int) -> "LinearMap":
        """The map into dimension `target` that a vector stands for."""
        images: dict[int, Terms] = defaultdict(dict)
        for (index, mask), value in vector.terms.items():
            i, k = divmod(index, target)
            images[i][k, mask] = value
        return LinearMap(field, vector.denominator, images)

    @staticmethod
    def identity(field: Field, dimension: int) -> "LinearMap":
        """The identity in the given dimension."""
        return LinearMap(field, 1, {i: {(i, 0): 1} for i in range(dimension)})

    @staticmethod
    def from_rows(field: Field, rows: Sequence[Vector]) -> "LinearMap":
        """The map that takes x to the list of its dot products with the rows."""
        denominator = lcm(*(row.denominator for row in rows))
        images: dict[int, Terms] = defaultdict(dict)
        for k, row in enumerate(rows):
            factor = denominator // row.denominator
            for (i, mask), value in row.terms.items():
                images[i][k, mask] = factor * value
        return LinearMap(field, denominator, images)

    def image(self, i: int) -> Vector:
        """The image of basis vector i."""
        return Vector.reduced(self.denominator, self.images.get(i, {}))

    def __call__(self, vector: Vector) -> Vector:
        total: Terms = defaultdict(int)
        square = self.field.square
        for (i, a), x in vector.terms.items():
            if image := self.images.get(i):
                for (k, b), y in image.items():
                    total[k, a ^ b] += x * y * square(a & b) if a & b else x * y
                bound_size(len(total))
        return Vector.reduced(self.denominator * vector.denominator, total)


def admit(field: Field, raw: RawVector, dimension: int, what: str) -> Vector:
    """Admit a vector in the given dimension. `what` names it in a rejection."""
    denominator, terms = raw
    require(
        denominator.bit_length() <= MAX_INTEGER_BITS,
        Rule.LIMIT,
        f"the denominator of {what} has too many bits",
    )
    require(
        all(t.numerator.bit_length() <= MAX_INTEGER_BITS for t in terms),
        Rule.LIMIT,
        f"a numerator of {what} has too many bits",
    )
    require(denominator > 0, Rule.VECTOR, f"the denominator of {what} is not positive")
    masks = 1 << len(field.radicands)
    require(
        all(t.position < dimension and t.mask < masks and t.numerator for t in terms),
        Rule.VECTOR,
        f"a term of {what} is zero, or has an index or a mask out of range",
    )
    require(
        all(s[:2] < t[:2] for s, t in pairwise(terms)),
        Rule.VECTOR,
        f"the terms of {what} do not increase",
    )
    require(
        gcd(denominator, *(t.numerator for t in terms)) == 1,
        Rule.VECTOR,
        f"{what} is not in lowest terms",
    )
    return Vector(denominator, {(t.position, t.mask): t.numerator for t in terms})


def admit_map(
    field: Field, raw: RawVector, source: int, target: int, what: str
) -> LinearMap:
    """Admit a linear map from dimension `source` to dimension `target`."""
    return LinearMap.unflattened(
        field, admit(field, raw, source * target, what), target
    )
