"""Matrices of any package keep their entries, their precision and their labels."""

import io
from collections import namedtuple
from decimal import Decimal

import liecert
import mpmath
import numpy as np
import pytest
import qutip
import scipy.sparse
import sympy
from pandas import DataFrame, Series
from qiskit.quantum_info import Operator

H, E, F = [[1, 0], [0, -1]], [[0, 1], [0, 0]], [[0, 0], [1, 0]]
SL2 = {"h": H, "e": E, "f": F}
SPARSE = [
    getattr(scipy.sparse, f"{layout}_{kind}")
    for layout in ["bsr", "coo", "csc", "csr", "dia", "dok", "lil"]
    for kind in ["array", "matrix"]
]


def in_blocks(x):
    return sympy.BlockMatrix([[sympy.Matrix([[c]]) for c in row] for row in x.tolist()])


def entries(found):
    return [x.tolist() for x in found.basis.matrices.values()]


@pytest.mark.filterwarnings("ignore::PendingDeprecationWarning")
@pytest.mark.parametrize(
    "make",
    [
        *SPARSE,
        qutip.Qobj,
        Operator,
        in_blocks,
        sympy.SparseMatrix,
        np.matrix,
        DataFrame,
        np.ma.array,
    ],
)
def test_a_matrix_is_a_member_an_element_and_a_form(make):
    h, e, f = (make(np.array(x)) for x in SL2.values())
    found = liecert.identify([h, e, f])
    assert (found.name, found.exact, entries(found)) == ("sl(2,R)", True, [H, E, F])
    assert liecert.classify(SL2, e)[0].representative == {"e": 1}
    assert liecert.classify(SL2, [f, e])[0].representative == {"f": 1}
    j = np.array([[0, -1], [1, 0]])
    kept = liecert.orbits("sp(2,R)", matrices=True, form=make(j))
    assert (kept.basis.derived.hermitian_form.to_numpy() == 1j * j).all()
    with pytest.raises(liecert.InputError, match="one matrix"):
        liecert.identify(h)


def test_sparse_entries_in_one_place_are_added():
    e = scipy.sparse.coo_array(([3, -2], ([0, 0], [1, 1])), shape=(2, 2))
    assert entries(liecert.identify([H, e, F])) == [H, E, F]
    stacked = scipy.sparse.coo_array(np.array([H, E, F]))
    assert entries(liecert.identify(stacked)) == [H, E, F]


def test_blocks_of_sympy_may_be_zero_and_the_identity():
    one, zero = sympy.Identity(2), sympy.ZeroMatrix(2, 2)
    e = sympy.BlockMatrix([[zero, sympy.sqrt(2) * one], [zero, zero]])
    found = liecert.identify([sympy.BlockDiagMatrix(one, -one), e, e.T])
    assert found.basis.brackets["b2", "b3"] == {"b1": 2}


def test_the_spins_of_qutip():
    assert liecert.identify(qutip.jmat(1.5)).name == "su(2)"


@pytest.mark.parametrize("dtype", ["<f2", "<f4", ">f4", "<f8", "<c8", "<c16"])
def test_an_array_is_read_as_its_file_is(dtype):
    mixing = np.linalg.qr(np.random.default_rng(1).normal(size=(3, 3)))[0]
    array = np.tensordot(mixing, [H, E, F], 1).astype(dtype)
    file = io.BytesIO()
    np.save(file, array)

    def outcome(source):
        try:
            return liecert.identify(source).certificate
        except liecert.LiecertError as error:
            return str(error)

    expected = outcome(file.getvalue())
    assert dtype == "<f2" or liecert.read(expected).name == "sl(2,R)"
    rows = [list(x) for x in array]
    scalars = [[list(row) for row in x] for x in array]
    for source in [array, list(array), rows, scalars]:
        assert outcome(source) == expected


@pytest.mark.parametrize("digits", [4, 6, 9, 10, 15, 30])
def test_the_tolerance_covers_a_precision_that_no_array_has(digits):
    mixing = np.linalg.qr(np.random.default_rng(1).normal(size=(3, 3)))[0]
    array = np.tensordot(mixing, [H, E, F], 1)
    rounded = [sympy.Matrix(x).evalf(digits) for x in array]
    found = liecert.identify(rounded)
    error = abs(np.array(rounded, dtype=float) - array).max()
    assert found.name == "sl(2,R)"
    assert error < found.tolerance < (1e-4 if digits < 10 else 1e-9)


@pytest.mark.parametrize(
    ("x", "value"),
    [
        (Decimal("-0.7071067811865476"), sympy.Rational(-7071067811865476, 10**16)),
        (sympy.AlgebraicNumber(1 + sympy.sqrt(2)), 1 + sympy.sqrt(2)),
        (1 / (1 + sympy.sqrt(2)), sympy.sqrt(2) - 1),
    ],
)
def test_an_exact_number_is_a_coordinate(x, value):
    assert liecert.classify(SL2, [0, x, 0])[0].representative["e"].to_sympy() == value


