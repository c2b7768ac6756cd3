"""The kind `orbits` (section 8)."""

from collections.abc import Sequence

from . import catalogue
from .certificate import Classification, Full, Orbits, Triple
from .characteristic import Orbit, check_characteristic
from .completeness import check_completeness
from .errors import Rule, confirm, require
from .field import Field
from .full import check_full_item
from .real_form import RealForm
from .realisation import check_realisation
from .vectors import admit

MAX_TRIPLES = 100_000


def check_orbits(
    field: Field, claim: Orbits, full: Sequence[Full]
) -> dict[str, object]:
    """Check the claim, with any items of `full`. Return the further keys of its verdict."""
    require(
        sum(len(form.triples) for form in claim.forms) <= MAX_TRIPLES,
        Rule.LIMIT,
        "too many triples",
    )
    require(bool(claim.forms), Rule.SHAPE, "there are no forms")
    forms = [
        _check_classification(field, form, full[i] if full else None)
        for i, form in enumerate(claim.forms)
    ]
    if claim.every_form:
        first = claim.forms[0].form.summands[0]
        rows = catalogue.real_forms(first.family, first.rank)
        require(
            [form["name"] for form in forms] == [row.name for row in rows],
            Rule.EVERY_FORM,
            f"the forms are not the real forms of {first.family}{first.rank}, in order",
        )
    return {"every_form": claim.every_form, "forms": forms}


def _check_classification(
    field: Field, classification: Classification, full: Full | None
) -> dict[str, object]:
    g, _ = check_realisation(field, classification.form)
    orbits = _check_triples(field, g, classification.triples)
    check_completeness(g, classification)
    shown = [orbit.json() for orbit in orbits]
    if full is not None:
        further = check_full_item(g, classification.triples, full)
        shown = [orbit | keys for orbit, keys in zip(shown, further)]
    counted = None in classification.refutations
    return {
        "name": g.name,
        "type": "+".join(f"{family}{rank}" for family, rank in g.diagram),
        "dim_k": g.dim_k,
        "dim_p": g.dim - g.dim_k,
        "complete": "young-diagrams" if counted else "exhaustion",
        "orbits": shown,
    }


def _check_triples(field: Field, g: RealForm, triples: Sequence[Triple]) -> list[Orbit]:
    orbits: list[Orbit] = []
    for number, triple in enumerate(triples, 1):
        what = f"orbit {number} of {g.name}"
        orbit, z = check_characteristic(g, triple.characteristic, what)
        p_part = admit(field, triple.p_part, g.dim, f"P in {what}")
        require(
            all(index >= g.dim_k for index, _ in p_part.terms),
            Rule.TRIPLE,
            f"P in {what} does not lie in p",
        )
        require(bool(z), Rule.TRIPLE, f"{what} has the characteristic zero")
        e, f = p_part + z / 2, p_part - z / 2
        h = g.bracket(field, e, f)
        require(g.bracket(field, h, e) / 2 == e, Rule.TRIPLE, f"[H,e] != 2e in {what}")
        confirm(g.bracket(field, f, h) / 2 == f, "[H,f] = -2f follows (Lemma 10)")
        orbit.confirm_weighted_diagram()
        require(
            not orbits or orbits[-1] < orbit,
            Rule.ORBIT_ORDER,
            f"{what} does not come after the one before",
        )
        orbits.append(orbit)
    return orbits
