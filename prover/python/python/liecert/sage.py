"""Sage's Lie algebras and their elements. Sage is not imported."""

import re
from itertools import combinations, islice
from typing import Any

from .arrays import MAX_ITEMS, matrices_text
from .errors import InputError, remark
from .scalars import package, spelt


def is_lie_algebra(x: object) -> bool:
    return "sage" in package(x) and hasattr(x, "lie_algebra_generators")


def is_element(x: Any) -> bool:
    return "sage" in package(x) and hasattr(x, "bracket") and is_lie_algebra(x.parent())


def _keys(algebra: Any) -> list[Any]:
    try:
        keys = list(islice(algebra.basis().keys(), MAX_ITEMS + 1))
    except (AttributeError, NotImplementedError):
        raise InputError("Sage knows no basis of this Lie algebra") from None
    if len(keys) > MAX_ITEMS:
        raise InputError(f"the dimension is over the limit of {MAX_ITEMS}")
    return keys


def is_matrix(x: Any) -> bool:
    return hasattr(getattr(x, "value", None), "nrows")


def element(x: Any) -> Any:
    """Its matrix, or else its coordinates."""
    if is_matrix(x):
        return x.value
    found = x.monomial_coefficients()
    return [found.get(key, 0) for key in _keys(x.parent())]


def _is_real(ring: Any) -> bool:
    return not re.search("Complex|Cyclotomic|^Algebraic Field", str(ring))


def algebra_text(algebra: Any) -> str:
    """Its matrices, or else its table. The basis keeps its names if they are plain words."""
    keys = _keys(algebra)
    basis = [algebra.basis()[key] for key in keys]
    ring = algebra.base_ring()
    # That refuses a finite field, even if every bracket is zero.
    spelt(ring.one())
    if not _is_real(ring):
        remark(f"the algebra is over {ring}, and is read as the real span of its basis")
    names = [str(key) for key in keys]
    if not all(re.fullmatch(r"[^\W\d]\w{0,15}", name) for name in names):
        names = [f"b{number}" for number in range(1, len(keys) + 1)]
    if basis and is_matrix(basis[0]):
        return matrices_text([x.value for x in basis], names)
    name_of = dict(zip(keys, names, strict=True))
    lines = ["basis: " + ", ".join(names)]
    for i, j in combinations(range(len(keys)), 2):
        found = basis[i].bracket(basis[j]).monomial_coefficients().items()
        if terms := [f"({spelt(c)})*{name_of[key]}" for key, c in found if c]:
            lines.append(f"[{names[i]},{names[j]}] = {' + '.join(terms)}")
    return "\n".join(lines)
