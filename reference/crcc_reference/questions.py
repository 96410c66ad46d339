"""The register of questions: each doubt in the text, its readings, and what is at stake."""

from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from functools import cache
from typing import Any, Literal

import msgspec

from crcc_reference import Refusal, calculate
from crcc_reference.readings import STORED_REGISTER

FigureKind = Literal["amount", "rate", "date", "count", "text"]


class _Entry(msgspec.Struct, frozen=True, forbid_unknown_fields=True):
    pass


class Words(_Entry, frozen=True):
    """A quotation of an article."""

    article: str
    text: str


class Probe(_Entry, frozen=True):
    """Where a figure is in an output, such as `members.0.amount`. `says` words a text's values."""

    caption: str
    kind: FigureKind
    path: str
    says: dict[str, str] = {}


class Reading(_Entry, frozen=True):
    """`how` tells the reader how the remaining fields change the example to show this reading."""

    id: str
    label: str
    declared: bool = False
    """Whether a system must declare it although its question is open."""
    how: str = ""
    input: dict[str, Any] = {}
    figures: tuple[Probe, ...] = ()
    decimals: int | None = None


class Example(_Entry, frozen=True):
    """`readings` holds other questions fixed."""

    caption: str
    operation: str
    input: dict[str, Any]
    figures: tuple[Probe, ...]
    readings: dict[str, str] = {}


class Doubt(_Entry, frozen=True):
    """The reference follows the first reading. `example` is None where nothing can be computed."""

    id: str
    kind: Literal["open", "adopted"]
    title: str
    articles: tuple[str, ...]
    words: tuple[Words, ...]
    problem: str
    reason: str
    readings: tuple[Reading, ...]
    example: Example | None = None
    executable: bool = msgspec.field(default=False, name="selectable")
    """Whether `--reading` selects among its readings."""
    why_fixed: str = ""
    """Why it does not."""


class Figure(_Entry, frozen=True):
    """An amount in pesos or a rate (a fraction of one) is a Decimal; a text is in Spanish."""

    caption: str
    kind: FigureKind
    value: Decimal | date | int | str


class Outcome(_Entry, frozen=True):
    reading: Reading
    figures: tuple[Figure, ...]


class _Register(_Entry, frozen=True):
    version: Literal[1]
    doubts: tuple[Doubt, ...]


@cache
def register() -> list[Doubt]:
    """Every doubt, in the order of the articles."""
    return list(msgspec.convert(STORED_REGISTER, _Register).doubts)


def outcomes(doubt: Doubt) -> list[Outcome]:
    """The doubt's example under each reading, computed now by the reference."""
    example = doubt.example
    if example is None:
        return []
    results = []
    for reading in doubt.readings:
        chosen = {doubt.id: reading.id} if doubt.executable else {}
        given, probes = example.input | reading.input, reading.figures or example.figures
        try:
            output = calculate(example.operation, given, readings=example.readings | chosen)
            figures = tuple(_figure(probe, output, reading.decimals) for probe in probes)
        except Refusal as refusal:
            if refusal.code != "outside_the_articles":
                raise
            figures = tuple(Figure(probe.caption, "text", "no se calcula") for probe in probes)
        results.append(Outcome(reading, figures))
    return results


def _figure(probe: Probe, output: dict[str, Any], decimals: int | None) -> Figure:
    value: Any = output
    for key in probe.path.split("."):
        value = value[int(key) if key.isdigit() else key]
    if probe.kind == "text":
        value = probe.says[str(value)]
    elif probe.kind == "date":
        value = date.fromisoformat(value)
    elif probe.kind != "count":
        value = Decimal(value)
        if decimals is not None:
            value = value.quantize(Decimal(10) ** -decimals, ROUND_HALF_UP)
    return Figure(probe.caption, probe.kind, value)
