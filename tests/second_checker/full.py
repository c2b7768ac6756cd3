"""The list `full` of version 2 (full.md, "The checks", "One item" and "The verdict")."""

from collections.abc import Sequence

from .centraliser import check_centraliser
from .certificate import Claim, Full, Orbits, Triple
from .errors import Rule, require
from .faces import check_faces
from .places import Places
from .point import Point
from .real_form import RealForm

MAX_ORBITS = 20_000


def check_full_shape(claim: Claim, full: Sequence[Full]) -> None:
    """Check a list that is not empty against a claim that is yet to be checked."""
    require(
        isinstance(claim, Orbits) and len(full) == len(claim.forms),
        Rule.SHAPE,
        "full needs a claim of kind orbits, and one item for each of its forms",
    )


def check_full_item(
    g: RealForm, triples: Sequence[Triple], item: Full
) -> list[dict[str, object]]:
    """Check an item against a complete list of triples. Return each orbit's new keys."""
    require(
        len(item.orbits) <= MAX_ORBITS,
        Rule.LIMIT,
        f"full has too many orbits of {g.name}",
    )
    require(
        len(item.point) == g.dim - g.dim_k,
        Rule.SHAPE,
        f"the point of {g.name} needs {g.dim - g.dim_k} coordinates",
    )
    require(
        len(item.orbits) == len(triples),
        Rule.SHAPE,
        f"full needs one item for each triple of {g.name}",
    )
    point = Point(Places(g), item.point)
    characteristics = [(0,) * g.roots.rank, *(t.characteristic for t in triples)]
    # Bit j of below[i] says that orbit j is below orbit i.
    below = [0]
    keys: list[dict[str, object]] = []
    for number, (faces, centraliser) in enumerate(item.orbits, 1):
        what = f"orbit {number} of {g.name}"
        check_faces(point, characteristics, number, faces, what)
        shown = check_centraliser(point, characteristics[number], centraliser, what)
        named = sorted({face.number for face in faces})
        deeper = 0
        for j in named:
            deeper |= below[j]
        below.append(deeper | sum(1 << j for j in named))
        covers = [j for j in named if not deeper >> j & 1]
        keys.append({"covers": covers, "centraliser": shown})
    return keys
