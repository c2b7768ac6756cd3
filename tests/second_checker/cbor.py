"""Strict reading of deterministic CBOR (section 1, item 4).

The caller says which item comes next, so the nesting is never the file's choice.
"""

from collections.abc import Callable
from typing import TypeVar

from .errors import Rejection, Rule

T = TypeVar("T")

UNSIGNED, NEGATIVE, BYTES, TEXT, ARRAY, MAP = range(6)
MAJOR_NAMES = (
    "an unsigned integer",
    "a negative integer",
    "a byte string",
    "a text string",
    "an array",
    "a map",
)
FALSE, TRUE, NULL = 0xF4, 0xF5, 0xF6
# For each long head: the bytes of its argument, and the least argument that needs them.
LONG_HEADS = {24: (1, 24), 25: (2, 1 << 8), 26: (4, 1 << 16), 27: (8, 1 << 32)}


class Reader:
    """A position in a file. Whatever is unexpected breaks the rule Encoding."""

    def __init__(self, data: bytes) -> None:
        self._data = data
        self._at = 0

    def fault(self, reason: str) -> Rejection:
        """The rejection for a fault at the present position."""
        return Rejection(Rule.ENCODING, f"{reason} near byte {self._at}")

    def _peek(self) -> int:
        if self._at >= len(self._data):
            raise self.fault("the file ends early")
        return self._data[self._at]

    def _take(self, count: int) -> bytes:
        if count > len(self._data) - self._at:
            raise self.fault("the file ends early")
        self._at += count
        return self._data[self._at - count : self._at]

    def head(self, major: int) -> int:
        """The argument of a shortest head of the given major type."""
        found, info = divmod(self._peek(), 32)
        if found != major:
            raise self.fault(f"expected {MAJOR_NAMES[major]}")
        self._at += 1
        if info < 24:
            return info
        if info not in LONG_HEADS:
            raise self.fault("an indefinite length or a reserved head")
        size, least = LONG_HEADS[info]
        argument = int.from_bytes(self._take(size), "big")
        if argument < least:
            raise self.fault("a head that could be shorter")
        return argument

    def uint(self) -> int:
        """A `uint`."""
        return self.head(UNSIGNED)

    def ranged(self, least: int, most: int) -> int:
        """A CBOR integer in the closed range."""
        negative = self._peek() >> 5 == NEGATIVE
        value = -1 - self.head(NEGATIVE) if negative else self.head(UNSIGNED)
        if not least <= value <= most:
            raise self.fault(f"an integer outside {least}..{most}")
        return value

    def integer(self) -> int:
        """A `whole`: an int64, or the shortest byte string for anything larger."""
        if self._peek() >> 5 != BYTES:
            return self.ranged(-(1 << 63), (1 << 63) - 1)
        raw = self._take(self.head(BYTES))
        value = int.from_bytes(raw, "big", signed=True)
        shortest = max(value, ~value).bit_length() // 8 + 1
        if shortest <= 8 or len(raw) != shortest:
            raise self.fault("an integer that could be shorter")
        return value

    def text(self) -> str:
        """A `tstr`."""
        try:
            return self._take(self.head(TEXT)).decode("utf-8")
        except UnicodeDecodeError:
            raise self.fault("a text string that is not UTF-8") from None

    def boolean(self) -> bool:
        """A `bool`."""
        byte = self._peek()
        if byte not in (FALSE, TRUE):
            raise self.fault("expected true or false")
        self._at += 1
        return byte == TRUE

    def sized(self, major: int, size: int) -> None:
        """The head of an array or a map whose size the CDDL fixes."""
        if self.head(major) != size:
            raise self.fault(f"expected {MAJOR_NAMES[major]} of size {size}")

    def key(self, name: str) -> "Reader":
        """Pass over the given key, so that its value comes next."""
        if self.text() != name:
            raise self.fault(f"expected the key {name}")
        return self

    def array(self, item: Callable[["Reader"], T]) -> tuple[T, ...]:
        """An array of any length."""
        count = self.head(ARRAY)
        if count > len(self._data) - self._at:
            raise self.fault("an array longer than the file")
        return tuple(item(self) for _ in range(count))

    def nullable(self, item: Callable[["Reader"], T]) -> T | None:
        """Null, or the item."""
        if self._peek() != NULL:
            return item(self)
        self._at += 1
        return None

    def end(self) -> None:
        """The end of the file."""
        if self._at != len(self._data):
            raise self.fault("trailing bytes")
