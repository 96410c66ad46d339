"""What a scenario claims. Steps only record; the claims are put to a candidate afterwards."""

import difflib
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from crcc_reference.readings import QUESTIONS
from crcc_steps.language import KEYWORDS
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
from crcc_steps.translation import english

_LABELS = {
    (name, reading): label
    for name, question in QUESTIONS.items()
    for reading, label in question.readings.items()
}
READING = Sentence(
    "que se sigue la lectura «{reading}»",
    'the reading "{reading}" is followed',
    earlier=['que se sigue la lectura "{reading}"'],
    reading=choice({key: (label, english(label, "readings")) for key, label in _LABELS.items()}),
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

    def __init__(self, phrasebooks: Iterable[Phrasebook], lang: str = "es") -> None:
        self.claims: list[Claim] = []
        self._books = {book.operation: book for book in phrasebooks}
        self._past_rounds: list[list[Line]] = []
        self._facts: list[Line] = []
        self._readings: dict[str, str] = {}
        self._awaits_when = True
        self._reading = READING.in_lang(lang)
        self._given, self._when, self._then = (
            f"«{KEYWORDS[lang][kind]}»" for kind in ("given", "when", "then")
        )

    def given(self, line: Line) -> None:
        self._awaits_when = True
        if reading := understand(line, self._reading):
            self._readings.update([reading[1]["reading"]])
            return
        facts = [fact for book in self._books.values() for fact in book.given]
        if not any(phrase.match(line.text) for phrase in phrases_of(*facts)):
            raise _unknown(
                line,
                f"a known {self._given}",
                f"un {self._given} conocido",
                [self._reading, *facts],
            )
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
            raise StepError(
                f"«{line.text}» must follow a {self._when}",
                f"«{line.text}» debe seguir a un {self._when}",
            )
        claim = self.claims[-1]
        results = self._books[claim.operation].then
        understood = understand(line, *results)
        if understood is None:
            raise _unknown(
                line,
                f"a result of {claim.operation}",
                f"un resultado de {claim.operation}",
                results,
            )
        _add(claim.stated, line, *understood)

    def finish(self) -> None:
        if self._awaits_when:
            raise StepError(
                f"the scenario ends with facts that no {self._when} uses",
                f"el escenario termina con hechos que ningún {self._when} usa",
            )
        self._check_last_claim()

    def _check_last_claim(self) -> None:
        if self.claims and not self.claims[-1].stated:
            line = self.claims[-1].line
            raise StepError(
                f"the {self._when} of line {line} has no {self._then}",
                f"el {self._when} de la línea {line} no tiene {self._then}",
            )

    def _operation(self, line: Line) -> tuple[Phrasebook, Values]:
        books = self._books.values()
        found = [(book, read[1]) for book in books if (read := understand(line, book.when))]
        if not found:
            raise _unknown(
                line,
                f"a known {self._when}",
                f"un {self._when} conocido",
                [book.when for book in books],
            )
        if len(found) > 1:
            operations = " and ".join(book.operation for book, _ in found)
            raise StepError(f"«{line.text}» is the {self._when} of {operations}")
        return found[0]

    def _input(self, book: Phrasebook) -> Values:
        """Reads every round anew, so that no two claims share a value."""
        values: Values = {}
        for facts in [*self._past_rounds, self._facts]:
            said: Values = {}
            for line in facts:
                try:
                    self._say(line, book, said, values, is_new=facts is self._facts)
                except StepError as error:
                    error.line = line.number
                    raise
            values |= said
        for fact in book.given:
            if not fact.fields <= values.keys():
                wordings = [f"«{phrase.text}»" for phrase in phrases_of(fact)]
                raise StepError(
                    f"{book.operation} lacks a fact: say {' or '.join(wordings)}",
                    f"a {book.operation} le falta un hecho: diga {' o '.join(wordings)}",
                )
        return values

    @staticmethod
    def _say(line: Line, book: Phrasebook, said: Values, earlier: Values, *, is_new: bool) -> None:
        if understood := understand(line, *book.given):
            phrase = understood[0]
            if isinstance(phrase, Each) and phrase.accumulates and earlier.get(phrase.field):
                said.setdefault(phrase.field, earlier[phrase.field])
            _add(said, line, *understood)
        elif is_new:
            name = book.operation
            raise _unknown(line, f"a fact that {name} uses", f"un hecho que {name} use", book.given)


def _add(said: Values, line: Line, phrase: Phrase, values: Values) -> None:
    if isinstance(phrase, Each) and said.get(phrase.field):
        said[phrase.field] += values[phrase.field]
    elif said.keys() & values.keys():
        raise StepError(
            f"«{line.text}» repeats or contradicts an earlier step",
            f"«{line.text}» repite o contradice un paso anterior",
        )
    else:
        said.update(values)


def _unknown(line: Line, expected: str, spanish: str, facts: Sequence[Fact]) -> StepError:
    wordings = [phrase.text for phrase in phrases_of(*facts)]
    [nearest] = difflib.get_close_matches(line.text, wordings, n=1, cutoff=0) or [""]
    return StepError(
        f"«{line.text}» is not {expected}; the nearest is «{nearest}»",
        f"«{line.text}» no es {spanish}; la frase más parecida es «{nearest}»",
        nearest=nearest,
    )
