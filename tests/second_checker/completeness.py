"""That a list of orbits leaves none out (section 8)."""

from collections.abc import Sequence
from itertools import pairwise

from .candidates import candidates
from .certificate import Classification, Labels, Refutation
from .errors import Rejection, Rule, confirm, require
from .rank_test import check_rank_test
from .real_form import RealForm
from .young import young_count

MAX_EXHAUSTED_RANK = 8


def check_completeness(g: RealForm, classification: Classification) -> None:
    """Check the completeness of a classification whose triples have passed."""
    require(
        len(classification.refutations) == len(g.summands),
        Rule.SHAPE,
        f"refutations needs one item for each summand of {g.name}",
    )
    listed = {triple.characteristic for triple in classification.triples}
    product = 1
    for summand, nodes, item in zip(g.summands, g.nodes, classification.refutations):
        young = young_count(summand)
        if item is not None:
            require(
                summand.rank <= MAX_EXHAUSTED_RANK,
                Rule.LIMIT,
                f"the rank of {summand.name} is too large for exhaustion",
            )
            count = _exhaust(g, nodes, item, listed)
            confirm(young in (None, count), "the two counts agree (Lemma 14)")
        elif young is not None:
            count = young
        else:
            raise Rejection(Rule.COUNT, f"{summand.name} is not classical")
        product *= count
    confirm(len(listed) < product, "the counts bound the number of orbits (Lemma 15)")
    require(
        product == len(listed) + 1,
        Rule.COUNT,
        f"{g.name} needs {product - 1} triples and has {len(listed)}",
    )


def _exhaust(
    g: RealForm, nodes: range, refutations: Sequence[Refutation], listed: set[Labels]
) -> int:
    """The count of the summand with these nodes."""
    require(
        all(s.candidate <= t.candidate for s, t in pairwise(refutations)),
        Rule.REFUTATION,
        f"the refutations of {g.name} decrease",
    )
    left = candidates(g, nodes)
    parts = {tuple(x if j in nodes else 0 for j, x in enumerate(h)) for h in listed}
    confirm(parts <= left, "every characteristic is a candidate (Lemma 12)")
    for i, refutation in enumerate(refutations):
        require(
            refutation.candidate in left,
            Rule.REFUTATION,
            f"refutation {i} of a summand of {g.name} names no remaining candidate",
        )
        left.remove(refutation.candidate)
        check_rank_test(g, refutation)
    confirm(parts <= left, "no characteristic passes the rank test (Lemma 13)")
    if omitted := [h for h in left - listed if any(h)]:
        raise Rejection(
            Rule.OMITTED,
            f"{list(min(omitted))} is neither listed nor refuted in {g.name}",
        )
    return len(left)
