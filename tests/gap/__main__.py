"""Tests the prover and the checker against GAP with CoReLG, SymPy and pdflatex.

Run it with a Python that has passagemath-gap and sympy.
"""

import argparse
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path

from .from_gap import corelg_forms, hits_each_orbit_once
from .peer import GapError
from .programs import ALGEBRAS, COMPACT_DIMENSIONS, Disagreement, Programs
from .readers import (
    latex_compiles,
    structure_compiles,
    sympy_reads,
    sympy_reads_long_numbers,
)
from .structure import corelg_agrees, gap_confirms_the_structure
from .to_gap import corelg_names_the_form, finds_the_centralisers, plain_gap_reads

Check = tuple[str, Callable[[], None]]

# Inner and outer forms of each classical family.
CLASSICAL = {
    "A2": ["sl(3,R)"],
    "A3": ["su(2,2)", "sl(2,H)", "sl(4,R)"],
    "B3": ["so(3,4)"],
    "C3": ["sp(1,2)", "sp(6,R)"],
    "D4": ["so(4,4)", "so(3,5)"],
    "D5": ["so*(10)"],
}
EXCEPTIONAL = ["G2", "F4", "E6"]
UP_TO_RANK_4 = ["A1", "A2", "A3", "A4", "B2", "B3", "B4", "C3", "C4", "D4", "G2", "F4"]

# Names that mean something to GAP, LaTeX or SymPy, and that have to stay text.
AWKWARD = """basis: QUIT, x_'1, αЖ, E, root, sqrt
[QUIT,x_'1] = 2x_'1; [QUIT,αЖ] = -2αЖ; [x_'1,αЖ] = √2·QUIT
[E,root] = sqrt; [root,sqrt] = E; [sqrt,E] = root
"""


def from_corelg(
    programs: Programs, forms: dict[str, tuple[str, int]]
) -> Iterator[Check]:
    for name, (kind, number) in forms.items():
        check = partial(hits_each_orbit_once, programs, name, kind, number)
        yield f"CoReLG's table and representatives of {name}", check


def other_readers(programs: Programs) -> Iterator[Check]:
    (programs.folder / "awkward.lie").write_text(AWKWARD, encoding="utf-8")
    sl2, so24, su22 = (
        str(ALGEBRAS / n) for n in ("sl2R.lie", "so24.json", "su22.json")
    )
    programs.certify(["identify", "awkward.lie"], "identified.cbor")
    programs.certify(["iso", so24, su22], "same.cbor")
    programs.certify(["iso", sl2, "su(2)"], "different.cbor")
    programs.certify(["classify", sl2, "-e", "e", "-e", "-4e", "-e", "0"], "in.cbor")
    block = "[[1,1,3],[0,1,4],[0,0,-2]]"
    classes = ["conjugacy", "sl(3,R)", "--matrices", "-e", block, "-e", "b1+b2-3*b4"]
    programs.certify(classes, "classes.cbor")
    programs.certify(["conjugacy", "awkward.lie", "-e", "QUIT+E"], "class.cbor")
    rounded = ["-e", "0.3333333333333333*(h + e - f)"]
    programs.certify(["classify", sl2, *rounded], "rounded.cbor")
    programs.certify(["classify", "su(1,1)", "-e", "p1+I*p2"], "complex.cbor")
    lists = [
        (["G2"], "k1 k2"),
        (["E6(6)"], "k1 k2"),
        (["so(4,4)"], "k1 k2"),
        (["sl(2,C)+su(1,2)"], "k1 k2"),
        (["su(1,2)", "--matrices"], "b1 b2"),
        (["awkward.lie"], "QUIT x_'1 αЖ E root sqrt"),
    ]
    answers = [
        (["identified.cbor"], "QUIT x_'1"),
        (["same.cbor"], "b1 b2"),
        (["different.cbor"], "k1 k2"),
        (["in.cbor"], "h e f"),
        (["classes.cbor"], "b1 b2"),
        (["class.cbor"], "QUIT x_'1"),
        (["rounded.cbor"], "h e f"),
        (["complex.cbor"], "k1 p1"),
    ]
    for subject, basis in lists + answers:
        title = " ".join(subject)
        yield (
            f"plain GAP reads {title}",
            partial(plain_gap_reads, programs, subject, basis),
        )
        yield f"pdflatex compiles {title}", partial(latex_compiles, programs, subject)
    for subject, _ in lists:
        yield f"SymPy reads {subject[0]}", partial(sympy_reads, programs, subject)
    long = [str(ALGEBRAS.parent / "inputs/faults/long-number.lie")]
    yield "SymPy reads long numbers", partial(sympy_reads_long_numbers, programs, long)
    in_full = ["so(3,5)", "--orbit", "5", "--brackets"]
    yield "pdflatex compiles one orbit", partial(latex_compiles, programs, in_full)
    for subject in [["F4(4)"], ["su(1,3)", "--matrices"], ["awkward.lie"]]:
        for reader in (gap_confirms_the_structure, structure_compiles):
            yield f"{reader.__name__}: {subject[0]}", partial(reader, programs, subject)


