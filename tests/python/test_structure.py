"""The structure of a real form, and Cartan decompositions in the user's own objects."""

import liecert
import numpy as np
import pennylane as qml
import pytest
from pennylane import X, Y, Z, liealg
from qiskit.quantum_info import SparsePauliOp

pytestmark = pytest.mark.filterwarnings("ignore::liecert.Remark")

ISING = [X(i) @ X(i + 1) for i in range(3)] + [Z(i) for i in range(4)]
HEISENBERG = [P(i) @ P(i + 1) for i in range(2) for P in (X, Y, Z)]


def assert_pennylane_accepts(found):
    assert liealg.check_cartan_decomp(found.k, found.p)
    assert liealg.check_abelian(found.a)


def test_structure_in_matrices():
    found = liecert.structure("su(1,3)", matrices=True)
    assert found.satake == ([2], [(1, 3)])
    assert (found.restricted.type, found.restricted.multiplicities) == ("BC1", [4, 1])
    assert found.restricted.roots == {(1,): 4, (2,): 1}
    assert [(x.compact, x.split, x.weyl_order) for x in found.cartans] == [
        (3, 0, 6),
        (2, 1, 4),
    ]
    for x in found.iwasawa.n:
        assert np.allclose(np.linalg.matrix_power(x.matrix().to_numpy(), 4), 0)
    assert liecert.verify(found.certificate).finding["name"] == "su(1,3)"
    assert "Satake" in found.show() and "tikzpicture" in found.export("latex")


def test_a_name_has_no_certificate_and_a_dual_has_its_type():
    assert liecert.structure("E8(8)").certificate is None
    text = "[x,y] = z; [y,z] = x; [z,x] = y; theta(x) = -x; theta(y) = -y; theta(z) = z"
    assert liecert.structure(text, dual=True).cartan_type == "AI"


@pytest.mark.parametrize(
    ("generators", "involution", "dual"),
    [
        (ISING, liealg.concurrence_involution, "so(4,4)"),
        (ISING, liealg.even_odd_involution, "so(4,4)"),
        (HEISENBERG, liealg.concurrence_involution, "sl(4,R)"),
        (HEISENBERG, liealg.even_odd_involution, "sl(4,R)"),
    ],
)
def test_the_involutions_of_pennylane_go_in_unchanged(generators, involution, dual):
    dla = qml.lie_closure(generators)
    k, m = liealg.cartan_decomp(dla, involution)
    found = liecert.cartan_decomposition(dla, k=k)
    assert (found.dual, len(found.k), len(found.p)) == (dual, len(k), len(m))
    assert liealg.check_cartan_decomp(k, found.p)
    assert len(found.a) == len(liealg.horizontal_cartan_subalgebra(k, m)[3])
    assert_pennylane_accepts(found)
    assert liecert.verify(found.certificate).finding["name"] == dual


@pytest.mark.parametrize(
    ("generators", "types"),
    [
        (ISING, ["BDI"] * 4),
        (HEISENBERG, ["AIII", "AIII", "AII", "AI"]),
        ([X("b"), Z("b"), X(-3) @ Z("a"), Z(-3)], ["AI+trivial", "AI+AI", "A"]),
    ],
)
def test_one_decomposition_of_each_type(generators, types):
    found = liecert.cartan_decompositions(generators)
    assert [x.type for x in found] == types
    for x in found:
        assert_pennylane_accepts(x)
        assert len(qml.lie_closure(generators + x.k + x.p)) == len(x.k + x.p)


def test_hermitian_arrays_come_back_as_such():
    x, y, z = (qml.matrix(P(0)) for P in (X, Y, Z))
    found = liecert.cartan_decomposition([x, y, z], k=[z])
    assert found.type == "AI"
    assert np.array_equal(found.k, [z]) and np.array_equal(found.p, [x, y])


def test_operators_of_qiskit_come_back_as_such():
    generators = [SparsePauliOp(label) for label in ("IXI", "IZZ")]
    found = liecert.cartan_decomposition(generators, k=[SparsePauliOp("IZZ", 2)])
    assert [x.paulis.to_labels() for x in found.k + found.p] == [
        ["IZZ"],
        ["IXI"],
        ["IYZ"],
    ]


def test_text_comes_back_as_text():
    generators = ["XX", "ZI", "IZ"]
    for listed in liecert.cartan_decompositions(generators):
        assert all(isinstance(x, str) for x in listed.k)
        assert liecert.cartan_decomposition(generators, k=listed.k).dual == listed.dual


def test_an_operator_is_an_element_of_the_algebra_of_operators():
    generators = [X("a") @ X("b"), Z("a"), Z("b")]
    elements = [3 * X("a") @ X("b") + 4 * Z("a"), 5 * Z("b"), 4 * Z("b")]
    assert liecert.conjugacy(generators, elements).classes == [[0, 1], [2]]
    with pytest.raises(liecert.InputError, match="does not act on the wire"):
        liecert.conjugacy(generators, [Z("c")])


def test_what_is_no_decomposition_is_refused():
    with pytest.raises(liecert.InputError, match=r"\[p,p\] does not lie in k"):
        liecert.cartan_decomposition(ISING, k=[Z(0)])
    with pytest.raises(liecert.InputError, match="not compact"):
        liecert.cartan_decompositions("sl(3,R)")
