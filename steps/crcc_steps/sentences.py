"""Every sentence that a scenario may say, with an example taken from the suite's own facts."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cache
from typing import Any

from crcc_reference import calculate
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_steps.language import KEYWORDS
from crcc_steps.notation import NotationError
from crcc_steps.phrasebook import Each, Fact, Line, Phrase, Table, phrases_of
from crcc_steps.phrases import phrasebooks
from crcc_steps.story import READING
from crcc_steps.tellings import tellings

_ROWS_SHOWN = 2
_Samples = Sequence[Mapping[str, Any]]


@dataclass(frozen=True)
class Wording:
    text: str
    """With each value's field in braces."""
    example: Line
    repeats: bool
    """Whether it is said once for each row of a list."""


@dataclass(frozen=True)
class Entry:
    """One fact or result. A scenario says it in any one of its wordings."""

    keyword: str
    wordings: Sequence[Wording]


@cache
def sentences(lang: str = "es") -> dict[str, list[Entry]]:
    """By operation, in the order of the articles and then of a scenario."""
    claims = [claim for telling in tellings() for claim in telling.claims()]
    found = {}
    for name, operation in operations().items():
        book, words = phrasebooks(lang)[name], KEYWORDS[lang]
        own = [claim for claim in claims if claim.operation == name]
        inputs = [*(claim.input for claim in own), operation.example]
        outputs = [*(claim.stated for claim in own), calculate(name, operation.example)]
        found[name] = [
            *(_entry(words["given"], fact, inputs) for fact in book.given),
            _entry(words["when"], book.when, inputs),
            *(_entry(words["then"], fact, outputs) for fact in book.then),
        ]
    return found


def reading_entry(lang: str = "es") -> Entry:
    """The sentence that any scenario may open with."""
    samples = [{"reading": (name, question.first)} for name, question in QUESTIONS.items()]
    return _entry(KEYWORDS[lang]["given"], READING.in_lang(lang), samples)


def example_of(text: str) -> str:
    """For a wording with values in it, in either language."""
    examples = (
        wording.example.text
        for lang in KEYWORDS
        for entries in ([reading_entry(lang)], *sentences(lang).values())
        for entry in entries
        for wording in entry.wordings
        if wording.text == text != wording.example.text
    )
    return next(examples, "")


def _entry(keyword: str, fact: Fact, samples: _Samples) -> Entry:
    wordings = [
        Wording(phrase.text, next(_examples(phrase, samples)), isinstance(phrase, Each))
        for phrase in phrases_of(fact)
    ]
    return Entry(keyword, wordings)


def _examples(phrase: Phrase, samples: _Samples) -> Iterator[Line]:
    sentence = phrase.row if isinstance(phrase, Each) else phrase
    if not isinstance(sentence, Table) and not sentence.notations:
        yield Line(phrase.text)
    for sample in samples:
        if isinstance(phrase, Each):
            tried = [{phrase.field: [row]} for row in sample.get(phrase.field, ())]
        else:
            tried = [dict(sample)]
        for values in tried:
            with suppress(NotationError):
                [line, *_] = phrase.write(values, tidy=False)
                yield Line(line.text, line.table[: 1 + _ROWS_SHOWN])
