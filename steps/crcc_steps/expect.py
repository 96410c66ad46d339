"""What the reference expects for an input, and how far rounding may take each amount."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
from fractions import Fraction
from itertools import product
from typing import Any

from msgspec.structs import replace

from crcc_reference.exact import UNROUNDED, Exact, terms
from crcc_reference.fields import fields_of
from crcc_reference.figures import Figures
from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS
from crcc_reference.refusal import Refusal
from crcc_reference.registry import Operation
from crcc_reference.values import Record
from crcc_reference.wire import decode, encode
from crcc_steps.case import CENTAVO, Expectation


def expectation(
    operation: Operation, given: Record, law: Law, tolerance: Decimal = CENTAVO
) -> Expectation:
    """The expectation under one law. Raises the reference's `Refusal`."""
    return expectation_of(operation.evaluate(given, law), tolerance)


def expectation_of(result: Record, tolerance: Decimal = CENTAVO) -> Expectation:
    units = {Fraction(CENTAVO), Fraction(tolerance)}
    allowances = {
        path: UNROUNDED.multiply(tolerance, count)
        for path, amount in amounts_in(result)
        if (count := sum(_is_roundable(term, units) for term in terms(amount))) > 1
    }
    return Expectation(encode(result), tolerance, allowances)


def expectations(
    operation: Operation, input: Mapping[str, Any], figures: Figures, tolerance: Decimal = CENTAVO
) -> dict[tuple[str, ...], Expectation]:
    """The expectation under every combination of readings of the operation's questions.

    Raises `Refusal` for an input that no reading admits.
    """
    given = decode(operation.input, input)
    found, refusals = {}, []
    for chosen in product(*(QUESTIONS[question].readings for question in operation.questions)):
        law = Law(dict(zip(operation.questions, chosen, strict=True)), figures)
        try:
            found[chosen] = expectation(operation, given, law, tolerance)
        except Refusal as refusal:
            found[chosen] = Expectation(None, tolerance)
            refusals.append(refusal)
    if len(refusals) == len(found):
        raise refusals[0]
    return found


def distinct(
    operation: Operation, found: Mapping[tuple[str, ...], Expectation]
) -> tuple[Expectation, ...]:
    """The expectations, each with its readings, less the questions that change nothing."""
    first = next(iter(found))
    decisive = [
        place
        for place in range(len(first))
        if any(found[c] != found[(*c[:place], first[place], *c[place + 1 :])] for c in found)
    ]
    kept = {tuple((operation.questions[p], c[p]) for p in decisive): e for c, e in found.items()}
    return tuple(replace(each, readings=dict(readings)) for readings, each in kept.items())


def amounts_in(record: Record, prefix: str = "") -> Iterator[tuple[str, Fraction]]:
    """Each amount of an output, with its path."""
    for field in fields_of(type(record)):
        value = getattr(record, field.name)
        if field.row:
            for place, row in enumerate(value):
                yield from amounts_in(row, f"{field.name}[{place}].")
        elif field.kind == "amount" and value is not None:
            yield prefix + field.name, value


def _is_roundable(term: Exact, units: set[Fraction]) -> bool:
    numerator, denominator = term.as_integer_ratio()
    return any(numerator * unit.denominator % (denominator * unit.numerator) for unit in units)
