"""GAP confirms what `prover export --format gap` writes."""

import json
import re
from pathlib import Path

from .peer import run_gap
from .programs import Programs, canonical, expect

CONFIRM = (Path(__file__).parent / "confirm.g").read_text(encoding="utf-8")
CENTRALISERS = (Path(__file__).parent / "centralisers.g").read_text(encoding="utf-8")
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


def finds_the_centralisers(programs: Programs, name: str) -> None:
    code = programs.export([name], "gap") + CENTRALISERS
    found = [json.loads(line) for line in run_gap(code, timeout=PATIENCE).splitlines()]
    wanted = []
    for orbit in programs.certify(["gen", name, "--full"])["forms"][0]["orbits"]:
        own = orbit["centraliser"]
        k = p = rank = 0
        if own["semisimple"]:
            form = programs.certify(["gen", "+".join(own["semisimple"])])["forms"][0]
            k, p = form["dim_k"], form["dim_p"]
            rank = sum(map(int, re.findall(r"\d+", form["type"])))
        wanted.append([k, p, own["compact"], own["split"], rank])
    expect(found, wanted, "centralisers")
