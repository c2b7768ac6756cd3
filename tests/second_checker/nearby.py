"""The theorem `nearby` of version 3 (nearby.md)."""

from collections.abc import Sequence

from .certificate import (
    Algebra,
    Conjugacy,
    Membership,
    Near,
    Nearby,
    NearbyItem,
    Realisation,
)
from .errors import Rejection, Rule, require
from .field import Field
from .inner_product import gram_matrix
from .near import sides_of, written
from .near_item import Fit
from .realisation import check_standard_form
from .slack import eta
from .user_algebra import admit_matrices
from .vectors import LinearMap, Vector, admit, admit_map
from .walks import Walk


def check_nearby(
    field: Field,
    claim: Realisation | Membership,
    conjugacy: Conjugacy | None,
    fits: Sequence[Fit],
    theorem: Nearby,
) -> dict[str, object]:
    """Check the theorem once all else holds. Return its keys but `algebra_tolerance`."""
    (side,) = sides_of(claim)
    g = check_standard_form(side)
    n = g.dim
    representatives = _representatives(field, claim, conjugacy, n)
    require(
        len(theorem.items) == len(representatives),
        Rule.SHAPE,
        f"expected {len(representatives)} nearby elements",
    )
    fit = fits[0] if fits else None
    algebra = side.algebra if fit is None else fit.item
    phi = (
        LinearMap.identity(field, n)
        if algebra is None
        else admit_map(field, algebra.map, n, n, "map")
    )
    gram = gram_matrix(field, g)
    for number, (item, x) in enumerate(zip(theorem.items, representatives), 1):
        what = f"given element {number}"
        w, embed = _space(field, algebra, item, n, what)
        given = admit(field, item.given, w, what)
        walk = Walk(field, g, gram, item.path, x, what)
        gap = walk.units.largest(embed(phi(walk.y)) - given)
        require(
            gap + _slack(walk, embed, phi, fit, n)
            <= eta(item.tolerance) * walk.units.one,
            Rule.INSIDE,
            f"{what} is not within its tolerance of the end of its path",
        )
    tolerances = [item.tolerance for item in theorem.items]
    return {
        "conditional": True,
        "tolerances": [written(tolerance) for tolerance in tolerances],
        "tolerance": written(max(tolerances, key=eta)),
    }


def _representatives(
    field: Field, claim: Realisation | Membership, conjugacy: Conjugacy | None, n: int
) -> list[Vector]:
    if isinstance(claim, Membership):
        return [admit(field, x.e, n, "e") for x in claim.elements]
    elements = () if conjugacy is None else conjugacy.elements
    return [admit(field, x.s, n, "s") + admit(field, x.e, n, "e") for x in elements]


def _space(
    field: Field, algebra: Algebra | Near | None, item: NearbyItem, n: int, what: str
) -> tuple[int, LinearMap]:
    """w, and M or the identity, so that F is this after Φ."""
    if not item.matrix:
        return n, LinearMap.identity(field, n)
    if algebra is None or algebra.matrices is None:
        raise Rejection(Rule.SHAPE, f"{what} is a matrix, and the algebra has none")
    return 2 * algebra.matrices.size**2, admit_matrices(field, algebra.matrices, n)


def _slack(
    walk: Walk, embed: LinearMap, phi: LinearMap, fit: Fit | None, n: int
) -> int:
    """How far, in the units of the walk, a true conjugate can be from Fy."""
    if fit is None:
        images = [phi.image(i) for i in range(n)]
        radius = 3 * n * n * walk.error
    else:
        images = fit.phi_u
        size = walk.distance(Vector.integral({}))
        radius = (6 * fit.distance * size >> fit.item.bits) + 1 + 2 * walk.error
    return walk.units.times(walk.units.length(map(embed, images)), radius)
