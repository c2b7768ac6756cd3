"""Labels as a characteristic, with its diagram and dimension (section 6)."""

from typing import NamedTuple

from .certificate import Labels
from .errors import Rejection, Rule, confirm, require
from .real_form import RealForm
from .vectors import Vector


class Orbit(NamedTuple):
    """What a characteristic says of its orbit. These compare as OrbitOrder does."""

    dim: int
    diagram: Labels
    characteristic: Labels

    def json(self) -> dict[str, object]:
        """The orbit as the verdict shows it."""
        return {
            "diagram": list(self.diagram),
            "characteristic": list(self.characteristic),
            "dim": self.dim,
        }

    def confirm_weighted_diagram(self) -> None:
        """Test what is known of an orbit that has been shown to exist."""
        confirm(max(self.diagram) <= 2, "a diagram has the labels 0, 1 and 2 (T6)")
        confirm(self.dim % 2 == 0, "a nilpotent orbit has even dimension (Lemma 11)")


def dominant_for_k(g: RealForm, values: list[int]) -> bool:
    """Whether, of the positive roots, only noncompact ones have a negative value."""
    return all(x >= 0 or g.theta.noncompact(a) for a, x in enumerate(values))


def check_characteristic(
    g: RealForm, labels: Labels, what: str
) -> tuple[Orbit, Vector]:
    """Check labels as a characteristic h. Return its orbit and z(h)."""
    z = check_labels(g, labels, what)
    values = g.roots.values(labels)
    require(
        dominant_for_k(g, values),
        Rule.CHARACTERISTIC,
        f"the characteristic of {what} is not dominant for k",
    )
    dim = sum(min(abs(x), 2) for x in values)
    return Orbit(dim, g.roots.dominant(labels), labels), z


def check_labels(g: RealForm, labels: Labels, what: str) -> Vector:
    """Check all that a characteristic h needs but to be dominant. Return z(h)."""
    roots = g.roots
    require(len(labels) == roots.rank, Rule.SHAPE, f"{what} needs {roots.rank} labels")
    require(
        all(labels[j] == labels[image] for j, image in enumerate(g.pi)),
        Rule.CHARACTERISTIC,
        f"θ does not fix the characteristic of {what}",
    )
    combination = roots.combination(labels)
    if combination is None:
        raise Rejection(
            Rule.CHARACTERISTIC,
            f"the characteristic of {what} is not in the coroot lattice",
        )
    confirm(
        all(combination[j] == combination[image] for j, image in enumerate(g.pi)),
        "z(h) lies in t (Lemma 9)",
    )
    return Vector.integral({i: -combination[j] for i, j in enumerate(g.t_nodes)})
