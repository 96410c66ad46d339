"""What can be said of a value or a pair: tests that they meet, and measures that they have.

A row is a bit. What holds for the whole input holds for every row, so that `&` joins any two tests.
"""

from collections import defaultdict
from collections.abc import Sequence
from datetime import date, datetime
from decimal import Decimal
from fractions import Fraction
from itertools import combinations, product
from typing import Any, NamedTuple

from crcc_conformance.verdict.diagnosis.suspects.changes import places_of
from crcc_conformance.verdict.diagnosis.twins import Value, folded
from crcc_conformance.verdict.diagnosis.words import Words, month, say, weekday
from crcc_reference.calendars import DAY, YEARS
from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_reference.law import Law

EVERY_ROW = -1
_SMALL_WHOLE = 31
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


class Traits:
    """With `only`, it is sure to hold those facts, and spares the work of most others."""

    def __init__(self, law: Law, only: Sequence[Fact]) -> None:
        self._law, self._only = law, only
        self._subjects = {value for fact in only for value in fact.values}
        self.tests: dict[Fact, int] = defaultdict(int)
        self.measures: dict[Fact, list[tuple[Any, int]]] = defaultdict(list)
        self._scope: Words | None = None
        self._bit, self._rows = EVERY_ROW, 0

    def _row(self, scope: Words) -> None:
        self._scope, self._bit, self._rows = scope, 1 << self._rows, self._rows + 1

    def _test(self, key: str, *values: Any, holds: bool = True) -> None:
        if holds:
            self.tests[Fact(self._scope, key, values)] |= self._bit

    def _measure(self, key: str, *values: Any, size: Any) -> None:
        self.measures[Fact(self._scope, key, values)].append((as_decimal(size), self._bit))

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
                self._test(key, name, holds=test(value))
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
            self._measure("product", a, b, size=abs(as_decimal(x) * as_decimal(y)))
        if field.kind != second.kind or field.kind in ("flag", "choice"):
            return
        self._test("same" if x == y else "differs", a, b)
        if field.kind == "text":
            self._test("lookalike", a, b, holds=x != y and folded(x) == folded(y))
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
            self._measure("gap", a, b, size=abs(as_decimal(x) - as_decimal(y)))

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


def as_decimal(size: Any) -> Any:
    """Sizes are only compared, so 28 digits are enough."""
    return Decimal(size.numerator) / size.denominator if isinstance(size, Fraction) else size
