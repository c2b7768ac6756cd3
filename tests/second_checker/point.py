"""The brackets of k with the parts of `point` (full.md, "Places")."""

from collections.abc import Iterable, Sequence

from .modular import LANE, PRIME, corank_at_most, pack
from .places import Places


class Point:
    """A point with one coordinate for each place of p."""

    def __init__(self, places: Places, coordinates: Sequence[int]) -> None:
        self.places = places
        self._coordinates = dict(zip(places.p, coordinates))
        by_first_term = {places.roots[y]: y for y in places.p}
        bracket = places.g.complex.bracket
        # For each place x, the (a, y, c) such that the bracket of the weight vector of a
        # with the part in x has the coefficient c at y, modulo the prime.
        self._entries = {
            x: [
                (a, by_first_term[term], c * coordinate % PRIME)
                for a in places.k
                for term, c in bracket(places.vectors[a], places.vectors[x]).items()
                if term in by_first_term
            ]
            for x, coordinate in self._coordinates.items()
        }

    def rows(
        self, acting: Iterable[int], part: Iterable[int], target: Sequence[int]
    ) -> list[int]:
        """The packed rows of corank(A, X, Y)."""
        shifts = {y: LANE * i for i, y in enumerate(target)}
        rows = dict.fromkeys(acting, 0)
        for x in part:
            for a, y, c in self._entries[x]:
                if y in shifts and a in rows:
                    rows[a] += c << shifts[y]
        return list(rows.values())

    def torus_row(self, values: Sequence[int], part: Iterable[int]) -> int:
        """The packed row of [s, e], for the values on s and the places of the part e."""
        return pack(values[x] * self._coordinates[x] for x in part)

    def corank_at_most(
        self,
        acting: Iterable[int],
        part: Iterable[int],
        target: Sequence[int],
        bound: int,
    ) -> bool:
        """Whether corank(A, X, Y) is at most the bound."""
        return corank_at_most(self.rows(acting, part, target), len(target), bound)
