"""The readable result: what was read, what came out, and what an open question changes."""

from collections.abc import Iterator, Sequence

from crcc_conformance.calc.inputs import Given
from crcc_conformance.calc.outcomes import Outcome
from crcc_conformance.support.layout import aligned, value_text
from crcc_conformance.support.text import counted, printable
from crcc_reference.fields import NUMERIC_KINDS, Field, fields_of
from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS
from crcc_reference.refusal import Refusal
from crcc_reference.registry import Operation
from crcc_reference.values import Record

_CHANGES_SHOWN = 20


def heading(operation: Operation) -> str:
    numbers = sorted(number for number in operation.articles if number[0].isdigit())
    articles = f" · article{'s' * (len(numbers) > 1)} {', '.join(numbers)}" if numbers else ""
    return f"{operation.name}{articles}"


def input_lines(operation: Operation, given: Given, law: Law) -> Iterator[str]:
    """The input as it was understood, so that a misreading can be seen."""
    rows = [(field.name, _as_understood(field, given)) for field in operation.input_fields]
    rows += [
        ("reading", f"{question}={law.reading(question)}")
        for question in operation.questions
        if question in law.readings
    ]
    yield "Input"
    yield from aligned(rows)


def _as_understood(field: Field, given: Given) -> str:
    value = getattr(given.record, field.name)
    if not field.row:
        return "not given" if value is None else value_text(field, value)
    if not (table := given.tables.get(field.name)):
        return counted(len(value), "row")
    columns = {"no column for": table.header.absent, "not read": table.header.ignored}
    remarks = "".join(f" ({why}: {', '.join(names)})" for why, names in columns.items() if names)
    return printable(f"{counted(len(value), 'row')} from {table.source}{remarks}")


def result_lines(output: Record) -> Iterator[str]:
    fields = fields_of(type(output))
    yield "Result"
    singles = [field for field in fields if not field.row]
    yield from aligned([(f.name, value_text(f, getattr(output, f.name))) for f in singles])
    for table in (field for field in fields if field.row):
        rows, columns = getattr(output, table.name), table.columns
        yield from ("", f"{table.name} ({counted(len(rows), 'row')})")
        cells = [[value_text(c, getattr(row, c.name)) for c in columns] for row in rows]
        if cells:
            names = [column.name for column in columns]
            yield from aligned([names, *cells], [c.kind in NUMERIC_KINDS for c in columns])


def reading_lines(outcomes: Sequence[Outcome]) -> Iterator[str]:
    """Under each reading, the figures that are not the same under all."""
    questions = list(outcomes[0].readings)
    yield (
        f"{'Open questions change' if questions[1:] else 'An open question changes'} this result: "
        f"{', '.join(questions)}. The text can be read in each way below."
    )
    figures = [_figures(o.result) if isinstance(o.result, Record) else {} for o in outcomes]
    places = dict.fromkeys(place for own in figures for place in own)
    changed = [place for place in places if len({own.get(place) for own in figures}) > 1]
    for outcome, own in zip(outcomes, figures, strict=True):
        labels = "; ".join(QUESTIONS[q].readings[r] for q, r in outcome.readings.items())
        yield from ("", outcome.flags + " (used in the result)" * (outcome is outcomes[0]))
        yield f"  «{labels}»"
        if isinstance(outcome.result, Refusal):
            yield printable(f"  refused: {outcome.result}")
            continue
        yield from aligned([(place, own.get(place, "—")) for place in changed[:_CHANGES_SHOWN]])
        if unlisted := changed[_CHANGES_SHOWN:]:
            yield f"  … and {len(unlisted):,} more"


def _figures(output: Record) -> dict[str, str]:
    """Each value by its place, the single ones first."""
    fields = fields_of(type(output))
    figures = {f.name: value_text(f, getattr(output, f.name)) for f in fields if not f.row}
    for table in (field for field in fields if field.row):
        for row in getattr(output, table.name):
            texts = {c: value_text(c, getattr(row, c.name)) for c in table.columns}
            key = " / ".join(text for column, text in texts.items() if column.key)
            figures |= {f"{table.name} [{key}] {c.name}": t for c, t in texts.items() if not c.key}
    return figures
