"""Between the Pauli operators of a user and the strings in which the answer is found."""

import numbers
from collections.abc import Hashable, Mapping
from importlib import import_module
from typing import Any

from . import pauli
from .errors import InputError
from .exact import Number
from .foreign import is_of, shown
from .values import Named


def _order(wire: Hashable) -> tuple[bool, int, str]:
    """That of the reader: integers, and then the other wires by their text."""
    if isinstance(wire, numbers.Integral) and int(wire).bit_length() < 64:
        return False, int(wire), ""
    return True, 0, str(wire)


def _is_numbered(wire: Hashable) -> bool:
    is_named, number, _ = _order(wire)
    return not is_named and 0 <= number < pauli.MAX_QUBITS


class Register:
    """The wires of some operators of PennyLane or Qiskit, in the order of the letters."""

    def __init__(self, operators: list[Any]) -> None:
        self._is_qiskit = not any(is_of(x, "pennylane") for x in operators)
        self._qubits: int = operators[0].num_qubits if self._is_qiskit else 0
        words = [word for x in operators for word, _ in pauli.terms(x)]
        used = {wire for word in words for wire, x in word.items() if x != "I"}
        is_short = self._qubits <= pauli.MAX_QUBITS
        self._wires: list[Any] = sorted(used, key=_order)
        if self._is_qiskit and is_short:
            self._wires = list(reversed(range(self._qubits)))
        elif not self._is_qiskit and all(map(_is_numbered, used)):
            self._wires = list(range(pauli.MAX_QUBITS))

    def _string(self, word: Mapping[Any, str], length: int) -> str:
        wires = self._wires[:length]
        for wire, letter in word.items():
            if letter != "I" and wire not in wires:
                raise InputError(f"the algebra does not act on the wire {shown(wire)}")
        return "".join(word.get(wire, "I") for wire in wires)

    def element(self, x: Any, length: int) -> Named:
        """An operator as a combination of strings with so many letters."""
        return Named([(self._string(word, length), c) for word, c in pauli.terms(x)])

    def operator(self, terms: list[tuple[str, Number]]) -> Any:
        """A combination of strings as a Hermitian operator of the user's package."""
        words = [
            ({w: x for w, x in zip(self._wires, string) if x != "I"}, float(c))
            for string, c in terms
        ]
        if self._is_qiskit:
            sparse = [("".join(word.values()), list(word), c) for word, c in words]
            kind = import_module("qiskit.quantum_info").SparsePauliOp
            return kind.from_sparse_list(sparse, self._qubits)
        module = import_module("pennylane.pauli")
        sentence = {module.PauliWord(word): c for word, c in words}
        return module.PauliSentence(sentence).operation()
