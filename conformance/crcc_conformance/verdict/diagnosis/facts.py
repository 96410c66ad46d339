"""All that can be said of one case: of its input, right answer, working and days counted."""

from collections.abc import Iterator, Sequence
from typing import Any

from crcc_conformance.suite.misreadings.business_days import COLOMBIA
from crcc_conformance.verdict.diagnosis.evidence import Answer, Evidence
from crcc_conformance.verdict.diagnosis.suspects.holidays import consulted, holiday_name
from crcc_conformance.verdict.diagnosis.suspects.places import places
from crcc_conformance.verdict.diagnosis.traits import EVERY_ROW, Fact, Traits, as_decimal
from crcc_conformance.verdict.diagnosis.twins import Twins, Value
from crcc_conformance.verdict.diagnosis.words import Words, say
from crcc_reference.calendars import year_end
from crcc_reference.exact import add
from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_reference.trace import Evaluation, tracing

_SYMBOL = Field("symbol", "number")


class Facts(Traits):
    def __init__(self, evidence: Evidence, answer: Answer, only: Sequence[Fact] = ()) -> None:
        super().__init__(evidence.law, only)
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
                [(Words(name, name), _SYMBOL, as_decimal(v)) for name, v in named.items()], ()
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
        self._test("any_row", name, holds=bool(rows))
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
        twins = Twins(cells)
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


def _values(fields: Sequence[Field], record: Any) -> Iterator[Value]:
    return ((f.name, f, getattr(record, f.name)) for f in fields if not (f.row or f.item))


def _joined(table: Field, row: Any, record: Any, fields: Sequence[Field]) -> Iterator[Value]:
    """The columns of the rows that this one names: a trade's contract, a flow's account."""
    for other in (field for field in fields if field.row and field is not table and table.row):
        keys = [column.name for column in other.columns if column.key]
        link = next((name for name in (*keys, "subject") if hasattr(row, name)), None)
        if len(keys) == 1 and link:
            named = (
                r for r in getattr(record, other.name) if getattr(r, keys[0]) == getattr(row, link)
            )
            for found in named:
                for name, field, value in _values(other.columns, found):
                    yield from [(say("term.of_its", name, link), field, value)] * (name != keys[0])
