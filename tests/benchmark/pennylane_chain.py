"""Our closure and name for an Ising chain, against PennyLane's closure alone."""

import statistics
import timeit
import warnings
from importlib import import_module

import liecert


def ising(qubits: int) -> None:
    qml = import_module("pennylane")
    generators = [qml.X(i) @ qml.X(i + 1) for i in range(qubits - 1)]
    generators += [qml.Z(i) for i in range(qubits)]
    warnings.simplefilter("ignore", liecert.Remark)
    assert liecert.identify(generators).name == f"so({2 * qubits})"
    assert len(qml.lie_closure(generators)) == liecert.algebra(generators).dim
    works = {
        "PennyLane's closure": lambda: qml.lie_closure(generators),
        "our closure, with its table": lambda: liecert.algebra(generators),
        "our closure and checked name": lambda: liecert.identify(generators),
    }
    print(f"Ising chain of {qubits} qubits, on the clock")
    times = [
        statistics.median(timeit.repeat(work, number=1)) for work in works.values()
    ]
    for title, seconds in zip(works, times, strict=True):
        print(f"  {title}: {seconds:.3g} s, {times[0] / seconds:.2f} times as fast")
