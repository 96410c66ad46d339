"""One line of a case file, to and from a case."""

import re
from decimal import Decimal
from functools import cache
from itertools import product
from typing import Annotated, Any

import msgspec

from crcc_conformance.exam.case_files.shapes import shape_of
from crcc_conformance.exam.stored_scope import Margin, StoredScope
from crcc_conformance.suite.scope import Scope
from crcc_reference.figures import Figures
from crcc_reference.readings import QUESTIONS, check_readings
from crcc_reference.refusal import Refusal
from crcc_reference.registry import Operation, find_operation
from crcc_steps.case import Case, Expectation, Origin
from crcc_steps.expect import expected
from crcc_steps.expectation import EXACT, reading_of
from crcc_steps.rounding import rounded_expectation

VERSION = 1

_PLACE = re.compile(r"(.*?)(?: - at `\$\.?(.*)`)?", re.DOTALL)


class Alternative(msgspec.Struct, gc=False):
    readings: dict[str, str]
    expected: dict[str, Any] | None
    allowances: dict[str, Margin]


class CaseLine(msgspec.Struct, gc=False):
    version: int
    id: Annotated[str, msgspec.Meta(pattern=r"\A[\w.-]+/[\w-]+/[\w-]+\Z", max_length=200)]
    article: str
    operation: str
    input: dict[str, Any]
    expected: dict[str, Any] | None
    tolerance: Margin
    allowances: dict[str, Margin]
    readings: dict[str, str]
    alternatives: list[Alternative]
    origin: Origin | None
    scope: StoredScope


def line_of(case: Case, scope: Scope) -> CaseLine:
    rates = _rate_margins(find_operation(case.operation))

    def allowances(expectation: Expectation) -> dict[str, str]:
        if expectation.output and (precision := scope.statement.precision) != EXACT:
            readings = scope.pinned | expectation.readings
            expectation = rounded_expectation(case, readings, precision)
        margins = {path: f"{margin:f}" for path, margin in expectation.allowances.items()}
        return margins | {path: margin for path, margin in rates.items() if path not in margins}

    table = case.expected.table(scope.pinned)
    chosen = next(
        e for e in table if all(reading_of(q, scope.pinned) == r for q, r in e.readings.items())
    )
    return CaseLine(
        version=VERSION,
        id=case.id,
        article=case.article,
        operation=case.operation,
        input=case.input,
        expected=chosen.output,
        tolerance=f"{chosen.tolerance:f}",
        allowances=allowances(chosen),
        readings=chosen.readings,
        alternatives=[
            Alternative(other.readings, other.output, allowances(other))
            for other in table
            if other is not chosen
        ],
        origin=case.origin,
        scope=StoredScope.of(scope),
    )


def case_of(line: CaseLine, figures: Figures) -> Case:
    """Raises a `Refusal` that names the field at fault."""
    try:
        operation = find_operation(line.operation)
    except Refusal as refusal:
        raise Refusal(refusal.reason, field="operation") from None
    if line.article not in operation.articles:
        own = ", ".join(operation.articles)
        raise Refusal(f"{operation.name} belongs to {own}, not {line.article!r}", field="article")
    _check_shape(line.input, shape_of(operation.input, spells_nulls=False), "input")
    tolerance = Decimal(line.tolerance)
    is_exact = line.scope.statement.precision == EXACT
    stated: list[CaseLine | Alternative] = [line, *line.alternatives]
    found = [
        _expectation(operation, stated[place], place, tolerance, readings, is_exact)
        for place, readings in _order(operation, tuple([tuple(s.readings.items()) for s in stated]))
    ]
    is_departure = any(r not in QUESTIONS[q].undeclared for q, r in line.readings.items())
    if not is_departure and all(each.output is None for each in found):
        raise Refusal("is null under every reading, so nothing would be judged", field="expected")
    answers = expected(operation, line.input, figures, tolerance, found)
    return Case(line.id, line.article, line.operation, line.input, answers, line.origin)


def refusal_of(error: msgspec.ValidationError, within: str = "") -> Refusal:
    """msgspec's complaint, with the field that it is about set apart."""
    parts = _PLACE.fullmatch(str(error))
    assert parts
    reason = re.sub(r"`str` matching regex '.*'", _wanted, parts[1])
    return Refusal(reason, field=".".join(filter(None, (within, parts[2]))) or None)


def _wanted(pattern: re.Match[str]) -> str:
    if "/" in pattern[0]:
        return "an id such as 2.4.1.1/cash_netting/a857dc62f130"
    if "(?=" in pattern[0]:
        return 'a decimal string above zero, such as "0.01"'
    if "-?" in pattern[0]:
        return 'a decimal string such as "3420.50"'
    return "a time such as 2026-07-14T15:30:00" if "T" in pattern[0] else "a month such as 2026-07"


@cache
def _rate_margins(operation: Operation) -> dict[str, str]:
    """Written out so that a vendor's own test finds every margin on the line."""
    return {f.name: f"{f.tolerance:f}" for f in operation.output_fields if f.tolerance}


def _check_shape(value: dict[str, Any], shape: type[msgspec.Struct], name: str) -> None:
    try:
        msgspec.convert(value, shape)
    except msgspec.ValidationError as error:
        raise refusal_of(error, name) from None


def _expectation(
    operation: Operation,
    stated: CaseLine | Alternative,
    place: int,
    tolerance: Decimal,
    readings: dict[str, str],
    is_exact: bool,
) -> Expectation:
    prefix = f"alternatives[{place - 1}]." if place else ""
    if stated.expected is not None:
        shape = shape_of(operation.output, spells_nulls=True)
        _check_shape(stated.expected, shape, f"{prefix}expected")
    rates = _rate_margins(operation)
    allowances = {}
    for path, margin in stated.allowances.items():
        if path not in rates:
            allowances[path] = Decimal(margin)
        elif is_exact and Decimal(margin) != Decimal(rates[path]):
            raise Refusal(f"a rate's margin is {rates[path]}", field=f"{prefix}allowances.{path}")
    return Expectation(stated.expected, tolerance, allowances, readings)


@cache
def _order(
    operation: Operation, stated: tuple[tuple[tuple[str, str], ...], ...]
) -> list[tuple[int, dict[str, str]]]:
    """Each combination of readings, the first readings first, and its place among those stated."""
    questions = [question for question in operation.questions if question in dict(stated[0])]
    places: dict[tuple[str, ...], int] = {}
    for place, readings in enumerate(map(dict, stated)):
        name = f"alternatives[{place - 1}].readings" if place else "readings"
        try:
            check_readings(readings)
        except Refusal as refusal:
            raise Refusal(refusal.reason, field=name) from None
        if readings.keys() != set(questions):
            allowed = ", ".join(questions if place else operation.questions) or "no question"
            raise Refusal(f"must be about {allowed}", field=name)
        if places.setdefault(tuple(readings[q] for q in questions), place) != place:
            raise Refusal("these readings are given twice", field=name)
    ordered = []
    for choice in product(*(_listed(q, {c[n] for c in places}) for n, q in enumerate(questions))):
        readings = dict(zip(questions, choice, strict=True))
        if choice not in places:
            lacking = ", ".join(map("=".join, readings.items()))
            raise Refusal(f"there is none for {lacking}", field="alternatives")
        ordered.append((places[choice], readings))
    return ordered


def _listed(question: str, seen: set[str]) -> list[str]:
    """A file lacks the readings added since, which are left to the reference."""
    known = QUESTIONS[question]
    least = known.undeclared if seen.intersection(known.undeclared) else ()
    return [reading for reading in known.readings if reading in seen or reading in least]
