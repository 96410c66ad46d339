"""Hypothesis as a source of choices. It favours bounds and repeats, which a seed seldom draws."""

import os
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from functools import lru_cache
from unittest import mock

from hypothesis import HealthCheck, Phase, Verbosity, given, seed, settings
from hypothesis import strategies as st

from crcc_conformance.suite.generation.choices import Choices, Recorder, Seeded
from crcc_conformance.suite.generation.maker import Example, Maker

_SETTINGS = settings(
    settings.get_profile("default"),
    max_examples=10**9,
    phases=[Phase.generate],
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
    verbosity=Verbosity.quiet,
)
_ODDS = 100
_SEEDED_FOR_EACH = 2
"""Seeded inputs are far cheaper to draw, and have the long tables that Hypothesis shuns."""


class _Stop(BaseException):
    """Not an `Exception`, which Hypothesis would take for a failure and run again."""


class _Drawn(Choices):
    def __init__(self, data: st.DataObject) -> None:
        self._draw = data.draw

    def below(self, limit: int, /) -> int:
        return self._draw(_integers_below(limit))

    def chance(self, probability: float, /) -> bool:
        return self.below(_ODDS) >= _ODDS * (1 - probability)


@lru_cache(maxsize=1024)
def _integers_below(limit: int) -> st.SearchStrategy[int]:
    return st.integers(0, limit - 1)


def search(
    maker: Maker, start: int, until: float, ends: Callable[[Example], bool]
) -> Example | None:
    """The first input that `ends` the search, if one comes before `time.monotonic` is `until`."""
    found: list[Example] = []
    seeded = Seeded(f"{maker.operation} {start} search {maker.realistic}")

    def try_out(choices: Choices) -> None:
        # Hypothesis takes an attempt that stops before its last choice for a flaky one.
        example = maker.made(Recorder(choices))
        if time.monotonic() >= until:
            raise _Stop
        is_wanted = example.is_realistic or not maker.realistic
        if is_wanted and example.is_fair and example.is_possible and ends(example):
            found.append(example)
            raise _Stop

    @seed(start)
    @_SETTINGS
    @given(st.data())
    def attempt(data: st.DataObject) -> None:
        try_out(_Drawn(data))
        for _ in range(_SEEDED_FOR_EACH):
            seeded.start_input()
            try_out(seeded)

    # Hypothesis would leave a cache in the user's folder.
    with (
        tempfile.TemporaryDirectory() as cache,
        mock.patch.dict(os.environ, HYPOTHESIS_STORAGE_DIRECTORY=cache),
        suppress(_Stop),
    ):
        attempt()
    return found[0] if found else None
