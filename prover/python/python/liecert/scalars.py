"""Numbers of other packages, as text that the prover reads without loss.

Nothing here imports those packages.
"""

import cmath
import numbers
import re
from decimal import Decimal
from typing import Any

from .errors import InputError, UnsupportedType
from .exact import Number

# A basis vector may be called i or I, but nothing can hide this.
UNIT = "sqrt(-1)"


def package(x: object) -> set[str]:
    """The top-level packages that define its class and the bases of that."""
    return {base.__module__.partition(".")[0] for base in type(x).__mro__}


def kind(x: object) -> str:
    name = type(x).__name__
    return f"{'an' if name[0] in 'aeiouAEIOU' else 'a'} {name}"


def _integer(n: Any) -> str:
    # str() refuses an int of over 4,300 digits.
    return format(Decimal(int(n)), "f")


def _fraction(above: Any, below: Any) -> str:
    return f"{_integer(above)}/{_integer(below)}"


def _float(x: float) -> str:
    """The shortest digits that give it back. An exponent could be read as a basis name."""
    return "0" if x == 0 else format(Decimal(repr(x)), "f")


def _inexact(x: complex) -> str:
    if not cmath.isfinite(x):
        raise InputError(f"{x.real if x.imag == 0 else x} is not a finite number")
    if x.imag == 0:
        return _float(x.real)
    return f"{_float(x.real)}+({_float(x.imag)})*{UNIT}"


def _formula(x: object) -> str:
    return re.sub(r"\bI\b", UNIT, str(x))


def _of_sympy(x: Any) -> str:
    if getattr(x, "free_symbols", None) or not getattr(x, "is_number", False):
        raise InputError(f"{ascii(str(x))[:40]} is not a number")
    if x.is_Rational:
        return _fraction(x.p, x.q)
    if any(atom.is_Float for atom in x.atoms()):
        return _inexact(complex(x))
    # That turns exp(I*pi/4) and the like into square roots.
    is_root_of_unity = re.search(r"exp|\(-1\)\*\*", str(x))
    return _formula(x.expand(complex=True) if is_root_of_unity else x)


def _of_algebraic(x: Any) -> str:
    """An element of one of Sage's number fields."""
    ring = x.parent()
    if hasattr(ring, "zeta_order") and hasattr(ring, "_n"):
        return "+".join(f"({c})*E({ring._n()})^{k}" for k, c in enumerate(x.list()))
    match x.minpoly().list():
        case [c, _]:
            return str(-c)
        case _ if hasattr(ring, "gen_embedding") and ring.gen_embedding() is None:
            raise InputError(f"{ring} has no embedding in the complex numbers")
        case [c, b, _]:
            root = complex(2 * x + b)
            sign = "+" if root.real + root.imag > 0 else "-"
            return f"(-({b}){sign}sqrt({b * b - 4 * c}))/2"
    raise InputError(
        "this algebraic number must be given by square roots, or as a float"
    )


def _of_sage(x: Any) -> str:
    ring = x.parent()
    if ring.characteristic() != 0:
        raise InputError(f"the numbers must be complex ones, and these are in {ring}")
    if isinstance(x, numbers.Rational):
        return str(x)
    if hasattr(x, "is_numeric") and not x.variables():
        return _formula(x)
    if hasattr(x, "variables"):
        raise InputError(f"{ascii(str(x))[:40]} is not a number")
    if not ring.is_exact():
        return _inexact(complex(x))
    if hasattr(x, "minpoly"):
        return _of_algebraic(x)
    raise UnsupportedType(f"an element of {ring} is not a number")


def spelt(x: Any) -> str:
    """The text of a number. An exact one stays exact, and a float shows all its digits."""
    if type(x) is float:
        return _inexact(x)
    if isinstance(x, int):
        return _integer(x)
    if isinstance(x, str):
        return x
    if isinstance(x, Number):
        terms = (
            f"({_fraction(q.numerator, q.denominator)})*sqrt({r})" for q, r in x.terms
        )
        return "+".join(terms) or "0"
    packages = package(x)
    if "sympy" in packages:
        return _of_sympy(x)
    if "sage" in packages and hasattr(x, "parent"):
        return _of_sage(x)
    if isinstance(x, numbers.Rational):
        return _fraction(x.numerator, x.denominator)
    if isinstance(x, numbers.Complex):
        return _inexact(complex(x))
    if isinstance(x, Decimal) and x.is_finite():
        return _fraction(*x.as_integer_ratio())
    if getattr(x, "shape", None) == () and hasattr(x, "item"):
        return spelt(x.item())
    raise UnsupportedType(f"{kind(x)} is not a number")
