"""Ranks modulo the prime, fast enough for the many tests of full.md.

A row is one integer, with a lane of `LANE` bits for each entry, so that a row operation
is one product and one sum. Entries are never negative and are reduced only when needed.
"""

from collections.abc import Iterable

PRIME_BITS = 31
PRIME = (1 << PRIME_BITS) - 1
# An entry starts below 2^64 and gains less than 2^63 from each column, so it cannot
# overflow with fewer than 2^32 columns.
LANE = 96


def pack(entries: Iterable[int]) -> int:
    """The row with these entries."""
    return sum((x % PRIME) << LANE * i for i, x in enumerate(entries))


def corank_at_most(rows: Iterable[int], columns: int, bound: int) -> bool:
    """Whether the number of columns exceeds the rank by at most the bound."""
    missing = columns - bound
    if missing <= 0:
        return True
    ones = ((1 << LANE * columns) - 1) // ((1 << LANE) - 1)
    low, high = ones * PRIME, ones * ((1 << LANE - PRIME_BITS) - 1)

    def fold(row: int) -> int:
        """Shrink entries by 2^31 = 1: from 96 bits to 36, and from 67 bits to 32."""
        row = (row & low) + (row >> PRIME_BITS & high)
        return (row & low) + (row >> PRIME_BITS & high)

    # By the shift of a leading lane: what 1 in that lane equals in the lanes below it.
    pivots: dict[int, int] = {}
    for row in rows:
        while row:
            shift = (row.bit_length() - 1) // LANE * LANE
            lead = row >> shift
            row ^= lead << shift
            if not (lead := lead % PRIME):
                continue
            if shift in pivots:
                row += lead * pivots[shift]
                continue
            if len(pivots) + 1 == missing:
                return True
            pivots[shift] = fold(fold(row) * pow(-lead, -1, PRIME))
            break
    return False
