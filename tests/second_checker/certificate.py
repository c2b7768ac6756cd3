"""The data of a certificate as spec/certificate.cddl gives it, not yet checked."""

from typing import NamedTuple

Labels = tuple[int, ...]


class Term(NamedTuple):
    position: int  # `index` in the CDDL
    mask: int
    numerator: int


class RawVector(NamedTuple):
    denominator: int
    terms: tuple[Term, ...]


class Summand(NamedTuple):
    name: str
    rank: int
    twist: str
    family: str
    painted: int


class Matrices(NamedTuple):
    size: int
    entries: RawVector


class Algebra(NamedTuple):
    map: RawVector
    names: tuple[str, ...]
    theta: RawVector
    brackets: RawVector
    matrices: Matrices | None


class Realisation(NamedTuple):
    signs: tuple[bool, ...]
    algebra: Algebra | None
    summands: tuple[Summand, ...]


class Triple(NamedTuple):
    characteristic: Labels
    p_part: RawVector


class Refutation(NamedTuple):
    candidate: Labels
    coordinates: tuple[int, ...]


class Classification(NamedTuple):
    form: Realisation
    triples: tuple[Triple, ...]
    refutations: tuple[tuple[Refutation, ...] | None, ...]


class Orbits(NamedTuple):
    forms: tuple[Classification, ...]
    every_form: bool


class Isomorphism(NamedTuple):
    matrix: RawVector | None
    source: Realisation
    target: Realisation


class Element(NamedTuple):
    e: RawVector
    f: RawVector
    steps: tuple[RawVector, ...]
    rotations: tuple[RawVector, ...]
    characteristic: Labels


class Membership(NamedTuple):
    form: Realisation
    elements: tuple[Element, ...]


Claim = Orbits | Realisation | Isomorphism | Membership


class Tolerance(NamedTuple):
    digits: int
    power: int


class Generators(NamedTuple):
    pair: tuple[RawVector, RawVector]
    words: tuple[int, ...]
    dual: RawVector


class Near(NamedTuple):
    map: RawVector
    bits: int
    frame: RawVector
    names: tuple[str, ...]
    inverse: RawVector
    brackets: RawVector
    matrices: Matrices | None
    tolerance: Tolerance | None
    generators: Generators | None


class Face(NamedTuple):
    number: int
    word: tuple[int, ...]
    t: Labels


class Centraliser(NamedTuple):
    semisimple: Realisation | None
    torus: tuple[Labels, ...]


class FullOrbit(NamedTuple):
    faces: tuple[Face, ...]
    centraliser: Centraliser


class Full(NamedTuple):
    point: tuple[int, ...]
    orbits: tuple[FullOrbit, ...]


class MatrixSpace(NamedTuple):
    turned: bool


class PauliSpace(NamedTuple):
    basis: RawVector
    strings: tuple[str, ...]


class Word(NamedTuple):
    generator: int
    earlier: int | None


class RelativeTolerance(NamedTuple):
    bits: int
    size: Tolerance  # `digits` and `power` in the CDDL


class Generator(NamedTuple):
    given: RawVector
    remainder: RawVector
    coordinates: RawVector


class Closure(NamedTuple):
    side: int
    prime: int
    roots: tuple[int | None, ...]
    space: MatrixSpace | PauliSpace
    words: tuple[Word, ...]
    tolerance: RelativeTolerance | None
    generators: tuple[Generator, ...]


class Path(NamedTuple):
    bits: int
    steps: tuple[RawVector, ...]


class Polynomial(NamedTuple):
    prime: int
    roots: tuple[int | None, ...]
    orders: tuple[int, ...]
    coefficients: tuple[RawVector, ...]


class ClassElement(NamedTuple):
    e: RawVector
    f: RawVector
    s: RawVector
    path: Path
    error: int
    normal: RawVector
    polynomial: Polynomial
    characteristic: Labels


class Conjugacy(NamedTuple):
    elements: tuple[ClassElement, ...]


class NearbyItem(NamedTuple):
    path: Path
    given: RawVector
    matrix: bool
    tolerance: Tolerance


class Nearby(NamedTuple):
    items: tuple[NearbyItem, ...]


class Pair(NamedTuple):
    real: RawVector
    imaginary: RawVector


class ComplexItem(NamedTuple):
    x: Pair
    y: Pair
    steps: tuple[Pair, ...]
    element: int


class Complex(NamedTuple):
    items: tuple[ComplexItem, ...]


Theorem = Closure | Conjugacy | Nearby | Complex


class Certificate(NamedTuple):
    radicands: tuple[int, ...]
    kind: str
    claim: Claim
    full: tuple[Full, ...]  # empty in version 1
    near: tuple[Near | None, ...]  # empty in version 1
    theorems: tuple[Theorem, ...]  # empty before version 3
