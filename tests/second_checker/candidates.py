"""The candidates for the characteristics of a summand (section 8)."""

from collections import Counter
from collections.abc import Iterator
from itertools import product

from .certificate import Labels
from .characteristic import dominant_for_k
from .errors import confirm
from .involution import K, P
from .real_form import RealForm
from .roots import dot


class _Gradings:
    """The dimensions of k(j) and p(j) in one summand."""

    def __init__(self, g: RealForm, nodes: range) -> None:
        self._g = g
        self._cartan = {
            K: sum(j <= g.pi[j] for j in nodes),
            P: sum(j < g.pi[j] for j in nodes),
        }
        self.roots = {
            side: [
                v.root
                for v in g.theta.weight_vectors[side]
                if any(g.roots.coordinates[v.root][j] for j in nodes)
            ]
            for side in (K, P)
        }

    def __call__(self, h: Labels) -> tuple[Counter[int], Counter[int]]:
        """dim k(j) and dim p(j) for j >= 0, where θ fixes h."""
        values = self._g.roots.values(h)
        k, p = (Counter(abs(values[a]) for a in self.roots[side]) for side in (K, P))
        k[0] = 2 * k[0] + self._cartan[K]
        p[0] = 2 * p[0] + self._cartan[P]
        return k, p


def _covers(lower: Counter[int], upper: Counter[int]) -> bool:
    """Whether lower(j) >= upper(j + 2) for all j >= 0."""
    return all(lower[j - 2] >= dim for j, dim in upper.items() if j >= 2)


def candidates(g: RealForm, nodes: range) -> set[Labels]:
    """The set C for the summand with these nodes."""
    gradings = _Gradings(g, nodes)
    diagrams = list(_diagrams(g, nodes, gradings))
    noncompact = [a for a in gradings.roots[P] if g.theta.noncompact(a)]
    found = set()
    for h in _conjugates(g, noncompact, diagrams):
        k, p = gradings(h)
        if k[1] == p[1] and _covers(k, p) and _covers(p, k):
            found.add(h)
    confirm((0,) * g.roots.rank in found, "zero is a candidate")
    return found


def _diagrams(g: RealForm, nodes: range, gradings: _Gradings) -> Iterator[Labels]:
    """The set D."""
    free = [j for j in nodes if j <= g.pi[j]]
    labels = [0] * g.roots.rank
    for choice in product(range(3), repeat=len(free)):
        for j, label in zip(free, choice):
            labels[j] = labels[g.pi[j]] = label
        h = tuple(labels)
        if g.roots.combination(h) is not None:
            k, p = gradings(h)
            both = k + p
            if _covers(both, both):
                yield h


def _conjugates(
    g: RealForm, noncompact: list[int], diagrams: list[Labels]
) -> set[Labels]:
    """The wh for w in W₁ and h in D. An element w is known by wρ."""
    roots = g.roots
    coroots = {a: roots.labels(roots.coroots[a]) for a in noncompact}

    def reflect(a: int, h: Labels) -> Labels:
        value = dot(roots.coordinates[a], h)
        return tuple(x - value * y for x, y in zip(h, coroots[a])) if value else h

    rho = (1,) * roots.rank
    seen = {rho}
    waiting = [(rho, diagrams)]
    found: set[Labels] = set()
    while waiting:
        point, images = waiting.pop()
        found.update(images)
        values = roots.values(point)
        confirm(dominant_for_k(g, values), "W₁ keeps ρ dominant for k (Lemma 12)")
        for a in noncompact:
            # The value -1 is that of a root whose negative is the β wanted.
            if abs(values[a]) == 1 and (moved := reflect(a, point)) not in seen:
                seen.add(moved)
                waiting.append((moved, [reflect(a, h) for h in images]))
    return found
