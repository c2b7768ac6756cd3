"""Sage's numbers mean what their field says, and its vectors belong to their algebra."""

import pickle
import warnings

import liecert
import passagemath_combinat  # noqa: F401
import passagemath_flint  # noqa: F401
import passagemath_graphs  # noqa: F401
import passagemath_modules as sage
import pytest
import sympy
from sage.algebras.lie_algebras import examples as lie_algebras
from sage.algebras.lie_algebras.lie_algebra import LieAlgebra
from sage.rings.cif import CIF
from sage.rings.complex_arb import CBF
from sage.rings.number_field.number_field import (
    CyclotomicField,
    NumberField,
    QuadraticField,
)
from sage.rings.qqbar import AA, QQbar
from sage.rings.real_arb import RBF
from sage.rings.real_mpfi import RIF
from sage.rings.universal_cyclotomic_field import UniversalCyclotomicField
from sage.sets.family import Family
from sympy import I, sqrt

QQ = sage.QQ
T = QQ["t"].gen()
H, E, F = [[1, 0], [0, -1]], [[0, 1], [0, 0]], [[0, 0], [1, 0]]
TURNED = CyclotomicField(8, embedding=sage.CC(-0.70710678, 0.70710678))


def entry(x):
    found = liecert.identify([H, [[0, x], [0, 0]], [[0, 0], [1 / x, 0]]])
    assert found.exact
    return found.basis.matrices["b2"].to_sympy()[0, 1]


def quartic(near):
    return NumberField(T**4 - 10 * T**2 + 1, "a", embedding=sage.RR(near)).gen()


def twice_the_real_part(x):
    return x + 1 / x


@pytest.mark.parametrize(
    ("x", "value"),
    [
        (TURNED.gen(), (I - 1) / sqrt(2)),
        (CyclotomicField(8).gen(), (I + 1) / sqrt(2)),
        (QuadraticField(5, embedding=sage.RR(-2.2)).gen(), -sqrt(5)),
        (QuadraticField(-12, embedding=sage.CC(0, -3.4)).gen(), -sqrt(-12)),
        (quartic(-0.3), sqrt(2) - sqrt(3)),
        (quartic(3.1), sqrt(2) + sqrt(3)),
        (QuadraticField(-1).maximal_order().gen(1), I),
        (twice_the_real_part(CyclotomicField(5).gen()), (sqrt(5) - 1) / 2),
        (CyclotomicField(120).gen() ** 10, (sqrt(3) + I) / 2),
        (UniversalCyclotomicField().gen(3), (sqrt(-3) - 1) / 2),
        (NumberField(T**3 - 2, "a")(2), 2),
        (AA(2).sqrt() - AA(3).sqrt(), sqrt(2) - sqrt(3)),
        (AA(2).sqrt() + AA(3).sqrt() - AA(5).sqrt(), sqrt(2) + sqrt(3) - sqrt(5)),
        ((5 + 2 * AA(6).sqrt()).sqrt(), sqrt(2) + sqrt(3)),
        (AA(2).sqrt() ** 2 / 3, sympy.Rational(2, 3)),
        (QQbar(-2).sqrt() - QQbar(3).sqrt(), sqrt(-2) - sqrt(3)),
    ],
    ids=str,
)
def test_an_algebraic_number_is_its_image(x, value):
    assert (entry(x) - value).expand() == 0


@pytest.mark.parametrize(
    ("field", "name"), [(CyclotomicField(8), "su(2)"), (TURNED, "sl(2,R)")]
)
def test_the_embedding_decides_the_real_form(field, name):
    c = twice_the_real_part(field.gen())
    table = {("X", "Y"): {"Z": 1}, ("Y", "Z"): {"X": 1}, ("Z", "X"): {"Y": c}}
    assert liecert.identify(LieAlgebra(field, table, names="X,Y,Z")).name == name


