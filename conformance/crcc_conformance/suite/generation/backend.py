"""All that generation takes from Hypothesis's internals, for which pyproject.toml caps its version.

The public API will not do. `@given` mixes in constants from whatever source files are loaded and
caches them in the current folder, while case ids must follow from the seed alone. Nor can it start
shrinking from an input that failed earlier.
"""

from collections import Counter
from collections.abc import Callable, Iterator
from contextlib import suppress
from random import Random
from typing import Any, NamedTuple, NoReturn, TypeAlias

from hypothesis import HealthCheck, Phase, Verbosity, settings
from hypothesis.internal.conjecture.data import ConjectureData
from hypothesis.internal.conjecture.engine import ConjectureRunner, RunIsComplete
from hypothesis.internal.conjecture.providers import PrimitiveProvider
from hypothesis.internal.escalation import InterestingOrigin

from crcc_conformance.suite.generation.draw import GO_ON, IN_TURN, Choices, Input

Build: TypeAlias = Callable[[Choices], Input]

_ROOM_FOR_LONG_TABLES = 2**20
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


class Example(NamedTuple):
    input: Input
    choices: tuple[Any, ...]


class _SeededProvider(PrimitiveProvider):
    def __init__(self, seed: str) -> None:
        super().__init__(None)
        # Of Random's methods, only `random` is promised to stay the same across Python versions.
        self._uniform = Random(seed).random
        self._in_turn = False
        self.waiting: dict[tuple[range, int], list[int]] = {}
        self.turns_in_example: Counter[range] = Counter()

    def span_start(self, label: int, /) -> None:
        self._in_turn = label == IN_TURN

    def span_end(self, discard: bool, /) -> None:
        self._in_turn = False

    def draw_boolean(self, p: float = 0.5) -> bool:
        return p == GO_ON or self._uniform() < p

    def draw_integer(
        self, min_value: int | None = None, max_value: int | None = None, **_: Any
    ) -> int:
        if min_value is None or max_value is None:
            self._unsupported()
        options = range(min_value, max_value + 1)
        if not self._in_turn:
            return options[self._below(len(options))]
        # Two tables of one input draw their lengths from the same options, each in its own turn.
        self.turns_in_example[options] += 1
        turn = options, self.turns_in_example[options]
        waiting = self.waiting[turn] = self.waiting.get(turn) or list(options)
        return waiting.pop(self._below(len(waiting)))

    def _below(self, limit: int) -> int:
        return int(self._uniform() * 2**53) * limit >> 53

    def _unsupported(self, *_: Any, **__: Any) -> NoReturn:
        raise NotImplementedError("inputs are built from booleans and bounded integers")

    draw_float = draw_string = draw_bytes = _unsupported


def _example(build: Build, data: ConjectureData) -> Example:
    data.max_length = _ROOM_FOR_LONG_TABLES
    return Example(build(data), data.choices)


def examples(build: Build, seed: str, is_fair: Callable[[Input], bool]) -> Iterator[Example]:
    """Without end, and with repeats. An unfair input uses up no option's turn."""
    provider = _SeededProvider(seed)
    while True:
        provider.turns_in_example.clear()
        waiting = {turn: list(options) for turn, options in provider.waiting.items()}
        example = _example(build, ConjectureData(random=None, provider=provider))
        if is_fair(example.input):
            yield example
        else:
            provider.waiting = waiting


def simplest(
    build: Build, start: Example, fails: Callable[[Input], bool], is_spent: Callable[[], bool]
) -> Input:
    """The simplest failing input that Hypothesis's shrinker reaches before `is_spent` says stop."""
    failures = [start]

    def attempt(data: ConjectureData) -> None:
        # Hypothesis takes an attempt that stops before its last choice for a flaky strategy.
        example = _example(build, data)
        if is_spent():
            raise RunIsComplete
        if fails(example.input):
            failures.append(example)
            data.mark_interesting(_FAILURE)

    runner = ConjectureRunner(attempt, settings=_SETTINGS, random=Random(0), ignore_limits=True)
    runner.provider = _SeededProvider("shrinking")
    with suppress(RunIsComplete):
        runner.cached_test_function(start.choices)
        runner.shrink_interesting_test_cases()
    return min(failures, key=lambda example: (len(example.choices), example.choices)).input
