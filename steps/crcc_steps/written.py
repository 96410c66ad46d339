"""The written scenarios as cases. What a scenario states is what is expected."""

import copy
from collections import Counter
from collections.abc import Iterator, Sequence
from decimal import Decimal
from pathlib import Path
from typing import Any

from msgspec.structs import replace

from crcc_reference.exact import UNROUNDED
from crcc_reference.fields import DECIMAL_KINDS, NUMERIC_KINDS, Field
from crcc_reference.figures import published_figures
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operations
from crcc_steps import FEATURES
from crcc_steps.case import CENTAVO, Case, Origin, digest
from crcc_steps.expect import expected
from crcc_steps.phrasebook import StepError
from crcc_steps.story import Claim
from crcc_steps.tellings import Telling, tellings

# A scenario states an amount to the centavo and a rate to eight decimals.
_HALF_A_DIGIT = {"amount": Decimal("0.005"), "rate": Decimal("0.000000005")}


def written_cases(folder: Path = FEATURES, tolerance: Decimal = CENTAVO) -> list[Case]:
    """A case for each «Cuando», in the order of the articles. Raises `StepError`."""
    cases = []
    seen: Counter[str] = Counter()
    for telling in tellings(folder):
        for case in cases_of(telling, telling.claims(), tolerance):
            seen[case.id] += 1
            repeat = f"-{seen[case.id]}" if seen[case.id] > 1 else ""
            cases.append(replace(case, id=case.id + repeat))
    return cases


def cases_of(
    telling: Telling, claims: Sequence[Claim], tolerance: Decimal = CENTAVO
) -> Iterator[Case]:
    for round, claim in enumerate(claims, start=1):
        try:
            yield _case(claim, telling.article, replace(telling.origin, round=round), tolerance)
        except Refusal as refusal:
            place = f"{telling.origin.feature}:{telling.origin.line}"
            raise StepError(f"{place}: the facts are outside the articles: {refusal}") from None


def _case(claim: Claim, article: str, origin: Origin, tolerance: Decimal) -> Case:
    operation = operations()[claim.operation]
    answers = expected(operation, claim.input, published_figures(), tolerance)
    own = answers.worked(claim.readings)
    if own.output is None:
        operation.call(claim.input, Law(claim.readings))  # Raises the refusal, with its reason.
    stated = overlay(operation.output_fields, own.output or {}, claim.stated)
    if stated != own.output:
        answers.stated = [replace(own, output=stated)]
    # A story may pass through another article's operation; its failure belongs there.
    charged = article if article in operation.articles else operation.articles[0]
    return Case(
        id=f"{charged}/{operation.name}/{digest(claim.input, claim.readings)}",
        article=charged,
        operation=operation.name,
        input=claim.input,
        expected=answers,
        origin=origin,
    )


def overlay(
    fields: Sequence[Field], computed: dict[str, Any], stated: dict[str, Any]
) -> dict[str, Any]:
    """The stated values. The reference adds only what is left unsaid, and unprinted decimals."""
    output = copy.copy(computed)
    for field in (field for field in fields if field.name in stated):
        ours, theirs = computed.get(field.name), stated[field.name]
        if field.row:
            output[field.name] = _overlay_rows(field, ours or [], theirs)
        elif not _is_rounding(field, ours, theirs):
            output[field.name] = theirs
    return output


def _overlay_rows(
    table: Field, computed: list[dict[str, Any]], stated: list[dict[str, Any]]
) -> list[dict[str, Any]]:
    """A stated table is whole: a row that it leaves out is one of zeros. Rows keep their places."""
    keys = [column.name for column in table.columns if column.key]
    said = {tuple(row.get(key) for key in keys): row for row in stated}
    if len(said) < len(stated):
        raise Refusal("states a row twice", field=table.name)
    zeros = {
        column.name: "0" if column.kind in DECIMAL_KINDS else 0
        for column in table.columns
        if column.kind in NUMERIC_KINDS
    }
    rows = [
        overlay(table.columns, row, said.pop(tuple(row[key] for key in keys), zeros))
        for row in computed
        if zeros or tuple(row[key] for key in keys) in said
    ]
    return rows + [{c.name: row.get(c.name) for c in table.columns} for row in said.values()]


def _is_rounding(field: Field, exact: str | None, stated: str | None) -> bool:
    if field.kind not in _HALF_A_DIGIT or exact is None or stated is None:
        return False
    gap = UNROUNDED.subtract(Decimal(exact), Decimal(stated))
    return gap.copy_abs() <= _HALF_A_DIGIT[field.kind]
