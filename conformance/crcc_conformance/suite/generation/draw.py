"""The choices from which an input is built. Hypothesis records each one, and so can shrink it."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any, Protocol, TypeAlias, TypeVar

from crcc_reference.figures import Figures

T = TypeVar("T")
Input: TypeAlias = dict[str, Any]

IN_TURN, _ROW, _TABLE = 1, 2, 3
"""Labels of Hypothesis spans."""

GO_ON = 0.999
"""The odds of a choice that only shrinking ever turns down."""

_LENGTHS = (
    *[1, 2, 3, 2, 4, 1, 3, 5, 6, 8] * 8,
    *[0] * 5,
    *(9, 10, 11, 12, 13, 17, 21, 26, 33, 51, 65, 101, 130, 260),
)
"""Fewer than a hundred, so that a default run has each."""


MOST_PESOS = 9 * 10**12
"""What the terms of one input may come to, so that a result keeps its centavos in 15 digits."""


class Choices(Protocol):
    """What Hypothesis offers for one input."""

    def draw_integer(self, min_value: int, max_value: int, /) -> int: ...
    def draw_boolean(self, p: float, /) -> bool: ...
    def start_span(self, label: int, /) -> None: ...
    def stop_span(self) -> None: ...


@dataclass
class Draw:
    """Everything shrinks towards the lowest number, the first option, False and fewer rows."""

    data: Choices
    figures: Figures
    pesos_left: int = MOST_PESOS

    def integer(self, low: int, high: int) -> int:
        return low + self.data.draw_integer(0, high - low)

    def chance(self, probability: float) -> bool:
        return self.data.draw_boolean(probability)

    def pick(self, options: Sequence[T]) -> T:
        return options[self.integer(0, len(options) - 1)]

    def in_turn(self, options: Sequence[T]) -> T:
        """As `pick`, but over a run's cases no option comes twice until all have come."""
        with self._span(IN_TURN):
            return self.pick(options)

    def take(self, remaining: list[T], *, among_first: int | None = None) -> T:
        return remaining.pop(self.integer(0, len(remaining[:among_first]) - 1))

    def signed(self, size: int) -> int:
        return -size if self.chance(0.5) else size

    def side(self) -> str:
        return self.pick(("buy", "sell"))

    def optional(self, name: str, value: object) -> Input:
        """A field to unpack into a row. With no value it is either absent or null."""
        return {name: value} if value is not None or self.chance(0.5) else {}

    def length(self) -> int:
        """How long a table is: mostly short, now and then empty or long."""
        return self.in_turn(_LENGTHS)

    def rows(
        self, make: Callable[[], T], length: int, *, least: int = 0, twins: bool = False
    ) -> list[T]:
        """`length` rows, `least` at least. With `twins`, a row may repeat an earlier one.

        Each row follows a choice to go on, so that shrinking can delete any one of them.
        """
        made: list[T] = []
        with self._span(_TABLE):
            while len(made) < max(length, least):
                with self._span(_ROW):
                    if len(made) >= least and not self.chance(GO_ON):
                        break
                    is_twin = twins and self.chance(0.1) and bool(made)
                    made.append(self.pick(made) if is_twin else make())
        return made

    def some(self, options: Sequence[T], length: int, *, least: int = 1) -> list[T]:
        """Distinct options, in no order."""
        remaining = list(options)
        return self.rows(lambda: self.take(remaining), min(length, len(options)), least=least)

    def shuffled(self, rows: Sequence[T]) -> list[T]:
        remaining = list(rows)
        return [self.take(remaining) for _ in rows] if self.chance(0.6) else remaining

    @contextmanager
    def _span(self, label: int) -> Iterator[None]:
        self.data.start_span(label)
        try:
            yield
        finally:
            self.data.stop_span()
