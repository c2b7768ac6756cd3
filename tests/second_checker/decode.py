"""From the bytes of a file to a certificate (section 1)."""

from collections.abc import Callable

from . import certificate as c
from .cbor import ARRAY, MAP, Reader
from .errors import Rule, require

MAX_FILE_BYTES = 64 << 20
MAGIC = b"\x84\x67liecert"


def decode(data: bytes) -> c.Certificate:
    """Read the one certificate that the bytes encode."""
    require(len(data) <= MAX_FILE_BYTES, Rule.LIMIT, "the file exceeds 64 MiB")
    require(
        data.startswith(MAGIC) and len(data) > len(MAGIC),
        Rule.ENCODING,
        "the file does not begin as a certificate does",
    )
    version = data[len(MAGIC)]
    require(version in (1, 2, 3), Rule.VERSION, "the version is not 1, 2 or 3")
    r = Reader(data)
    r.sized(ARRAY, 4)
    r.text()
    r.uint()
    radicands = r.array(Reader.integer)
    if version > 1:
        # Each version adds one item after the claim.
        r.sized(ARRAY, version)
    r.sized(MAP, 1)
    kind = r.text()
    if kind not in CLAIMS:
        raise r.fault("an unknown kind of claim")
    claim = CLAIMS[kind](r)
    full, near = _extension(r) if version > 1 else ((), ())
    if version == 2 and not full and not near:
        raise r.fault("an empty extension")
    theorems = r.array(_theorem) if version == 3 else ()
    if version == 3 and not theorems:
        raise r.fault("an empty list of theorems")
    r.end()
    return c.Certificate(radicands, kind, claim, full, near, theorems)


def _short(r: Reader) -> int:
    return r.ranged(-32768, 32767)


def _shorts(r: Reader) -> tuple[int, ...]:
    return r.array(_short)


def _term(r: Reader) -> c.Term:
    r.sized(ARRAY, 3)
    return c.Term(r.uint(), r.uint(), r.integer())


def _vector(r: Reader) -> c.RawVector:
    r.sized(ARRAY, 2)
    return c.RawVector(r.integer(), r.array(_term))


def _summand(r: Reader) -> c.Summand:
    r.sized(MAP, 5)
    summand = c.Summand(
        r.key("name").text(),
        r.key("rank").ranged(0, 255),
        r.key("twist").text(),
        r.key("family").text(),
        r.key("painted").ranged(0, 255),
    )
    if summand.twist not in ("inner", "outer", "complex"):
        raise r.fault("an unknown twist")
    if len(summand.family) != 1:
        raise r.fault("a family that is not one character")
    return summand


def _matrices(r: Reader) -> c.Matrices:
    r.sized(ARRAY, 2)
    return c.Matrices(r.uint(), _vector(r))


def _algebra(r: Reader) -> c.Algebra:
    r.sized(MAP, 5)
    return c.Algebra(
        _vector(r.key("map")),
        r.key("names").array(Reader.text),
        _vector(r.key("theta")),
        _vector(r.key("brackets")),
        r.key("matrices").nullable(_matrices),
    )


def _realisation(r: Reader) -> c.Realisation:
    r.sized(MAP, 3)
    return c.Realisation(
        r.key("signs").array(Reader.boolean),
        r.key("algebra").nullable(_algebra),
        r.key("summands").array(_summand),
    )


def _triple(r: Reader) -> c.Triple:
    r.sized(ARRAY, 2)
    return c.Triple(_shorts(r), _vector(r))


def _refutation(r: Reader) -> c.Refutation:
    r.sized(ARRAY, 2)
    return c.Refutation(_shorts(r), _shorts(r))


def _refutations(r: Reader) -> tuple[c.Refutation, ...] | None:
    return r.nullable(lambda r: r.array(_refutation))


def _classification(r: Reader) -> c.Classification:
    r.sized(MAP, 3)
    return c.Classification(
        _realisation(r.key("form")),
        r.key("triples").array(_triple),
        r.key("refutations").array(_refutations),
    )


def _orbits(r: Reader) -> c.Orbits:
    r.sized(MAP, 2)
    return c.Orbits(
        r.key("forms").array(_classification), r.key("every_form").boolean()
    )


def _isomorphism(r: Reader) -> c.Isomorphism:
    r.sized(MAP, 3)
    return c.Isomorphism(
        r.key("matrix").nullable(_vector),
        _realisation(r.key("source")),
        _realisation(r.key("target")),
    )


def _element(r: Reader) -> c.Element:
    r.sized(MAP, 5)
    return c.Element(
        _vector(r.key("e")),
        _vector(r.key("f")),
        r.key("steps").array(_vector),
        r.key("rotations").array(_vector),
        _shorts(r.key("characteristic")),
    )


def _membership(r: Reader) -> c.Membership:
    r.sized(MAP, 2)
    return c.Membership(_realisation(r.key("form")), r.key("elements").array(_element))


def _tolerance(r: Reader) -> c.Tolerance:
    r.sized(ARRAY, 2)
    return c.Tolerance(r.uint(), _short(r))


def _generators(r: Reader) -> c.Generators:
    r.sized(ARRAY, 3)
    r.sized(ARRAY, 2)
    return c.Generators((_vector(r), _vector(r)), r.array(Reader.uint), _vector(r))


