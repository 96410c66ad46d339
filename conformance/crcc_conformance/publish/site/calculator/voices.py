"""The phrasebooks as data. A notation is described by what it makes of sample values."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from crcc_conformance.publish.site.language import Language
from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_reference.registry import Operation
from crcc_steps.notation import DOLLARS, PESOS, Notation, NotationError
from crcc_steps.phrasebook import Each, Fact, Phrase, Phrasebook, Sentence, Table, phrases_of

Json = dict[str, Any]

_MOMENTS = {"date": "2031-09-17", "month": "2031-09", "time": "2031-09-17T15:46:00"}
_LONG_DECIMAL = "0.111111111111"


def notation(language: Language) -> Json:
    locale = language.locale
    writers = {"date": locale.write_date, "month": locale.write_month, "time": locale.write_time}
    return {
        "group": locale.thousands,
        "point": locale.point,
        "percent": "{}" + locale.percent,
        "months": locale.months,
        "weekdays": locale.weekdays,
        "units": {"COP": _unit(language, PESOS), "USD": _unit(language, DOLLARS)},
        "patterns": {kind: _pattern(language, writers[kind](at)) for kind, at in _MOMENTS.items()},
    }


def book(language: Language, operation: Operation, phrasebook: Phrasebook) -> Json:
    def facts(told: Sequence[Fact], fields: Sequence[Field]) -> list[list[Json]]:
        return [
            [_phrase(language, each, fields) for each in phrases_of(fact) if _is_plain(each)]
            for fact in told
        ]

    return {
        "given": facts(phrasebook.given, operation.input_fields),
        "when": facts([phrasebook.when], operation.input_fields)[0],
        "then": facts(phrasebook.then, operation.output_fields),
    }


def units(facts: Sequence[Sequence[Json]]) -> dict[str, str]:
    """The currency in which the first sentence that has it says each `field` or `table.column`."""
    found: dict[str, str] = {}
    for phrase in (phrase for fact in facts for phrase in fact):
        voices = phrase.get("row", phrase).get("voices", {})
        voices = voices or {name: voice for name, _, voice in phrase.get("columns", ())}
        for name, voice in voices.items():
            path = f"{phrase['field']}.{name}" if "field" in phrase else name
            found.setdefault(path, voice.get("unit", ""))
    return found


def _is_plain(phrase: Phrase) -> bool:
    """A table that lays itself out has a plain one beside it."""
    return not isinstance(phrase, Table) or type(phrase).write is Table.write


def _phrase(language: Language, phrase: Phrase, fields: Sequence[Field]) -> Json:
    named = {field.name: field for field in fields}
    if isinstance(phrase, Sentence):
        voices = {name: _voice(language, n, named[name]) for name, n in phrase.notations.items()}
        return {"text": phrase.text, "voices": voices, "implied": phrase.implied}
    table = named[phrase.field]
    if isinstance(phrase, Each):
        return {"field": table.name, "row": _phrase(language, phrase.row, table.columns)}
    named = {column.name: column for column in table.columns}
    columns = [
        (name, column.heading, _voice(language, column.notation, named[name]))
        for name, column in phrase.columns.items()
    ]
    return {"field": table.name, "text": phrase.text, "columns": columns}


def _voice(language: Language, how: Notation, field: Field) -> Json:
    voice: Json = {"kind": field.kind, "nullable": how.nullable}
    if field.item:
        one = Notation(how.read, lambda value: how.write([value]))
        return voice | {"item": _voice(language, one, field.item), "separator": "; "}
    if field.choices or field.kind == "flag":
        choices = {each: each for each in field.choices}
        return voice | {"words": _said(how, choices or {"true": True, "false": False})}
    if field.kind in _MOMENTS:
        return voice | {"pattern": _pattern(language, how.write(_MOMENTS[field.kind]))}
    return voice | (_figures(language, how, field) if field.kind in NUMERIC_KINDS else {})


def _figures(language: Language, how: Notation, field: Field) -> Json:
    is_count = field.kind == "integer"
    sample = "7.89" if field.kind == "rate" else "789"
    texts = (sample, f"-{sample}", "1", "-1", "0")
    said = _said(how, {text: int(text) if is_count else text for text in texts})
    positive = said[sample].replace("789", "{}")
    decimals = None if is_count else len(str(how.tidy(_LONG_DECIMAL)).partition(".")[2])
    currencies = notation(language)["units"]
    return {
        "positive": positive,
        "negative": said[f"-{sample}"].replace("789", "{}") if f"-{sample}" in said else None,
        "singular": {one: said[one] for one in ("1", "-1") if one in said},
        "zero": None if said.get("0") == positive.format(0) else said.get("0"),
        "decimals": None if decimals == len(_LONG_DECIMAL) - 2 else decimals,
        "unit": next((c for c in ("USD", "COP") if currencies[c] + "{}" in positive), ""),
    }


def _said(how: Notation, values: Mapping[str, Any]) -> dict[str, str]:
    said = {}
    for name, value in values.items():
        with suppress(NotationError):
            said[name] = how.write(value)
    return said


def _unit(language: Language, money: Notation) -> str:
    return money.in_lang(language.code).write("0").removesuffix("0")


def _pattern(language: Language, written: str) -> str:
    """What was written of the sample moment, with a {name} for each of its parts."""
    weekday, month = language.locale.weekdays[2], language.locale.months[8]
    samples = {"weekday": weekday, "month": month, "year": "2031", "clock": "15:46", "day": "17"}
    for name, sample in samples.items():
        written = written.replace(sample, f"{{{name}}}")
    return written
