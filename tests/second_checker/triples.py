"""The rule Triple for an element (section 11, conjugacy.md and complex.md)."""

from collections.abc import Callable

from .complex_vectors import V
from .errors import Rule, require


def check_triple(bracket: Callable[[V, V], V], e: V, f: V, what: str) -> V:
    """Check the relations of sl2. Return the neutral element [e,f]."""
    h = bracket(e, f)
    require(
        bracket(h, e) / 2 == e and bracket(h, f) / 2 == -f,
        Rule.TRIPLE,
        f"the two vectors of {what} are not in an sl2-triple",
    )
    return h
