"""The kind `identification` (section 9)."""

from .certificate import Realisation
from .errors import Rule, require
from .field import Field
from .realisation import check_realisation


def check_identification(
    field: Field, claim: Realisation, needs_algebra: bool
) -> dict[str, object]:
    """Check the claim. Return the further keys of its verdict."""
    require(
        claim.algebra is not None or not needs_algebra,
        Rule.SHAPE,
        "there is no algebra to identify",
    )
    g, _ = check_realisation(field, claim)
    return {"name": g.name}
