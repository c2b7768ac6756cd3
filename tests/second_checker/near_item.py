"""One near isomorphism, from a standard form to a user's data (near.md, "One item")."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

from .certificate import Matrices, Near
from .errors import Rule, require
from .field import Field
from .generators import check_generators
from .inner_product import gram_matrix
from .lengths import Units, root
from .real_form import RealForm
from .slack import matrix_slack, table_slack
from .user_algebra import (
    Table,
    admit_matrices,
    check_commutators,
    check_names,
    commutator,
)
from .vectors import LinearMap, Vector, admit_map

# The reciprocal of the bound on the distance.
INVERSE_RADIUS = 11


class Space(NamedTuple):
    """Where the Xᵢ lie: among the matrices, or else in the user's algebra itself."""

    dim: int  # w
    embed: LinearMap  # M or the identity, so that F is this after Φ
    ad: Callable[[Vector], Callable[[Vector], Vector]]  # ad(x)(y) is ⟦x,y⟧


class Fit(NamedTuple):
    """An item that holds, with what its checks have computed."""

    item: Near
    phi_u: list[Vector]  # the Φuᵢ
    distance: int  # in the units of the item


def check_item(field: Field, g: RealForm, item: Near) -> Fit:
    """Check items 2 to 9 against the standard form of the side."""
    n = g.dim
    units = Units(field, item.bits)
    check_names(item.names, n)
    table = Table(field, item.brackets, n)
    phi = admit_map(field, item.map, n, n, "map")
    frame = admit_map(field, item.frame, n, n, "frame")
    us = [frame.image(i) for i in range(n)]
    gram = gram_matrix(field, g)
    require(
        units.nearly_inverts(LinearMap.from_rows(field, [gram(u) for u in us]), us),
        Rule.FRAME,
        "the frame is not nearly orthonormal",
    )
    space = _space(field, table, item.matrices, n)
    phi_u = [phi(u) for u in us]
    xs = [space.embed(v) for v in phi_u]
    psi = admit_map(field, item.inverse, space.dim, n, "inverse")
    require(
        units.nearly_inverts(psi, xs),
        Rule.INVERSE,
        "inverse does not nearly invert the images of the frame",
    )
    # Ψ can hide the part of a commutator that lies outside the span of the matrices,
    # and for rounded matrices no other check sees that part.
    rounded_matrices = item.matrices is not None and item.tolerance is not None
    squares = 0
    for i in range(n):
        ad_x, ad_u = space.ad(xs[i]), g.ad(field, us[i])
        for j in range(i):
            residual = ad_x(xs[j]) - space.embed(phi(ad_u(us[j])))
            squares += units.square(residual if rounded_matrices else psi(residual))
    distance = root(2 * squares)
    _check_sort(item)
    if item.generators is not None:
        check_generators(field, units, table, item.generators, n)
    elif item.tolerance is not None:
        psi_length = units.length(map(psi.image, psi.images))
        if rounded_matrices:
            slack = matrix_slack(units, item.tolerance, phi_u, xs, space.dim)
            distance = units.times(psi_length, slack + distance)
        else:
            slack = table_slack(units, item.tolerance, phi_u)
            distance += units.times(psi_length, slack)
    elif item.matrices is not None:
        check_commutators(table, space.embed, item.matrices.size, n)
    require(
        INVERSE_RADIUS * distance < units.one,
        Rule.RADIUS,
        f"the bracket is not near enough to that of {g.name}",
    )
    return Fit(item, phi_u, distance)


def _space(field: Field, table: Table, matrices: Matrices | None, n: int) -> Space:
    if matrices is None:
        return Space(n, LinearMap.identity(field, n), table.ad)
    m = matrices.size
    embed = admit_matrices(field, matrices, n)
    return Space(2 * m * m, embed, lambda x: partial(commutator, field, m, x))


def _check_sort(item: Near) -> None:
    rounded, has_matrices = item.tolerance is not None, item.matrices is not None
    require(
        (item.generators is not None) == (not rounded and not has_matrices),
        Rule.SHAPE,
        "an exact table needs generators, and nothing else may have them",
    )
    require(
        not (rounded and has_matrices and item.brackets.terms),
        Rule.SHAPE,
        "rounded matrices have a table",
    )