def _near(r: Reader) -> c.Near:
    r.sized(MAP, 9)
    return c.Near(
        _vector(r.key("map")),
        r.key("bits").ranged(0, 65535),
        _vector(r.key("frame")),
        r.key("names").array(Reader.text),
        _vector(r.key("inverse")),
        _vector(r.key("brackets")),
        r.key("matrices").nullable(_matrices),
        r.key("tolerance").nullable(_tolerance),
        r.key("generators").nullable(_generators),
    )


def _face(r: Reader) -> c.Face:
    r.sized(ARRAY, 3)
    return c.Face(r.uint(), r.array(Reader.uint), _shorts(r))


def _centraliser(r: Reader) -> c.Centraliser:
    r.sized(ARRAY, 2)
    return c.Centraliser(r.nullable(_realisation), r.array(_shorts))


def _full_orbit(r: Reader) -> c.FullOrbit:
    r.sized(ARRAY, 2)
    return c.FullOrbit(r.array(_face), _centraliser(r))


def _full(r: Reader) -> c.Full:
    r.sized(MAP, 2)
    return c.Full(
        r.key("point").array(lambda r: r.ranged(-(1 << 31), (1 << 31) - 1)),
        r.key("orbits").array(_full_orbit),
    )


def _extension(r: Reader) -> tuple[tuple[c.Full, ...], tuple[c.Near | None, ...]]:
    r.sized(MAP, 2)
    full = r.key("full").array(_full)
    near = r.key("near").array(lambda r: r.nullable(_near))
    return full, near


def _uint32(r: Reader) -> int:
    return r.ranged(0, (1 << 32) - 1)


def _roots(r: Reader) -> tuple[int | None, ...]:
    return r.array(lambda r: r.nullable(_uint32))


def _space(r: Reader) -> c.MatrixSpace | c.PauliSpace:
    r.sized(MAP, 1)
    kind = r.text()
    if kind == "matrices":
        r.sized(MAP, 1)
        return c.MatrixSpace(r.key("turned").boolean())
    if kind == "paulis":
        r.sized(MAP, 2)
        return c.PauliSpace(
            _vector(r.key("basis")), r.key("strings").array(Reader.text)
        )
    raise r.fault("an unknown kind of space")


def _word(r: Reader) -> c.Word:
    r.sized(ARRAY, 2)
    return c.Word(r.uint(), r.nullable(Reader.uint))


def _relative_tolerance(r: Reader) -> c.RelativeTolerance:
    r.sized(MAP, 3)
    bits = r.key("bits").ranged(0, 65535)
    power = _short(r.key("power"))
    return c.RelativeTolerance(bits, c.Tolerance(r.key("digits").uint(), power))


def _generator(r: Reader) -> c.Generator:
    r.sized(MAP, 3)
    return c.Generator(
        _vector(r.key("given")),
        _vector(r.key("remainder")),
        _vector(r.key("coordinates")),
    )


def _closure(r: Reader) -> c.Closure:
    r.sized(MAP, 7)
    return c.Closure(
        r.key("side").ranged(0, 255),
        _uint32(r.key("prime")),
        _roots(r.key("roots")),
        _space(r.key("space")),
        r.key("words").array(_word),
        r.key("tolerance").nullable(_relative_tolerance),
        r.key("generators").array(_generator),
    )


def _path(r: Reader) -> c.Path:
    r.sized(MAP, 2)
    return c.Path(r.key("bits").ranged(0, 65535), r.key("steps").array(_vector))


def _polynomial(r: Reader) -> c.Polynomial:
    r.sized(MAP, 4)
    return c.Polynomial(
        _uint32(r.key("prime")),
        _roots(r.key("roots")),
        r.key("orders").array(_uint32),
        r.key("coefficients").array(_vector),
    )


def _class_element(r: Reader) -> c.ClassElement:
    r.sized(MAP, 8)
    return c.ClassElement(
        _vector(r.key("e")),
        _vector(r.key("f")),
        _vector(r.key("s")),
        _path(r.key("path")),
        _short(r.key("error")),
        _vector(r.key("normal")),
        _polynomial(r.key("polynomial")),
        _shorts(r.key("characteristic")),
    )


def _nearby_item(r: Reader) -> c.NearbyItem:
    r.sized(MAP, 4)
    return c.NearbyItem(
        _path(r.key("path")),
        _vector(r.key("given")),
        r.key("matrix").boolean(),
        _tolerance(r.key("tolerance")),
    )


def _pair(r: Reader) -> c.Pair:
    r.sized(ARRAY, 2)
    return c.Pair(_vector(r), _vector(r))


def _complex_item(r: Reader) -> c.ComplexItem:
    r.sized(MAP, 4)
    return c.ComplexItem(
        _pair(r.key("x")),
        _pair(r.key("y")),
        r.key("steps").array(_pair),
        r.key("element").uint(),
    )


def _theorem(r: Reader) -> c.Theorem:
    r.sized(MAP, 1)
    name = r.text()
    if name not in THEOREMS:
        raise r.fault("an unknown theorem")
    return THEOREMS[name](r)


THEOREMS: dict[str, Callable[[Reader], c.Theorem]] = {
    "closure": _closure,
    "conjugacy": lambda r: c.Conjugacy(r.array(_class_element)),
    "nearby": lambda r: c.Nearby(r.array(_nearby_item)),
    "complex": lambda r: c.Complex(r.array(_complex_item)),
}

CLAIMS: dict[str, Callable[[Reader], c.Claim]] = {
    "orbits": _orbits,
    "identification": _realisation,
    "isomorphism": _isomorphism,
    "membership": _membership,
}
