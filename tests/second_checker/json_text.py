"""Verdicts as JSON text, with a number that no float can hold (section 12)."""

import json
from collections.abc import Mapping
from dataclasses import dataclass


@dataclass(frozen=True)
class Number:
    """A JSON number with a fraction or an exponent, as it is written."""

    text: str


def line(verdict: Mapping[str, object]) -> str:
    """The verdict as one JSON object."""
    members = (
        f"{json.dumps(key)}: {_text(value, sort_keys=False)}"
        for key, value in verdict.items()
    )
    return "{" + ", ".join(members) + "}"


def canonical(value: object) -> str:
    """A value as text to compare, because Python takes true, 1 and 1.0 to be equal."""
    return _text(value, sort_keys=True)


def _text(value: object, sort_keys: bool) -> str:
    if isinstance(value, Number):
        return value.text
    # Only a wrong verdict has a Number further in, and a float is enough to show that.
    return json.dumps(value, sort_keys=sort_keys, default=lambda n: float(n.text))
