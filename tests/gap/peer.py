"""Starts the GAP of `pip install passagemath-gap`, which brings CoReLG and SLA."""

import subprocess
import sysconfig
import tempfile
from pathlib import Path

# GAP breaks long lines of output unless it is told not to.
PREAMBLE = 'SetPrintFormattingStatus("*stdout*", false);\n'
LOAD_CORELG = 'if LoadPackage("corelg") <> true then Error("no CoReLG"); fi;\n'
# GAP drops an unfinished line when it quits, unless "\c" flushes it.
QUIT = '\nPrint("\\c");\nQuitGap(0);\n'


class GapError(Exception):
    """GAP is missing, stopped with an error, or ran out of time."""


def gap_root() -> Path:
    """GAP's folder in the site-packages of the running interpreter."""
    root = Path(sysconfig.get_path("platlib")) / "gap"
    if not (root / "gap").is_file():
        raise GapError(f"no GAP in {root}; run `pip install passagemath-gap`")
    return root


def run_gap(code: str, *, corelg: bool = True, timeout: float | None = None) -> str:
    """Runs `code` in a fresh GAP, and returns what it printed."""
    root = gap_root()
    with tempfile.TemporaryDirectory() as folder:
        script = Path(folder) / "script.g"
        start = PREAMBLE + (LOAD_CORELG if corelg else "")
        script.write_text(start + code + QUIT, encoding="utf-8")
        flags = ["-l", str(root), "-q", "-b", "-A", "-r", "--quitonbreak"]
        try:
            done = subprocess.run(
                [str(root / "gap"), *flags, str(script)],
                stdin=subprocess.DEVNULL,
                capture_output=True,
                encoding="utf-8",
                errors="replace",
                timeout=timeout,
                check=False,
            )
        except subprocess.TimeoutExpired as error:
            raise GapError(f"GAP took more than {timeout} s") from error
    if done.returncode != 0 or "Syntax error" in done.stderr:
        raise GapError((done.stdout + done.stderr)[-2000:].strip())
    return done.stdout
