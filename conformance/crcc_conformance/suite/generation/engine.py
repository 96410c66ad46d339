"""Distinct inputs for a seed, and shrinking within a budget of calls."""

import json
from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice

from crcc_conformance.suite.generation.backend import Build, Example, examples, simplest
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.registry import builder_of
from crcc_conformance.suite.generation.width import has_narrow_results
from crcc_reference.figures import Figures, published_figures

_REPEATS_WHEN_EXHAUSTED = 1000
_ATTEMPTS_PER_CALL = 10
"""Many attempts at shrinking rebuild a known input. They cost no call, but they take time."""


def generate(operation: str, count: int, seed: int, figures: Figures | None = None) -> list[Input]:
    """`count` distinct inputs, or all there are. A larger count only adds to the end.

    The reference refuses none of them under any open reading.
    """
    drawn = _distinct(operation, seed, figures or published_figures())
    return [_copy(example.input) for example in islice(drawn, count)]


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
    known = figures or published_figures()
    drawn = islice(_distinct(operation, seed, known), count)
    start = next((example for example in drawn if example.input == failing), None)
    if start is None:
        return failing
    # No input is tried twice, so a flaky candidate cannot contradict itself.
    outcomes = {json.dumps(start.input): True}
    attempts = 0

    def fails(given: Input) -> bool:
        if (text := json.dumps(given)) not in outcomes:
            is_fair = has_narrow_results(operation, known, given)
            outcomes[text] = is_fair and still_fails(json.loads(text))
        return outcomes[text]

    def is_spent() -> bool:
        nonlocal attempts
        attempts += 1
        return len(outcomes) > max_calls or attempts > max_calls * _ATTEMPTS_PER_CALL

    return _copy(simplest(_build(operation, known), start, fails, is_spent))


def _build(operation: str, figures: Figures) -> Build:
    builder = builder_of(operation)
    return lambda choices: builder(Draw(choices, figures))


def _distinct(operation: str, seed: int, figures: Figures) -> Iterator[Example]:
    seen: set[str] = set()
    repeats = 0
    is_fair = partial(has_narrow_results, operation, figures)
    for example in examples(_build(operation, figures), f"{operation} {seed}", is_fair):
        if (meaning := _meaning(example.input)) not in seen:
            seen.add(meaning)
            repeats = 0
            yield example
        elif (repeats := repeats + 1) == _REPEATS_WHEN_EXHAUSTED:
            return


def _meaning(given: Input) -> str:
    """Null and absent are the same, so two inputs that differ only in that are one."""
    text = json.dumps(given)
    return repr(
        json.loads(text, object_hook=lambda row: {k: v for k, v in row.items() if v is not None})
    )


def _copy(given: Input) -> Input:
    """Through JSON, so that repeated rows are no longer one object."""
    copy: Input = json.loads(json.dumps(given))
    return copy
