"""A standard form, perhaps with a user's algebra (section 3)."""

from functools import lru_cache
from itertools import pairwise

from . import catalogue
from .certificate import Realisation, Summand
from .errors import Rule, require
from .field import Field
from .real_form import RealForm
from .user_algebra import check_algebra
from .vectors import LinearMap

MAX_NODES = 32


def check_realisation(
    field: Field, realisation: Realisation
) -> tuple[RealForm, LinearMap]:
    """Return g and φ, which is the identity if there is no user's algebra."""
    g = check_standard_form(realisation)
    if realisation.algebra is None:
        return g, LinearMap.identity(field, g.dim)
    return g, check_algebra(field, g, realisation.algebra)


def check_standard_form(realisation: Realisation) -> RealForm:
    """Check all but the user's algebra. Return g."""
    summands = realisation.summands
    require(bool(summands), Rule.SUMMAND_ORDER, "there are no summands")
    require(
        all(s.name.encode() <= t.name.encode() for s, t in pairwise(summands)),
        Rule.SUMMAND_ORDER,
        "the names of the summands decrease",
    )
    nodes = 0
    for i, summand in enumerate(summands):
        nodes += summand.rank * catalogue.copies(summand)
        require(nodes <= MAX_NODES, Rule.LIMIT, "the diagram has too many nodes")
        require(
            catalogue.look_up(summand) is not None,
            Rule.STANDARD_FORM,
            f"summand {i} is not in the catalogue",
        )
    return _standard_form(summands, realisation.signs)


@lru_cache(maxsize=8)
def _standard_form(summands: tuple[Summand, ...], signs: tuple[bool, ...]) -> RealForm:
    return RealForm(summands, signs)
