"""The faces of an orbit (full.md, "Faces")."""

from collections.abc import Sequence
from itertools import chain

from .certificate import Face, Labels
from .errors import Rule, require
from .modular import corank_at_most
from .places import Places, where
from .point import Point


def check_faces(
    point: Point,
    characteristics: Sequence[Labels],
    number: int,
    faces: Sequence[Face],
    what: str,
) -> None:
    """Check the faces of an orbit. `characteristics` begins with that of orbit 0."""
    places = point.places
    require(len(faces) <= places.g.roots.rank, Rule.LIMIT, f"{what} has too many faces")
    k, p = places.k, places.p
    h = places.values(characteristics[number])
    levi, degree_two = where(k, h, 0), where(p, h, 2)
    parabolic = [a for a in k if h[a] >= 0]
    upper = [x for x in p if h[x] >= 2]
    torus_rows = []
    for i, face in enumerate(faces):
        name = f"face {i} of {what}"
        require(face.number < number, Rule.FACE, f"{name} names no earlier orbit")
        moved = _apply_word(places, face.word, characteristics[face.number], name)
        t = places.check_torus_element(face.t, f"t in {name}")
        h2 = places.values(moved)
        shared = [x for x in upper if h2[x] >= 2]
        require(
            point.corank_at_most(where(k, h2, 0), shared, where(p, h2, 2), 0),
            Rule.FACE,
            f"the point of {name} is not shown to lie in the orbit that it names",
        )
        require(
            point.corank_at_most(parabolic, shared, [x for x in upper if h2[x] < 2], 1),
            Rule.FACE,
            f"{name} is not shown to be a hypersurface",
        )
        require(
            point.corank_at_most(levi, [x for x in shared if not t[x]], degree_two, 1),
            Rule.FACE,
            f"the part that t kills is not shown to have a dense orbit in {name}",
        )
        torus_rows.append(point.torus_row(t, degree_two))

    roots = {a: root for a in levi if (root := places.roots[a]) is not None}
    # The coroot of a negative root would only repeat a row, negated.
    coroot_rows = (
        point.torus_row(places.values(places.coroot(root)), degree_two)
        for root in roots.values()
        if root < places.g.roots.positive
    )
    rows = chain(torus_rows, point.rows(roots, degree_two, degree_two), coroot_rows)
    require(
        corank_at_most(rows, len(degree_two), 0),
        Rule.FACE,
        f"the faces of {what} are not shown to be all",
    )


def _apply_word(
    places: Places, word: Sequence[int], labels: Labels, what: str
) -> Labels:
    g = places.g
    for root in word:
        require(
            root < g.roots.positive and not g.theta.noncompact(root),
            Rule.FACE,
            f"the word of {what} has {root}, which is out of range or noncompact",
        )
        labels = places.reflect(root, labels)
    return labels
