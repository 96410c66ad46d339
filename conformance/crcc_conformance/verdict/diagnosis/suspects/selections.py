"""Ways of losing or doubling a table's rows, on the way in or on the way out."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import combinations, takewhile
from operator import attrgetter, eq, gt, is_, is_not, lt
from typing import Any

from crcc_conformance.verdict.diagnosis.words import Words, counted, listed, say
from crcc_reference.fields import NUMERIC_KINDS, Field

Selection = tuple[Words, Callable[[list[Any]], list[Any]]]
Test = tuple[Words, Callable[[Any], bool]]


def selections(table: Field, sizes: Sequence[int]) -> Iterator[Selection]:
    """`sizes` are the table's in the wrong answers."""
    name = table.name
    yield say("rows.none", name), lambda rows: []
    yield say("rows.no_first", name), lambda rows: rows[1:]
    yield say("rows.no_last", name), lambda rows: rows[:-1]
    yield say("rows.no_last_of_many", name), lambda rows: rows[:-1] or rows
    yield say("rows.only_first", name), lambda rows: rows[:1]
    yield say("rows.only_last", name), lambda rows: rows[-1:]
    yield say("rows.first_twice", name), lambda rows: rows[:1] + rows
    yield say("rows.last_twice", name), lambda rows: rows + rows[-1:]
    yield say("rows.twice", name), lambda rows: rows + rows
    yield say("rows.reversed", name), lambda rows: rows[::-1]
    yield say("rows.distinct", name), lambda rows: list({repr(row): row for row in rows}.values())
    for count in range(max(2, min(sizes, default=0) - 4), min(sizes, default=0)):
        yield say("rows.first_few", name, counted(count, "row")), partial(_sliced, slice(count))
        yield (
            say("rows.last_few", name, counted(count, "row")),
            partial(_sliced, slice(-count, None)),
        )
    for words, test in tests(table):
        yield say("rows.dropping", name, words), partial(_without, test)
        yield say("rows.stopping", name, words), partial(_until, test)
        yield say("rows.doubling", name, words), partial(_doubling, test)
    labels = [column.name for column in table.columns if column.kind not in NUMERIC_KINDS]
    figures = [column.name for column in table.columns if column.kind in NUMERIC_KINDS]
    keys = [*combinations(labels, 1), *combinations(labels, 2), *combinations(labels, 3)]
    for key in [*keys, *combinations(figures, 1)]:
        for which, step in (("last", 1), ("first", -1)):
            yield say(f"rows.{which}_of_each", name, listed(key)), partial(_one_each, key, step)


def tests(table: Field) -> Iterator[Test]:
    for column in table.columns:
        name, found = column.name, []
        if column.kind in NUMERIC_KINDS:
            found += [("negative", lt, 0), ("positive", gt, 0), ("zero", eq, 0)]
        if column.optional:
            found += [("absent", is_, None), ("present", is_not, None)]  # type: ignore[list-item]
        for key, relation, value in found:
            yield say(f"fact.{key}", name), partial(_holds, name, relation, value)
        for choice in (True, False) if column.kind == "flag" else column.choices:
            shown = str(choice).lower() if isinstance(choice, bool) else choice
            yield say("fact.is", name, shown), partial(_holds, name, eq, choice)


def _holds(name: str, relation: Callable[[Any, Any], bool], value: Any, row: Any) -> bool:
    own = getattr(row, name)
    return (own is not None or value is None) and relation(own, value)


def _sliced(part: slice, rows: list[Any]) -> list[Any]:
    return rows[part]


def _without(test: Callable[[Any], bool], rows: list[Any]) -> list[Any]:
    return [row for row in rows if not test(row)]


def _until(test: Callable[[Any], bool], rows: list[Any]) -> list[Any]:
    return list(takewhile(lambda row: not test(row), rows))


def _doubling(test: Callable[[Any], bool], rows: list[Any]) -> list[Any]:
    return [*rows, *filter(test, rows)]


def _one_each(key: Sequence[str], step: int, rows: list[Any]) -> list[Any]:
    return list({attrgetter(*key)(row): row for row in rows[::step]}.values())[::step]
