"""Pauli operators of PennyLane and Qiskit, as text. Neither package is imported."""

from collections.abc import Hashable, Mapping
from typing import Any

from .errors import InputError
from .scalars import package, spelt

Terms = list[tuple[Any, Mapping[Hashable, str]]]
"""Each coefficient, with the letter on each wire."""

PHASES = {"": 1, "-": -1, "i": 1j, "-i": -1j}


def is_operator(x: object) -> bool:
    if "pennylane" in package(x):
        return hasattr(x, "pauli_rep")
    return "qiskit" in package(x) and (hasattr(x, "to_label") or hasattr(x, "paulis"))


def _of_label(label: str) -> Mapping[Hashable, str]:
    """Qiskit writes qubit 0 last."""
    return dict(enumerate(reversed(label)))


def _terms(x: Any) -> Terms:
    if "pennylane" in package(x):
        if x.pauli_rep is None:
            raise InputError("it is no sum of Pauli words; give matrices instead")
        return [(factor, word) for word, factor in x.pauli_rep.items()]
    if hasattr(x, "paulis"):
        return [(factor, _of_label(label)) for label, factor in x.to_list()]
    letters = x.to_label().lstrip("-i")
    return [(PHASES[x.to_label().removesuffix(letters)], _of_label(letters))]


def operators_text(operators: list[Any]) -> str:
    """One on a line. Wires are numbered as they occur."""
    wires: dict[Hashable, int] = {}

    def word(letters: Mapping[Hashable, str]) -> str:
        used = ((wire, letter) for wire, letter in letters.items() if letter != "I")
        factors = [f"{x}{wires.setdefault(wire, len(wires))}" for wire, x in used]
        return " ".join(factors) or "I0"

    lines = []
    for number, x in enumerate(operators, 1):
        try:
            if not is_operator(x):
                raise InputError(
                    f"a {type(x).__name__} cannot stand among Pauli operators"
                )
            terms = [f"({spelt(factor)})*{word(own)}" for factor, own in _terms(x)]
            if not terms:
                raise InputError("it is 0")
        except InputError as error:
            raise type(error)(f"operator {number}: {error}") from None
        lines.append(" + ".join(terms))
    return ",\n".join(lines)
