"""The two ways to fail: a broken rule, and a specification that is wrong."""

from enum import StrEnum


class Rule(StrEnum):
    """The rules of the format, by the names that a rejection gives."""

    LIMIT = "Limit"
    ENCODING = "Encoding"
    VERSION = "Version"
    RADICANDS = "Radicands"
    VECTOR = "Vector"
    SUMMAND_ORDER = "SummandOrder"
    STANDARD_FORM = "StandardForm"
    SHAPE = "Shape"
    NORMALISED = "Normalised"
    JACOBI = "Jacobi"
    CHARACTERISTIC = "Characteristic"
    BASIS_NAMES = "BasisNames"
    HOMOMORPHISM = "Homomorphism"
    THETA = "Theta"
    INJECTIVE = "Injective"
    COMMUTATOR = "Commutator"
    EVERY_FORM = "EveryForm"
    TRIPLE = "Triple"
    ORBIT_ORDER = "OrbitOrder"
    COUNT = "Count"
    REFUTATION = "Refutation"
    OMITTED = "Omitted"
    DECISION = "Decision"
    ISOMORPHISM = "Isomorphism"
    ROTATION = "Rotation"
    SERIES = "Series"
    DISTANCE = "Distance"
    FRAME = "Frame"
    INVERSE = "Inverse"
    DERIVATION = "Derivation"
    GENERATE = "Generate"
    RADIUS = "Radius"
    FACE = "Face"
    CENTRALISER = "Centraliser"
    STRINGS = "Strings"
    INSIDE = "Inside"
    MODULUS = "Modulus"
    WORDS = "Words"
    CENTRAL = "Central"
    JORDAN = "Jordan"
    NORMAL_FORM = "NormalForm"
    POLYNOMIAL = "Polynomial"
    SEPARATION = "Separation"
    SIDE = "Side"


class Rejection(Exception):
    """The certificate breaks a rule."""

    def __init__(self, rule: Rule, reason: str) -> None:
        super().__init__(f"{reason} (rule {rule})")


class SpecificationError(Exception):
    """Something that the specification derives is false. No file should cause it."""


def require(holds: bool, rule: Rule, reason: str) -> None:
    """Reject the certificate, for the given reason, unless the requirement holds."""
    if not holds:
        raise Rejection(rule, reason)


def confirm(holds: bool, claim: str) -> None:
    """Test a claim that the specification derives and does not ask to have tested."""
    if not holds:
        raise SpecificationError(claim)
