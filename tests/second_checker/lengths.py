"""Upper bounds for lengths, in whole units (near.md, "Lengths")."""

from collections import defaultdict
from collections.abc import Iterable
from math import isqrt

from .field import Field
from .vectors import LinearMap, Terms, Vector

# The reciprocal of the bound on the sum of squares in "nearly inverts".
NEARNESS = 10_000


def root(s: int) -> int:
    """The least integer above the square root."""
    return isqrt(s) + 1


class Units:
    """Measures vectors in units of 2^-bits."""

    def __init__(self, field: Field, bits: int) -> None:
        self._field = field
        self._bits = bits
        self.one = 1 << bits

    def coordinates(self, vector: Vector) -> list[tuple[int, int]]:
        """For each index with terms: the size of their sum once cut, and their number."""
        sums: dict[int, int] = defaultdict(int)
        counts: dict[int, int] = defaultdict(int)
        for (index, mask), x in vector.terms.items():
            sums[index] += self._field.cut(x << self._bits, mask, vector.denominator)
            counts[index] += 1
        return [(abs(total), counts[index]) for index, total in sums.items()]

    def cut(self, vector: Vector) -> Vector:
        """The rational vector that results if each term is cut to whole units."""
        sums: Terms = defaultdict(int)
        for (index, mask), x in vector.terms.items():
            sums[index, 0] += self._field.cut(x << self._bits, mask, vector.denominator)
        return Vector.reduced(self.one, sums)

    def largest(self, vector: Vector) -> int:
        """A bound for the absolute value of every coordinate."""
        return max((s + t for s, t in self.coordinates(vector)), default=0)

    def square(self, vector: Vector) -> int:
        """A bound for the squared length, in squared units."""
        return sum((s + t) ** 2 for s, t in self.coordinates(vector))

    def length(self, images: Iterable[Vector]) -> int:
        """The length, as one vector, of the linear map with these images."""
        return root(sum(map(self.square, images)))

    def times(self, a: int, b: int) -> int:
        """a⊗b, a bound for the product."""
        return (a * b >> self._bits) + 1

    def nearly_inverts(self, left: LinearMap, vectors: Iterable[Vector]) -> bool:
        """Whether the map takes the vectors near enough to the unit vectors."""
        total = sum(
            self.square(left(v) - Vector.integral({i: 1}))
            for i, v in enumerate(vectors)
        )
        return NEARNESS * total < self.one**2
