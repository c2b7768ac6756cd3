"""GAP confirms what `prover export --format gap` writes."""

from pathlib import Path

from .peer import run_gap
from .programs import Programs, canonical, expect

CONFIRM = (Path(__file__).parent / "confirm.g").read_text(encoding="utf-8")
# Seconds after which GAP is taken to hang.
PATIENCE = 600


def confirm(programs: Programs, subject: list[str], corelg: bool, then: str) -> str:
    """Checks every relation in the export, and returns what `then` prints."""
    code = programs.export(subject, "gap") + CONFIRM + then
    return run_gap(code, corelg=corelg, timeout=PATIENCE)


def corelg_names_the_form(programs: Programs, name: str) -> None:
    then = "Print(NameRealForm(liecert.forms[1].algebra));"
    named = confirm(programs, [name], True, then).splitlines()[-1]
    expect(canonical(named), name, "NameRealForm")


def plain_gap_reads(programs: Programs, subject: list[str], basis: str) -> None:
    """Without CoReLG, and with the last algebra's basis printed as `basis` begins."""
    then = 'for x in Last(liecert.forms).basis do Print(x, " "); od;'
    printed = confirm(programs, subject, False, then).replace("(1)*", "")
    expect(printed[: len(basis)], basis, "basis names")
