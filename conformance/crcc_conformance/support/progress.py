"""A progress bar, shown only on a terminal."""

import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from crcc_conformance.support.spanish import told

_is_shown = ContextVar("is_shown", default=False)


@contextmanager
def progress(description: str, total: int | None = None) -> Iterator[Callable[[int], None]]:
    """Yields the function that advances the bar. It is drawn on standard error, and then erased.

    With no `total` it only shows that work is under way. Inside another bar, it shows nothing.
    """
    if _is_shown.get() or not sys.stderr.isatty():
        yield lambda steps: None
        return
    from rich.console import Console
    from rich.progress import Progress

    console = Console(file=sys.stderr)
    with Progress(
        console=console, transient=True, redirect_stdout=False, redirect_stderr=False
    ) as bar:
        task = bar.add_task(told(description), total=total)
        token = _is_shown.set(True)
        try:
            yield lambda steps: bar.advance(task, steps)
        finally:
            _is_shown.reset(token)
