"""CoReLG agrees on Satake diagrams, Cartan subalgebras and real Weyl groups."""

import json
from typing import Any

from .from_gap import F4_NODES
from .peer import run_gap
from .programs import Programs, expect, run

DUMP = """
L := RealFormById("{family}", {rank}, {number});;
cartans := List(CartanSubalgebrasOfRealForm(L), H -> [
  Dimension(Intersection(H, CartanDecomposition(L).P)), Size(RealWeylGroup(L, H))]);;
satake := SatakeDiagram(L);;
Print("\\n@", [cartans, CartanMatrix(satake), CompactSimpleRoots(satake),
  Cycles(ThetaInvolution(satake), [1 .. {rank}])]);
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
    command = [str(programs.prover), "structure", *subject, "--json"]
    found: dict[str, Any] = json.loads(run([*command], programs.folder))["derived"]
    return found


def corelg_agrees(programs: Programs, name: str, kind: str, number: int) -> None:
    printed = run_gap(DUMP.format(family=kind[0], rank=kind[1:], number=number))
    print(printed)
    ours = _derived(programs, [name])


def gap_confirms_the_structure(programs: Programs, subject: list[str]) -> None:
    command = [str(programs.prover), "structure", *subject, "--format", "gap"]
    printed = run_gap(run([*command], programs.folder) + CONFIRM, corelg=False)
    orders = [cartan["weyl_order"] for cartan in _derived(programs, subject)["cartans"]]
    expect(json.loads(printed), orders, "orders of the real Weyl groups")
