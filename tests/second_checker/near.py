"""The list `near` of version 2 (near.md, "The checks" and "The verdict")."""

from collections.abc import Sequence

from .certificate import (
    Claim,
    Isomorphism,
    Membership,
    Near,
    Orbits,
    Realisation,
    Tolerance,
)
from .errors import Rule, require
from .field import Field
from .json_text import Number
from .near_item import Fit, check_item
from .realisation import check_realisation
from .slack import eta


def check_near(
    field: Field, claim: Claim, near: Sequence[Near | None], has_nearby: bool
) -> tuple[dict[str, object], list[Fit]]:
    """Check the list against a claim that holds.

    Return its keys of the verdict, and the fit of each item that is not null.
    """
    sides = [] if isinstance(claim, Membership) and not has_nearby else sides_of(claim)
    require(
        len(near) == len(sides),
        Rule.SHAPE,
        f"near has length {len(near)}, and the number of sides is {len(sides)}",
    )
    given = [(side, item) for side, item in zip(sides, near) if item is not None]
    require(bool(given), Rule.SHAPE, "every item of near is null")
    fits = []
    for side, item in given:
        require(
            side.algebra is None,
            Rule.SHAPE,
            "a side has both an algebra and a near isomorphism",
        )
        g, _ = check_realisation(field, side)
        fits.append(check_item(field, g, item))
    keys: dict[str, object] = {"exact": False}
    tolerances = [item.tolerance for _, item in given if item.tolerance is not None]
    if tolerances:
        keys["tolerance"] = written(min(tolerances, key=eta))
    return keys, fits


def written(tolerance: Tolerance) -> Number:
    """A tolerance as the verdict has it."""
    return Number(f"{tolerance.digits}e{tolerance.power}")


def sides_of(claim: Claim) -> list[Realisation]:
    """The sides of a claim, with the `form` of one of kind `membership`."""
    if isinstance(claim, Realisation):
        return [claim]
    if isinstance(claim, Membership):
        return [claim.form]
    if isinstance(claim, Isomorphism):
        return [claim.source, claim.target]
    if isinstance(claim, Orbits) and len(claim.forms) == 1:
        return [claim.forms[0].form]
    return []
