"""How far numbers within the tolerance can move the residual (near.md, "The slack")."""

from collections.abc import Sequence
from fractions import Fraction
from math import floor

from .certificate import Tolerance
from .lengths import Units, root
from .vectors import Vector


def eta(tolerance: Tolerance) -> Fraction:
    """The number that a tolerance stands for."""
    return tolerance.digits * Fraction(10) ** tolerance.power


def table_slack(units: Units, tolerance: Tolerance, phi_u: Sequence[Vector]) -> int:
    """S for a rounded table. `phi_u` lists the Φuᵢ."""
    p = units.length(phi_u)
    return units.times(units.times(p, p), _h(units, tolerance) * root(len(phi_u) ** 3))


def matrix_slack(
    units: Units,
    tolerance: Tolerance,
    phi_u: Sequence[Vector],
    xs: Sequence[Vector],
    w: int,
) -> int:
    """S for rounded matrices of w coordinates. `xs` lists the Xᵢ."""
    e = units.times(units.length(phi_u), _h(units, tolerance) * root(w * len(xs)))
    return units.times(e, 4 * units.length(xs) + 2 * e + 2 * units.one)


def _h(units: Units, tolerance: Tolerance) -> int:
    return floor(eta(tolerance) * units.one) + 1
