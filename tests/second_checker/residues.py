"""Vectors modulo the prime that a theorem names (closure.md, item 4 and "Residues")."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from math import isqrt

from .certificate import Term
from .errors import Rejection, Rule, require
from .field import Field

PRIME_BOUND = 1 << 31


class Modulus:
    """A checked prime, with roots of some of the radicands modulo it."""

    def __init__(self, field: Field, prime: int, roots: Sequence[int | None]) -> None:
        require(
            1 < prime < PRIME_BOUND
            and all(prime % d for d in range(2, isqrt(prime) + 1)),
            Rule.MODULUS,
            f"{prime} is not a prime below 2^31",
        )
        require(
            len(roots) == len(field.radicands),
            Rule.SHAPE,
            f"expected {len(field.radicands)} roots",
        )
        for j, (root, radicand) in enumerate(zip(roots, field.radicands)):
            require(
                root is None or (root < prime and (root**2 - radicand) % prime == 0),
                Rule.MODULUS,
                f"root {j} is not a reduced root of its radicand",
            )
        self.prime = prime
        self._roots = roots

    def residues(self, terms: Iterable[Term], what: str) -> dict[int, int]:
        """The residues of terms of an admitted vector, by index."""
        total: dict[int, int] = defaultdict(int)
        for index, mask, value in terms:
            while mask:
                j = mask.bit_length() - 1
                if (root := self._roots[j]) is None:
                    raise Rejection(
                        Rule.MODULUS, f"root {j} is null, and {what} has it"
                    )
                value *= root
                mask ^= 1 << j
            total[index] = (total[index] + value) % self.prime
        return total
