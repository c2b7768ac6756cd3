"""The two programs under test, and the names that CoReLG gives their forms."""

import json
import re
import subprocess
from dataclasses import dataclass
from pathlib import Path
from typing import Any

ALGEBRAS = Path(__file__).resolve().parent.parent / "algebras"
COMPACT_DIMENSIONS = {"G2": 14, "F4": 52, "E6": 78, "E7": 133, "E8": 248}


class Disagreement(Exception):
    """A check failed."""


def expect(found: object, wanted: object, what: str) -> None:
    if found != wanted:
        raise Disagreement(f"{what}: expected {wanted}, found {found}")


def run(command: list[str | Path], folder: Path) -> str:
    """The standard output of a command that has to succeed."""
    done = subprocess.run(
        command,
        cwd=folder,
        stdin=subprocess.DEVNULL,
        capture_output=True,
        encoding="utf-8",
        errors="replace",
        check=False,
    )
    if done.returncode != 0:
        said = (done.stdout + done.stderr)[-1000:].strip()
        raise Disagreement(f"{Path(command[0]).name} exits {done.returncode}: {said}")
    return done.stdout


@dataclass(frozen=True)
class Programs:
    prover: Path
    checker: Path
    folder: Path
    """Where they run, and where their files go."""

    def export(self, subject: list[str], to: str) -> str:
        return run([self.prover, "export", *subject, "--format", to], self.folder)

    def structure(self, subject: list[str], to: str) -> str:
        return run([self.prover, "structure", *subject, "--format", to], self.folder)

    def certify(self, command: list[str], file: str = "answer.cbor") -> dict[str, Any]:
        """Has the prover write a certificate, and returns the checker's verdict."""
        run([self.prover, *command, "-o", file], self.folder)
        verdict: dict[str, Any] = json.loads(
            run([self.checker, "verify", "--json", file], self.folder)
        )
        return verdict


def canonical(corelg_name: str) -> str:
    """Our name for what CoReLG's `NameRealForm` returns."""
    if corelg_name.endswith("c"):
        return f"{corelg_name[:2]}(-{COMPACT_DIMENSIONS[corelg_name[:2]]})"
    if match := re.fullmatch(r"sp\((\d+),R\)", corelg_name):
        return f"sp({2 * int(match[1])},R)"
    if match := re.fullmatch(r"so\((\d+),(\d+)\)", corelg_name):
        p, q = sorted(map(int, match.groups()))
        return f"so({p},{q})"
    return {"so*(8)": "so(2,6)", "su(1,1)": "sl(2,R)"}.get(corelg_name, corelg_name)
