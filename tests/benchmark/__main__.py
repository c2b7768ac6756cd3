"""Prints the figures of prover/docs/figures.md. Run from tests/ with release binaries."""

import argparse
import json
import re
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path

from gap.peer import run_gap

from . import elements
from .dense import write_rotated
from .measure import Cost, ours, peer
from .release import same_elements, same_jobs


@dataclass(frozen=True)
class Bench:
    """The two programs, and a folder for their files."""

    prover: Path
    checker: Path
    folder: Path
    release: Path | None
    """The folder of the released programs."""
    elements: list[Path]

    def certify(self, *arguments: str | Path, repeats: int = 5) -> tuple[Cost, Cost]:
        """The costs of writing a certificate and of checking it."""
        file = self.folder / "last.cbor"
        proving = ours(self.prover, *arguments, "-o", file, repeats=repeats)
        return proving, ours(self.checker, "verify", file, repeats=repeats)

    def verify(self, flag: str, name: str = "last.cbor") -> str:
        """What the checker prints."""
        command = [str(self.checker), "verify", flag, str(self.folder / name)]
        return subprocess.check_output(command, encoding="utf-8")

    def last_counts(self) -> list[int]:
        """The number of orbits of each form in the last certificate."""
        forms = json.loads(self.verify("--json"))["forms"]
        return [len(form["orbits"]) for form in forms]

    def corelg_table(self, rank: int) -> Path:
        """CoReLG's table of the split form of type E, as a file."""
        table = f'StructureConstantsTable(Basis(RealFormById("E", {rank}, 2)))'
        file = self.folder / f"E{rank}.g"
        file.write_text(run_gap(f"Print({table});"), encoding="utf-8")
        return file


def compare(title: str, own: Cost, other: Cost) -> None:
    print(f"{title}\n  liecert: {own}\n  GAP:     {other}")
    cpu, memory = other.cpu / own.cpu, other.memory / own.memory
    print(f"  GAP / liecert: {cpu:.0f} in CPU time, {memory:.0f} in memory", flush=True)


def peers(bench: Bench) -> None:
    proving, checking = bench.certify("gen", "E8(8)", repeats=21)
    sla = peer(
        'theta := First(FiniteOrderInnerAutomorphisms("E", 8, 2),'
        " f -> Length(Grading(f)[1]) = 120);;",
        "orbits := NilpotentOrbitsOfThetaRepresentation(theta);;",
        "Length(orbits) = 115",
    )
    compare("gen E8(8), against SLA's list without triples", proving, sla)
    work = 'orbits := NilpotentOrbitsOfRealForm(RealFormById("E", 8, 2));;'
    stored = peer("", work, "Length(orbits) = 115")
    compare("verify E8(8), against CoReLG's stored triples", checking, stored)
    proving, checking = bench.certify("identify", bench.corelg_table(7))
    isomorphism = peer(
        'L := RealFormById("E", 7, 2);; table := StructureConstantsTable(Basis(L));;'
        " bare := LieAlgebraByStructureConstants(SqrtField, table);;",
        "map := IsomorphismOfRealSemisimpleLieAlgebras(L, bare);;",
        "map <> false",
    )
    compare("identify and verify a bare E7(7) table", proving + checking, isomorphism)


def alone(bench: Bench) -> None:
    certs = bench.folder / "certs"
    print("rank 8 set")
    arguments = ["gen", "--max-rank", "8", "--full", "--out-dir", str(certs)]
    print(f"  gen:    {ours(bench.prover, *arguments)}")
    print(f"  verify: {ours(bench.checker, 'verify', certs)}")
    print(f"  bytes:  {sum(file.stat().st_size for file in certs.iterdir())}")
    for form in ["E8(8)", "sp(16,R)", "sp(32,R)", "so(2,62)"]:
        proving, checking = bench.certify("gen", form)
        each = 1e6 * (proving + checking).cpu / sum(bench.last_counts())
        print(f"{form}\n  gen:    {proving}\n  verify: {checking}")
        print(f"  both:   {each:.0f} µs of CPU an orbit")
    proving, checking = bench.certify("identify", bench.corelg_table(8))
    print(f"bare E8(8) table\n  identify: {proving}\n  verify:   {checking}")
    for name in ["certs", "certs/E8.cbor"]:
        text = bench.verify("--statement", name)
        if name != "certs":
            text = text[text.index("Standard E8(8)") : text.index("Standard E8(-24)")]
        elements = re.findall(r"^  \(e\) =(.*)$", text, re.MULTILINE)
        terms = sum(len(re.findall(r"[kp]\d+", e)) for e in elements)
        print(
            f"coordinates of e: {terms / len(elements):.2f} in {len(elements)} orbits"
        )


def reach(bench: Bench) -> None:
    proving, checking, counts = Cost(0, 0, 0), Cost(0, 0, 0), []
    for kind in [f"{family}{rank}" for family in "ABCD" for rank in range(9, 17)]:
        costs = bench.certify("gen", kind, repeats=1)
        proving, checking = proving + costs[0], checking + costs[1]
        counts += bench.last_counts()
    print(f"rank 9 to 16: {len(counts)} forms, {sum(counts)} orbits")
    print(f"  gen:    {proving}\n  verify: {checking}")


