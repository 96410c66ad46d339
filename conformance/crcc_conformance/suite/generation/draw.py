"""What a generator builds an input with."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeAlias, TypeVar

from crcc_conformance.suite.generation.choices import Choices
from crcc_conformance.suite.realism import without_lookalikes
from crcc_reference.figures import ChangedDay, Figures

T = TypeVar("T")
Input: TypeAlias = dict[str, Any]

_LENGTHS = (
    *[1, 2, 3, 2, 4, 1, 3, 5, 6, 8] * 8,
    *[0] * 5,
    *(9, 10, 11, 12, 13, 17, 21, 26, 33, 51, 65, 101, 130, 260),
)
"""Fewer than a hundred, so that a default run has each."""


MOST_PESOS = 9 * 10**12
"""What the terms of one input may come to, so that a result keeps its centavos in 15 digits."""


class Draw:
    """Everything shrinks towards the lowest number, the first option, False and fewer rows."""

    def __init__(
        self, choices: Choices, figures: Figures, realistic: bool, beside: ChangedDay | None
    ) -> None:
        self._choices = choices
        self._below = choices.below
        self.chance = choices.chance
        self.figures = figures
        self.realistic = realistic
        """The input is to be realistic. One that is not is drawn again, so this only saves time."""
        self.beside = beside
        """A day that the user closed or opened, which the input's dates are to meet."""
        self.pesos_left = MOST_PESOS

    def integer(self, low: int, high: int) -> int:
        return low + self._below(high - low + 1)

    def pick(self, options: Sequence[T]) -> T:
        return options[self._below(len(options))]

    def in_turn(self, options: Sequence[T]) -> T:
        """As `pick`, but over a run's cases no option comes twice until all have come."""
        return options[self._choices.in_turn(len(options))]

    def take(self, remaining: list[T], *, among_first: int | None = None) -> T:
        return remaining.pop(self._below(min(len(remaining), among_first or len(remaining))))

    def names(self, names: tuple[str, ...]) -> tuple[str, ...]:
        """Those of the names that this input may hold together."""
        return without_lookalikes(names) if self.realistic else names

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
        """`length` rows, of which shrinking leaves `least`. With `twins`, a row may repeat."""
        made: list[T] = []
        for _ in self._choices.rows(max(length, least), least):
            is_twin = twins and self.chance(0.1) and bool(made)
            made.append(self.pick(made) if is_twin else make())
        return made

    def each(self, items: Sequence[T]) -> Iterator[T]:
        """The items, so that choices made for one do not shift when shrinking drops another."""
        for place, _ in enumerate(self._choices.rows(len(items), len(items))):
            yield items[place]

    def some(self, options: Sequence[T], length: int, *, least: int = 1) -> list[T]:
        """Distinct options, in no order."""
        remaining = list(options)
        return self.rows(lambda: self.take(remaining), min(length, len(options)), least=least)

    def shuffled(self, rows: Sequence[T]) -> list[T]:
        places = range(len(rows))
        moved = self.some(places, len(rows) * self.chance(0.6), least=0)
        return [rows[place] for place in dict.fromkeys([*moved, *places])]
