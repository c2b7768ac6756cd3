"""From the paths on a command line to the files that they stand for."""

import os
from collections.abc import Iterable


def certificate_files(paths: Iterable[str]) -> list[str]:
    """Each path, with a directory replaced by the .cbor files in and below it, sorted.

    Raises OSError if a directory cannot be listed or holds no such file.
    """

    def fail(error: OSError) -> None:
        raise error

    files = []
    for path in paths:
        if not os.path.isdir(path):
            files.append(path)
            continue
        found = sorted(
            os.path.join(directory, name)
            for directory, _, names in os.walk(path, onerror=fail)
            for name in names
            if name.endswith(".cbor")
        )
        if not found:
            raise FileNotFoundError(f"no .cbor files in {path!a}")
        files += found
    return files
