"""The complex algebra in its Chevalley basis (section 5)."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence

from .errors import Rule, confirm, require
from .roots import Diagram, RootSystem, dot

# An integer vector, by its nonzero coordinates.
Sparse = dict[int, int]


class ComplexAlgebra:
    """A checked table. Basis vector a is x_α for root a, and `first_h` + i is h_i."""

    def __init__(self, diagram: Diagram, signs: Sequence[bool]) -> None:
        self.roots = roots = RootSystem(diagram)
        self.first_h = 2 * roots.positive
        # table[a][b] is the bracket of two basis vectors, and is absent if zero.
        self.table: list[dict[int, Sparse]] = [
            {} for _ in range(self.first_h + roots.rank)
        ]
        pairs = [
            (a, b, total)
            for a in range(roots.positive)
            for b in range(a + 1, roots.positive)
            if (total := roots.add(a, b)) is not None
        ]
        require(len(signs) == len(pairs), Rule.SHAPE, f"expected {len(pairs)} signs")
        first: dict[int, bool] = {}
        for (a, b, total), sign in zip(pairs, signs):
            first.setdefault(total, sign)
            self._enter_triangle(a, b, roots.negative(total), 1 if sign else -1)
        require(
            all(first.values()), Rule.NORMALISED, "the first sign for a sum is false"
        )
        self._enter_cartan_subalgebra()
        for simple in range(roots.rank):
            self._check_jacobi(simple)

    def bracket(self, left: Mapping[int, int], right: Mapping[int, int]) -> Sparse:
        """The bracket of two integer vectors."""
        total: Sparse = defaultdict(int)
        for a, x in left.items():
            row = self.table[a]
            for b, y in right.items():
                if b in row:
                    for c, z in row[b].items():
                        total[c] += x * y * z
        return {c: value for c, value in total.items() if value}

    def _enter(self, a: int, b: int, value: Sparse) -> None:
        confirm(b not in self.table[a], "the laws give each sign only once")
        self.table[a][b] = value
        self.table[b][a] = {c: -x for c, x in value.items()}

    def _enter_triangle(self, first: int, second: int, third: int, sign: int) -> None:
        """Enter the twelve constants of three roots with sum 0 and their negatives."""
        negative = self.roots.negative
        for a, b, c in (
            (first, second, third),
            (second, third, first),
            (third, first, second),
        ):
            size = 0
            root: int | None = b
            while root is not None:
                size += 1
                root = self.roots.add(root, negative(a))
            self._enter(a, b, {negative(c): sign * size})
            self._enter(negative(a), negative(b), {c: -sign * size})

    def _enter_cartan_subalgebra(self) -> None:
        roots = self.roots
        for a in range(roots.positive):
            coroot = {h: x for h, x in enumerate(roots.coroots[a], self.first_h) if x}
            self._enter(a, roots.negative(a), coroot)
            for h, labels in enumerate(roots.cartan, self.first_h):
                if value := dot(labels, roots.coordinates[a]):
                    self._enter(h, a, {a: value})
                    self._enter(h, roots.negative(a), {roots.negative(a): -value})

    def _jacobi_pairs(self, a: int) -> Iterator[tuple[int, int]]:
        """Pairs b, c that include all those with a nonzero term in their identity."""
        negative = self.roots.negative
        for b in range(self.roots.positive):
            yield b, negative(b)
        for b, product in self.table[a].items():
            if b >= self.first_h:
                continue
            for inner in product:
                for c in self.table[inner]:
                    if c < self.first_h:
                        yield b, c
            # The pairs of roots whose sum is b.
            for c in self.table[b]:
                if c < self.first_h and (total := self.roots.add(b, c)) is not None:
                    yield total, negative(c)

    def _check_jacobi(self, a: int) -> None:
        table, codes = self.table, self.roots.codes
        for b, c in {(min(pair), max(pair)) for pair in self._jacobi_pairs(a)}:
            total: Sparse = defaultdict(int)
            for x, y, z in ((a, b, c), (b, c, a), (c, a, b)):
                for inner, factor in table[x].get(y, {}).items():
                    for outer, value in table[inner].get(z, {}).items():
                        total[outer] += factor * value
            holds = not any(total.values())
            if codes[a] + codes[b] + codes[c]:
                require(holds, Rule.JACOBI, "the signs break the Jacobi identity")
            else:
                confirm(holds, "Jacobi holds for three roots with sum 0 (Lemma 5)")
