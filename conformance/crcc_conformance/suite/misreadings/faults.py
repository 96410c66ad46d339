"""The small ways of bending a rule from which every wrong implementation is built.

A fault receives the right rule, with an input and a law, and returns the wrong answer. Wherever a
helper takes a new value, it also takes a function that computes one.
"""

import dataclasses
from collections.abc import Callable, Mapping
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from functools import cache, partial
from math import floor
from typing import Any, NamedTuple, TypeAlias

import sympy
from msgspec.structs import replace

from crcc_reference.calendars import DAY
from crcc_reference.exact import Exact
from crcc_reference.formula import Formula, replaced
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import Operation

Rule: TypeAlias = Callable[[Any, Law], Any]
Fault: TypeAlias = Callable[[Rule, Any, Law], Any]
Faults: TypeAlias = Mapping[tuple[str, ...], Mapping[str, Fault]]
"""For some operations, their faults by id."""
Change: TypeAlias = Callable[[Any], Any] | Exact | str | list[Any] | None


class Call(NamedTuple):
    """What a changed answer may draw on."""

    given: Any
    law: Law
    right: Any


def attempt(fault: Fault, operation: Operation, given: Any, law: Law) -> Any:
    """The wrong answer, or None where the fault leaves the rule without one."""
    try:
        return fault(operation.rule, given, law)
    except (Refusal, ZeroDivisionError):
        return None


def faultless(rule: Rule, given: Any, law: Law) -> Any:
    return rule(given, law)


def _changed(record: Any, changes: Mapping[str, Change], source: Any) -> Any:
    values = {name: new(source) if callable(new) else new for name, new in changes.items()}
    return replace(record, **values)


def formula(right: Formula, expression: Any) -> Fault:
    """Another expression in place of a formula's."""
    wrong = cache(lambda: dataclasses.replace(right, expression=sympy.sympify(expression)))

    def fault(rule: Rule, given: Any, law: Law) -> Any:
        with replaced(right, wrong()):
            return rule(given, law)

    return fault


def read(**changes: Change) -> Fault:
    """Fields of the input are taken for something else. Functions receive the input."""
    return lambda rule, given, law: rule(_changed(given, changes, given), law)


def read_table(table: str, change: Callable[[list[Any]], list[Any]]) -> Fault:
    return read(**{table: lambda given: change(getattr(given, table))})


def read_rows(table: str, **changes: Change) -> Fault:
    """Columns of an input table are taken for something else. Functions receive the row."""
    return read_table(table, lambda rows: [_changed(row, changes, row) for row in rows])


def only_rows(table: str, is_kept: Callable[[Any], Any]) -> Fault:
    return read_table(table, lambda rows: list(filter(is_kept, rows)))


def first_row(table: str) -> Fault:
    return read_table(table, lambda rows: rows[:1])


def last_row(table: str) -> Fault:
    return read_table(table, lambda rows: rows[-1:])


def one_row_for_each(table: str, key: Callable[[Any], Any]) -> Fault:
    """A row overwrites an earlier one of the same key, where it should be added to it."""
    return read_table(table, lambda rows: list({key(row): row for row in rows}.values()))


def answer(**changes: Change) -> Fault:
    """Fields of the output are replaced. Functions receive the `Call`."""

    def fault(rule: Rule, given: Any, law: Law) -> Any:
        right = rule(given, law)
        return _changed(right, changes, Call(given, law, right))

    return fault


def answer_rows(table: str, **changes: Change) -> Fault:
    """Columns of an output table are replaced. Functions receive the row."""

    def rows(call: Call) -> list[Any]:
        return [_changed(row, changes, row) for row in getattr(call.right, table)]

    return answer(**{table: rows})


def under(**changes: Any) -> Fault:
    """Other holidays or figures in the law."""
    return lambda rule, given, law: rule(given, dataclasses.replace(law, **changes))


def both(outer: Fault, inner: Fault) -> Fault:
    return lambda rule, given, law: outer(partial(inner, rule), given, law)


def after(start: str, days: int, *, business: bool = True) -> Callable[[Call], date]:
    """For `answer`: the day that lies so many days after a date of the input."""

    def day(call: Call) -> date:
        first: date = getattr(call.given, start)
        return call.law.calendar.add_business_days(first, days) if business else first + DAY * days

    return day


def to_places(value: Decimal | None, places: int) -> Decimal | None:
    """An input as a column with too few decimals would hold it."""
    return value and value.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)


def rounded(value: Exact, places: int = 0) -> Fraction:
    """Half away from zero."""
    size = Fraction(floor(abs(Fraction(value)) * 10**places + Fraction(1, 2)), 10**places)
    return -size if value < 0 else size