def test_a_large_float_is_rounded_by_its_type_and_not_by_its_digits():
    e = np.array([[0, 1234567], [0, 0]])
    assert liecert.classify(SL2, e.astype(float))[0].representative == {"e": 1234567}
    single = e.astype(np.float32)
    column = np.array([[0], [1234567], [0]], dtype=np.float32)
    for element in [single, scipy.sparse.csr_array(single), column, column[:, 0]]:
        assert liecert.classify(SL2, element).tolerances is not None


def test_labels_on_a_sequence_are_names():
    Shuffled = namedtuple("Shuffled", "f h e")
    for source in [Shuffled(F, H, E), Series({"f": F, "h": H, "e": E})]:
        assert liecert.algebra(source).names == ["f", "h", "e"]
    for element in [Shuffled(1, 0, 0), Series({"f": 1, "e": 0, "h": 0})]:
        for given in [element, [element]]:
            assert liecert.classify(SL2, given)[0].representative == {"f": 1}
    counted = Series({0: 0, 1: 1, 2: 0})
    assert liecert.classify(SL2, counted)[0].representative == {"e": 1}


def test_names_are_looked_up_and_not_parsed():
    ladder = {"i": H, "J+": E, "J-": F}
    assert liecert.classify(ladder, {"J+": 2})[0].representative == {"J₊": 2}
    with pytest.raises(liecert.InputError, match="`2e` is not in the basis"):
        liecert.classify(SL2, {"2e": 1})
    levi = liecert.algebra({**SL2, "z": np.eye(2)}, levi=True)
    assert liecert.classify(levi, {"e": 1})[0].representative.matrix().tolist() == E


@pytest.mark.parametrize(
    ("member", "cause"),
    [
        ([Series({1: 1, 0: 0}), [0, 0]], "row 1: .* labels of a Series would be lost"),
        (
            DataFrame(E, ["a", "b"], ["b", "a"]),
            "its rows and its columns have different",
        ),
        ([[0, Decimal("1e999999999")], [0, 0]], "row 1, column 2: an exponent must"),
        ([{0, 1}, [0, 0]], "row 1: .* a set has no order"),
        (np.ma.masked_equal(E, 1), "some of its entries are masked"),
        ([[0, np.ma.masked], [0, 0]], "row 1, column 2: it is masked"),
        (np.zeros(2, dtype="i4,i4"), "an array of records"),
        (np.array([[0, np.inf], [0, 0]]), "row 1, column 2: inf is not a finite"),
        ([[0, mpmath.iv.mpf([-3, 1])], [0, 0]], "row 1, column 2: .* an interval"),
        ([[0, mpmath.mpf("1e-400")], [0, 0]], "row 1, column 2: .* too small"),
        ([[0, "1+"], [0, 0]], "row 1, column 2: in `1\\+`"),
        ([[0, "\ud800"], [0, 0]], "row 1, column 2"),
        ([[0, 2**70000], [0, 0]], "row 1, column 2: .* limit of 65536 bits"),
        (sympy.MatrixSymbol("A", 2, 2), "row 1, column 1: `A.0, 0.` is not a number"),
        (sympy.Identity(sympy.Symbol("n")), "reading it raised a TypeError"),
        (sympy.Identity(10**9), "the shape .* is over the limit"),
        (scipy.sparse.dok_array((10**9, 10**9)), "the shape .* is over the limit"),
        (qutip.basis(2, 0), "it is 2×1"),
    ],
)
def test_a_refusal_names_its_place(member, cause):
    with pytest.raises(liecert.InputError, match=f"^matrix 2: {cause}"):
        liecert.algebra([H, member, F])


@pytest.mark.parametrize(
    ("element", "cause"),
    [
        (Series({2: 1, 1: 0, 0: 0}), "labels must be basis names"),
        ({0, 1, 2}, "a set has no order"),
        ({"e": 1j}, "not real"),
        ([0, None, 0], "coordinate 2: a NoneType"),
        ("e + g", "column 5"),
    ],
)
def test_so_does_that_of_an_element(element, cause):
    with pytest.raises(liecert.InputError, match=f"^element 2: .*{cause}"):
        liecert.classify(SL2, ["e", element])


def test_no_exception_of_another_package_comes_out():
    def failing():
        yield H
        raise KeyError("gone")

    for call in [
        lambda: liecert.algebra(failing()),
        lambda: liecert.algebra(c_ijk=failing()),
        lambda: liecert.algebra("so(2,1)", matrices=True, form=failing()),
        lambda: liecert.classify(SL2, failing()),
    ]:
        with pytest.raises(liecert.InputError, match="KeyError, `'gone'`") as caught:
            call()
        assert isinstance(caught.value.__cause__, KeyError)
