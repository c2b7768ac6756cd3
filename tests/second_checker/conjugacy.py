"""The theorem `conjugacy` of version 3 (conjugacy.md, "The checks" and "The verdict")."""

from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from math import floor
from typing import NamedTuple

from .certificate import ClassElement, Conjugacy, Realisation
from .errors import Rule, confirm, require
from .field import Field
from .inner_product import gram_matrix
from .json_text import Number, positional
from .normal_form import NormalForm
from .polynomial import check_polynomial
from .real_form import RealForm
from .realisation import check_standard_form
from .triples import check_triple
from .vectors import LinearMap, admit
from .walks import Walk

MAX_NILPOTENT_DISTANCE = Fraction(1, 10)


class Labelled(NamedTuple):
    """An element that holds, with its normal form and its ε."""

    element: ClassElement
    form: NormalForm
    epsilon: Fraction


def check_conjugacy(
    field: Field, claim: Realisation, theorem: Conjugacy
) -> dict[str, object]:
    """Check the theorem against a claim that holds. Return its keys of the verdict."""
    require(bool(theorem.elements), Rule.SHAPE, "there are no elements")
    g = check_standard_form(claim)
    gram = gram_matrix(field, g)
    elements = [
        _check_element(field, g, gram, element, f"element {number}")
        for number, element in enumerate(theorem.elements, 1)
    ]
    return {"classes": _classes(elements), "elements": [_summary(x) for x in elements]}


def _check_element(
    field: Field, g: RealForm, gram: LinearMap, element: ClassElement, what: str
) -> Labelled:
    bracket = partial(g.bracket, field)
    e = admit(field, element.e, g.dim, f"e of {what}")
    f = admit(field, element.f, g.dim, f"f of {what}")
    check_triple(bracket, e, f, what)
    s = admit(field, element.s, g.dim, f"s of {what}")
    require(
        not bracket(s, e) and not bracket(s, f),
        Rule.JORDAN,
        f"s of {what} does not commute with e and f",
    )
    form = NormalForm(field, g, element.characteristic, element.normal, what)
    require(
        len(element.polynomial.coefficients) == len(form.numbers),
        Rule.POLYNOMIAL,
        f"{what} needs {len(form.numbers)} coefficients",
    )
    check_polynomial(field, g, element.polynomial, s, what)
    epsilon = Fraction(10) ** element.error
    require(
        form.separated(10 * (1 + max(map(abs, form.h))) * epsilon),
        Rule.SEPARATION,
        f"two numbers of {what} are too near for its error",
    )
    walk = partial(Walk, field, g, gram, element.path, what=what)
    require(
        walk(s).ends_within(epsilon, form.s0),
        Rule.DISTANCE,
        f"s of {what} does not end near its normal form",
    )
    require(
        walk(e - f).ends_within(MAX_NILPOTENT_DISTANCE, form.z),
        Rule.DISTANCE,
        f"e - f of {what} does not end near its characteristic",
    )
    return Labelled(element, form, epsilon)


def _same_labels(x: Labelled, y: Labelled) -> bool:
    bound = 2 * max(x.epsilon, y.epsilon)
    return (
        # An admitted vector is written in only one way.
        x.element.polynomial.coefficients == y.element.polynomial.coefficients
        and x.element.characteristic == y.element.characteristic
        and all(
            abs(a - b) <= bound
            for a, b in zip(
                x.form.elliptic + x.form.hyperbolic, y.form.elliptic + y.form.hyperbolic
            )
        )
    )


def _classes(elements: Sequence[Labelled]) -> list[list[int]]:
    classes: list[list[int]] = []
    for number, x in enumerate(elements, 1):
        same = [i for i in range(1, number) if _same_labels(x, elements[i - 1])]
        if same:
            confirm(same in classes, "the same labels are an equivalence (Lemma 46)")
            classes[classes.index(same)].append(number)
        else:
            classes.append([number])
    return classes


def _summary(x: Labelled) -> dict[str, object]:
    """The item of `elements` in the verdict."""
    form = x.form
    parts = {"elliptic": form.u, "hyperbolic": form.v, "nilpotent": form.h}
    dim = sum(
        2 if u or v else min(abs(h), 2) for u, v, h in zip(form.u, form.v, form.h)
    )
    return {
        "dim": dim,
        "parts": [name for name, values in parts.items() if any(values)],
        "characteristic": list(x.element.characteristic),
        "elliptic": [_rounded(label, x) for label in form.elliptic],
        "hyperbolic": [_rounded(label, x) for label in form.hyperbolic],
        "error": Number(f"2e{x.element.error}"),
    }


def _rounded(label: Fraction, x: Labelled) -> Number:
    """The nearest multiple of ε, a half away from zero."""
    size = floor(abs(label) / x.epsilon + Fraction(1, 2))
    return positional(-size if label < 0 else size, x.element.error)
