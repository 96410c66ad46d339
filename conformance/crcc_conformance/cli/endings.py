"""How the command ends when it cannot finish. Never with status 1, which is a verdict."""

import os
import sys
import traceback
from contextlib import suppress
from pathlib import Path

from crcc_conformance.support.errors import Exit, InputError
from crcc_conformance.support.notes import note
from crcc_conformance.support.secrets import hide
from crcc_conformance.support.text import printable, shortened

_DEBUG = "CRCC_SPEC_TRACEBACK"


def ended_by(error: BaseException) -> Exit:
    # A writer that failed half-way complains again as it is collected.
    sys.unraisablehook = lambda _: None
    if not isinstance(error, BrokenPipeError):
        with suppress(OSError):
            note(_explained(error))
    for stream in (sys.stdout, sys.stderr):
        try:
            stream.flush()
        except OSError:  # Python would try once more on leaving, and exit with a status of its own.
            os.dup2(os.open(os.devnull, os.O_WRONLY), stream.fileno())
    is_interrupted = isinstance(error, KeyboardInterrupt | BrokenPipeError)
    return Exit.INTERRUPTED if is_interrupted else Exit.WRONG_INPUT


def _explained(error: BaseException) -> str:
    if isinstance(error, InputError):
        return str(error)
    if isinstance(error, KeyboardInterrupt):
        return "interrupted"
    if isinstance(error, MemoryError):
        return "ran out of memory; give it a smaller input, or more memory"
    if os.environ.get(_DEBUG):
        return "".join(traceback.format_exception(error))
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename or 'the output cannot be written'}: {error.strerror}"
    place = traceback.extract_tb(error.__traceback__)[-1]
    said = printable(shortened(hide(f"{type(error).__name__}: {error}"), 300))
    return (
        f"a fault of crcc-spec itself, and no verdict: {said} "
        f"({Path(place.filename).name}, line {place.lineno}; {_DEBUG}=1 shows more)"
    )
