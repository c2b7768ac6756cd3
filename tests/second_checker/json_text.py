"""Verdicts as JSON text, with numbers that no float can hold (section 12)."""

import json
from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal


@dataclass(frozen=True)
class Number:
    """A JSON number as it is written."""

    text: str


def positional(digits: int, power: int) -> Number:
    """digits·10^power, with no exponent and no zero at the end of its fraction."""
    # Unlike `str`, a Decimal takes an integer of any size.
    sign, figures, _ = Decimal(digits).as_tuple()
    text = format(Decimal((sign, figures, power)), "f")
    return Number(text.rstrip("0").rstrip(".") if "." in text else text)


def line(verdict: Mapping[str, object]) -> str:
    """The verdict as one JSON object."""
    return _text(verdict, sort_keys=False)


def canonical(value: object) -> str:
    """A value as text to compare, because Python takes true, 1 and 1.0 to be equal."""
    return _text(value, sort_keys=True)


def _text(value: object, sort_keys: bool) -> str:
    if isinstance(value, Number):
        return value.text
    if isinstance(value, Mapping):
        keys = sorted(value) if sort_keys else value
        members = (f"{json.dumps(k)}: {_text(value[k], sort_keys)}" for k in keys)
        return "{" + ", ".join(members) + "}"
    if isinstance(value, list | tuple):
        return "[" + ", ".join(_text(item, sort_keys) for item in value) + "]"
    return json.dumps(value)
