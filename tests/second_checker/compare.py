"""Run another checker on the same files, and fail unless every verdict agrees."""

import json
import re
import subprocess
import sys
from collections import defaultdict

from .console import run
from .json_text import Number, canonical
from .paths import certificate_files
from .verdict import Verdict, verdict

USAGE = "usage: python3 -m second_checker.compare CHECKER PATH..."
# Few enough for any limit on the length of a command line.
FILES_PER_RUN = 100
RULE = re.compile(r"\(rule ([A-Za-z]+)\)\Z")


def _their_verdicts(checker: str, files: list[str]) -> dict[str, list[Verdict]]:
    """The verdicts that the checker prints, by path. Its stderr is passed through."""
    process = subprocess.run(
        [checker, "verify", "--json", *files],
        stdin=subprocess.DEVNULL,
        stdout=subprocess.PIPE,
        check=False,
    )
    verdicts = defaultdict(list)
    for line in process.stdout.splitlines():
        try:
            parsed = json.loads(line, parse_float=Number, parse_int=Number)
        except (ValueError, RecursionError):
            parsed = None
        if isinstance(parsed, dict) and parsed.get("path") in files:
            verdicts[parsed["path"]].append(parsed)
        else:
            print(f"not a verdict on any of the files: {line[:200]!r}")
    if len(verdicts) < len(files):
        print(f"the checker left files out and exited with {process.returncode}")
    return verdicts


def _rule(result: Verdict) -> str | None:
    """The rule that a rejection names."""
    error = result.get("error")
    found = RULE.search(error) if isinstance(error, str) else None
    return found[1] if found and result.get("ok") is False else None


def _summary(result: Verdict) -> str:
    return "valid" if result.get("ok") is True else canonical(result.get("error"))


def _disagreement(ours: Verdict, printed: list[Verdict]) -> str | None:
    """How the two checkers differ on one file, if they do."""
    if len(printed) != 1:
        return f"the checker printed {len(printed)} verdicts"
    theirs = printed[0]
    if ours["ok"] is True and theirs.get("ok") is True:
        keys = [
            key
            for key in sorted(ours.keys() | theirs.keys())
            if key not in ours
            or key not in theirs
            or canonical(ours[key]) != canonical(theirs[key])
        ]
        return f"the verdicts differ in {canonical(keys)}" if keys else None
    if _rule(ours) is not None and _rule(ours) == _rule(theirs):
        return None
    return f"checker: {_summary(theirs)}; second checker: {_summary(ours)}"


def main(arguments: list[str]) -> bool:
    """Whether there are files and the checkers agree on all of them."""
    files: list[str] = []
    passed = 0
    try:
        if len(arguments) < 2:
            print(USAGE, file=sys.stderr)
        # The checker must not take a file for an option, nor see one twice.
        found = certificate_files(arguments[1:])
        files = list(dict.fromkeys(f"./{f}" if f[:1] == "-" else f for f in found))
        for start in range(0, len(files), FILES_PER_RUN):
            batch = files[start : start + FILES_PER_RUN]
            theirs = _their_verdicts(arguments[0], batch)
            for path in batch:
                if difference := _disagreement(verdict(path), theirs.get(path, [])):
                    print(f"FAIL {json.dumps(path)}: {difference}", flush=True)
                else:
                    passed += 1
    except OSError as error:
        print(f"cannot compare: {error}", file=sys.stderr)
    print(f"second-checker: {passed} passed, {len(files) - passed} failed")
    return 0 < passed == len(files)


if __name__ == "__main__":
    run(main)
