"""That a polynomial kills ad s (conjugacy.md, "The polynomial")."""

from .certificate import Polynomial, Term
from .echelon import independent
from .errors import Rule, require
from .field import Field
from .real_form import RealForm
from .residues import Modulus
from .vectors import Vector, admit


def check_polynomial(
    field: Field, g: RealForm, polynomial: Polynomial, s: Vector, what: str
) -> None:
    """Check that q(ad s) is zero."""
    prime, roots, orders, raw_coefficients = polynomial
    coefficients = [
        admit(field, raw, 1, f"a coefficient of {what}") for raw in raw_coefficients
    ]
    modulus = Modulus(field, prime, roots)
    # So the prime divides the denominator of no wⱼ in lowest terms.
    require(
        all(vector.denominator % prime for vector in (s, *coefficients)),
        Rule.MODULUS,
        f"the prime divides a denominator of {what}",
    )
    require(len(orders) == g.dim, Rule.SHAPE, f"{what} needs {g.dim} orders")
    require(
        max(orders) <= len(coefficients) and sum(orders) == g.dim,
        Rule.POLYNOMIAL,
        f"the orders of {what} exceed the degree, or do not add up to {g.dim}",
    )
    ad = g.ad(field, s)
    rows = []
    for b, order in enumerate(orders):
        if not order:
            continue
        w = Vector.integral({b: 1})
        for j, q in enumerate(coefficients):
            if j < order:
                terms = (Term(i, mask, x) for (i, mask), x in w.terms.items())
                rows.append(modulus.residues(terms, what))
            q_times_b = {(b, mask): x for (_, mask), x in q.terms.items()}
            w = ad(w) + Vector(q.denominator, q_times_b)
        require(
            not w, Rule.POLYNOMIAL, f"q(ad s) of {what} does not kill basis vector {b}"
        )
    require(
        independent(rows, prime),
        Rule.POLYNOMIAL,
        f"the vectors that {what} tries are not independent modulo the prime",
    )
