"""What a system may be doing wrong. Where two suspects fit alike, the earlier one is told."""

from collections.abc import Iterator
from functools import cache
from itertools import chain

from crcc_conformance.suite.misreadings import catalogue
from crcc_conformance.verdict.diagnosis.evidence import Lead, Suspect, is_misshapen
from crcc_conformance.verdict.diagnosis.suspects import (
    counting,
    days,
    formulas,
    holidays,
    inputs,
    numbers,
    readings,
    rows,
    spelling,
    tables,
)
from crcc_conformance.verdict.diagnosis.suspects.known import as_suspect


@cache
def _catalogue() -> list[Suspect]:
    return [as_suspect(each) for each in catalogue()]


def catalogued(operation: str) -> list[Suspect]:
    return [suspect for suspect in _catalogue() if operation in suspect.operations]


def quick_suspects(lead: Lead) -> Iterator[Suspect]:
    """Few enough to be tried on top of every guess."""
    yield from spelling.habits(lead)
    if is_unreadable(lead):
        return
    if not lead.evidence.has_small(lead.pivots):
        # Few can be tried on a large case, so those that are read off its errors go first.
        yield from chain(numbers.plain(lead), numbers.constant(lead), days.shapes(lead))
    yield from catalogued(lead.evidence.operation.name)
    yield from numbers.plain(lead)


def is_unreadable(lead: Lead) -> bool:
    evidence = lead.evidence
    found = (evidence.differences(lead.theory, pivot) or () for pivot in lead.pivots)
    return all(any(is_misshapen(evidence, each) for each in own) for own in found)


def suspects(lead: Lead) -> Iterator[Suspect]:
    if is_unreadable(lead):
        yield from spelling.habits(lead)
        return
    if lead.theory:
        yield from readings.other_readings(lead)
    yield from quick_suspects(lead)
    yield from inputs.as_floats(lead)
    yield from counting.miscounts(lead)
    yield from days.shapes(lead)
    yield from holidays.wrong_days(lead)
    yield from rows.shapes(lead)
    yield from tables.misread(lead)
    yield from inputs.misread(lead)
    yield from formulas.mutated(lead)
    yield from formulas.bent(lead)
    yield from formulas.with_inputs(lead)
    yield from inputs.fitted(lead)
    yield from formulas.fitted(lead)
    yield from numbers.constant(lead)
    yield from numbers.fitted(lead)