def floats(bench: Bench) -> None:
    yardstick = peer(
        'L := RealFormById("E", 6, 2);; table := StructureConstantsTable(Basis(L));;'
        " bare := LieAlgebraByStructureConstants(SqrtField, table);;",
        "map := IsomorphismOfRealSemisimpleLieAlgebras(L, bare);;",
        "map <> false",
    )
    print(f"CoReLG, which takes no floats, on its own sparse E6(6) table: {yardstick}")
    for form in ["E6(6)", "E7(7)"]:
        command = [str(bench.prover), "export", form, "--format", "json"]
        file = bench.folder / "dense.lie"
        write_rotated(subprocess.check_output(command, encoding="utf-8"), file)
        proving, checking = bench.certify("identify", file, repeats=1)
        assert json.loads(bench.verify("--json"))["name"] == form
        print(f"dense {form} in floats\n  identify: {proving}\n  verify:   {checking}")
        print(f"  both / CoReLG: {(proving + checking).cpu / yardstick.cpu:.1f}")


def closure(bench: Bench) -> None:
    proving, checking = bench.certify("gen", "E7(7)", "--full", repeats=11)
    sla = peer(
        'theta := First(FiniteOrderInnerAutomorphisms("E", 7, 2),'
        " f -> Length(Grading(f)[1]) = 63);;",
        "orbits := NilpotentOrbitsOfThetaRepresentation(theta);;"
        " order := ClosureDiagram(Source(theta), theta, orbits);;",
        "Length(orbits) = 94 and Length(order.diag) > 94",
    )
    compare("gen --full and verify E7(7), against SLA's order", proving + checking, sla)


def full(bench: Bench) -> None:
    proving, checking, counts = Cost(0, 0, 0), Cost(0, 0, 0), []
    for kind in [f"{family}{rank}" for family in "ABCD" for rank in range(9, 13)]:
        costs = bench.certify("gen", kind, "--full", repeats=1)
        proving, checking = proving + costs[0], checking + costs[1]
        counts += bench.last_counts()
    print(f"rank 9 to 12 in full: {len(counts)} forms, {sum(counts)} orbits")
    print(f"  gen:    {proving}\n  verify: {checking}")


def time_classes(bench: Bench, title: str, jobs: list[tuple[str | Path, str]]) -> None:
    """Prints the mean and the longest time of `conjugacy`, and the longest of `verify`."""
    costs = [bench.certify("conjugacy", x, "-e", e, repeats=1) for x, e in jobs]
    proving, checking = ([cost[at].cpu for cost in costs] for at in (0, 1))
    print(f"{title}: {len(jobs)} elements")
    print(f"  conjugacy: mean {sum(proving) / len(jobs):.3g} s CPU", end=", ")
    print(f"longest {max(proving):.3g} s\n  verify:    longest {max(checking):.3g} s")


def classes(bench: Bench) -> None:
    small = ["sp(4,R)", "G2(2)", "su(2,2)", "sl(3,C)", "sp(6,R)", "so(3,4)", "so(7)"]
    large = ["E6(6)", "E6(-14)", "E6(-26)", "sl(9,R)", "su(4,5)", "sp(12,R)"]
    for title, forms in [("up to dimension 21", small), ("dimension 78 to 80", large)]:
        jobs: list[tuple[str | Path, str]] = []
        for form in forms:
            command = [str(bench.prover), "export", form, "--format", "json"]
            exported = json.loads(subprocess.check_output(command))["forms"][0]
            texts = [*elements.dense(exported["basis"], 1)]
            texts += elements.sparse(exported["basis"], 1)
            for orbit in exported["orbits"][-1:]:
                texts.append(" + ".join(f"({c})*{x}" for x, c in orbit["e"].items()))
            jobs += [(form, text) for text in texts]
        time_classes(bench, title, jobs)
    table = 'StructureConstantsTable(Basis(SimpleLieAlgebra("E", 8, Rationals)))'
    file = bench.folder / "chevalley.g"
    file.write_text(run_gap(f"Print({table});"), encoding="utf-8")
    sums = [x for seed in (1, 2, 3) for x in elements.of_chevalley_basis(8, 240, seed)]
    time_classes(bench, "root vectors and coroots of E8(8)", [(file, x) for x in sums])


def structure(bench: Bench) -> None:
    corelg = peer(
        'L := RealFormById("E", 8, 2);;',
        "orders := List(CartanSubalgebrasOfRealForm(L), H -> Size(RealWeylGroup(L, H)));;",
        "Length(orders) = 10",
    )
    own = ours(bench.prover, "structure", "E8(8)", "--json", repeats=11)
    compare("structure E8(8), against CoReLG's Cartan subalgebras", own, corelg)


def release(bench: Bench) -> None:
    if bench.release is None:
        print("no --release to compare with")
        return
    folders = bench.prover.parent, bench.release
    if bench.elements:
        same_elements(*folders, bench.elements, bench.folder)
    else:
        same_jobs(*folders, bench.corelg_table(8), bench.folder)


def pennylane(_: Bench) -> None:
    # The other parts run without the Python package.
    from .closures import dense, ising

    ising(10)
    ising(20)
    dense(4)


def main() -> None:
    every = [
        peers,
        closure,
        alone,
        reach,
        full,
        floats,
        classes,
        structure,
        release,
        pennylane,
    ]
    parts = {f.__name__: f for f in every}
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prover", type=Path)
    parser.add_argument("checker", type=Path)
    parser.add_argument("--only", choices=parts, help="run one part")
    parser.add_argument(
        "--release", type=Path, help="the folder of the released programs"
    )
    parser.add_argument(
        "--elements",
        type=Path,
        nargs="*",
        default=[],
        help="of E8(8), to classify in both",
    )
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        bench = Bench(
            options.prover,
            options.checker,
            Path(folder),
            options.release,
            options.elements,
        )
        for name, part in parts.items():
            if options.only in (None, name):
                part(bench)


main()
