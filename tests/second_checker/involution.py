"""The Cartan involution θ and its weight vectors (section 6)."""

from collections.abc import Collection, Sequence
from typing import NamedTuple

from .chevalley import ComplexAlgebra, Sparse
from .errors import confirm

# The two sides, by the eigenvalue ε of θ.
K, P = 1, -1


class WeightVector(NamedTuple):
    """The weight vector v of a positive root, and its opposite."""

    root: int
    vector: Sparse
    opposite: Sparse


class Involution:
    """θ takes basis vector a of the complex algebra to sign[a] times image[a]."""

    def __init__(
        self, algebra: ComplexAlgebra, pi: Sequence[int], painted: Collection[int]
    ) -> None:
        self._algebra = algebra
        roots = algebra.roots
        self.image = [
            roots.number[tuple(root[j] for j in pi)] for root in roots.coordinates
        ]
        self.image += [algebra.first_h + j for j in pi]
        sign = [-1 if j in painted else 1 for j in range(roots.rank)]
        for total, (a, b) in enumerate(roots.descents, roots.rank):
            before = algebra.table[a][b][total]
            after = algebra.table[self.image[a]][self.image[b]][self.image[total]]
            sign.append(sign[a] * sign[b] * (1 if before * after > 0 else -1))
        self.sign = sign + sign + [1] * roots.rank
        self._confirm_involutive_automorphism()
        self.weight_vectors = {side: self._weight_vectors(side) for side in (K, P)}

    def __call__(self, vector: Sparse) -> Sparse:
        return {self.image[a]: self.sign[a] * x for a, x in vector.items()}

    def noncompact(self, root: int) -> bool:
        """Whether θ fixes the root and negates its vector."""
        return self.image[root] == root and self.sign[root] == -1

    def _confirm_involutive_automorphism(self) -> None:
        table = self._algebra.table
        for a, row in enumerate(table):
            confirm(self(self({a: 1})) == {a: 1}, "θ is an involution (Lemma 7)")
            for b, product in row.items():
                moved = table[self.image[a]].get(self.image[b], {})
                sign = self.sign[a] * self.sign[b]
                confirm(
                    self(product) == {c: sign * x for c, x in moved.items()},
                    "θ is an automorphism (Lemma 7)",
                )

    def _weight_vectors(self, side: int) -> list[WeightVector]:
        roots = self._algebra.roots
        found = []
        for a in range(roots.positive):
            if a < self.image[a]:
                vector = {a: 1, self.image[a]: side * self.sign[a]}
            elif a == self.image[a] and self.sign[a] == side:
                vector = {a: 1}
            else:
                continue
            opposite = {roots.negative(b): x for b, x in vector.items()}
            found.append(WeightVector(a, vector, opposite))
        return found
