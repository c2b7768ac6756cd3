"""CoReLG agrees on Satake diagrams, Cartan subalgebras and real Weyl groups."""

import json
from collections.abc import Iterator
from typing import Any

from .peer import run_gap
from .programs import Programs, canonical, expect

DUMP = """
for number in [2 .. NumberRealForms("{family}", {rank})] do
  L := RealFormById("{family}", {rank}, number);
  cartans := [];
  for H in CartanSubalgebrasOfRealForm(L) do
    Add(cartans, [Dimension(Intersection(H, CartanDecomposition(L).P)), Size(RealWeylGroup(L, H))]);
  od;
  satake := SatakeDiagram(L);
  Print("@", NameRealForm(L), ":", [cartans, CartanMatrix(satake), CompactSimpleRoots(satake),
    Cycles(ThetaInvolution(satake), [1 .. {rank}])], "\\n");
od;
"""

# Confirms the export by brackets.
CONFIRM = """
form := liecert.forms[1];; L := form.algebra;;
for cartan in form.derived.cartans do
  H := Subalgebra(L, cartan.basis);
  if not IsLieAbelian(H) or LieNormalizer(L, H) <> H then Error("no Cartan subalgebra"); fi;
od;
parts := form.derived.iwasawa;;
if Subspace(L, Concatenation(parts.k, parts.a, parts.n)) <> L then Error("no Iwasawa decomposition"); fi;
Print(List(form.derived.cartans, cartan -> cartan.weylOrder));
"""


def _derived(programs: Programs, subject: list[str]) -> dict[str, Any]:
    found: dict[str, Any] = json.loads(programs.structure(subject, "json"))["derived"]
    return found


def _symmetries(matrix: list[list[int]], images: list[int]) -> Iterator[list[int]]:
    """The permutations that keep a Cartan matrix, and begin with these images."""
    at = len(images)
    if at == len(matrix):
        yield images
        return
    for image in set(range(len(matrix))) - set(images):
        if all(
            (matrix[at][i], matrix[i][at]) == (matrix[image][j], matrix[j][image])
            for i, j in enumerate(images)
        ):
            yield from _symmetries(matrix, [*images, image])


def _compare(programs: Programs, name: str, theirs: str) -> None:
    cartans, matrix, black, cycles = json.loads(theirs)
    ours = _derived(programs, [name])
    classes = [[cartan["split"], cartan["weyl_order"]] for cartan in ours["cartans"]]
    expect(sorted(classes), sorted(cartans), f"the Cartan subalgebras of {name}")
    arrows = [cycle for cycle in cycles if len(cycle) == 2 and cycle[0] not in black]
    # CoReLG numbers the nodes as Bourbaki does, up to a symmetry of the diagram.
    diagrams = [
        {
            "black": sorted(image[node - 1] + 1 for node in black),
            "arrows": sorted(sorted(image[n - 1] + 1 for n in x) for x in arrows),
        }
        for image in _symmetries(matrix, [])
    ]
    expect(ours["satake"] in diagrams, True, f"{ours['satake']} among {diagrams}")


def corelg_agrees(programs: Programs, kind: str) -> None:
    """For each form of the type that is not compact."""
    printed = run_gap(DUMP.format(family=kind[0], rank=kind[1:])).split("@")[1:]
    expect(bool(printed), True, "CoReLG has forms")
    for name, theirs in (form.split(":") for form in printed):
        _compare(programs, canonical(name), theirs)


def gap_confirms_the_structure(programs: Programs, subject: list[str]) -> None:
    printed = run_gap(programs.structure(subject, "gap") + CONFIRM, corelg=False)
    orders = [cartan["weyl_order"] for cartan in _derived(programs, subject)["cartans"]]
    expect(json.loads(printed), orders, "orders of the real Weyl groups")
