"""The objects of PennyLane, Qiskit and Sage go in unchanged."""

import liecert
import passagemath_combinat  # noqa: F401
import passagemath_flint  # noqa: F401
import passagemath_modules as sage
import passagemath_symbolics as symbolic
import pennylane as qml
import pytest
import sympy
from pennylane import X, Y, Z
from qiskit.quantum_info import Pauli, PauliList, SparsePauliOp
from sage.algebras.lie_algebras import examples as lie_algebras
from sage.algebras.lie_algebras.lie_algebra import LieAlgebra
from sage.rings.number_field.number_field import (
    CyclotomicField,
    NumberField,
    QuadraticField,
)
from sage.rings.qqbar import AA

QQ = sage.QQ


def ising(n):
    return [X(i) @ X(i + 1) for i in range(n - 1)] + [Z(i) for i in range(n)]


def heisenberg(n):
    return [P(i) @ P(i + 1) for i in range(n - 1) for P in (X, Y, Z)]


@pytest.mark.parametrize(
    ("generators", "name"),
    [
        (ising(2), "su(2)+su(2)"),
        (ising(3), "su(4)"),
        (ising(5), "so(10)"),
        (heisenberg(3), "su(4)"),
        (heisenberg(4), "su(4)+su(4)+su(4)+su(4)"),
    ],
)
def test_pennylane_chains(generators, name):
    closure = qml.lie_closure(generators)
    assert liecert.identify(generators).name == name
    assert liecert.identify(closure).name == name
    sentences = qml.lie_closure([x.pauli_rep for x in generators], pauli=True)
    assert liecert.identify(sentences).name == name
    assert liecert.identify(c_kij=qml.structure_constants(closure)).name == name


def test_pennylane_sums_matrices_and_named_wires():
    swaps = [qml.sum(*heisenberg(4)[at : at + 3]) for at in (0, 3, 6)]
    closure = qml.lie_closure(swaps)
    constants = qml.structure_constants(closure, is_orthogonal=False)
    for keywords in [{"source": swaps}, {"source": closure}, {"c_kij": constants}]:
        with pytest.raises(liecert.NotSemisimple):
            liecert.identify(**keywords)
        assert liecert.identify(**keywords, levi=True).name == "su(2)+su(3)"
    assert liecert.identify(qml.lie_closure(ising(3), matrix=True)).name == "su(4)"
    assert liecert.identify([X("a"), 0.3 * Y("a") @ qml.I("b")]).name == "su(2)"
    with pytest.raises(liecert.InputError, match="operator 2: it is no sum of Pauli"):
        liecert.identify([X(0), qml.QubitUnitary([[1, 0], [0, 1]], 0)])


def test_qiskit():
    labels = ["XXI", "IXX", "ZII", "IZI", "IIZ"]
    for source in [
        PauliList(labels),
        map(Pauli, labels),
        [SparsePauliOp(x, 0.5) for x in labels],
    ]:
        assert liecert.identify(source).name == "su(4)"
    total = [SparsePauliOp(["XI", "IX"]), SparsePauliOp(["YI", "IY"], [2, 2])]
    assert liecert.identify(total).name == "su(2)"
    assert liecert.identify([Pauli("-iX"), Pauli("-Y")]).name == "su(2)"


@pytest.mark.parametrize("representation", ["bracket", "matrix"])
@pytest.mark.parametrize(
    ("family", "size", "name"),
    [
        ("sl", 2, "sl(2,R)"),
        ("sl", 4, "sl(4,R)"),
        ("so", 7, "so(3,4)"),
        ("so", 8, "so(4,4)"),
        ("sp", 6, "sp(6,R)"),
    ],
)
def test_sage_classical_algebras(family, size, name, representation):
    algebra = getattr(lie_algebras, family)(QQ, size, representation=representation)
    assert liecert.identify(algebra).name == name
    found = liecert.classify(
        algebra, [sum(algebra.e(i) for i in algebra.cartan_type().index_set())]
    )
    assert set(found[0].diagram) == {2}


def test_other_algebras_of_sage():
    assert liecert.identify(lie_algebras.su(QQ, 3)).name == "su(3)"
    assert liecert.identify(LieAlgebra(QQ, cartan_type=["G", 2])).name == "G2(2)"
    compact = LieAlgebra(QQ, cartan_type=["B", 2], representation="compact real")
    assert liecert.identify(compact).name == "so(5)"
    assert liecert.identify(lie_algebras.cross_product(QQ)).basis.names == [
        "X",
        "Y",
        "Z",
    ]
    assert liecert.identify(lie_algebras.gl(QQ, 3), levi=True).name == "sl(3,R)"
    with pytest.warns(liecert.Remark, match="real span"):
        assert liecert.identify(lie_algebras.sl(sage.CC, 2)).name == "sl(2,R)"
    with pytest.raises(liecert.InputError, match="another algebra"):
        liecert.classify("sl(2,R)", [lie_algebras.sl(QQ, 2).e(1)])
    with pytest.raises(liecert.InputError, match="Finite Field"):
        liecert.identify(lie_algebras.sl(sage.GF(5), 2))
    with pytest.raises(liecert.InputError, match="over the limit"):
        liecert.identify(lie_algebras.witt(QQ))


def test_sage_matrices():
    for ring in [sage.ZZ, QQ, sage.RDF, sage.RR]:
        pair = [
            sage.matrix(ring, [[0, 3], [0, 0]]),
            sage.matrix(ring, [[0, 0], [1, 0]]),
        ]
        found = liecert.identify(pair, generate=True)
        assert (found.name, found.exact) == ("sl(2,R)", True)
    third = sage.matrix(QQ, [[0, QQ(1) / 3], [0, 0]])
    orbit = liecert.classify("sl(2,R)", third, matrices=True)[0]
    assert str(orbit.representative.matrix()) == "[[0, 1/3], [0, 0]]"


def test_the_algebraic_numbers_of_sage_stay_exact():
    def entry(x):
        pair = {
            "e": sage.matrix([[0, x], [0, 0]]),
            "f": sage.matrix([[0, 0], [1 / x, 0]]),
        }
        return (
            liecert.identify(pair, generate=True).basis.matrices["e"].to_sympy()[0, 1]
        )

    root = sympy.sqrt
    for x, value in [
        (symbolic.sqrt(2) / 3 + symbolic.I, root(2) / 3 + sympy.I),
        (1 - QuadraticField(5).gen(), 1 - root(5)),
        (-QuadraticField(-3).gen(), -root(-3)),
        (CyclotomicField(8).gen() ** 3, (root(-2) - root(2)) / 2),
        (AA(2).sqrt() + 1, root(2) + 1),
    ]:
        assert (entry(x) - value).expand() == 0
    for x in [
        symbolic.SR.var("i"),
        QQ["i"].gen(),
        NumberField(QQ["x"].gen() ** 3 - 2, "i").gen(),
    ]:
        with pytest.raises(liecert.InputError, match="matrix 1: row 1"):
            entry(x)
