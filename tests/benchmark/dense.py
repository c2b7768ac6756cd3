"""A structure constants table in a random orthogonal change of basis, in floating point."""

import json
from pathlib import Path

import numpy as np


def write_rotated(export: str, file: Path) -> None:
    """Writes as bracket text the algebra of a JSON export, whose constants are integers."""
    form = json.loads(export)["forms"][0]
    index = {name: at for at, name in enumerate(form["basis"])}
    dim = len(index)
    constants = np.zeros((dim, dim, dim))
    for first, second, value in form["brackets"]:
        for name, number in value.items():
            constants[index[first], index[second], index[name]] = int(number)
            constants[index[second], index[first], index[name]] = -int(number)
    rotation = np.linalg.qr(np.random.default_rng(1).normal(size=(dim, dim)))[0]
    for _ in range(3):
        constants = np.tensordot(constants, rotation, axes=(0, 0))
    with file.open("w", encoding="utf-8") as out:
        print("basis:", *(f"b{i}" for i in range(dim)), file=out)
        for i in range(dim):
            for j in range(i + 1, dim):
                terms = (f"{c:+.16e}*b{k}" for k, c in enumerate(constants[i, j]))
                print(f"[b{i},b{j}] =", "".join(terms), file=out)
