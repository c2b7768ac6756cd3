"""The places of a real form, its torus and its coroots (full.md, "Places")."""

from collections.abc import Sequence

from .certificate import Labels
from .chevalley import Sparse
from .errors import Rule, confirm, require
from .involution import K, P
from .real_form import RealForm
from .roots import dot


class Places:
    """Places are numbered as the real basis is, so those of k come first."""

    def __init__(self, g: RealForm) -> None:
        self.g = g
        self.k, self.p = range(g.dim_k), range(g.dim_k, g.dim)
        self.vectors: list[Sparse] = []
        # The weight of each place, which is None where it is 0.
        self.roots: list[int | None] = []
        for side in (K, P):
            for b in g.basis:
                if b.side == side and min(b.vector) >= g.complex.first_h:
                    self.vectors.append(b.vector)
                    self.roots.append(None)
            for root, vector, opposite in g.theta.weight_vectors[side]:
                self.vectors += [vector, opposite]
                self.roots += [root, g.roots.negative(root)]
        self._coroots: dict[int, Labels] = {}

    def values(self, labels: Labels) -> list[int]:
        """The value of each place on an element of the torus."""
        values = self.g.roots.values(labels)
        values += [-x for x in values]
        return [0 if a is None else values[a] for a in self.roots]

    def check_torus_element(self, labels: Labels, what: str) -> list[int]:
        """Check labels as an element of the torus. Return the values of the places."""
        rank = self.g.roots.rank
        require(len(labels) == rank, Rule.SHAPE, f"{what} needs {rank} labels")
        require(
            all(labels[j] == labels[image] for j, image in enumerate(self.g.pi)),
            Rule.CHARACTERISTIC,
            f"θ does not fix {what}",
        )
        return self.values(labels)

    def coroot(self, a: int) -> Labels:
        """The labels of 2T/α(T), where T = h_α + h_θα."""
        if a not in self._coroots:
            roots = self.g.roots
            pair = zip(roots.coroots[a], roots.coroots[self.g.theta.image[a]])
            total = roots.labels([x + y for x, y in pair])
            value = dot(roots.coordinates[a], total)
            confirm(
                value > 0 and not any(2 * x % value for x in total),
                "the labels of a coroot are integers",
            )
            self._coroots[a] = tuple(2 * x // value for x in total)
        return self._coroots[a]

    def reflect(self, a: int, labels: Labels) -> Labels:
        """The reflection of an element of the torus in a root."""
        value = dot(self.g.roots.coordinates[a], labels)
        return tuple(x - value * y for x, y in zip(labels, self.coroot(a)))


def where(places: range, values: Sequence[int], value: int) -> list[int]:
    """Those of the places that have the value."""
    return [i for i in places if values[i] == value]
