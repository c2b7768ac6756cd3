"""The inner product -B(x, θy) of a standard form (near.md, "One item", item 4)."""

from collections import defaultdict

from .errors import confirm
from .field import Field
from .real_form import RealForm
from .vectors import LinearMap, Terms


def gram_matrix(field: Field, g: RealForm) -> LinearMap:
    """The map that takes x to the list of the -B(x, θb), for b in the real basis."""
    # For each (j, k): the basis vectors whose ad has an entry there, with that entry.
    entries: dict[tuple[int, int], list[tuple[int, int]]] = defaultdict(list)
    for a in range(g.dim):
        for j, constants in g.row(a).items():
            for k, constant in constants.items():
                entries[j, k].append((a, constant))
    gram: dict[int, Terms] = {a: defaultdict(int) for a in range(g.dim)}
    for (j, k), left in entries.items():
        for b, y in entries.get((k, j), ()):
            for a, x in left:
                gram[a][b, 0] += -x * y if b < g.dim_k else x * y
    images = {a: {key: x for key, x in row.items() if x} for a, row in gram.items()}
    confirm(
        all(
            row.get((a, 0), 0) > 0
            and all(images[b].get((a, 0)) == x for (b, _), x in row.items())
            for a, row in images.items()
        ),
        "-B(x, θy) is symmetric, and positive on the real basis",
    )
    return LinearMap(field, 1, images)
