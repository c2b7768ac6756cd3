"""Which theorems of version 3 may go together (format.md, before "Conventions")."""

from collections.abc import Sequence
from typing import NamedTuple

from .certificate import (
    Claim,
    Closure,
    Complex,
    Conjugacy,
    Membership,
    Near,
    Nearby,
    Realisation,
    Theorem,
)
from .errors import Rejection, Rule, require


class Theorems(NamedTuple):
    """The theorems of a certificate, by name."""

    closures: Sequence[Closure]
    conjugacy: Conjugacy | None = None
    nearby: Nearby | None = None
    complex: Complex | None = None


def check_theorem_list(
    claim: Claim, near: Sequence[Near | None], theorems: Sequence[Theorem]
) -> Theorems:
    """Check the names of the theorems and their order, but not what they hold."""
    closures = [theorem for theorem in theorems if isinstance(theorem, Closure)]
    # If a closure stands after another theorem, it is in the rest and fits no row.
    match claim, theorems[len(closures) :]:
        case _, []:
            return Theorems(closures)
        case Realisation(), [Conjugacy() as conjugacy]:
            require(not near, Rule.SHAPE, "conjugacy has near, and no nearby")
            return Theorems(closures, conjugacy)
        case Realisation(), [Conjugacy() as conjugacy, Nearby() as nearby]:
            return Theorems(closures, conjugacy, nearby)
        case Membership(), [Nearby() as nearby]:
            return Theorems(closures, nearby=nearby)
        case Membership(), [Complex() as complex_]:
            return Theorems(closures, complex=complex_)
    raise Rejection(Rule.SHAPE, "the theorems do not go with the claim in this order")
