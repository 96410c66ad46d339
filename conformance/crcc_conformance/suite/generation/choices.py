"""Where a generator's choices come from: a seed, or a recording of earlier ones."""

from collections.abc import Iterable, Iterator, Mapping
from random import Random
from typing import NamedTuple, Protocol, TypeAlias

Turn: TypeAlias = tuple[int, int]
"""How many options there are, and how often this input has chosen in turn among as many."""


class Choices(Protocol):
    """The plainest choice is 0, False and no more rows."""

    def below(self, limit: int, /) -> int: ...

    def chance(self, probability: float, /) -> bool: ...

    def in_turn(self, limit: int, /) -> int:
        return self.below(limit)

    def rows(self, count: int, least: int, /) -> Iterable[object]:
        """An item for each row of a table: `count` of them, or as few as `least`."""
        return range(count)


class Seeded(Choices):
    """Case ids follow from these choices, so the use of each random number is fixed for good."""

    def __init__(self, seed: str) -> None:
        # Of Random's methods, only `random` is promised to stay the same across Python versions.
        self._uniform = Random(seed).random
        self._waiting: dict[Turn, list[int]] = {}
        self.start_input()

    def start_input(self, repeating: Mapping[Turn, int] | None = None) -> None:
        """`repeating` holds the turns of another input, which this one takes too."""
        self._repeating = repeating or {}
        self._waiting_before = dict(self._waiting)
        self.turns: dict[Turn, int] = {}

    def give_back_turns(self) -> None:
        self._waiting = self._waiting_before

    def below(self, limit: int, /) -> int:
        return int(self._uniform() * 2**53) * limit >> 53

    def chance(self, probability: float, /) -> bool:
        return self._uniform() < probability

    def in_turn(self, limit: int, /) -> int:
        # Two tables of one input draw their lengths from the same options, each in its own turn.
        turn = limit, sum(options == limit for options, _ in self.turns)
        if turn in self._repeating:
            self.turns[turn] = self._repeating[turn]
        else:
            waiting = self._waiting[turn] = list(self._waiting.get(turn) or range(limit))
            self.turns[turn] = waiting.pop(self.below(len(waiting)))
        return self.turns[turn]


class Recording(NamedTuple):
    """The choices of an input, or of a row. A change within a row leaves the others as they are."""

    values: list[int]
    tables: list[list["Recording"]]


class Recorder(Choices):
    def __init__(self, source: Choices) -> None:
        self._source = source
        self.recording = Recording([], [])

    def below(self, limit: int, /) -> int:
        return self._kept(self._source.below(limit))

    def chance(self, probability: float, /) -> bool:
        return bool(self._kept(self._source.chance(probability)))

    def in_turn(self, limit: int, /) -> int:
        return self._kept(self._source.in_turn(limit))

    def rows(self, count: int, least: int, /) -> Iterator[None]:
        outer = self.recording
        outer.tables.append(table := [])
        for _ in self._source.rows(count, least):
            self.recording = Recording([], [])
            table.append(self.recording)
            yield
        self.recording = outer

    def _kept(self, value: int) -> int:
        self.recording.values.append(int(value))
        return value


class Player(Choices):
    """Follows a recording as far as it fits, and makes the plainest choices where it ends."""

    _values: Iterator[int]
    _tables: Iterator[list[Recording]]

    def __init__(self, recording: Recording) -> None:
        self._enter(recording)

    def below(self, limit: int, /) -> int:
        return min(next(self._values, 0), limit - 1)

    def chance(self, probability: float, /) -> bool:
        return bool(self.below(2))

    def rows(self, count: int, least: int, /) -> Iterator[None]:
        outer = self._values, self._tables
        table = next(self._tables, [])[:count]
        for row in table + [Recording([], [])] * (least - len(table)):
            self._enter(row)
            yield
        self._values, self._tables = outer

    def _enter(self, recording: Recording) -> None:
        self._values, self._tables = iter(recording.values), iter(recording.tables)