@pytest.mark.parametrize(
    ("x", "cause"),
    [
        (RIF(-3, 1), "is an interval"),
        (RIF(2).sqrt(), "is an interval"),
        (CIF(1, RIF(0, 1)), "is an interval"),
        (RBF(1).add_error(2), "is an interval"),
        (CBF(2).sqrt(), "is an interval"),
        (AA(2) ** (QQ(1) / 3), "not a sum of square roots"),
        ((1 + AA(2).sqrt()).sqrt(), "not a sum of square roots"),
        (CyclotomicField(5).gen(), "not a sum of square roots"),
        (NumberField(T**2 - 2, "a").gen(), "has no embedding"),
        (sage.GF(5)(2), "Finite Field"),
        (sage.RealField(5)(0.3), "too coarse"),
    ],
    ids=str,
)
def test_what_is_no_one_number_of_the_field_is_refused(x, cause):
    with pytest.raises(
        liecert.InputError, match=f"^matrix 2: row 1, column 2: .*{cause}"
    ):
        liecert.algebra([H, [[0, x], [0, 0]], F])


@pytest.mark.parametrize("ring", [RIF, CIF, RBF, CBF])
def test_an_interval_that_is_a_point_is_that_point(ring):
    assert entry(ring(-4)) == -4


def test_the_precision_is_that_of_the_field():
    sl2 = liecert.algebra([H, E, F])
    assert liecert.classify(sl2, [0, sage.RR(1234567), 0]).tolerances is None
    assert liecert.classify(sl2, [0, sage.RealField(24)(1234567), 0]).tolerances


@pytest.mark.parametrize(
    ("field", "is_complex"),
    [
        (QuadraticField(-1), True),
        (CyclotomicField(4), True),
        (NumberField(T**2 + 2, "a"), True),
        (QQbar, True),
        (sage.CDF, True),
        (QuadraticField(2), False),
        (NumberField(T**3 - 2, "a", embedding=sage.RR(1.26)), False),
        (AA, False),
        (QQ, False),
    ],
    ids=str,
)
def test_a_complex_field_gets_the_remark_that_a_file_does(field, is_complex):
    with pytest.warns(liecert.Remark) as of_file:
        liecert.algebra(f"[matrix(CC, {H}), matrix(CC, {E}), matrix(CC, {F})]")
    words = str(of_file[0].message).partition("field of complex numbers")[2]
    assert "real span" in words
    matrices = [sage.matrix(field, x) for x in (H, E, F)]
    for source in [lie_algebras.sl(field, 2), matrices]:
        with warnings.catch_warnings(record=True, action="always") as heard:
            assert liecert.identify(source).name == "sl(2,R)"
        assert sum(str(x.message).endswith(words) for x in heard) == is_complex


def test_an_algebra_that_matrices_generate():
    algebra = LieAlgebra(associative=[sage.matrix(QQ, x) for x in (E, F)], names="e,f")
    found = liecert.classify(algebra, algebra.lie_algebra_generators())
    assert (found.name, found.basis.names[:2]) == ("sl(2,R)", ["e", "f"])
    assert [orbit.representative for orbit in found] == [{"e": 1}, {"f": 1}]


def test_a_family_gives_its_names():
    family = Family(["h", "e", "f"], lambda name: {"h": H, "e": E, "f": F}[name])
    assert liecert.algebra(family).names == ["h", "e", "f"]


def test_an_element_keeps_its_meaning_in_a_levi_factor():
    table = {("h", "e"): {"e": 2}, ("h", "f"): {"f": -2}, ("e", "f"): {"h": 1, "z": 1}}
    algebra = LieAlgebra(QQ, table, names="z,h,e,f")
    z, h, e, f = algebra.gens()
    found = liecert.classify(algebra, [3 * e, h + z + e - f], levi=True)
    assert found[0].representative == {"e": 3} and found[1].dim == 2
    with pytest.raises(liecert.InputError, match="outside the Levi factor"):
        liecert.classify(algebra, z + e, levi=True)


def test_a_vector_and_a_column_are_coordinates():
    for x in [sage.vector(QQ, [0, 5, 0]), sage.matrix(QQ, [[0], [5], [0]])]:
        assert liecert.classify([H, E, F], x)[0].representative == {"b2": 5}


def test_a_vector_belongs_to_its_brackets_and_not_to_its_names():
    b, c = (LieAlgebra(QQ, cartan_type=[letter, 3]) for letter in "BC")
    found = liecert.classify(b, b.e(1))
    assert found.basis.names == liecert.algebra(c).names
    for answer in [found, pickle.loads(pickle.dumps(found))]:
        x = answer[0].representative
        assert liecert.classify(b, [x, b.e(1)]).classes == [[0, 1]]
        with pytest.raises(liecert.InputError, match="another algebra"):
            liecert.classify(c, x)
