"""Making a failing input simple, by dropping and lowering the choices that built it."""

from collections import deque
from collections.abc import Callable, Iterator
from contextlib import suppress
from itertools import chain
from math import isqrt
from typing import TypeAlias

from crcc_conformance.suite.generation.choices import Player, Recorder, Recording, Seeded
from crcc_conformance.suite.generation.draw import Input
from crcc_conformance.suite.generation.maker import Example

_ATTEMPTS_PER_CALL = 10
"""Many attempts rebuild a known input. They cost no call, but they take time."""

_FRESH_STARTS = 60
_Place: TypeAlias = tuple[list[int], int]


def simplest(start: Example, still_fails: Callable[[Input], bool], max_calls: int) -> Input:
    """No input is tried twice, so a flaky candidate cannot contradict itself."""
    return _Shrinker(start, still_fails, max_calls).run()


class _Spent(Exception):
    pass


class _Shrinker:
    """Each step edits a recording in place, and undoes the edits after which the input passes."""

    def __init__(self, start: Example, still_fails: Callable[[Input], bool], calls: int) -> None:
        self._best, self._still_fails = start, still_fails
        self._stays_realistic = start.is_realistic
        self._calls_left, self._attempts_left = calls, calls * _ATTEMPTS_PER_CALL
        self._fails = {start.text: True}
        self._fresh = iter(range(_FRESH_STARTS))

    def run(self) -> Input:
        before = None
        with suppress(_Spent):
            while self._best.input != before:
                before = self._best.input
                for step in (self._drop_rows, self._zero_values, self._drop_rows, self._lower):
                    step(self._best.recording)
                if self._best.input == before:
                    self._start_afresh()
        return self._best.input

    def _drop_rows(self, recording: Recording) -> None:
        """Later tables first, since their rows refer to those of earlier ones."""
        for table in [table for each in _within(recording) for table in each.tables][::-1]:
            for size in _halvings(len(table)):
                start = 0
                while start < len(table):
                    dropped, table[start : start + size] = table[start : start + size], []
                    if not self._improves(recording):
                        table[start:start] = dropped
                        start += size
                    elif size > 1:
                        break

    def _zero_values(self, recording: Recording) -> None:
        waiting = deque([_raised(recording)])
        while waiting:
            places = waiting.popleft()
            if not self._set(recording, places, 0) and (half := len(places) // 2):
                waiting += places[:half], places[half:]

    def _lower(self, recording: Recording) -> None:
        """Each value, to about the lowest that fails."""
        for values, index in _raised(recording):
            passing = 0
            while values[index] - passing > max(1, values[index] // 2):
                lower = max(passing + 1, isqrt(passing * values[index]))
                if not self._set(recording, [(values, index)], lower):
                    passing = lower

    def _start_afresh(self) -> None:
        """A smaller input may fail that no single edit reaches."""
        for attempt in self._fresh:
            recording = self._best.maker.made(Recorder(Seeded(f"fresh {attempt}"))).recording
            for table in [table for each in _within(recording) for table in each.tables]:
                del table[attempt % 3 :]
            if self._improves(recording, by=1):
                return

    def _set(self, recording: Recording, places: list[_Place], value: int) -> bool:
        earlier = [values[index] for values, index in places]
        for values, index in places:
            values[index] = value
        if self._improves(recording):
            return True
        for (values, index), old in zip(places, earlier, strict=True):
            values[index] = old
        return False

    def _improves(self, recording: Recording, by: int = 0) -> bool:
        if min(self._calls_left, self._attempts_left) <= 0:
            raise _Spent
        self._attempts_left -= 1
        example = self._best.maker.made(Recorder(Player(recording)))
        text = example.text
        # Commas count the values.
        if text.count(b",") + by > self._best.text.count(b","):
            return False
        if text not in self._fails:
            is_alike = example.is_realistic or not self._stays_realistic
            may_try = is_alike and example.is_fair and example.is_possible
            self._calls_left -= may_try
            self._fails[text] = may_try and self._still_fails(example.input)
        if self._fails[text]:
            self._best = example
        return self._fails[text]


def _within(recording: Recording) -> Iterator[Recording]:
    yield recording
    for row in chain.from_iterable(recording.tables):
        yield from _within(row)


def _raised(recording: Recording) -> list[_Place]:
    """The choices that are not the plainest."""
    lists = [each.values for each in _within(recording)]
    return [(values, index) for values in lists for index, value in enumerate(values) if value]


def _halvings(size: int) -> Iterator[int]:
    while size > 1:
        yield size
        size = (size + 1) // 2
    yield 1
