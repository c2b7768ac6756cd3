"""Counting signed Young diagrams (section 8)."""

from collections.abc import Callable

from . import catalogue
from .certificate import Summand

# A piece that is one number n is held as (n, 0).
Piece = tuple[int, int]
Pieces = Callable[[int], list[Piece]]


def _none(m: int) -> list[Piece]:
    return []


def _single(m: int) -> list[Piece]:
    return [(m, 0)]


def _twice(m: int) -> list[Piece]:
    return [(m, 0), (m, 0)]


def _doubled(m: int) -> list[Piece]:
    return [(2 * m, 0)]


def _halves(m: int) -> list[Piece]:
    return [(m // 2, m // 2)]


def _pair(m: int) -> list[Piece]:
    return [(m, m)]


def _signed(m: int) -> list[Piece]:
    return [(m - m // 2, m // 2), (m // 2, m - m // 2)]


def _first_even(m: int) -> list[Piece]:
    return [row for row in _signed(m) if row[0] % 2 == 0]


def _second_even(m: int) -> list[Piece]:
    return [row for row in _signed(m) if row[1] % 2 == 0]


# For each series: the pieces for even m, and those for odd m in each value of W.
SERIES: dict[str, tuple[Pieces, list[Pieces]]] = {
    "su({})": (_signed, [_signed]),
    "sp({})": (_halves, [_signed]),
    "so*({})": (_twice, [_single]),
    "sp({},R)": (_twice, [_doubled]),
    "sp({},C)": (_single, [_doubled]),
    "sl({},H)": (_single, [_single]),
    "sl({},C)": (_single, [_single]),
    "sl({},R)": (_single, [_single, _none]),
    "so({},C)": (_doubled, [_single, _none]),
    "so({})": (_pair, [_signed, _first_even, _second_even, _none]),
}


def young_count(summand: Summand) -> int | None:
    """The number of orbits of a summand, zero included. None unless it is classical."""
    entry = catalogue.look_up(summand)
    if entry is None or entry.series not in SERIES:
        return None
    if entry.series == "so({})" and 0 in entry.numbers:
        return 1
    p, q = (*entry.numbers, 0)[:2]
    if entry.series == "so*({})":
        p //= 2
    even, odds = SERIES[entry.series]
    return sum(_multisets(p, q, even, odd) for odd in odds)


def _multisets(p: int, q: int, even: Pieces, odd: Pieces) -> int:
    """W(p, q)."""
    ways = [[0] * (q + 1) for _ in range(p + 1)]
    ways[0][0] = 1
    for m in range(1, p + q + 1):
        for a, b in odd(m) if m % 2 else even(m):
            for x in range(a, p + 1):
                for y in range(b, q + 1):
                    ways[x][y] += ways[x - a][y - b]
    return ways[p][q]
