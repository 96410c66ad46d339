"""Distinct inputs for a seed, and the simplest form of one that fails."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from itertools import islice

from crcc_conformance.suite.generation.choices import Choices, Recorder, Seeded
from crcc_conformance.suite.generation.draw import Input
from crcc_conformance.suite.generation.maker import Example, Maker
from crcc_conformance.suite.generation.shrinking import simplest
from crcc_conformance.suite.realism import is_realistic
from crcc_reference.figures import Figures, published_figures

_REPEATS_WHEN_EXHAUSTED = 1000
_TRIES_AT_REPLACING = 20
_MOST_FOR_WRITTEN = 100
"""How many inputs beyond its count a run may have drawn, in place of written ones."""
_NULLS = re.compile(rb',"\w+":null|"\w+":null,?')


def generate(
    operation: str,
    count: int,
    seed: int,
    figures: Figures | None = None,
    *,
    realistic: bool = False,
) -> list[Input]:
    """`count` distinct inputs, or all there are. A larger count only adds to the end."""
    return list(islice(stream(operation, seed, figures, realistic=realistic), count))


def stream(
    operation: str, seed: int, figures: Figures | None = None, *, realistic: bool = False
) -> Iterator[Input]:
    """Distinct inputs, none of which the reference refuses under a reading open to all.

    With `realistic`, each one that is not gives its place to another that takes the same turns:
    as long a table, beside the same holiday.
    """
    maker = Maker(operation, figures or published_figures())
    return (example.input for example in _distinct(maker, seed, realistic, lambda same: same))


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
    drawn = _distinct(maker, seed, is_realistic(operation, failing), Recorder)
    for example in islice(drawn, count + _MOST_FOR_WRITTEN):
        if example.input == failing:
            return simplest(example, still_fails, max_calls)
    return failing


def _distinct(
    maker: Maker, seed: int, realistic: bool, through: Callable[[Choices], Choices]
) -> Iterator[Example]:
    choices, spare = Seeded(f"{maker.operation} {seed}"), Seeded(f"{maker.operation} {seed} real")

    def replacements() -> Iterator[Example]:
        for _ in range(_TRIES_AT_REPLACING):
            spare.start_input(repeating=choices.turns)
            if (example := replace(maker, realistic=True).made(through(spare))).is_fair:
                yield example

    seen: set[bytes] = set()

    def is_new(example: Example) -> bool:
        """Null and absent are the same, so two inputs that differ only in that are one."""
        meaning, known = _NULLS.sub(b"", example.text), len(seen)
        seen.add(meaning)
        return len(seen) > known

    repeats = 0
    while repeats < _REPEATS_WHEN_EXHAUSTED:
        choices.start_input()
        example = maker.made(through(choices))
        if not example.is_fair:
            choices.give_back_turns()
            continue
        repeats += 1
        offered = replacements() if realistic and not example.is_realistic else [example]
        if new := next(filter(is_new, offered), None):
            repeats = 0
            yield new
