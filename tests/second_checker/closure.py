"""The closures of version 3 (closure.md, "The checks" and "The verdict")."""

from collections.abc import Sequence
from itertools import pairwise

from .certificate import Algebra, Claim, Closure, Near
from .closure_item import check_closure
from .errors import Rejection, Rule, require
from .field import Field
from .near import sides_of, written
from .slack import eta


def check_closures(
    field: Field,
    claim: Claim,
    near: Sequence[Near | None],
    closures: Sequence[Closure],
) -> dict[str, object]:
    """Check closures once the claim and near hold. Return their keys of the verdict."""
    require(
        all(a.side < b.side for a, b in pairwise(closures)),
        Rule.SHAPE,
        "the sides of the closures do not increase",
    )
    for closure in closures:
        check_closure(field, _exact_algebra(claim, near, closure.side), closure)
    keys: dict[str, object] = {
        "generators": sum(len(c.generators) for c in closures),
        "closures": [_summary(c) for c in closures],
    }
    tolerances = [c.tolerance.size for c in closures if c.tolerance is not None]
    if any(item is not None and item.tolerance is not None for item in near):
        # The key `tolerance` is then that of near.
        keys["conditional"] = True
    elif tolerances:
        keys["conditional"] = True
        keys["tolerance"] = written(max(tolerances, key=eta))
    return keys


def _summary(closure: Closure) -> dict[str, object]:
    """The item of `closures` in the verdict, for a closure that holds."""
    tolerance = closure.tolerance
    return {
        "side": closure.side,
        "generators": len(closure.generators),
        # An admitted vector has no term that is zero.
        "centre": any(g.remainder.terms for g in closure.generators),
        "tolerance": None if tolerance is None else written(tolerance.size),
    }


def _exact_algebra(
    claim: Claim, near: Sequence[Near | None], side: int
) -> Algebra | Near:
    """What gives the table and the matrices of a side (item 1)."""
    realisations = sides_of(claim)
    require(side < len(realisations), Rule.SHAPE, f"there is no realisation {side}")
    if (algebra := realisations[side].algebra) is not None:
        return algebra
    item = near[side] if near else None
    if item is None or item.tolerance is not None:
        raise Rejection(Rule.SHAPE, f"realisation {side} has no exact algebra")
    return item
