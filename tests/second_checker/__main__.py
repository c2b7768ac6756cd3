"""Print the verdict on each certificate as a line of JSON."""

import sys

from .console import run
from .json_text import line
from .paths import certificate_files
from .verdict import verdict

USAGE = "usage: python3 -m second_checker PATH..."


def main(arguments: list[str]) -> bool:
    """Whether there are certificates and all of them hold."""
    if not arguments or arguments[0] in ("-h", "--help"):
        print(USAGE, file=sys.stderr)
        return False
    all_hold = True
    for path in certificate_files(arguments):
        result = verdict(path)
        print(line(result), flush=True)
        all_hold &= result["ok"] is True
    return all_hold


if __name__ == "__main__":
    run(main)
