"""A normal form, its numbers and its labels (conjugacy.md, "Labels", "The normal form")."""

from fractions import Fraction
from itertools import combinations
from math import ceil

from .certificate import Labels, RawVector
from .characteristic import check_labels, dominant_for_k
from .errors import Rule, require
from .field import Field
from .involution import P
from .real_form import RealForm
from .vectors import Vector, admit


class NormalForm:
    """A checked (s₀, h). `u`, `v` and `h` list their values on the positive roots.

    Those of u and v, and the `numbers`, are numerators over the denominator of s₀.
    """

    def __init__(
        self, field: Field, g: RealForm, h: Labels, normal: RawVector, what: str
    ) -> None:
        self._g = g
        self.z = check_labels(g, h, what)
        what = f"the normal form of {what}"
        self.s0 = admit(field, normal, g.dim, what)
        u, v0, betas = _parts(g, self.s0, what)
        self.h, self.u = g.roots.values(h), g.roots.values(u)
        self._check_conditions(betas, what)
        # Each number as its real and its imaginary part.
        self.numbers = {(0, 0)}
        for x, y in zip(g.roots.values(v0), self.u):
            self.numbers |= {(x, -y), (-x, y)}
        self.v = self._dominant(v0)
        # The labels of u and of v.
        self.elliptic, self.hyperbolic = (
            [Fraction(x, self.s0.denominator) for x in values[: g.roots.rank]]
            for values in (self.u, self.v)
        )

    def separated(self, gap: Fraction) -> bool:
        """Whether any two different numbers are at least this far apart."""
        least = ceil((gap * self.s0.denominator) ** 2)
        return all(
            (a - c) ** 2 + (b - d) ** 2 >= least
            for (a, b), (c, d) in combinations(self.numbers, 2)
        )

    def _check_conditions(self, betas: list[int], what: str) -> None:
        roots = self._g.roots
        require(
            not any(self.u[b] or self.h[b] for b in betas),
            Rule.NORMAL_FORM,
            f"a root of {what} does not vanish on u and on h",
        )
        require(
            all(
                roots.add(a, b) is None and roots.add(a, roots.negative(b)) is None
                for a, b in combinations(betas, 2)
            ),
            Rule.NORMAL_FORM,
            f"the sum or the difference of two roots of {what} is a root",
        )
        require(
            dominant_for_k(self._g, [x or y for x, y in zip(self.u, self.h)]),
            Rule.NORMAL_FORM,
            f"u and h of {what} are not dominant for k",
        )

    def _dominant(self, labels: Labels) -> list[int]:
        """The values of v, from the labels of v₀."""
        roots = self._g.roots
        vanishing = [a for a in range(roots.positive) if not (self.u[a] or self.h[a])]
        while True:
            values = roots.values(labels)
            a = next((a for a in vanishing if values[a] < 0), None)
            if a is None:
                return values
            coroot = roots.labels(roots.coroots[a])
            labels = tuple(x - values[a] * y for x, y in zip(labels, coroot))


def _parts(g: RealForm, s0: Vector, what: str) -> tuple[Labels, Labels, list[int]]:
    """The labels of u and of v₀, times the denominator of s₀, and the βⱼ."""
    first_h = g.complex.first_h
    # As combinations of the hⱼ.
    u, v0 = [0] * g.roots.rank, [0] * g.roots.rank
    betas = []
    for (index, mask), c in s0.terms.items():
        require(not mask, Rule.NORMAL_FORM, f"{what} is not rational")
        side, imaginary, vector = g.basis[index]
        if (first := min(vector)) < first_h:
            require(
                g.theta.noncompact(first) and not imaginary,
                Rule.NORMAL_FORM,
                f"{what} has a term at basis vector {index}",
            )
            betas.append(first)
            v0 = [x + c * y for x, y in zip(v0, g.roots.coroots[first])]
            continue
        for a, x in vector.items():
            if side == P:
                v0[a - first_h] += c * x
            else:
                # z(u) is -iu, and the basis vector is i times `vector`.
                u[a - first_h] -= c * x
    return g.roots.labels(u), g.roots.labels(v0), betas
