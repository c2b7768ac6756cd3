"""The theorem `complex` of version 3 (complex.md)."""

from functools import partial
from itertools import pairwise

from .certificate import Complex, ComplexItem, Labels, Membership, Pair
from .characteristic import check_labels
from .complex_vectors import ComplexVector, complex_bracket
from .errors import Rule, require
from .field import Field
from .involution import K, P
from .real_form import RealForm
from .realisation import check_standard_form
from .series import exponentiate
from .triples import check_triple
from .vectors import Vector, admit


def check_complex(
    field: Field, claim: Membership, theorem: Complex
) -> dict[str, object]:
    """Check the theorem against a claim that holds. Return its key of the verdict."""
    indices = [item.element for item in theorem.items]
    require(bool(indices), Rule.SHAPE, "there are no complex elements")
    require(
        all(i < j for i, j in pairwise([*indices, len(claim.elements)])),
        Rule.SHAPE,
        "the complex elements do not name elements of the claim in increasing order",
    )
    g = check_standard_form(claim.form)
    for item in theorem.items:
        _check_item(field, g, item, claim.elements[item.element].characteristic)
    return {"complex": [i + 1 for i in indices]}


def _check_item(field: Field, g: RealForm, item: ComplexItem, h: Labels) -> None:
    what = f"complex element {item.element + 1}"
    bracket = partial(complex_bracket, field, g)
    x = _admit_on(field, g, item.x, P, f"x of {what}")
    y = _admit_on(field, g, item.y, P, f"y of {what}")
    v = check_triple(bracket, x, y, what)
    for i, raw in enumerate(item.steps):
        step = f"step {i} of {what}"
        w = _admit_on(field, g, raw, K, step)
        v, _ = exponentiate(partial(bracket, w), v, step)
    require(
        v == ComplexVector(Vector.integral({}), check_labels(g, h, what)),
        Rule.CHARACTERISTIC,
        f"{what} does not end at the characteristic of the element that it names",
    )


def _admit_on(
    field: Field, g: RealForm, pair: Pair, side: int, what: str
) -> ComplexVector:
    parts = [admit(field, raw, g.dim, what) for raw in pair]
    require(
        all(g.basis[i].side == side for part in parts for i, _ in part.terms),
        Rule.SIDE,
        f"{what} does not lie in {'k' if side == K else 'p'}",
    )
    return ComplexVector(*parts)
