"""The field of square roots that a certificate computes in (section 2)."""

from collections.abc import Sequence
from math import gcd, isqrt

from .errors import Rule, require

MAX_RADICANDS = 64
MAX_RADICAND_BITS = 256


class Field:
    """Checked radicands. A mask stands for the root of the product of some of them."""

    def __init__(self, radicands: Sequence[int]) -> None:
        require(len(radicands) <= MAX_RADICANDS, Rule.LIMIT, "too many radicands")
        previous = product = 1
        for j, radicand in enumerate(radicands):
            require(
                radicand.bit_length() <= MAX_RADICAND_BITS,
                Rule.LIMIT,
                f"radicand {j} has too many bits",
            )
            require(radicand > previous, Rule.RADICANDS, f"radicand {j} is too small")
            require(
                isqrt(radicand) ** 2 != radicand,
                Rule.RADICANDS,
                f"radicand {j} is a square",
            )
            require(
                gcd(radicand, product) == 1,
                Rule.RADICANDS,
                f"radicand {j} shares a factor with an earlier one",
            )
            previous = radicand
            product *= radicand
        self.radicands = radicands

    def square(self, mask: int) -> int:
        """The product of the radicands in the mask."""
        product = 1
        while mask:
            j = mask.bit_length() - 1
            product *= self.radicands[j]
            mask ^= 1 << j
        return product

    def cut(self, numerator: int, mask: int, denominator: int) -> int:
        """The fraction times the root that the mask stands for, cut towards zero."""
        size = isqrt(numerator**2 * self.square(mask)) if mask else abs(numerator)
        return size // denominator if numerator > 0 else -(size // denominator)
