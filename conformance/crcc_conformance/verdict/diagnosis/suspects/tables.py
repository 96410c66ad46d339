"""Rows of the input that the candidate loses, doubles or fills from another row."""

from collections.abc import Callable, Iterator
from fractions import Fraction
from functools import partial
from operator import attrgetter
from typing import Any

from msgspec.structs import replace

from crcc_conformance.suite.misreadings.faults import both, read, read_table
from crcc_conformance.verdict.diagnosis.evidence import Lead, Suspect
from crcc_conformance.verdict.diagnosis.suspects.changes import SIGNS
from crcc_conformance.verdict.diagnosis.suspects.places import Cell, if_present, reading_as
from crcc_conformance.verdict.diagnosis.suspects.selections import selections, tests
from crcc_conformance.verdict.diagnosis.words import say
from crcc_reference.fields import NUMERIC_KINDS, Field

_SOURCES: dict[str, Callable[[int, int], int]] = {
    "first": lambda place, count: 0,
    "last": lambda place, count: count - 1,
    "previous": lambda place, count: max(place - 1, 0),
    "next": lambda place, count: min(place + 1, count - 1),
}


def misread(lead: Lead) -> Iterator[Suspect]:
    fields = lead.evidence.operation.input_fields
    wrong = [answer for answer in lead.evidence.outputs if not answer.outcome.passed]
    for table in (field for field in fields if field.row or field.item):
        name = table.name
        if not any(getattr(pivot.given, name) for pivot in lead.pivots):
            continue
        for words, select in selections(table, [len(getattr(a.given, name)) for a in wrong]):
            yield Suspect(say("suspect.in_input", words), read_table(name, select))
        for other in (field for field in fields if field.row and field is not table):
            yield from _naming(table, other)
        for column in table.columns:
            yield from _columns(table, column)
            for single in (f for f in fields if f.kind == column.kind == "date"):
                for key, sign in (("before", -1), ("same", 0), ("after", 1)):
                    words = say("rows.dropping", name, say(f"fact.{key}", column.name, single.name))
                    kept = partial(_not_dated, name, column.name, single.name, sign)
                    yield Suspect(say("suspect.in_input", words), read(**{name: kept}))
                for key, pick in (("before", max), ("after", min)):
                    place, own = f"{name}.{column.name}", say("term.input", single.name)
                    when = say(f"fact.{key}", place, own)
                    how = say("suspect.reading", place, say("change.as", own))
                    new = if_present(partial(_bounded, pick, single.name))
                    yield Suspect(say("suspect.where", how, when), reading_as([place], new))


def _bounded(pick: Callable[[Any, Any], Any], single: str, cell: Cell) -> Any:
    return pick(cell.value, getattr(cell.given, single))


def _naming(table: Field, other: Field) -> Iterator[Suspect]:
    """Rows that are lost for what they name: the trades of an option, the flows of a client."""
    keys = [column.name for column in other.columns if column.key]
    if len(keys) != 1 or all(column.name != keys[0] for column in table.columns):
        return
    key = attrgetter(keys[0])

    def kept(test: Callable[[Any], bool], given: Any) -> list[Any]:
        lost = {key(row) for row in getattr(given, other.name) if test(row)}
        return [row for row in getattr(given, table.name) if key(row) not in lost]

    for words, test in tests(other):
        told = say("rows.dropping", table.name, say("rows.in_its", keys[0], words))
        yield Suspect(say("suspect.in_input", told), read(**{table.name: partial(kept, test)}))


def _columns(table: Field, column: Field) -> Iterator[Suspect]:
    place = f"{table.name}.{column.name}"
    for key, source in _SOURCES.items() if not column.key else ():
        fault = read_table(table.name, partial(_borrowed, column.name, source))
        yield Suspect(say(f"suspect.from_{key}", place), fault)
    if column.kind not in NUMERIC_KINDS:
        return
    for words, test in tests(table):
        for change in SIGNS[:2] if column.name not in words.en else ():
            fault = read_table(table.name, partial(_where, test, column.name, change.apply))
            told = say("suspect.where", say("suspect.reading", place, change.words), words)
            yield Suspect(told, fault, least=3)
    for label in (each for each in table.columns if each.kind == "month"):
        for number in ("01", "12"):
            test = partial(
                lambda get, end, row: get(row).endswith(end), attrgetter(label.name), number
            )
            fault = read_table(table.name, partial(_where, test, column.name, lambda x: x * 0))
            yield Suspect(say("suspect.no_month", place, number), fault)
            scaled = partial(_where, bool, column.name, lambda x: Fraction(x) * 12 / 11)
            eleven = both(fault, read_table(table.name, scaled))
            yield Suspect(say("suspect.eleven", place, number), eleven)


def _borrowed(name: str, source: Callable[[int, int], int], rows: list[Any]) -> list[Any]:
    values = [getattr(row, name) for row in rows]
    return [replace(row, **{name: values[source(n, len(rows))]}) for n, row in enumerate(rows)]


def _where(
    test: Callable[[Any], bool], name: str, change: Callable[[Any], Any], rows: list[Any]
) -> list[Any]:
    return [replace(r, **{name: change(getattr(r, name))}) if test(r) else r for r in rows]


def _not_dated(table: str, column: str, single: str, sign: int, given: Any) -> list[Any]:
    day = getattr(given, single)
    rows = getattr(given, table)
    return [r for r in rows if (getattr(r, column) > day) - (getattr(r, column) < day) != sign]
