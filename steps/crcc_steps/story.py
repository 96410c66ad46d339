"""What a scenario claims. Steps only record; the claims are put to a candidate afterwards."""

import difflib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from crcc_reference.readings import QUESTIONS
from crcc_steps.notation import choice
from crcc_steps.phrasebook import (
    Each,
    Fact,
    Line,
    Phrase,
    Phrasebook,
    Sentence,
    StepError,
    Values,
    phrases_of,
    understand,
)

READING = Sentence(
    "que se sigue la lectura «{reading}»",
    reading=choice(
        {
            (name, reading): label
            for name, question in QUESTIONS.items()
            for reading, label in question.readings.items()
        }
    ),
)


@dataclass
class Claim:
    """One «Cuando», with the facts before it and what its «Entonces» steps state, in wire form."""

    operation: str
    input: dict[str, Any]
    stated: dict[str, Any]
    readings: dict[str, str]
    line: int


class Story:
    """The steps of one scenario, read by the rules in `phrasebook.py`."""

    def __init__(self, phrasebooks: Iterable[Phrasebook]) -> None:
        self.claims: list[Claim] = []
        self._books = {book.operation: book for book in phrasebooks}
        self._past_rounds: list[list[Line]] = []
        self._facts: list[Line] = []
        self._readings: dict[str, str] = {}
        self._awaits_when = True

    def given(self, line: Line) -> None:
        self._awaits_when = True
        if reading := understand(line, READING):
            self._readings.update([reading[1]["reading"]])
            return
        facts = [fact for book in self._books.values() for fact in book.given]
        if not any(phrase.form.fullmatch(line.text) for phrase in phrases_of(*facts)):
            raise _unknown(line, "a known «Dado»", [READING, *facts])
        self._facts.append(line)

    def when(self, line: Line, line_number: int) -> None:
        self._check_last_claim()
        book, values = self._operation(line)
        facts = self._input(book)
        self.claims.append(
            Claim(book.operation, facts | values, {}, dict(self._readings), line_number)
        )
        self._past_rounds.append(self._facts)
        self._facts = []
        self._awaits_when = False

    def then(self, line: Line) -> None:
        if self._awaits_when:
            raise StepError(f"«{line.text}» must follow a «Cuando»")
        claim = self.claims[-1]
        results = self._books[claim.operation].then
        understood = understand(line, *results)
        if understood is None:
            raise _unknown(line, f"a result of {claim.operation}", results)
        _add(claim.stated, line, *understood)

    def finish(self) -> None:
        if self._awaits_when:
            raise StepError("the scenario ends with facts that no «Cuando» uses")
        self._check_last_claim()

    def _check_last_claim(self) -> None:
        if self.claims and not self.claims[-1].stated:
            raise StepError(f"the «Cuando» of line {self.claims[-1].line} has no «Entonces»")

    def _operation(self, line: Line) -> tuple[Phrasebook, Values]:
        books = self._books.values()
        found = [(book, read[1]) for book in books if (read := understand(line, book.when))]
        if not found:
            raise _unknown(line, "a known «Cuando»", [book.when for book in books])
        if len(found) > 1:
            operations = " and ".join(book.operation for book, _ in found)
            raise StepError(f"«{line.text}» is the «Cuando» of {operations}")
        return found[0]

    def _input(self, book: Phrasebook) -> Values:
        """Reads every round anew, so that no two claims share a value."""
        values: Values = {}
        for facts in [*self._past_rounds, self._facts]:
            said: Values = {}
            for line in facts:
                if (understood := understand(line, *book.given)) is None:
                    if facts is self._facts:
                        raise _unknown(line, f"a fact that {book.operation} uses", book.given)
                    continue
                phrase = understood[0]
                if isinstance(phrase, Each) and phrase.accumulates and values.get(phrase.field):
                    said.setdefault(phrase.field, values[phrase.field])
                _add(said, line, *understood)
            values |= said
        for fact in book.given:
            if not fact.fields <= values.keys():
                wordings = " or ".join(f"«{phrase.text}»" for phrase in phrases_of(fact))
                raise StepError(f"{book.operation} lacks a fact: say {wordings}")
        return values


def _add(said: Values, line: Line, phrase: Phrase, values: Values) -> None:
    if isinstance(phrase, Each) and said.get(phrase.field):
        said[phrase.field] += values[phrase.field]
    elif said.keys() & values.keys():
        raise StepError(f"«{line.text}» repeats or contradicts an earlier step")
    else:
        said.update(values)


def _unknown(line: Line, expected: str, facts: Sequence[Fact]) -> StepError:
    wordings = [phrase.text for phrase in phrases_of(*facts)]
    nearest = difflib.get_close_matches(line.text, wordings, n=1, cutoff=0.5)
    hint = f"; the nearest is «{nearest[0]}»" if nearest else ""
    return StepError(f"«{line.text}» is not {expected}{hint}")
