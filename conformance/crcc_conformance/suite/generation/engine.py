"""Distinct inputs for a seed, and the simplest form of one that fails."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from itertools import chain, islice

from crcc_conformance.suite.generation.choices import Choices, Recorder, Seeded
from crcc_conformance.suite.generation.draw import Input
from crcc_conformance.suite.generation.maker import Example, Maker
from crcc_conformance.suite.generation.shrinking import simplest
from crcc_conformance.suite.realism import is_realistic
from crcc_reference.figures import Figures, published_figures

_REPEATS_WHEN_EXHAUSTED = 1000
_TRIES = 20
"""At an input of a given sort."""
_FOR_A_CHANGED_DAY = 3
_MOST_FOR_WRITTEN = 100
"""How many inputs beyond its count a run may have drawn, in place of written ones."""


def generate(
    operation: str,
    count: int,
    seed: int,
    figures: Figures | None = None,
    *,
    realistic: bool = False,
) -> list[Input]:
    """`count` distinct inputs, or all there are, and a few for each day that `figures` changes.

    A larger count only adds to the end.
    """
    maker = Maker(operation, figures or published_figures())
    return [example.input for example in examples(maker, count, seed, realistic)]


def examples(maker: Maker, count: int | None, seed: int, realistic: bool) -> Iterator[Example]:
    return _Series(maker, seed, realistic).first(count)


def stream(
    operation: str, seed: int, figures: Figures | None = None, *, realistic: bool = False
) -> Iterator[Input]:
    """The inputs of `generate`, each drawn when it is wanted."""
    maker = Maker(operation, figures or published_figures())
    return (example.input for example in examples(maker, None, seed, realistic))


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

    A realistic input stays realistic. One that this seed does not give comes back as it is.
    """
    maker = Maker(operation, figures or published_figures())
    series = _Series(maker, seed, is_realistic(operation, failing), is_recorded=True)
    for example in series.first(count + _MOST_FOR_WRITTEN):
        if example.input == failing:
            return simplest(example, still_fails, max_calls)
    return failing


@dataclass
class _Series:
    maker: Maker
    seed: int
    realistic: bool
    is_recorded: bool = False
    given: set[bytes] = field(default_factory=set)

    def first(self, count: int | None) -> Iterator[Example]:
        return chain(self._beside_changed_days(), islice(self._usual(), count))

    def _usual(self) -> Iterator[Example]:
        """An input that will not do gives its place to one that takes the same turns.

        That one has as long a table, beside the same holiday, and the others keep their ids.
        """
        choices, spare = self._seeded(), self._seeded("real")
        spare_maker = replace(self.maker, realistic=True)

        def replacements() -> Iterator[Example]:
            for _ in range(_TRIES):
                spare.start_input(repeating=choices.turns)
                if (example := self._made(spare_maker, spare)).is_fair:
                    yield example

        drawn: set[bytes] = set()
        repeats = 0
        while repeats < _REPEATS_WHEN_EXHAUSTED:
            choices.start_input()
            example = self._made(self.maker, choices)
            if not example.is_fair:
                choices.give_back_turns()
                continue
            repeats += 1
            offered = chain([example], replacements()) if _is_new(example, drawn) else ()
            if taken := next(filter(self._takes, offered), None):
                repeats = 0
                yield taken

    def _beside_changed_days(self) -> Iterator[Example]:
        for day in self.maker.figures.days:
            choices, maker = self._seeded(day.day), replace(self.maker, realistic=True, beside=day)
            tried = (self._made(maker, choices) for _ in range(_TRIES))
            telling = (each for each in tried if each.shows_changed_days and each.is_fair)
            yield from islice(filter(self._takes, telling), _FOR_A_CHANGED_DAY)

    def _takes(self, example: Example) -> bool:
        fits = (not self.realistic or example.is_realistic) and example.is_possible
        return fits and _is_new(example, self.given)

    def _seeded(self, *purpose: object) -> Seeded:
        return Seeded(" ".join(map(str, (self.maker.operation, self.seed, *purpose))))

    def _made(self, maker: Maker, choices: Choices) -> Example:
        return maker.made(Recorder(choices) if self.is_recorded else choices)


def _is_new(example: Example, seen: set[bytes]) -> bool:
    """Notes it too."""
    known = len(seen)
    seen.add(example.meaning)
    return len(seen) > known