def structure_checks(programs: Programs, types: list[str]) -> Iterator[Check]:
    for kind in types:
        yield f"CoReLG's structure of {kind}", partial(corelg_agrees, programs, kind)


def usual_checks(programs: Programs) -> Iterator[Check]:
    classical = corelg_forms(list(CLASSICAL))
    forms = {name: classical[name] for names in CLASSICAL.values() for name in names}
    forms |= corelg_forms(EXCEPTIONAL)
    for name in forms:
        yield f"CoReLG confirms {name}", partial(corelg_names_the_form, programs, name)
    for name in ["G2(2)", "sl(4,R)", "su(2,2)", "sl(3,C)", "F4(-20)", "F4(4)"]:
        check = partial(finds_the_centralisers, programs, name)
        yield f"GAP finds the centralisers in {name}", check
    yield from from_corelg(programs, forms)
    yield from structure_checks(programs, UP_TO_RANK_4)
    yield from other_readers(programs)


def exceptional_checks(programs: Programs, types: list[str]) -> Iterator[Check]:
    yield from from_corelg(programs, corelg_forms(types))


def tally(checks: Iterator[Check]) -> tuple[int, int]:
    """Runs the checks, and returns how many passed and how many failed."""
    passed = failed = 0
    try:
        for title, check in checks:
            start = time.monotonic()
            try:
                check()
            except (Disagreement, GapError, OSError) as error:
                failed += 1
                print(f"FAILED {title}: {error}", flush=True)
            else:
                passed += 1
                print(f"ok {title} ({time.monotonic() - start:.1f} s)", flush=True)
    except (Disagreement, GapError, OSError) as error:
        failed += 1
        print(f"FAILED to prepare the remaining checks: {error}")
    return passed, failed


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("prover", type=Path)
    parser.add_argument("checker", type=Path)
    parser.add_argument(
        "--exceptional",
        nargs="*",
        metavar="TYPE",
        help="only classify CoReLG's representatives, for these types or for all five",
    )
    parser.add_argument(
        "--structure",
        nargs="+",
        metavar="TYPE",
        help="only compare the structure, for these types",
    )
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        binaries = options.prover.resolve(), options.checker.resolve()
        programs = Programs(*binaries, Path(folder))
        if options.structure:
            checks = structure_checks(programs, options.structure)
        elif options.exceptional is None:
            checks = usual_checks(programs)
        else:
            types = options.exceptional or list(COMPACT_DIMENSIONS)
            checks = exceptional_checks(programs, types)
        passed, failed = tally(checks)
    print(f"gap: {passed} passed, {failed} failed")
    return 1 if failed else 0


if __name__ == "__main__":
    sys.exit(main())
