"""A user's algebra and its matrices (section 7)."""

import re
from collections import defaultdict
from collections.abc import Callable, Sequence

from .certificate import Algebra, Matrices, RawVector
from .errors import Rule, require
from .field import Field
from .real_form import RealForm
from .vectors import LinearMap, Terms, Vector, admit, admit_map, bound_size

MAX_NAME_BYTES = 64
MAX_MATRIX_ROWS = 256
NAME = re.compile(r"(?![0-9])[A-Za-z0-9_'\x80-\U0010ffff]+")


class Table:
    """The user's multiplication, which is alternating and so far nothing more."""

    def __init__(self, field: Field, raw: RawVector, n: int) -> None:
        brackets = admit(field, raw, n**3, "brackets")
        self._field = field
        self._denominator = brackets.denominator
        self._rows: list[dict[int, Terms]] = [defaultdict(dict) for _ in range(n)]
        for (index, mask), value in brackets.terms.items():
            pair, k = divmod(index, n)
            i, j = divmod(pair, n)
            require(i < j, Rule.SHAPE, "a term of brackets does not have i < j")
            self._rows[i][j][k, mask] = value
            self._rows[j][i][k, mask] = -value

    def bracket(self, i: int, j: int) -> Vector:
        """The bracket of two basis vectors."""
        return Vector.reduced(self._denominator, self._rows[i].get(j, {}))

    def ad(self, left: Vector) -> LinearMap:
        """The bracket with a vector."""
        images: dict[int, Terms] = defaultdict(lambda: defaultdict(int))
        for (i, a), x in left.terms.items():
            for j, terms in self._rows[i].items():
                image = images[j]
                for (k, b), y in terms.items():
                    image[k, a ^ b] += x * y * self._field.square(a & b)
                bound_size(len(image))
        return LinearMap(self._field, self._denominator * left.denominator, images)


def check_algebra(field: Field, g: RealForm, algebra: Algebra) -> LinearMap:
    """Check a user's algebra. Return the isomorphism φ from g onto it."""
    n = g.dim
    check_names(algebra.names, n)
    table = Table(field, algebra.brackets, n)
    phi = admit_map(field, algebra.map, n, n, "map")
    theta = admit_map(field, algebra.theta, n, n, "theta")
    images = [phi.image(i) for i in range(n)]
    for i, image in enumerate(images):
        ad, row = table.ad(image), g.row(i)
        # Both brackets are alternating, so the pairs with j <= i already hold.
        for j in range(i + 1, n):
            require(
                ad(images[j]) == phi(Vector.integral(row.get(j, {}))),
                Rule.HOMOMORPHISM,
                f"map does not preserve the bracket of basis vectors {i} and {j}",
            )
        require(
            theta(image) == (image if i < g.dim_k else -image),
            Rule.THETA,
            f"theta is wrong on the image of basis vector {i}",
        )
    _check_injective(g, phi.image, "map")
    if algebra.matrices is not None:
        representation = admit_matrices(field, algebra.matrices, n)
        check_commutators(table, representation, algebra.matrices.size, n)
        _check_injective(g, lambda i: representation(images[i]), "the representation")
    return phi


def check_names(names: Sequence[str], n: int) -> None:
    """Check the names of a basis in dimension n."""
    require(len(names) == n, Rule.SHAPE, f"expected {n} basis names")
    seen = set()
    for i, name in enumerate(names):
        require(
            len(name.encode()) <= MAX_NAME_BYTES,
            Rule.LIMIT,
            f"basis name {i} is too long",
        )
        require(
            NAME.fullmatch(name) is not None and name not in seen,
            Rule.BASIS_NAMES,
            f"basis name {i} is malformed or repeated",
        )
        seen.add(name)


def _check_injective(g: RealForm, image: Callable[[int], Vector], what: str) -> None:
    for summand, nodes in zip(g.summands, g.nodes):
        require(
            bool(image(g.t_nodes.index(nodes[0]))),
            Rule.INJECTIVE,
            f"{what} is zero on a summand {summand.name}",
        )


def admit_matrices(field: Field, matrices: Matrices, n: int) -> LinearMap:
    """Admit n matrices as the linear map M."""
    m = matrices.size
    require(m <= MAX_MATRIX_ROWS, Rule.LIMIT, "the matrices have too many rows")
    return admit_map(field, matrices.entries, n, 2 * m * m, "entries")


def check_commutators(table: Table, representation: LinearMap, m: int, n: int) -> None:
    """Check that the table is that of the commutators of n matrices with m rows."""
    images = [representation.image(i) for i in range(n)]
    for i, left in enumerate(images):
        for j in range(i + 1, n):
            require(
                commutator(representation.field, m, left, images[j])
                == representation(table.bracket(i, j)),
                Rule.COMMUTATOR,
                f"the commutator of matrices {i} and {j} is not their bracket",
            )


def commutator(field: Field, m: int, left: Vector, right: Vector) -> Vector:
    """The commutator of two complex matrices with m rows."""
    return _product(field, m, left, right) - _product(field, m, right, left)


def _product(field: Field, m: int, left: Vector, right: Vector) -> Vector:
    """The product of two complex matrices with m rows."""
    rows = defaultdict(list)
    for (index, b), y in right.terms.items():
        row, rest = divmod(index, 2 * m)
        rows[row].append((rest // 2, rest % 2, b, y))
    total: Terms = defaultdict(int)
    for (index, a), x in left.terms.items():
        row, rest = divmod(index, 2 * m)
        middle, left_part = divmod(rest, 2)
        for column, right_part, b, y in rows[middle]:
            value = x * y * field.square(a & b)
            position = 2 * (row * m + column) + (left_part ^ right_part)
            total[position, a ^ b] += -value if left_part and right_part else value
        bound_size(len(total))
    return Vector.reduced(left.denominator * right.denominator, total)
