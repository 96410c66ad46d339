"""What a case expects. Readings multiply, so each answer is worked out when it is called for."""

from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from itertools import product
from typing import TYPE_CHECKING, Any, Literal, TypeAlias

import msgspec
from msgspec.structs import replace

from crcc_reference.readings import QUESTIONS

if TYPE_CHECKING:
    from crcc_steps.expect import Reference
    from crcc_steps.rounding import Rounding

CENTAVO = Decimal("0.01")

Readings: TypeAlias = Mapping[str, str]
"""A question that is left out takes its first reading."""
Options: TypeAlias = Mapping[str, Sequence[str]]
"""The readings among which to choose, by question."""


class Precision(msgspec.Struct, frozen=True, omit_defaults=True):
    """The rounding that a system declares. A rate with no decimals here is held exactly."""

    amounts: Literal["centavos", "pesos"] = "centavos"
    daily_rate_decimals: int | None = None
    risk_share_decimals: int | None = None
    haircut_decimals: int | None = None


EXACT = Precision()
FEWEST_DECIMALS = {"daily_rate_decimals": 10, "risk_share_decimals": 10, "haircut_decimals": 4}
MOST_DECIMALS = 40


class Expectation(msgspec.Struct, frozen=True):
    output: dict[str, Any] | None
    """None where these readings put the input outside the articles: nothing is then required."""
    tolerance: Decimal = CENTAVO
    """An amount passes when it is less than this from the exact value."""
    allowances: dict[str, Decimal] = {}
    """The wider margin of an amount with several roundable terms, by path: `holders[2].amount`."""
    readings: dict[str, str] = {}
    """The readings that were consulted on the way to this output."""
    precision: Precision = EXACT
    """What the allowances provide for."""


def reading_of(question: str, readings: Readings) -> str:
    return readings.get(question) or QUESTIONS[question].first


class Expected:
    """One case's expectations. Equal readings give the same object, so it can key a memo.

    `stated` ones, from a scenario or a case file, are trusted over `reference`: under their own
    readings, and under any that leave the reference's answer the same.
    """

    __slots__ = ("_chosen", "_worked", "questions", "reference", "roundings", "stated")

    def __init__(
        self,
        questions: Sequence[str],
        reference: "Reference",
        stated: Sequence[Expectation] = (),
    ) -> None:
        self.questions, self.reference, self.stated = questions, reference, stated
        self.roundings: dict[int, Rounding] = {}
        """By the identity of an expectation."""
        self._worked: list[Expectation] = []
        self._chosen: dict[tuple[str | None, ...], Expectation] = {}

    def under(self, readings: Readings) -> Expectation:
        key = tuple(map(readings.get, self.questions))
        if key not in self._chosen:
            named = {question: reading_of(question, readings) for question in self.questions}
            if (whole := tuple(named.values())) not in self._chosen:
                self._chosen[whole] = self._choose(named)
            self._chosen[key] = self._chosen[whole]
        return self._chosen[key]

    def worked(self, readings: Readings) -> Expectation:
        """The reference's own. An earlier one serves if it consulted nothing that differs."""
        for each in self._worked:
            if _follows(each, readings):
                return each
        self._worked.append(self.reference(readings))
        return self._worked[-1]

    def _choose(self, readings: dict[str, str]) -> Expectation:
        if not self.stated:
            return self.worked(readings)
        nearest = next((e for e in self.stated if _follows(e, readings)), self.stated[0])
        if all(reading_of(q, nearest.readings) == r for q, r in readings.items()):
            return nearest
        worked = self.worked(readings)
        if worked.output != self.worked(nearest.readings).output:
            return worked
        if worked.output is None:
            return nearest
        return worked if worked.output == nearest.output else replace(worked, output=nearest.output)

    def departures(self, readings: Readings, varied: Options) -> Iterator[dict[str, str]]:
        """Each change to the `varied` readings that takes the reference down another path."""

        def walk(changed: dict[str, str], settled: frozenset[str]) -> Iterator[dict[str, str]]:
            now = {**readings, **changed}
            for question in self.worked(now).readings | self.under(now).readings:
                if question in varied and question not in settled:
                    settled |= {question}
                    for reading in varied[question]:
                        if reading != reading_of(question, readings):
                            yield changed | {question: reading}
                            yield from walk(changed | {question: reading}, settled)

        return walk({}, frozenset())

    def decisive(self, readings: Readings) -> Expectation:
        """As `under`, naming only the readings whose change alone would change the output."""
        found = self.under(readings)
        matter = {
            question: reading_of(question, readings)
            for question in self.questions
            if any(
                self.under({**readings, question: other}).output != found.output
                for other in QUESTIONS[question].readings
            )
        }
        return replace(found, readings=matter)

    def table(self, fixed: Readings) -> tuple[Expectation, ...]:
        """Each combination of undeclared readings that matters, beside the others of `fixed`."""
        departed = {
            question: fixed[question]
            for question in self.questions
            if reading_of(question, fixed) not in QUESTIONS[question].undeclared
        }
        options = [
            [departed[q]] if q in departed else QUESTIONS[q].undeclared for q in self.questions
        ]
        found = {
            chosen: self.under(dict(zip(self.questions, chosen, strict=True)))
            for chosen in product(*options)
        }
        return tuple(
            replace(each, readings=each.readings | departed)
            for each in distinct(self.questions, found)
        )


def distinct(
    questions: Sequence[str], found: Mapping[tuple[str, ...], Expectation]
) -> tuple[Expectation, ...]:
    """The expectations, each with its readings, less the questions that change nothing."""
    first = next(iter(found))
    told = {chosen: (each.output, each.allowances) for chosen, each in found.items()}
    decisive = [
        place
        for place in range(len(first))
        if any(told[c] != told[(*c[:place], first[place], *c[place + 1 :])] for c in found)
    ]
    kept = {tuple((questions[p], c[p]) for p in decisive): e for c, e in found.items()}
    return tuple(replace(each, readings=dict(readings)) for readings, each in kept.items())


def _follows(expectation: Expectation, readings: Readings) -> bool:
    return all(reading_of(q, readings) == r for q, r in expectation.readings.items())
