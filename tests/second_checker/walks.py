"""Moving a vector by elements of G, with a bound on the error (conjugacy.md, "Walks")."""

from fractions import Fraction
from math import ceil, floor

from .certificate import Path, RawVector
from .errors import Rejection, Rule, require
from .field import Field
from .lengths import Units, root
from .real_form import RealForm
from .vectors import LinearMap, Vector, admit

MAX_GROWTH = 1024
MAX_WALK_TERMS = 4096


class Walk:
    """A finished walk along a path, with its vector `y` and its `error` in `units`."""

    def __init__(
        self,
        field: Field,
        g: RealForm,
        gram: LinearMap,
        path: Path,
        start: Vector,
        what: str,
    ) -> None:
        self._field = field
        self._g = g
        self._gram = gram
        self.units = Units(field, path.bits)
        self.error = 0
        self.y = self._cut(start)
        for i, raw in enumerate(path.steps):
            self._step(raw, f"step {i} of {what}")

    def distance(self, w: Vector) -> int:
        """The distance of the result from a rational vector, as a number of units."""
        square = self._squared_length(self.y - w) * self.units.one**2
        return root(floor(square)) + self.error

    def ends_within(self, bound: Fraction, w: Vector) -> bool:
        """Whether the distance of the result from a rational vector is within a bound."""
        return self.distance(w) <= bound * self.units.one

    def _cut(self, vector: Vector) -> Vector:
        self.error += 6 * self._g.dim * len(vector.terms)
        return self.units.cut(vector)

    def _step(self, raw: RawVector, what: str) -> None:
        x = admit(self._field, raw, self._g.dim, what)
        require(
            not any(t.mask for t in raw.terms), Rule.SHAPE, f"{what} is not rational"
        )
        growth = self._growth(x)
        require(growth <= MAX_GROWTH, Rule.LIMIT, f"{what} has too large a part in p")
        ad = self._g.ad(self._field, x)
        term = self.y
        for j in range(1, MAX_WALK_TERMS + 1):
            term = self._cut(ad(term) / j)
            if not term:
                self.error <<= growth
                return
            self.y += term
        raise Rejection(Rule.SERIES, f"the series of {what} does not end in time")

    def _growth(self, x: Vector) -> int:
        """Γ, the least integer whose square is at least 9|x′|²/4."""
        in_p = {key: value for key, value in x.terms.items() if key[0] >= self._g.dim_k}
        square = ceil(self._squared_length(Vector.reduced(x.denominator, in_p)) * 9 / 4)
        return root(square - 1) if square else 0

    def _squared_length(self, w: Vector) -> Fraction:
        """-B(w, θw) for a rational vector."""
        image = self._gram(w)
        total = sum(x * image.terms.get(key, 0) for key, x in w.terms.items())
        return Fraction(total, w.denominator * image.denominator)
