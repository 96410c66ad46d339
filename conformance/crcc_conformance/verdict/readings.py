"""Which reading of each open question a candidate follows: the one that fits most answers."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from itertools import product
from typing import TypeAlias

from crcc_conformance.verdict.report import ReadingFollowed
from crcc_reference.readings import QUESTIONS
from crcc_steps.judge import Outcome

Choice: TypeAlias = tuple[tuple[str, str], ...]
Fit: TypeAlias = tuple[tuple[Choice, bool], ...]
"""For one case: each combination of the readings that matter, and whether the reply passes."""


def fit_of(outcomes: Sequence[Outcome]) -> Fit:
    return tuple((tuple(each.expectation.readings.items()), each.passed) for each in outcomes)


def allowed(question: str, pinned: Mapping[str, str]) -> list[str]:
    if question in pinned:
        return [pinned[question]]
    readings = list(QUESTIONS[question].readings)
    return readings if QUESTIONS[question].kind == "open" else readings[:1]


def misfits(fits: Mapping[Fit, int], readings: Mapping[str, str]) -> int:
    """How many cases fail under these readings."""
    return sum(
        count
        for fit, count in fits.items()
        for choice, passed in fit
        if not passed and all(readings[question] == reading for question, reading in choice)
    )


def best_readings(fits: Iterable[Fit], pinned: Mapping[str, str]) -> list[ReadingFollowed]:
    """A reading for each question that bears on these cases. A tie goes to the earlier one."""
    counts = Counter(fits)
    met = {question for fit in counts for question, _ in fit[0][0]}
    questions = [question for question in QUESTIONS if question in met or question in pinned]
    choices = [
        dict(zip(questions, chosen, strict=True))
        for chosen in product(*(allowed(question, pinned) for question in questions))
    ]
    scores = [misfits(counts, choice) for choice in choices]
    fewest = min(scores)
    best = [choice for choice, score in zip(choices, scores, strict=True) if score == fewest]

    def followed(question: str) -> ReadingFollowed:
        reading = best[0][question]
        if question in pinned:
            return ReadingFollowed(question, reading, "pinned")
        if QUESTIONS[question].kind == "adopted":
            return ReadingFollowed(question, reading, "adopted")
        is_shown = all(choice[question] == reading for choice in best)
        return ReadingFollowed(question, reading, "shown" if is_shown else "undetermined")

    return [followed(question) for question in questions]
