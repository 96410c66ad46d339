"""The shape of the error in a table of the answer: rows dropped, merged or mislabelled."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import accumulate, combinations
from typing import Any

from msgspec.structs import replace

from crcc_conformance.suite.misreadings.faults import Fault, answer
from crcc_conformance.verdict.diagnosis.evidence import Lead, Suspect
from crcc_conformance.verdict.diagnosis.suspects.days import words_exchanged
from crcc_conformance.verdict.diagnosis.suspects.places import answering_as
from crcc_conformance.verdict.diagnosis.suspects.selections import selections
from crcc_conformance.verdict.diagnosis.words import say
from crcc_reference.fields import NUMERIC_KINDS, Field


def shapes(lead: Lead) -> Iterator[Suspect]:
    evidence = lead.evidence
    wrong = {place.partition(".")[0] for _, place, _ in lead.wrong_values()}
    fields = [field for field in evidence.operation.output_fields if field.name in wrong]
    for table in (field for field in fields if field.row):
        rights = (a.outcome.expectation.output or {} for a in evidence.misses(lead.theory))
        for words, select in selections(table, [len(right[table.name]) for right in rights]):
            yield Suspect(say("suspect.in_answer", words), _rewriting(table, select))
        for column in table.columns:
            yield from _columns(table, column)
    for table_name, level in [("", fields), *((field.name, field.columns) for field in fields)]:
        for one, other in combinations(level, 2):
            if (one.kind, one.row) == (other.kind, other.row):
                yield _exchanged(table_name, one.name, other.name)


def _rewriting(table: Field, change: Callable[[list[Any]], list[Any]]) -> Fault:
    return answer(**{table.name: lambda call: change(getattr(call.right, table.name))})


def _columns(table: Field, column: Field) -> Iterator[Suspect]:
    place = f"{table.name}.{column.name}"
    if column.kind in NUMERIC_KINDS:
        running = _rewriting(table, partial(_running, column.name))
        yield Suspect(say("suspect.giving", place, say("change.running")), running)
    if not column.key:
        return
    for label in (0, -1, None)[: 3 if column.optional else 2]:
        merged = _rewriting(table, partial(_merged, table, column.name, label))
        yield Suspect(say("suspect.merging", table.name, column.name), merged)
    for other in (each for each in table.columns if each.kind == column.kind and each != column):
        words = say("change.as", say("term.output", other.name))
        copied = partial(lambda name, cell: getattr(cell.row, name), other.name)
        yield Suspect(say("suspect.giving", place, words), answering_as([place], copied))
        if column.optional:
            filled = partial(lambda name, cell: cell.value or getattr(cell.row, name), other.name)
            words = say("change.if_absent", other.name)
            yield Suspect(say("suspect.giving", place, words), answering_as([place], filled))
    for pair in combinations(column.choices, 2):
        for words, new in words_exchanged(*pair):
            yield Suspect(say("suspect.giving", place, words), answering_as([place], new))


def _running(name: str, rows: list[Any]) -> list[Any]:
    totals = accumulate(getattr(row, name) for row in rows)
    return [replace(row, **{name: total}) for row, total in zip(rows, totals, strict=True)]


def _merged(table: Field, ignored: str, label: int | None, rows: list[Any]) -> list[Any]:
    """One row for those that differ only in one key. It takes that of the `label`th, or none."""
    keys = [column.name for column in table.columns if column.key and column.name != ignored]
    figures = [column.name for column in table.columns if column.kind in NUMERIC_KINDS]
    groups: dict[tuple[Any, ...], list[Any]] = {}
    for row in rows:
        groups.setdefault(tuple(getattr(row, key) for key in keys), []).append(row)
    return [
        replace(
            group[label or 0],
            **{name: sum(getattr(row, name) for row in group) for name in figures},
            **({ignored: None} if label is None else {}),
        )
        for group in groups.values()
    ]


def _exchanged(table: str, one: str, other: str) -> Suspect:
    def swap(row: Any) -> Any:
        return replace(row, **{one: getattr(row, other), other: getattr(row, one)})

    in_rows = answer(**{table: lambda call: [swap(row) for row in getattr(call.right, table)]})
    names = (f"{table}.{name}".lstrip(".") for name in (one, other))
    fault: Fault = in_rows if table else lambda rule, given, law: swap(rule(given, law))
    return Suspect(say("suspect.exchanging", *names), fault)
