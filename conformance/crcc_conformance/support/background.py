"""Work on another core, where a process can safely be forked. Elsewhere it waits its turn."""

import multiprocessing
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from typing import TypeVar

_Result = TypeVar("_Result")


@contextmanager
def in_background(work: Callable[[], _Result]) -> Iterator[Callable[[], _Result]]:
    """Yields the function that waits for the result. If the fork fails, `work` runs here."""
    if sys.platform != "linux" or threading.active_count() > 1:
        yield work
        return
    context = multiprocessing.get_context("fork")
    ours, theirs = context.Pipe(duplex=False)

    def send() -> None:
        ours.close()
        for ending in (signal.SIGINT, signal.SIGTERM, signal.SIGHUP):
            signal.signal(ending, signal.SIG_DFL)
        with suppress(Exception):  # It is met again, and reported, when `work` runs in the parent.
            theirs.send(work())

    def result() -> _Result:
        with suppress(EOFError):
            received: _Result = ours.recv()
            return received
        return work()

    process = context.Process(target=send, daemon=True)
    try:
        with suppress(OSError, AssertionError):
            process.start()
        theirs.close()
        yield result
    finally:
        ours.close()
        if process.pid:
            process.kill()
            process.join()
