"""The prover identifies CoReLG's tables and classifies its representatives."""

from .peer import run_gap
from .programs import Programs, canonical, expect

# Bourbaki's nodes of F4, as GAP numbers them.
F4_NODES = [2, 4, 3, 1]

DUMP = """
L := RealFormById("{family}", {rank}, {number});;
Print("name:", NameRealForm(L), "\\ntable:", StructureConstantsTable(Basis(L)), "\\n");
if not IsCompactForm(L) then
  for orbit in NilpotentOrbitsOfRealForm(L) do
    e := Coefficients(Basis(L), RealCayleyTriple(orbit)[3]);
    Print("orbit:", JoinStringsWithSeparator(WeightedDynkinDiagram(orbit)), ":0");
    for n in Filtered([1 .. Length(e)], n -> not IsZero(e[n])) do
      Print(" + (", e[n], ")*v", n);
    od;
    Print("\\n");
  od;
fi;
"""


def corelg_forms(types: list[str]) -> dict[str, tuple[str, int]]:
    """The type and the number in CoReLG of each real form of these types, by our name."""
    code = "".join(
        f'for n in [1 .. NumberRealForms("{kind[0]}", {kind[1:]})] do Print("{kind} ", n, '
        f'" ", NameRealForm(RealFormById("{kind[0]}", {kind[1:]}, n)), "\\n"); od;\n'
        for kind in types
    )
    rows = map(str.split, run_gap(code).splitlines())
    return {canonical(name): (kind, int(number)) for kind, number, name in rows}


def hits_each_orbit_once(programs: Programs, name: str, kind: str, number: int) -> None:
    printed = run_gap(DUMP.format(family=kind[0], rank=kind[1:], number=number))
    lines = [line.split(":") for line in printed.splitlines()]
    table = next(line[1] for line in lines if line[0] == "table")
    (programs.folder / "table.g").write_text(table, encoding="utf-8")
    patience = ["--time-limit", "3600"]
    found = programs.certify(["identify", "table.g", *patience])
    expect(found["name"], name, "identify")

    ours = programs.certify(["gen", name])["forms"][0]["orbits"]
    theirs = [line[1:] for line in lines if line[0] == "orbit"]
    expect(len(theirs), len(ours), "number of orbits")
    if not theirs:
        return
    elements = [word for _, element in theirs for word in ("-e", element)]
    hit = programs.certify(["classify", "table.g", *elements, *patience])["orbits"]
    expect([o for o in ours if hit.count(o) != 1], [], "orbits not hit exactly once")
    for (diagram, element), orbit in zip(theirs, hit, strict=True):
        weights = [int(weight) for weight in diagram.split(",")]
        if kind == "F4":
            weights = [weights[node - 1] for node in F4_NODES]
        # A table does not say which end of a symmetric diagram is which.
        shape = sorted if kind[0] == "D" else list
        expect(shape(orbit["diagram"]), shape(weights), f"diagram of {element}")
