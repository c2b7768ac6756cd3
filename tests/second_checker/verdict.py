"""From a file to its verdict (section 12)."""

from hashlib import sha256

from .certificate import Isomorphism, Membership, Orbits, Realisation
from .closure import check_closures
from .complex_elements import check_complex
from .conjugacy import check_conjugacy
from .decode import MAX_FILE_BYTES, decode
from .errors import Rejection, Rule, SpecificationError
from .field import Field
from .full import check_full_shape
from .identification import check_identification
from .isomorphism import check_isomorphism
from .membership import check_membership
from .near import check_near
from .near_item import Fit
from .nearby import check_nearby
from .orbits import check_orbits
from .theorems import check_theorem_list

Verdict = dict[str, object]


def check(data: bytes) -> Verdict:
    """Check a certificate. Return `kind` and the further keys, or raise a Rejection."""
    radicands, kind, claim, full, near, theorems = decode(data)
    field = Field(radicands)
    closures, conjugacy, nearby, complex_ = check_theorem_list(claim, near, theorems)
    if full:
        check_full_shape(claim, full)
    if isinstance(claim, Orbits):
        further = check_orbits(field, claim, full)
    elif isinstance(claim, Isomorphism):
        further = check_isomorphism(field, claim)
    elif isinstance(claim, Membership):
        further = check_membership(field, claim)
    else:
        needs_algebra = not near and conjugacy is None
        further = check_identification(field, claim, needs_algebra)
        if conjugacy is not None:
            kind = "conjugacy"
            further |= check_conjugacy(field, claim, conjugacy)
    fits: list[Fit] = []
    if near:
        keys, fits = check_near(field, claim, near, has_nearby=nearby is not None)
        further |= keys
    if closures:
        further |= check_closures(field, claim, near, closures)
    if nearby is not None and isinstance(claim, Realisation | Membership):
        if "tolerance" in further:
            further["algebra_tolerance"] = further["tolerance"]
        further |= check_nearby(field, claim, conjugacy, fits, nearby)
    if complex_ is not None and isinstance(claim, Membership):
        further |= check_complex(field, claim, complex_)
    return {"kind": kind, **further}


def verdict(path: str) -> Verdict:
    """The verdict on a file. Its error names a rule only if the bytes are at fault."""
    try:
        with open(path, "rb") as file:
            data = file.read(MAX_FILE_BYTES + 1)
        keys = check(data)
        return {"ok": True, "path": path, "sha256": sha256(data).hexdigest(), **keys}
    except Rejection as rejection:
        error = str(rejection)
    except MemoryError:
        error = str(Rejection(Rule.LIMIT, "out of memory"))
    except OSError as failure:
        error = f"cannot read the file: {failure.strerror}"
    except SpecificationError as claim:
        error = f"internal error: the specification says, wrongly, that {claim}"
    except Exception as bug:  # noqa: BLE001 - one file must not stop the rest
        error = f"internal error: a bug in the second checker: {bug!r}"
    return {"ok": False, "path": path, "error": error}
