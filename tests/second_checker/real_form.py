"""The standard form g: its real basis and its bracket (section 6)."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from . import catalogue
from .certificate import Summand
from .chevalley import ComplexAlgebra, Sparse
from .errors import confirm
from .field import Field
from .involution import Involution, K, P
from .vectors import LinearMap, Terms, Vector, bound_size


class BasisVector(NamedTuple):
    """An integer vector of the complex algebra, times i if `imaginary`."""

    side: int
    imaginary: bool
    vector: Sparse


class RealForm:
    """The real form of summands that are rows of the catalogue."""

    def __init__(self, summands: Sequence[Summand], signs: Sequence[bool]) -> None:
        self.summands = summands
        self.name = "+".join(s.name for s in summands)
        self.diagram = tuple(
            (s.family, s.rank) for s in summands for _ in range(catalogue.copies(s))
        )
        self.complex = ComplexAlgebra(self.diagram, signs)
        self.roots = self.complex.roots
        self.pi: list[int] = []
        # The nodes of each summand.
        self.nodes: list[range] = []
        painted = set()
        for summand in summands:
            start = len(self.pi)
            self.pi += [start + j for j in catalogue.involution(summand)]
            self.nodes.append(range(start, len(self.pi)))
            if summand.painted:
                painted.add(start + summand.painted - 1)
        self.theta = Involution(self.complex, self.pi, painted)
        # The node that each basis vector of t belongs to.
        self.t_nodes = [j for j, image in enumerate(self.pi) if j <= image]
        self.basis = [*self._basis_of(K), *self._basis_of(P)]
        self.dim = len(self.basis)
        self.dim_k = sum(b.side == K for b in self.basis)
        self._leading = {
            (b.side, b.imaginary, min(b.vector)): i for i, b in enumerate(self.basis)
        }
        confirm(
            len(self._leading) == self.dim == len(self.complex.table),
            "the real basis is a basis (Lemma 8)",
        )
        self._holders: dict[int, list[int]] = defaultdict(list)
        for i, (side, _, vector) in enumerate(self.basis):
            confirm(
                self.theta(vector) == {a: side * x for a, x in vector.items()},
                "θ is 1 on k and -1 on p",
            )
            for a in vector:
                self._holders[a].append(i)
        self._rows: dict[int, dict[int, Sparse]] = {}

    def _basis_of(self, side: int) -> Iterator[BasisVector]:
        h = self.complex.first_h
        for j, image in enumerate(self.pi):
            if j < image:
                yield BasisVector(side, side == K, {h + j: 1, h + image: side})
            elif j == image and side == K:
                yield BasisVector(side, True, {h + j: 1})
        for _, vector, opposite in self.theta.weight_vectors[side]:
            negated = {a: -x for a, x in opposite.items()}
            yield BasisVector(side, side == P, vector | negated)
            yield BasisVector(side, side == K, vector | opposite)

    def _constants(self, left: BasisVector, right: BasisVector) -> Sparse:
        product = self.complex.bracket(left.vector, right.vector)
        side, imaginary = left.side * right.side, left.imaginary != right.imaginary
        constants = {
            self._leading[side, imaginary, a]: x
            for a, x in product.items()
            if (side, imaginary, a) in self._leading
        }
        rest = defaultdict(int, product)
        for k, x in constants.items():
            for a, y in self.basis[k].vector.items():
                rest[a] -= x * y
        confirm(
            not any(rest.values()), "a bracket is the combination read off (Lemma 8)"
        )
        if left.imaginary and right.imaginary:
            return {k: -x for k, x in constants.items()}
        return constants

    def row(self, i: int) -> dict[int, Sparse]:
        """The nonzero brackets of real basis vector i with each other one."""
        if i not in self._rows:
            left = self.basis[i]
            partners = {
                j
                for a in left.vector
                for b in self.complex.table[a]
                for j in self._holders[b]
            }
            self._rows[i] = {
                j: constants
                for j in partners
                if (constants := self._constants(left, self.basis[j]))
            }
        return self._rows[i]

    def bracket(self, field: Field, left: Vector, right: Vector) -> Vector:
        """The bracket of two vectors in g."""
        total: Terms = defaultdict(int)
        for (i, a), x in left.terms.items():
            row = self.row(i)
            for (j, b), y in right.terms.items():
                if j in row:
                    factor = x * y * field.square(a & b)
                    for k, constant in row[j].items():
                        total[k, a ^ b] += factor * constant
            bound_size(len(total))
        return Vector.reduced(left.denominator * right.denominator, total)

    def ad(self, field: Field, left: Vector) -> LinearMap:
        """The bracket with a vector in g, for use on many vectors."""
        images: dict[int, Terms] = defaultdict(lambda: defaultdict(int))
        for (i, mask), x in left.terms.items():
            for j, constants in self.row(i).items():
                for k, constant in constants.items():
                    images[j][k, mask] += x * constant
        return LinearMap(field, left.denominator, images)
