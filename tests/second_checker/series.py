"""The exponential series with exact terms (section 11 and complex.md)."""

from collections.abc import Callable
from operator import not_

from .complex_vectors import V
from .errors import Rejection, Rule

MAX_SERIES_TERMS = 64


def exponentiate(
    ad: Callable[[V], V], v: V, what: str, ends: Callable[[V], bool] = not_
) -> tuple[V, V]:
    """The sum before the term that ends the series, by default zero, and that term."""
    total = term = v
    for j in range(1, MAX_SERIES_TERMS + 1):
        term = ad(term) / j
        if ends(term):
            return total, term
        total += term
    raise Rejection(Rule.SERIES, f"the series of {what} does not end in time")
