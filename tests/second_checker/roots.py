"""The root system of a diagram, in the order of section 5."""

from collections.abc import Sequence
from fractions import Fraction
from math import lcm
from operator import mul

from . import catalogue
from .certificate import Labels
from .errors import confirm

# The family and rank of each connected component.
Diagram = tuple[tuple[str, int], ...]
Coordinates = tuple[int, ...]


def dot(left: Sequence[int], right: Sequence[int]) -> int:
    """The sum of the products of corresponding entries."""
    return sum(map(mul, left, right))


class RootSystem:
    """Root a < `positive` is positive root number a, and a + `positive` its negative."""

    def __init__(self, diagram: Diagram) -> None:
        gram = _gram_matrix(diagram)
        self.rank = len(gram)
        # cartan[i] holds the labels of the coroot h_i.
        self.cartan = [[2 * x // row[i] for x in row] for i, row in enumerate(gram)]
        upper = _positive_roots(self.cartan)
        self.positive = len(upper)
        self.coordinates = upper + [tuple(-x for x in root) for root in upper]
        self.number = {root: a for a, root in enumerate(self.coordinates)}
        self.coroots = [_coroot(gram, root) for root in upper]
        self.coroots += [tuple(-x for x in coroot) for coroot in self.coroots]
        # Each root as one integer, so that adding roots is adding integers.
        self.codes = [
            sum(x << 8 * i for i, x in enumerate(root)) for root in self.coordinates
        ]
        self.by_code = {code: a for a, code in enumerate(self.codes)}
        # Each positive root that is not simple, as an earlier root plus a simple one.
        self.descents = [self._descent(a) for a in range(self.rank, self.positive)]
        self._inverse, self._index = _inverse_transpose(self.cartan)

    def _descent(self, a: int) -> tuple[int, int]:
        lower = (self.add(a, self.negative(i)) for i in range(self.rank))
        return next((b, i) for i, b in enumerate(lower) if b is not None)

    def negative(self, a: int) -> int:
        """The negative of a root."""
        return (a + self.positive) % (2 * self.positive)

    def add(self, a: int, b: int) -> int | None:
        """The sum of two roots, if it is a root."""
        return self.by_code.get(self.codes[a] + self.codes[b])

    def values(self, labels: Sequence[int]) -> list[int]:
        """α(h) for each positive root α."""
        values = list(labels)
        for lower, node in self.descents:
            values.append(values[lower] + labels[node])
        return values

    def labels(self, combination: Sequence[int]) -> Labels:
        """The labels of a combination of the h_i."""
        return tuple(dot(combination, column) for column in zip(*self.cartan))

    def combination(self, labels: Labels) -> Coordinates | None:
        """h as an integer combination of the h_i, if it is one."""
        scaled = [dot(row, labels) for row in self._inverse]
        if any(x % self._index for x in scaled):
            return None
        return tuple(x // self._index for x in scaled)

    def dominant(self, labels: Labels) -> Labels:
        """The dominant element in the Weyl orbit."""
        while (least := min(labels)) < 0:
            coroot = self.cartan[labels.index(least)]
            labels = tuple(x - least * y for x, y in zip(labels, coroot))
        return labels


def _gram_matrix(diagram: Diagram) -> list[list[int]]:
    size = sum(rank for _, rank in diagram)
    gram = [[0] * size for _ in range(size)]
    start = 0
    for family, rank in diagram:
        for i, norm in enumerate(catalogue.norms(family, rank), start):
            gram[i][i] = norm
        for left, right in catalogue.edges(family, rank):
            i, j = start + left - 1, start + right - 1
            gram[i][j] = gram[j][i] = -max(gram[i][i], gram[j][j]) // 2
        start += rank
    return gram


def _positive_roots(cartan: list[list[int]]) -> list[Coordinates]:
    """Height by height, from the lengths of the strings of the simple roots."""

    def moved(root: Coordinates, i: int, step: int) -> Coordinates:
        return (*root[:i], root[i] + step, *root[i + 1 :])

    level = {moved((0,) * len(cartan), i, 1) for i in range(len(cartan))}
    found: set[Coordinates] = set()
    ordered: list[Coordinates] = []
    while level:
        found |= level
        ordered += sorted(level, reverse=True)
        above = set()
        for root in level:
            for i, row in enumerate(cartan):
                down = 0
                while moved(root, i, -down - 1) in found:
                    down += 1
                if down > dot(row, root):
                    above.add(moved(root, i, 1))
        level = above
    return ordered


def _coroot(gram: list[list[int]], root: Coordinates) -> Coordinates:
    norm = sum(x * dot(row, root) for x, row in zip(root, gram) if x)
    scaled = [x * gram[i][i] for i, x in enumerate(root)]
    confirm(
        not any(x % norm for x in scaled),
        "a coroot is an integer combination of the h_i",
    )
    return tuple(x // norm for x in scaled)


def _inverse_transpose(cartan: list[list[int]]) -> tuple[list[list[int]], int]:
    """Numerators and their denominator. The leading minors are positive: no pivoting."""
    size = len(cartan)
    rows = [
        [Fraction(x) for x in (*column, *(int(i == j) for j in range(size)))]
        for i, column in enumerate(zip(*cartan))
    ]
    for i in range(size):
        rows[i] = [x / rows[i][i] for x in rows[i]]
        for j in range(size):
            if j != i and (factor := rows[j][i]):
                rows[j] = [x - factor * y for x, y in zip(rows[j], rows[i])]
    denominator = lcm(*(x.denominator for row in rows for x in row))
    return [[int(x * denominator) for x in row[size:]] for row in rows], denominator
