"""The simple real Lie algebras and their diagrams (section 4)."""

from typing import NamedTuple

from .certificate import Summand

LEAST_CLASSICAL_RANK = {"A": 1, "B": 2, "C": 3, "D": 4}
# Twist, painted node, and dim p - dim k, which the name shows.
EXCEPTIONAL = {
    ("G", 2): [("inner", 0, -14), ("inner", 2, 2)],
    ("F", 4): [("inner", 0, -52), ("inner", 1, 4), ("inner", 4, -20)],
    ("E", 6): [
        ("inner", 0, -78),
        ("outer", 4, 6),
        ("inner", 2, 2),
        ("inner", 1, -14),
        ("outer", 0, -26),
    ],
    ("E", 7): [
        ("inner", 0, -133),
        ("inner", 2, 7),
        ("inner", 1, -5),
        ("inner", 7, -25),
    ],
    ("E", 8): [("inner", 0, -248), ("inner", 1, 8), ("inner", 8, -24)],
}


class Entry(NamedTuple):
    """A row of the catalogue. `series` is its name with a blank for the `numbers`."""

    twist: str
    painted: int
    series: str
    numbers: tuple[int, ...]

    @property
    def name(self) -> str:
        """The smaller number comes first, and a first number 0 is left out."""
        name = self.series.format(",".join(str(n) for n in sorted(self.numbers) if n))
        return "sl(2,R)" if name == "su(1,1)" else name


def real_forms(family: str, rank: int) -> list[Entry]:
    """The real forms of a type, in order. There are none if it is not a type."""
    if (family, rank) in EXCEPTIONAL:
        return [
            Entry(twist, painted, f"{family}{rank}({{}})", (signature,))
            for twist, painted, signature in EXCEPTIONAL[family, rank]
        ]
    if family not in LEAST_CLASSICAL_RANK or rank < LEAST_CLASSICAL_RANK[family]:
        return []
    if family == "A":
        n = rank + 1
        rows = [Entry("inner", p, "su({})", (p, n - p)) for p in range(n // 2 + 1)]
        if n % 2:
            rows.append(Entry("outer", 0, "sl({},R)", (n,)))
        elif n >= 4:
            rows.append(Entry("outer", 0, "sl({},H)", (n // 2,)))
            rows.append(Entry("outer", n // 2, "sl({},R)", (n,)))
        return rows
    if family == "B":
        n = 2 * rank + 1
        return [
            Entry("inner", p, "so({})", (2 * p, n - 2 * p)) for p in range(rank + 1)
        ]
    n = 2 * rank
    half = range(rank // 2 + 1)
    if family == "C":
        rows = [Entry("inner", p, "sp({})", (p, rank - p)) for p in half]
        return [*rows, Entry("inner", rank, "sp({},R)", (n,))]
    rows = [Entry("inner", p, "so({})", (2 * p, n - 2 * p)) for p in half]
    if rank >= 5:
        rows.append(Entry("inner", rank - 1, "so*({})", (n,)))
    for p in range((rank - 1) // 2 + 1):
        rows.append(Entry("outer", p, "so({})", (2 * p + 1, n - 2 * p - 1)))
    return rows


def _complex_form(family: str, rank: int) -> Entry:
    classical = {
        "A": ("sl({},C)", (rank + 1,)),
        "B": ("so({},C)", (2 * rank + 1,)),
        "C": ("sp({},C)", (2 * rank,)),
        "D": ("so({},C)", (2 * rank,)),
    }
    series, numbers = classical.get(family, (f"{family}{rank}(C)", ()))
    return Entry("complex", 0, series, numbers)


def look_up(summand: Summand) -> Entry | None:
    """The row of the catalogue that the summand is, if there is one."""
    rows = real_forms(summand.family, summand.rank)
    if rows:
        rows.append(_complex_form(summand.family, summand.rank))
    wanted = (summand.twist, summand.painted, summand.name)
    return next((r for r in rows if (r.twist, r.painted, r.name) == wanted), None)


def copies(summand: Summand) -> int:
    """How many copies of its diagram the summand has."""
    return 2 if summand.twist == "complex" else 1


def edges(family: str, rank: int) -> list[tuple[int, int]]:
    """The edges of a diagram, with nodes counted from 1."""
    chain = [(i, i + 1) for i in range(1, rank)]
    if family == "D":
        return [*chain[:-1], (rank - 2, rank)]
    if family == "E":
        return [(1, 3), (2, 4), *chain[2:]]
    return chain


def norms(family: str, rank: int) -> list[int]:
    """The squared lengths of the simple roots, with 2 for the shortest."""
    return {
        "B": [4] * (rank - 1) + [2],
        "C": [2] * (rank - 1) + [4],
        "F": [4, 4, 2, 2],
        "G": [2, 6],
    }.get(family, [2] * rank)


def involution(summand: Summand) -> list[int]:
    """The involution π of the summand's nodes, counted from 0."""
    nodes = list(range(summand.rank))
    if summand.twist == "complex":
        return [summand.rank + j for j in nodes] + nodes
    if summand.twist == "inner":
        return nodes
    if summand.family == "A":
        return nodes[::-1]
    if summand.family == "D":
        return [*nodes[:-2], nodes[-1], nodes[-2]]
    return [5, 1, 4, 3, 2, 0]
