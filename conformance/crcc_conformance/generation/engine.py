"""Running the strategies. `@given` would consult profiles, print, and write to the disk."""

import json
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import islice
from random import Random
from typing import Any, NamedTuple

from hypothesis import HealthCheck, Phase, Verbosity, settings
from hypothesis.errors import StopTest
from hypothesis.internal.conjecture.data import ConjectureData
from hypothesis.internal.conjecture.engine import ConjectureRunner, RunIsComplete
from hypothesis.internal.escalation import InterestingOrigin
from hypothesis.strategies import SearchStrategy

from crcc_conformance.generation.backend import SeededBackend
from crcc_conformance.generation.draw import Input
from crcc_conformance.generation.registry import strategy
from crcc_reference.figures import Figures

_REPEATS_WHEN_EXHAUSTED = 1000
_ATTEMPTS_PER_CALL = 10
"""Many attempts at shrinking rebuild a known input. They cost no call, but they take time."""

_FAILURE = InterestingOrigin.from_exception(AssertionError())
_SETTINGS = settings(
    settings.get_profile("default"),
    backend="hypothesis",
    database=None,
    deadline=None,
    phases=[Phase.shrink],
    suppress_health_check=list(HealthCheck),
    verbosity=Verbosity.quiet,
)


class _Drawn(NamedTuple):
    choices: tuple[Any, ...]
    text: str
    """The input as JSON, from which each caller gets a copy of its own."""


def generate(operation: str, count: int, seed: int, figures: Figures | None = None) -> list[Input]:
    """`count` distinct inputs, or all there are. A larger count only adds to the end."""
    drawn = _distinct(strategy(operation, figures), f"{operation} {seed}")
    return [json.loads(each.text) for each in islice(drawn, count)]


def shrink(
    operation: str,
    failing: Input,
    count: int,
    seed: int,
    still_fails: Callable[[Input], bool],
    max_calls: int,
    figures: Figures | None = None,
) -> Input:
    """The simplest input seen to fail, in at most `max_calls` calls of `still_fails`.

    An input that `generate` does not give for this count and seed comes back as it is.
    """
    inputs = strategy(operation, figures)
    for drawn in islice(_distinct(inputs, f"{operation} {seed}"), count):
        if json.loads(drawn.text) == failing:
            return _simplest(inputs, drawn, still_fails, max_calls)
    return failing


def _distinct(inputs: SearchStrategy[Input], seed: str) -> Iterator[_Drawn]:
    backend = SeededBackend(seed)
    seen: set[str] = set()
    repeats = 0
    while repeats < _REPEATS_WHEN_EXHAUSTED:
        repeats += 1
        data = ConjectureData(random=None, provider=backend)
        try:
            text = json.dumps(data.draw(inputs))
        except StopTest:  # More choices than Hypothesis can hold.
            continue
        if (meaning := _without_nulls(text)) not in seen:
            seen.add(meaning)
            repeats = 0
            yield _Drawn(data.choices, text)


def _without_nulls(text: str) -> str:
    """Null and absent are the same, so two inputs that differ only in that are one."""
    return repr(
        json.loads(text, object_hook=lambda row: {k: v for k, v in row.items() if v is not None})
    )


def _simplest(
    inputs: SearchStrategy[Input],
    start: _Drawn,
    still_fails: Callable[[Input], bool],
    max_calls: int,
) -> Input:
    # No input is tried twice, so a flaky candidate cannot contradict itself.
    fails = {start.text: True}
    failures = [start]

    def attempt(data: ConjectureData) -> None:
        if len(fails) > max_calls or runner.call_count > max_calls * _ATTEMPTS_PER_CALL:
            raise RunIsComplete
        text = json.dumps(data.draw(inputs))
        if text not in fails:
            fails[text] = still_fails(json.loads(text))
        if fails[text]:
            failures.append(_Drawn(data.choices, text))
            data.mark_interesting(_FAILURE)

    runner = ConjectureRunner(attempt, settings=_SETTINGS, random=Random(0), ignore_limits=True)
    runner.provider = SeededBackend(start.text)
    with suppress(RunIsComplete):
        runner.cached_test_function(start.choices)
        runner.shrink_interesting_test_cases()
    simplest = min(failures, key=lambda drawn: (len(drawn.choices), drawn.choices))
    smallest: Input = json.loads(simplest.text)
    return smallest
