"""What can be said of an input: tests that some of its rows meet, and measures that they have.

A row is a bit. What holds for the whole input holds for every row, so that `&` joins any two tests.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from itertools import combinations, product
from typing import Any, NamedTuple

from crcc_conformance.suite.misreadings.business_days import COLOMBIA
from crcc_conformance.verdict.diagnosis.evidence import Answer, Evidence
from crcc_conformance.verdict.diagnosis.suspects.changes import places_of, unaccented
from crcc_conformance.verdict.diagnosis.suspects.holidays import consulted, holiday_name
from crcc_conformance.verdict.diagnosis.suspects.places import places
from crcc_conformance.verdict.diagnosis.words import Words, month, say, weekday
from crcc_reference.calendars import DAY, YEARS, year_end
from crcc_reference.exact import add
from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_reference.law import Law
from crcc_reference.trace import Evaluation, tracing

EVERY_ROW = -1
_SMALL_WHOLE = 31
_SYMBOL = Field("symbol", "number")
_TEXT_TESTS = {
    "not_ascii": lambda text: not text.isascii(),
    "leading_zero": lambda text: text.startswith("0"),
    "spaces": lambda text: " " in text,
    "signs": lambda text: not text.replace(" ", "").isalnum(),
    "lower_case": lambda text: text != text.upper(),
    "digits": str.isdigit,
}


class Fact(NamedTuple):
    """`key` is an entry of words.toml. `scope` names the rows that it speaks of, if any."""

    scope: Words | None
    key: str
    values: tuple[Any, ...]


Value = tuple[Any, Field, Any]
"""A name to show, what kind of value it has, and the value."""


class Facts:
    """With `only`, it is sure to hold those facts, and spares the work of most others."""

    def __init__(self, evidence: Evidence, answer: Answer, only: Sequence[Fact] = ()) -> None:
        self._only = only
        self._subjects = {value for fact in only for value in fact.values}
        self.tests: dict[Fact, int] = defaultdict(int)
        self.measures: dict[Fact, list[tuple[Any, int]]] = defaultdict(list)
        self._law: Law = evidence.law
        self._scope: Words | None = None
        self._bit, self._rows = EVERY_ROW, 0
        operation, given = evidence.operation, answer.given
        with tracing() as steps:
            right = evidence.result((), answer)
        singles = list(_values(operation.input_fields, given))
        results = [
            (say("term.right", n), f, v) for n, f, v in _values(operation.output_fields, right)
        ]
        self._record(singles, ())
        self._record(results, singles)
        for table in (field for field in operation.input_fields if field.row or field.item):
            self._table(
                table,
                given,
                say("scope.input", table.name),
                [*singles, *results],
                operation.input_fields,
            )
        for table in (field for field in operation.output_fields if field.row):
            self._table(table, right, say("scope.right", table.name), (), ())
        for step in (each for each in steps if isinstance(each, Evaluation)):
            scope = say("scope.formula", step.formula.result.name, step.formula.article)
            if not self._is_wanted(scope):
                continue
            self._row(scope)
            named = {step.formula.result.name: step.result, **step.values}
            self._record(
                [(Words(name, name), _SYMBOL, _decimal(v)) for name, v in named.items()], ()
            )
        is_dated = self._is_wanted(say("scope.calendar")) and any(
            f.kind in ("date", "month") for f in places(operation.input_fields).values()
        )
        for country, day in consulted(evidence, (), answer) if is_dated else ():
            self._row(say("scope.calendar"))
            self._day(say("term.day"), day)
            if name := getattr(self._law, country)(day.year).get(day):
                self._test("holiday_in", say("term.day"), say(f"holiday.{country}"))
                self._test("is", say("term.day"), holiday_name(country, name))
                self._test("moved", say("term.day"), holds="observed" in name)
            self._test(
                "year_end", say("term.day"), holds=country == COLOMBIA and day in year_end(day.year)
            )

    def _is_wanted(self, scope: Words) -> bool:
        return not self._only or any(fact.scope == scope for fact in self._only)

    def _row(self, scope: Words) -> None:
        self._scope, self._bit, self._rows = scope, 1 << self._rows, self._rows + 1

    def _test(self, key: str, *values: Any, holds: bool = True) -> None:
        if holds:
            self.tests[Fact(self._scope, key, values)] |= self._bit

    def _measure(self, key: str, *values: Any, size: Any) -> None:
        self.measures[Fact(self._scope, key, values)].append((_decimal(size), self._bit))

    def _table(
        self,
        table: Field,
        record: Any,
        scope: Words,
        singles: Sequence[Value],
        fields: Sequence[Field],
    ) -> None:
        rows = getattr(record, table.name)
        self._scope, self._bit = None, EVERY_ROW
        name = table.name if fields else say("term.right", table.name)
        self._measure("rows", name, size=len(rows))
        self._test("odd_rows" if len(rows) % 2 else "even_rows", name)
        item = table.item and [(say("term.value"), table.item)]
        cells = [[(*item[0], row)] if item else list(_values(table.columns, row)) for row in rows]
        for place, (_, field, _) in enumerate(cells[0] if cells else ()):
            if field.kind in NUMERIC_KINDS:
                self._number(
                    say("term.sum", f"{table.name}.{field.name}" if table.row else name),
                    add(r[place][2] or 0 for r in cells),
                )
        if not self._is_wanted(scope):
            return
        twins = _Twins(cells)
        for place, own in enumerate(cells):
            self._row(scope)
            joined = list(_joined(table, rows[place], record, fields))
            around = [
                (say("term.input", n) if hasattr(rows[place], str(n)) else n, f, v)
                for n, f, v in singles
            ]
            self._record(own, [*around, *(each for each in joined if each[1].kind != "text")])
            self._record(joined, (), is_paired=False)
            self._test("first_row" if place == 0 else "later_row")
            self._test("last_row" if place == len(rows) - 1 else "earlier_row")
            for key, *values in twins.of(place):
                self._test(key, *values)

    def _record(
        self, own: Sequence[Value], around: Sequence[Value], *, is_paired: bool = True
    ) -> None:
        if self._only:
            own, around = ([v for v in each if v[0] in self._subjects] for each in (own, around))
        for name, field, value in own:
            self._test("absent" if value is None else "present", name, holds=field.optional)
            if value is not None:
                self._value(name, field, value)
        for is_own, pairs in ((True, combinations(own, 2)), (False, product(own, around))):
            for one, other in pairs if is_paired else ():
                if one[2] is not None and other[2] is not None:
                    self._pair(one, other, is_own=is_own)

    def _value(self, name: Any, field: Field, value: Any) -> None:
        if field.kind in NUMERIC_KINDS:
            self._number(name, value, is_signed=(field.minimum, field.above) == (None, None))
            self._test(
                "is", name, value, holds=field.kind == "integer" and 0 < value <= _SMALL_WHOLE
            )
            self._test("odd" if value % 2 else "even", name, holds=field.kind == "integer")
        elif field.kind == "flag":
            self._test("is", name, str(value).lower())
        elif field.kind == "choice":
            for choice in field.choices:
                holds = choice == value or len(field.choices) > 2
                self._test("is" if choice == value else "is_not", name, choice, holds=holds)
        elif field.kind == "text":
            self._measure("length", name, size=len(value))
            for key, test in _TEXT_TESTS.items():
                self._test(key, name, holds=test(value))  # type: ignore[no-untyped-call]
        elif field.kind == "month":
            first = date.fromisoformat(f"{value}-01")
            self._day(say("term.day_of", 1, name), first)
            self._day(say("term.day_of", 15, name), first + DAY * 14)
        elif field.kind == "time":
            self._day(name, value.date())
            self._measure("hour", name, size=value.hour)
            self._measure("minute", name, size=value.minute)
            self._test("seconds", name, holds=value.second > 0)
        else:
            self._day(name, value)

    def _number(self, name: Any, value: Any, *, is_signed: bool = True) -> None:
        self._test("negative" if value < 0 else "positive" if value else "zero", name)
        if value:
            self._test("not_zero", name)
            self._measure("size" if is_signed else "value", name, size=abs(value))
            self._measure("decimals", name, size=max(places_of(value), 0))
            self._test("half", name, holds=value.as_integer_ratio()[1] == 2)

    def _day(self, name: Any, day: date) -> None:
        self._test("on", name, weekday(day.weekday()))
        self._test("in", name, month(day.month))
        self._test("in", name, day.year)
        self._test("day_is", name, day.day)
        self._test("month_end", name, holds=(day + DAY).day == 1)
        self._test("leap_year", name, holds=day.year % 4 == 0)
        self._test("is", name, day)
        self._measure("date", name, size=day.toordinal())
        self._measure("year", name, size=day.year)
        self._measure("month", name, size=day.month)
        self._measure("day", name, size=day.day)
        if day.year in YEARS:
            reason = self._law.calendar.why_closed(day)
            self._test("closed" if reason else "open", name)
            self._test("weekend" if reason == "weekend" else "holiday", name, holds=bool(reason))

    def _pair(self, one: Value, other: Value, *, is_own: bool) -> None:
        (a, field, x), (b, second, y) = one, other
        are_figures = field.kind in NUMERIC_KINDS and second.kind in NUMERIC_KINDS
        if is_own and are_figures and field.kind != second.kind:
            self._measure("product", a, b, size=abs(_decimal(x) * _decimal(y)))
        if field.kind != second.kind or field.kind in ("flag", "choice"):
            return
        self._test("same" if x == y else "differs", a, b)
        if field.kind == "text":
            self._test("lookalike", a, b, holds=x != y and _folded(x) == _folded(y))
            self._test("starts", a, b, holds=x != y and x.startswith(y))
            self._test("starts", b, a, holds=x != y and y.startswith(x))
            self._test("contains", a, b, holds=x != y and (x in y or y in x))
            return
        is_moment = isinstance(x, date)
        below, above = ("before", "after") if is_moment else ("less", "more")
        self._test(below if x < y else above, a, b, holds=x != y)
        self._test(f"not_{above}", a, b, holds=x <= y)
        self._test(f"not_{below}", a, b, holds=x >= y)
        if is_moment:
            self._moments(a, b, *sorted((x, y)))
        elif field.kind in NUMERIC_KINDS and x != y:
            self._measure("gap", a, b, size=abs(_decimal(x) - _decimal(y)))

    def _moments(self, a: Any, b: Any, start: Any, end: Any) -> None:
        self._test("other_year", a, b, holds=start.year != end.year)
        self._test("other_month", a, b, holds=start.month != end.month)
        if isinstance(start, datetime):
            self._test("other_day", a, b, holds=start.date() != end.date())
            self._measure("seconds_apart", a, b, size=int((end - start).total_seconds()))
            return
        self._measure("days_apart", a, b, size=(end - start).days)
        if (end - start).days <= 366 and start.year in YEARS and end.year in YEARS:
            between = (start + DAY * n for n in range(1, (end - start).days))
            reasons = [self._law.calendar.why_closed(day) for day in between]
            self._test("weekend_between", a, b, holds="weekend" in reasons)
            self._measure(
                "holidays_between", a, b, size=sum(r not in (None, "weekend") for r in reasons)
            )


class _Twins:
    """How each row of a table stands to the others."""

    def __init__(self, rows: Sequence[Sequence[Value]]) -> None:
        self._rows = rows
        self._columns = [(name, field) for name, field, _ in rows[0]] if rows else []
        labels = [
            n for n, (_, field) in enumerate(self._columns) if field.kind not in NUMERIC_KINDS
        ]
        keys = [*((n,) for n in range(len(self._columns))), *combinations(labels, 2)]
        self._groups: dict[tuple[int, ...], dict[Any, list[int]]] = {
            k: defaultdict(list) for k in keys
        }
        for place, row in enumerate(rows):
            for key, groups in self._groups.items():
                groups[tuple(row[n][2] for n in key)].append(place)
        self._copies = Counter(tuple(cell[2] for cell in row) for row in rows)
        self._folds: dict[tuple[int, str], set[str]] = defaultdict(set)
        for n, (_, field, value) in (cell for row in rows for cell in enumerate(row)):
            if field.kind == "text" and value:
                self._folds[n, _folded(value)].add(value)

    def of(self, place: int) -> Iterator[tuple[Any, ...]]:
        row = self._rows[place]
        yield from [("copy",)] * (self._copies[tuple(cell[2] for cell in row)] > 1)
        for key, groups in self._groups.items():
            twins = [self._rows[n] for n in groups[tuple(row[n][2] for n in key)][:8] if n != place]
            names = [self._columns[n][0] for n in key]
            yield from [("shares" if len(key) == 1 else "shares_two", *names)] * bool(twins)
            for n, (name, field, value) in enumerate(row if twins and len(key) == 1 else ()):
                if field.kind not in NUMERIC_KINDS and any(twin[n][2] != value for twin in twins):
                    yield "shares_but", *names, name
                elif field.kind in NUMERIC_KINDS and any(
                    (t[n][2] or 0) * (value or 0) < 0 for t in twins
                ):
                    yield "shares_opposite", *names, name
        for n, (name, field, value) in enumerate(row):
            before = self._rows[place - 1][n][2] if place else None
            if field.kind == "text" and value and len(self._folds[n, _folded(value)]) > 1:
                yield "has_lookalike", name
            if before is not None and value is not None and value != before:
                yield "changes", name
                yield from [("out_of_order", name)] * (field.kind == "date" and value < before)


def _values(fields: Sequence[Field], record: Any) -> Iterator[Value]:
    return ((f.name, f, getattr(record, f.name)) for f in fields if not (f.row or f.item))


def _joined(table: Field, row: Any, record: Any, fields: Sequence[Field]) -> Iterator[Value]:
    """The columns of the rows that this one names: a trade's contract, a flow's account."""
    for other in (field for field in fields if field.row and field is not table and table.row):
        keys = [column.name for column in other.columns if column.key]
        if len(keys) == 1 and hasattr(row, keys[0]):
            named = (
                r
                for r in getattr(record, other.name)
                if getattr(r, keys[0]) == getattr(row, keys[0])
            )
            for found in named:
                for name, field, value in _values(other.columns, found):
                    yield from [(say("term.of_its", name, keys[0]), field, value)] * (
                        name != keys[0]
                    )


def _decimal(size: Any) -> Any:
    """Sizes are only compared, so 28 digits are enough."""
    return Decimal(size.numerator) / size.denominator if type(size) is Fraction else size


@lru_cache(maxsize=4096)
def _folded(name: str) -> str:
    return unaccented(name).casefold().strip().lstrip("0")
