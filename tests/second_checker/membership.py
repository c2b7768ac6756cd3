"""The kind `membership` (section 11)."""

from fractions import Fraction
from functools import partial

from .certificate import Element, Membership
from .characteristic import Orbit, check_characteristic
from .errors import Rule, require
from .field import Field
from .lengths import Units
from .real_form import RealForm
from .realisation import check_realisation
from .series import exponentiate
from .triples import check_triple
from .vectors import Vector, admit

UNIT_BITS = 32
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
    check_triple(partial(g.bracket, field), e, f, what)
    orbit, z = check_characteristic(g, element.characteristic, what)
    v = e - f
    for i, raw in enumerate(element.steps):
        step = f"step {i} of {what}"
        x = admit(field, raw, g.dim, step)
        v, _ = exponentiate(g.ad(field, x), v, step)
    units = Units(field, UNIT_BITS)
    v, error = units.cut(v), len(v.terms)
    for i, raw in enumerate(element.rotations):
        rotation = f"rotation {i} of {what}"
        require(
            all(t.mask == 0 and t.position < g.dim_k for t in raw.terms),
            Rule.ROTATION,
            f"{rotation} is not a rational vector in k",
        )
        x = admit(field, raw, g.dim, rotation)
        v, dropped = exponentiate(g.ad(field, x), v, rotation, _is_below_a_unit)
        error += len(dropped.terms) + len(v.terms)
        v = units.cut(v)
    gap = v - z
    distance = Fraction(sum(map(abs, gap.terms.values())), gap.denominator)
    require(
        distance + Fraction(error, units.one) < MAX_DISTANCE,
        Rule.DISTANCE,
        f"{what} does not end near its characteristic",
    )
    orbit.confirm_weighted_diagram()
    return orbit


def _is_below_a_unit(term: Vector) -> bool:
    """The term must be rational."""
    return all(abs(x) << UNIT_BITS < term.denominator for x in term.terms.values())
