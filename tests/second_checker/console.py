"""Running a command so that neither a closed pipe nor Ctrl-C gives a traceback."""

import os
import sys
from collections.abc import Callable
from typing import NoReturn


def run(main: Callable[[list[str]], bool]) -> NoReturn:
    """Call `main` on the arguments. Exit with 0 if it returns true, and otherwise 1."""
    try:
        succeeded = main(sys.argv[1:])
        sys.stdout.flush()
    except KeyboardInterrupt:
        succeeded = False
    except OSError as error:
        print(f"second-checker: {error}", file=sys.stderr)
        # Python flushes stdout again as it exits.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        succeeded = False
    sys.exit(0 if succeeded else 1)
