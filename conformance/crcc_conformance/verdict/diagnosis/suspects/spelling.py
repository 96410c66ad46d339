"""Right values in another spelling: the habits of serialisers, each with how to mend it."""

import json
import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta, timezone
from decimal import Decimal
from fractions import Fraction
from functools import cache, partial
from typing import Any

from crcc_conformance.verdict.diagnosis.evidence import Answer, Lead, Suspect
from crcc_conformance.verdict.diagnosis.suspects import structure
from crcc_conformance.verdict.diagnosis.words import Words, listed, say
from crcc_reference.exact import UNROUNDED, decimal_text
from crcc_reference.fields import NUMERIC_KINDS, Field, spanish_choice

Read = Callable[[Field, Any], Any]
"""A value as the protocol spells it. Without the habit it raises, or gives the value back."""

_BOGOTA = timezone(timedelta(hours=-5))
_NULLS = (
    "",
    " ",
    "null",
    "NULL",
    "None",
    "undefined",
    "N/A",
    "-",
    "NaN",
    "0001-01-01",
    "1970-01-01",
)
_FLAGS = dict.fromkeys(["true", "1", "y", "yes", "s", "si", "sí", "t"], True)
_FLAGS |= dict.fromkeys(["false", "0", "n", "no", "f"], False)
_DATES = {
    "%d/%m/%Y": "DD/MM/YYYY",
    "%m/%d/%Y": "MM/DD/YYYY",
    "%d-%m-%Y": "DD-MM-YYYY",
    "%Y/%m/%d": "YYYY/MM/DD",
    "%Y%m%d": "YYYYMMDD",
    "%Y-%m-%d": "YYYY-M-D",
    "%a %b %d %Y": "Tue Jul 14 2026",
}


def _only(pattern: str, text: str) -> re.Match[str]:
    if not (match := re.fullmatch(pattern, text)):
        raise ValueError(pattern)
    return match


def _grouped(mark: str, point: str, field: Field, text: str) -> str:
    _only(rf"-?(\d{{1,3}}([{mark}]\d{{3}})*|\d+)([{point}]\d+)?", text)
    return re.sub(f"[{mark}]", "", text).replace(point, ".")


def _written(field: Field, moment: datetime) -> str:
    return (moment.date() if field.kind == "date" else moment.replace(tzinfo=None)).isoformat()


def _dated(form: str, field: Field, value: Any) -> str:
    return _written(
        field, datetime.strptime(str(value), form + " %H:%M:%S" * (field.kind == "time"))
    )


def _epoch(field: Field, value: int) -> str:
    seconds = value // 1000 if value > 10**11 else value
    return _written(field, datetime.fromtimestamp(seconds, UTC))


def _serial(field: Field, value: int) -> str:
    return (date(1970, 1, 1) + timedelta(days=value)).isoformat()


def _choice(field: Field, text: str) -> str:
    bare = structure.bare
    return next(c for c in field.choices if bare(text) in (bare(c), bare(spanish_choice(c))))


_MOMENTS = ("date", "time")
_HABITS: dict[str, tuple[Sequence[str], Read]] = {
    "midnight": (
        ["date"],
        lambda f, v: _only(r"(.{10})[T ]\d\d:00(:00(\.0+)?)?(Z|[+-][\d:]+)?", v)[1],
    ),
    "no_seconds": (["time"], lambda f, v: _only(r".{10}T\d\d:\d\d", v)[0] + ":00"),
    "space": (["time"], lambda f, v: "T".join(_only(r"(.{10}) (.{8})", v).groups())),
    "zone": (["time"], lambda f, v: _only(r"(.{19})(\.0+)?(Z|[+-][\d:]+)?", v)[1]),
    "utc": (
        ["time"],
        lambda f, v: _written(
            f, datetime.fromisoformat(_only(".*(Z|00:00)", v)[0]).astimezone(_BOGOTA)
        ),
    ),
    "epoch": (_MOMENTS, _epoch),
    "serial": (["date"], _serial),
    "quoted": (["integer"], lambda f, v: int(_only(r"-?\d{1,40}(\.0+)?", v)[0].partition(".")[0])),
    "commas": (NUMERIC_KINDS, partial(_grouped, ",", ".")),
    "decimal_comma": (NUMERIC_KINDS, partial(_grouped, ". \xa0", ",")),
    "currency": (NUMERIC_KINDS, lambda f, v: re.sub(r"[$,\s]|COP|USD", "", v)),
    "percent": (["rate"], lambda f, v: Decimal(_only(r"([\d.]+) ?%", v)[1]).scaleb(-2, UNROUNDED)),
    "minus": (
        NUMERIC_KINDS,
        lambda f, v: "-" + _only(r"\(.+\)|.+-|\u2212.+", v)[0].strip("()-\u2212"),
    ),
    "fraction": (
        NUMERIC_KINDS,
        lambda f, v: decimal_text(Fraction(_only(r"-?\d{1,99}/\d{1,99}", v)[0])),
    ),
    "flag": (["flag"], lambda f, v: _FLAGS[str(v).lower()]),
    "choice": (["choice"], _choice),
}


def habits(lead: Lead) -> Iterator[Suspect]:
    """Only those that change something in a pivot. Each names the fields in which it does."""
    evidence = lead.evidence
    fields = evidence.operation.output_fields
    outputs = [(pivot, evidence.output(lead.theory, pivot)) for pivot in lead.pivots]
    yield from structure.habits(fields, outputs)
    for key, values, kinds, read in _every_habit():
        touched: dict[str, None] = {}
        for _, output in outputs:
            structure.mapped(fields, output, partial(_respelled, kinds, read, touched))
        if touched:
            words = say(f"spelling.{key}", _what(kinds), *values)
            yield _suspect(words, fields, kinds, read)


@cache
def _every_habit() -> list[tuple[str, tuple[str, ...], Sequence[str] | None, Read]]:
    return [
        *(("null", (json.dumps(text),), None, partial(_null, text)) for text in _NULLS),
        *((key, (), kinds, read) for key, (kinds, read) in _HABITS.items()),
        *(("format", (shown,), _MOMENTS, partial(_dated, form)) for form, shown in _DATES.items()),
    ]


def _null(text: str, field: Field, value: Any) -> Any:
    return None if value == text and field.optional else value


def _what(kinds: Sequence[str] | None) -> Words:
    is_moment = kinds is not None and set(kinds) <= set(_MOMENTS)
    return listed(
        [say(f"spelling.{kind}s") for kind in kinds or ()] if is_moment else [""], "list.or"
    )


def _respelled(
    kinds: Sequence[str] | None, read: Read, touched: dict[str, None], field: Field, value: Any
) -> Any:
    if value is not None and (kinds is None or field.kind in kinds):
        with suppress(ValueError, TypeError, LookupError, ArithmeticError, StopIteration, OSError):
            new = read(field, value)
            if field.kind == "integer" and isinstance(new, str) and new != value:
                new = int(new)
            if new != value or type(new) is not type(value):
                touched[field.name] = None
            return new
    return value


def _suspect(
    words: Words, fields: Sequence[Field], kinds: Sequence[str] | None, read: Read
) -> Suspect:
    def respell(answer: Answer, output: Any) -> Any:
        return structure.mapped(fields, output, partial(_respelled, kinds, read, {}))

    return Suspect(words, least=1, is_sure=True, respell=respell)
