"""A Hypothesis backend whose choices follow from a seed alone.

Hypothesis's own backend mixes in constants from whatever source files are loaded and caches them
in the current folder. Case ids are digests of inputs, so they could not be relied on.
"""

from random import Random
from typing import Any, NoReturn

from hypothesis.internal.conjecture.providers import PrimitiveProvider

from crcc_conformance.generation.draw import IN_TURN


class SeededBackend(PrimitiveProvider):
    def __init__(self, seed: str) -> None:
        super().__init__(None)
        # Of Random's methods, only `random` is promised to stay the same across Python versions.
        self._uniform = Random(seed).random
        self._in_turn = False
        self._waiting: dict[range, list[int]] = {}

    def span_start(self, label: int, /) -> None:
        self._in_turn = label == IN_TURN

    def span_end(self, discard: bool, /) -> None:
        self._in_turn = False

    def draw_boolean(self, p: float = 0.5) -> bool:
        return self._uniform() < p

    def draw_integer(
        self, min_value: int | None = None, max_value: int | None = None, **_: Any
    ) -> int:
        if min_value is None or max_value is None:
            self._unsupported()
        options = range(min_value, max_value + 1)
        if not self._in_turn:
            return options[self._below(len(options))]
        waiting = self._waiting[options] = self._waiting.get(options) or list(options)
        return waiting.pop(self._below(len(waiting)))

    def _below(self, limit: int) -> int:
        return int(self._uniform() * 2**53) * limit >> 53

    def _unsupported(self, *_: Any, **__: Any) -> NoReturn:
        raise NotImplementedError("inputs are built from booleans and bounded integers")

    draw_float = draw_string = draw_bytes = _unsupported
