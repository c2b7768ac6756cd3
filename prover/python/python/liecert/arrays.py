"""Matrices and cubic arrays of any package, as nested lists in text."""

import json
from collections.abc import Iterable, Mapping
from itertools import islice
from typing import Any

from .errors import InputError, UnsupportedType
from .scalars import kind, package, spelt

MAX_ITEMS = 1100
"""The largest dimension. It also ends an iterator that has no end."""
MAX_ROWS = 256


def is_collection(x: object) -> bool:
    """Whether it holds items, and is no number or text."""
    if isinstance(x, str | bytes) or getattr(x, "shape", None) == ():
        return False
    if "sage" in package(x) and hasattr(x, "parent"):
        return hasattr(x, "nrows") or hasattr(x, "dot_product") or hasattr(x, "keys")
    is_indexed = hasattr(x, "__len__") and hasattr(x, "__getitem__")
    return isinstance(x, Iterable) or is_indexed or hasattr(x, "tolist")


def is_matrix_object(x: object) -> bool:
    """Whether its type alone says that it is one matrix."""
    shape = getattr(x, "shape", None)
    return hasattr(x, "nrows") or (isinstance(shape, tuple) and len(shape) == 2)


def items(x: Any, what: str, most: int = MAX_ITEMS) -> list[Any]:
    """The rows of a matrix, the entries of a row, or the members of any other collection."""
    if not is_collection(x) or isinstance(x, Mapping):
        raise UnsupportedType(f"expected {what}, and found {kind(x)}")
    shape = getattr(x, "shape", None)
    if isinstance(shape, tuple) and max(shape) > most:
        raise InputError(f"the shape {shape} is over the limit of {most}")
    if hasattr(x, "toarray"):
        x = x.toarray()
    found = list(islice(x.tolist() if hasattr(x, "tolist") else x, most + 1))
    if len(found) > most:
        raise InputError(f"{what} is over the limit of {most} items")
    return found


def _entry(x: Any) -> str:
    return (
        "0"
        if type(x) in (int, float) and x == 0
        else json.dumps(spelt(x), ensure_ascii=False)
    )


def matrix_text(x: Any) -> str:
    rows = []
    for number, row in enumerate(items(x, "a matrix", MAX_ROWS), 1):
        try:
            rows.append(f"[{','.join(map(_entry, items(row, 'a row', MAX_ROWS)))}]")
        except InputError as error:
            raise type(error)(f"row {number}: {error}") from None
    return f"[{','.join(rows)}]"


def matrices_text(matrices: Iterable[Any], names: list[str] | None = None) -> str:
    texts = []
    for number, x in enumerate(matrices, 1):
        try:
            texts.append(matrix_text(x))
        except InputError as error:
            raise type(error)(f"matrix {number}: {error}") from None
    if names is None:
        return f"[{','.join(texts)}]"
    keys = [json.dumps(name, ensure_ascii=False) for name in names]
    pairs = ",".join(f"{key}:{text}" for key, text in zip(keys, texts, strict=True))
    return f'{{"matrices":{{{pairs}}}}}'
