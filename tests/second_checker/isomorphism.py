"""The kind `isomorphism` (section 10)."""

from .certificate import Isomorphism
from .errors import Rule, confirm, require
from .field import Field
from .realisation import check_realisation
from .vectors import admit_map


def check_isomorphism(field: Field, claim: Isomorphism) -> dict[str, object]:
    """Check the claim. Return the further keys of its verdict."""
    source, phi = check_realisation(field, claim.source)
    target, psi = check_realisation(field, claim.target)
    isomorphic = source.name == target.name
    require(
        (claim.matrix is not None) == isomorphic,
        Rule.DECISION,
        f"{source.name} and {target.name} need {'a' if isomorphic else 'no'} matrix",
    )
    if claim.matrix is not None:
        confirm(
            claim.source.summands == claim.target.summands
            and claim.source.signs == claim.target.signs,
            "one name has one table (Lemma 18)",
        )
        matrix = admit_map(field, claim.matrix, source.dim, source.dim, "matrix")
        for i in range(source.dim):
            require(
                matrix(phi.image(i)) == psi.image(i),
                Rule.ISOMORPHISM,
                f"the matrix is wrong on the image of basis vector {i}",
            )
    return {"isomorphic": isomorphic, "names": [source.name, target.name]}
