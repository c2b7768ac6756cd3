"""The centraliser of a triple (full.md, "The centraliser")."""

from collections import Counter
from collections.abc import Sequence
from functools import lru_cache

from .certificate import Centraliser, Labels, Realisation
from .errors import Rule, confirm, require
from .involution import K, P
from .modular import corank_at_most, pack
from .places import Places, where
from .point import Point
from .realisation import check_standard_form

# A list of values, without its trailing zeros.
Weight = tuple[int, ...]
ZERO: Weight = ()


def check_centraliser(
    point: Point, characteristic: Labels, centraliser: Centraliser, what: str
) -> dict[str, object]:
    """Check the centraliser of an orbit. Return it as the verdict shows it."""
    places = point.places
    g, k, p = places.g, places.k, places.p
    semisimple, torus = centraliser
    what = f"the centraliser of {what}"
    require(len(torus) <= g.roots.rank, Rule.LIMIT, f"the torus of {what} is too long")
    values = [
        places.check_torus_element(s, f"element {i} of the torus of {what}")
        for i, s in enumerate(torus)
    ]
    # The labels are among the values, and every value is an integer combination of them.
    require(
        corank_at_most(map(pack, zip(*torus)), len(torus), 0),
        Rule.CENTRALISER,
        f"the elements of the torus of {what} are dependent",
    )
    weights = _weights(values, g.dim)
    h = places.values(characteristic)
    degree_two = where(p, h, 2)
    # Places of other degrees would add nothing to the rows.
    killed = [x for x in degree_two if weights[x] == ZERO]
    require(
        point.corank_at_most(where(k, h, 0), killed, degree_two, 0),
        Rule.CENTRALISER,
        f"the torus of {what} is not shown to fix a point of the orbit",
    )
    counts: Counter[tuple[int, Weight]] = Counter()
    for b, degree, weight in zip(g.basis, h, weights):
        if degree == 0:
            counts[b.side, weight] += 1
        elif degree == 2:
            counts[-b.side, weight] -= 1
    confirm(
        all(count >= 0 for count in counts.values()),
        "the counts are multiplicities (Lemma 32)",
    )
    require(
        counts[K, ZERO] == len(torus),
        Rule.CENTRALISER,
        f"the torus of {what} is not maximal",
    )
    if semisimple is not None:
        require(semisimple.algebra is None, Rule.SHAPE, f"{what} has a user's algebra")
        counts.subtract(_multiplicities(semisimple))
    require(
        not any(count for (_, weight), count in counts.items() if weight != ZERO),
        Rule.CENTRALISER,
        f"{what} does not have the weights of its semisimple part",
    )
    compact, split = counts[K, ZERO], counts[P, ZERO]
    confirm(min(compact, split) >= 0, "what is left is the centre (Lemma 33)")
    names = [] if semisimple is None else [s.name for s in semisimple.summands]
    return {"semisimple": names, "compact": compact, "split": split}


def _weights(values: Sequence[Sequence[int]], size: int) -> list[Weight]:
    """The weight of each place, from the values of all places on each element."""
    if not values:
        return [ZERO] * size
    weights = []
    for weight in zip(*values):
        end = len(weight)
        while end and not weight[end - 1]:
            end -= 1
        weights.append(weight[:end])
    return weights


@lru_cache(maxsize=1024)
def _multiplicities(semisimple: Realisation) -> Counter[tuple[int, Weight]]:
    """Check z, and count its places by side and weight. Callers share the result."""
    z = check_standard_form(semisimple)
    places = Places(z)
    values = [places.values(places.coroot(j)) for j in z.t_nodes]
    return Counter(zip((b.side for b in z.basis), _weights(values, z.dim)))
