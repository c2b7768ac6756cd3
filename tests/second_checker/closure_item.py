"""One closure: that generators generate a given algebra (closure.md, "The checks")."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from .certificate import (
    Algebra,
    Closure,
    Generator,
    MatrixSpace,
    Near,
    PauliSpace,
    RawVector,
    RelativeTolerance,
    Term,
)
from .echelon import independent
from .errors import Rejection, Rule, require
from .field import Field
from .lengths import Units
from .paulis import Paulis
from .residues import Modulus
from .slack import eta
from .user_algebra import Table, admit_matrices, commutator
from .vectors import LinearMap, Vector, admit, admit_map
from .words import check_words


class Space(NamedTuple):
    """Where the generators lie: among the matrices, or the sums of Pauli strings."""

    dim: int  # w
    embed: LinearMap  # M
    bracket: Callable[[Vector, Vector], Vector]
    turned: bool


class Parts(NamedTuple):
    """An exact generator Mc + z."""

    coordinates: Vector  # c
    image: Vector  # Mc
    remainder: Vector  # z


def check_closure(field: Field, algebra: Algebra | Near, closure: Closure) -> None:
    """Check items 2 to 9 against an algebra that has passed its own checks."""
    n = len(algebra.names)
    space = _space(field, algebra, closure.space, n)
    generators = [
        _check_inside(field, space, closure.tolerance, generator, n, f"generator {j}")
        for j, generator in enumerate(closure.generators, 1)
    ]
    modulus = Modulus(field, closure.prime, closure.roots)
    check_words(modulus, algebra.brackets, closure.generators, closure.words, n)
    if isinstance(closure.space, PauliSpace):
        _check_injective(modulus, closure.space.basis, space.dim, n)
        _check_commutators(Table(field, algebra.brackets, n), space, generators, n)
    _check_central(space, generators)


def _space(
    field: Field, algebra: Algebra | Near, raw: MatrixSpace | PauliSpace, n: int
) -> Space:
    if isinstance(raw, PauliSpace):
        require(
            algebra.matrices is None,
            Rule.SHAPE,
            "the generators are sums of Pauli strings, and the algebra has matrices",
        )
        paulis = Paulis(field, raw.strings)
        w = len(raw.strings)
        basis = admit_map(field, raw.basis, n, w, "basis")
        return Space(w, basis, paulis.bracket, turned=False)
    if algebra.matrices is None:
        raise Rejection(Rule.SHAPE, "the generators are matrices, unlike the algebra")
    m = algebra.matrices.size
    embed = admit_matrices(field, algebra.matrices, n)
    return Space(2 * m * m, embed, partial(commutator, field, m), raw.turned)


def _check_inside(
    field: Field,
    space: Space,
    tolerance: RelativeTolerance | None,
    generator: Generator,
    n: int,
    what: str,
) -> Parts:
    given = admit(field, generator.given, space.dim, what)
    z = admit(field, generator.remainder, space.dim, f"the remainder of {what}")
    c = admit(field, generator.coordinates, n, f"the coordinate vector of {what}")
    image = space.embed(c)
    error = (_times_minus_i(given) if space.turned else given) - image - z
    require(
        not error if tolerance is None else _within(field, tolerance, error, given),
        Rule.INSIDE,
        f"{what} differs from its part in the algebra plus its remainder",
    )
    return Parts(c, image, z)


def _times_minus_i(matrix: Vector) -> Vector:
    """Take each entry a + bi to b - ai."""
    terms = {
        (index ^ 1, mask): x if index % 2 else -x
        for (index, mask), x in matrix.terms.items()
    }
    return Vector(matrix.denominator, terms)


def _within(
    field: Field, tolerance: RelativeTolerance, error: Vector, given: Vector
) -> bool:
    units = Units(field, tolerance.bits)
    lower = max([0, *(s - t for s, t in units.coordinates(given))])
    return units.largest(error) <= eta(tolerance.size) * lower


def _check_injective(modulus: Modulus, basis: RawVector, w: int, n: int) -> None:
    images: list[list[Term]] = [[] for _ in range(n)]
    for index, mask, numerator in basis.terms:
        i, string = divmod(index, w)
        if string < n:
            images[i].append(Term(string, mask, numerator))
    rows = [modulus.residues(terms, "basis") for terms in images]
    require(
        independent(rows, modulus.prime),
        Rule.INJECTIVE,
        f"basis does not have rank {n} on the first {n} strings, modulo the prime",
    )


def _check_commutators(
    table: Table, space: Space, generators: Sequence[Parts], n: int
) -> None:
    basis = [space.embed.image(b) for b in range(n)]
    for j, generator in enumerate(generators, 1):
        ad = table.ad(generator.coordinates)
        for b, image in enumerate(basis):
            require(
                space.bracket(generator.image, image) == space.embed(ad.image(b)),
                Rule.COMMUTATOR,
                f"the commutator of generator {j} and basis vector {b} "
                "is not their bracket",
            )


def _check_central(space: Space, generators: Sequence[Parts]) -> None:
    for j, (_, _, z) in enumerate(generators, 1):
        if not z:
            continue
        for k, other in enumerate(generators, 1):
            require(
                not space.bracket(z, other.image),
                Rule.CENTRAL,
                f"the remainder of generator {j} does not commute "
                f"with the part of generator {k} in the algebra",
            )
            require(
                k <= j or not space.bracket(z, other.remainder),
                Rule.CENTRAL,
                f"the remainders of generators {j} and {k} do not commute",
            )
