"""The faults that only a workbook can have, as replies and as causes in the report."""

from collections.abc import Iterator, Sequence
from decimal import Decimal

from crcc_conformance.exchange.workbook.answers import Answer
from crcc_conformance.exchange.workbook.layout import SPREADSHEET_DIGITS
from crcc_conformance.verdict.report import CaseResult, Cause
from crcc_reference.registry import operations
from crcc_steps.case import Case
from crcc_steps.judge import Difference, judge
from crcc_steps.reply import Reply

_CELLS_NAMED = 5
_BLANK = "left blank"
_CUT = "cut to 15 digits"
_CAUSES = {
    _BLANK: (
        'Answers were left blank, first at {cell}. Write 0 for zero and "none" for nothing.',
        "Hay respuestas en blanco, la primera en {cell}. Escriba 0 si es cero y «ninguno» si no "
        "hay nada.",
    ),
    _CUT: (
        "Amounts are wrong only past the 15 digits that a spreadsheet's number keeps, first at "
        "{cell}. Enter them as text.",
        "Hay importes que solo difieren después de los 15 dígitos que guarda un número en una "
        "hoja de cálculo, el primero en {cell}. Escríbalos como texto.",
    ),
}


def reply_to(case: Case, answer: Answer, is_offered: bool) -> Reply:
    if not is_offered and not operations()[case.operation].required:
        return Reply("not_offered")
    if answer.refused_at:
        return Reply("refusal", message=f"refused at {answer.refused_at}")
    if answer.blanks:
        return Reply("error", message=_fault(_BLANK, answer.blanks))
    reply = Reply("output", answer.output)
    if answer.too_long:
        outcomes = [judge(case, reply, expectation) for expectation in case.expectations]
        for outcome in () if any(each.passed for each in outcomes) else outcomes:
            if all(_is_cut(difference, answer) for difference in outcome.differences):
                cells = [answer.cells[difference.path] for difference in outcome.differences]
                return Reply("error", message=_fault(_CUT, cells))
    return reply


def _is_cut(difference: Difference, answer: Answer) -> bool:
    number = answer.too_long.get(difference.path)
    if number is None or difference.off_by is None or difference.allowance is None:
        return False
    last_digit = Decimal(10) ** (number.adjusted() + 1 - SPREADSHEET_DIGITS)
    return abs(Decimal(difference.off_by)) < last_digit + Decimal(difference.allowance)


def _fault(kind: str, cells: Sequence[str]) -> str:
    more = len(cells) - _CELLS_NAMED
    return f"{kind}: {', '.join(cells[:_CELLS_NAMED])}{f' and {more} more' * (more > 0)}"


def workbook_causes(results: Sequence[CaseResult]) -> Iterator[Cause]:
    """In place of the causes of kind `error`, which would blame the system for a fault."""
    for kind, (en, es) in _CAUSES.items():
        cells = {
            result.id: result.failure.reply.message.removeprefix(f"{kind}: ").partition(",")[0]
            for result in results
            if result.status == "failed"
            and result.failure
            and result.failure.reply.kind == "error"
            and result.failure.reply.message.startswith(kind)
        }
        if own := [result for result in results if result.id in cells]:
            yield Cause(
                kind="error",
                en=en.format(cell=cells[own[0].id]),
                es=es.format(cell=cells[own[0].id]),
                articles=tuple(dict.fromkeys(result.article for result in own)),
                operations=tuple(dict.fromkeys(result.operation for result in own)),
                cases=tuple(cells),
            )
