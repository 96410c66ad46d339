"""Hosts `--python MODULE:OBJECT` in its own process, so that a run survives a hang or a crash."""

import os
import sys
from functools import reduce
from importlib import import_module
from pathlib import Path
from typing import Any

from crcc_conformance.exam.candidates.responder import System, serve_lines


def _load(reference: str) -> System:
    module, _, name = reference.partition(":")
    sys.path.insert(0, str(Path.cwd()))
    try:
        imported = import_module(module)
    except ModuleNotFoundError as error:
        sys.exit(f"{error}; looked in the current folder, PYTHONPATH and {sys.prefix}")
    try:
        found: Any = reduce(getattr, name.split("."), imported)
    except AttributeError as error:
        sys.exit(str(error))
    system: System = found() if isinstance(found, type) else found
    if lacking := [a for a in ("name", "version", "operations", "call") if not hasattr(system, a)]:
        sys.exit(f"{reference} lacks {', '.join(lacking)}")
    return system


def main() -> None:
    # The object may print, or read its input, without touching the protocol.
    with os.fdopen(os.dup(0), "rb") as requests, os.fdopen(os.dup(1), "wb") as replies:
        os.dup2(os.open(os.devnull, os.O_RDONLY), 0)
        os.dup2(2, 1)
        serve_lines(_load(sys.argv[1]), requests, replies)


if __name__ == "__main__":
    main()
