"""A reviewer's own scenarios as cases. They are judged by the reference, which they may dispute."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from typing import Any

import msgspec
from msgspec.structs import replace

from crcc_conformance.suite.cases import OWN_PREFIX, declared_cases
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.spanish import spanish
from crcc_reference.figures import Figures
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operations
from crcc_steps.case import Case, Origin, digest
from crcc_steps.expect import expected
from crcc_steps.phrasebook import StepError
from crcc_steps.story import Claim
from crcc_steps.tellings import Telling
from crcc_steps.written import overlay


class Said(msgspec.Struct, frozen=True):
    """One «Cuando» of a scenario, as it was read."""

    origin: Origin
    claim: Claim
    lang: str


@dataclass(frozen=True)
class OwnCase:
    case: Case
    said: Said


@dataclass(frozen=True)
class OwnFeatures:
    cases: Sequence[OwnCase]
    unread: Sequence[str]
    """The other files in the folders."""

    def within(self, scope: Scope) -> list[Case]:
        cases = (own.case for own in self.cases)
        return declared_cases(scope, (c for c in cases if scope.has(c.article, c.operation)))


def said_in(telling: Telling) -> Iterator[Said]:
    for round, claim in enumerate(telling.claims(), start=1):
        yield Said(replace(telling.origin, round=round), claim, telling.lang)


def own_case(said: Said, scope: Scope, figures: Figures) -> OwnCase:
    """Raises `StepError` for facts that the reference refuses."""
    claim, operation = said.claim, operations()[said.claim.operation]
    try:
        output = operation.call(claim.input, Law(scope.pinned | claim.readings, figures))
        overlay(operation.output_fields, output, claim.stated)
    except Refusal as refusal:
        place = f"{said.origin.feature}:{claim.line}"
        field = f"{refusal.field}: " if refusal.field else ""
        raise StepError(
            f"{place}: the facts are outside the articles: {refusal}",
            f"{place}: los hechos quedan fuera de los artículos: {field}{spanish(refusal.reason)}",
        ) from None
    input = _as_promised(claim.input, figures)
    case = Case(
        id=f"{OWN_PREFIX}{operation.name}/{digest(input, claim.readings, claim.stated)}",
        article=next(filter(scope.has_article, operation.articles), operation.articles[0]),
        operation=operation.name,
        input=input,
        expected=expected(operation, input, figures, scope.tolerance),
        origin=said.origin,
    )
    return OwnCase(case, said)


def _as_promised(input: dict[str, Any], figures: Figures) -> dict[str, Any]:
    """The protocol promises a candidate the minimum wage, which a scenario may leave unsaid."""
    if input.get("minimum_wage", "") is not None:
        return input
    wage = figures.on(date.fromisoformat(input["delay_date"]), "minimum_wage")
    return input | {"minimum_wage": f"{wage:f}"}


def numbered(cases: Iterable[OwnCase]) -> Iterator[OwnCase]:
    """Scenarios that say the same get ids of their own."""
    seen: Counter[str] = Counter()
    for own in cases:
        seen[own.case.id] += 1
        repeat = f"-{seen[own.case.id]}" if seen[own.case.id] > 1 else ""
        yield OwnCase(replace(own.case, id=own.case.id + repeat), own.said)
