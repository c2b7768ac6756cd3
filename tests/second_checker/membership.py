"""The kind `membership` (section 11)."""

from collections import defaultdict
from collections.abc import Callable
from fractions import Fraction

from .certificate import Element, Membership
from .characteristic import Orbit, check_characteristic
from .errors import Rejection, Rule, require
from .field import Field
from .real_form import RealForm
from .realisation import check_realisation
from .vectors import LinearMap, Terms, Vector, admit

UNITS_IN_ONE = 1 << 32
MAX_SERIES_TERMS = 64
MAX_DISTANCE = Fraction(1, 20)


def check_membership(field: Field, claim: Membership) -> dict[str, object]:
    """Check the claim. Return the further keys of its verdict."""
    g, _ = check_realisation(field, claim.form)
    require(bool(claim.elements), Rule.SHAPE, "there are no elements")
    orbits = [
        _check_element(field, g, element, f"element {number}").json()
        for number, element in enumerate(claim.elements, 1)
    ]
    return {"name": g.name, "orbits": orbits}


def _check_element(field: Field, g: RealForm, element: Element, what: str) -> Orbit:
    e = admit(field, element.e, g.dim, f"e of {what}")
    f = admit(field, element.f, g.dim, f"f of {what}")
    h = g.bracket(field, e, f)
    require(
        g.bracket(field, h, e) / 2 == e and g.bracket(field, h, f) / 2 == -f,
        Rule.TRIPLE,
        f"e and f of {what} are not in an sl2-triple",
    )
    orbit, z = check_characteristic(g, element.characteristic, what)
    v = e - f
    for i, raw in enumerate(element.steps):
        step = f"step {i} of {what}"
        x = admit(field, raw, g.dim, step)
        v, _ = _exponentiate(g.ad(field, x), v, _is_zero, step)
    v, error = _round(field, v)
    for i, raw in enumerate(element.rotations):
        rotation = f"rotation {i} of {what}"
        require(
            all(t.mask == 0 and t.position < g.dim_k for t in raw.terms),
            Rule.ROTATION,
            f"{rotation} is not a rational vector in k",
        )
        x = admit(field, raw, g.dim, rotation)
        v, dropped = _exponentiate(g.ad(field, x), v, _is_below_a_unit, rotation)
        v, rounded = _round(field, v)
        error += dropped + rounded
    gap = v - z
    distance = Fraction(sum(map(abs, gap.terms.values())), gap.denominator)
    require(
        distance + Fraction(error, UNITS_IN_ONE) < MAX_DISTANCE,
        Rule.DISTANCE,
        f"{what} does not end near its characteristic",
    )
    orbit.confirm_weighted_diagram()
    return orbit


def _is_zero(term: Vector) -> bool:
    return not term


def _is_below_a_unit(term: Vector) -> bool:
    """The term must be rational."""
    return all(abs(x) * UNITS_IN_ONE < term.denominator for x in term.terms.values())


def _exponentiate(
    ad: LinearMap, v: Vector, ends: Callable[[Vector], bool], what: str
) -> tuple[Vector, int]:
    """The sum of the series up to the term that ends it, and the growth of the error."""
    total = term = v
    for j in range(1, MAX_SERIES_TERMS + 1):
        term = ad(term) / j
        if ends(term):
            return total, len(term.terms)
        total += term
    raise Rejection(Rule.SERIES, f"the series of {what} does not end in time")


def _round(field: Field, v: Vector) -> tuple[Vector, int]:
    """v with each part cut to whole units, and the growth of the error."""
    units: Terms = defaultdict(int)
    for (index, mask), x in v.terms.items():
        units[index, 0] += field.cut(x * UNITS_IN_ONE, mask, v.denominator)
    return Vector.reduced(UNITS_IN_ONE, units), len(v.terms)
