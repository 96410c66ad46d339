"""The review file: the decisions that bind a run, and the sign-offs that the site shows."""

import datetime
import re
from pathlib import Path

import msgspec

from crcc_conformance.suite.statement import Decision
from crcc_conformance.support.toml_document import Place, TomlDocument
from crcc_reference.questions import register

VERSION = 1
_LONGEST = 1000


class SignOff(msgspec.Struct, frozen=True):
    """That a named person read a rule. `digest` is that of its scenarios and formulas then.

    The article and the rule may since have gone, which only makes it stale.
    """

    article: str
    rule: str
    by: str
    date: datetime.date
    digest: str
    note: str = ""


class Review(msgspec.Struct, frozen=True):
    decisions: tuple[Decision, ...] = ()
    signoffs: tuple[SignOff, ...] = ()


def read_review(path: Path) -> Review:
    document = TomlDocument(path, VERSION)
    document.keys((), ("version", *Review.__struct_fields__))
    decided: dict[str, Place] = {}
    decisions = []
    for place in document.items("decisions"):
        decisions.append(_decision(document, place))
        question = decisions[-1].question
        if (first := decided.setdefault(question, place)) != place:
            reason = f"{question} is also decided on line {document.line(first)}; keep one"
            raise document.fault((*place, "question"), reason)
    signoffs = [_signoff(document, place) for place in document.items("signoffs")]
    return Review(tuple(decisions), tuple(signoffs))


def _decision(document: TomlDocument, place: Place) -> Decision:
    document.keys(place, Decision.__struct_fields__)
    readings = {doubt.id: [reading.id for reading in doubt.readings] for doubt in register()}
    question = document.choice((*place, "question"), readings)
    return Decision(
        question=question,
        reading=document.choice((*place, "reading"), readings[question]),
        by=_words(document, (*place, "by")),
        date=document.value((*place, "date"), datetime.date),
        source=_words(document, (*place, "source")),
    )


def _signoff(document: TomlDocument, place: Place) -> SignOff:
    document.keys(place, SignOff.__struct_fields__)
    digest = document.value((*place, "digest"), str)
    if not re.fullmatch("[0-9a-f]{8,64}", digest):
        raise document.fault((*place, "digest"), "must be as the site's review page gives it")
    return SignOff(
        article=_words(document, (*place, "article")),
        rule=_words(document, (*place, "rule")),
        by=_words(document, (*place, "by")),
        date=document.value((*place, "date"), datetime.date),
        digest=digest,
        note=document.value((*place, "note"), str, ""),
    )


def _words(document: TomlDocument, place: Place) -> str:
    text = document.value(place, str).strip()
    if not 0 < len(text) <= _LONGEST:
        raise document.fault(place, f"must not be blank, nor longer than {_LONGEST:,} characters")
    return text
