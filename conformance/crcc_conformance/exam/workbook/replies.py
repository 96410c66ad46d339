"""A case's cells as a reply, and blank cells as a cause in the report."""

from collections.abc import Iterator, Mapping, Sequence

from crcc_conformance.exam.workbook.answers import Answer
from crcc_conformance.suite.profiles import is_required
from crcc_conformance.verdict.report import CaseResult, Cause
from crcc_steps.case import Case
from crcc_steps.reply import Reply

_CELLS_NAMED = 5


def reply_to(case: Case, answer: Answer, is_offered: bool) -> Reply:
    if not is_offered and not is_required(case.operation):
        return Reply("not_offered")
    if answer.refused_at:
        return Reply("refusal", message=f"refused at {answer.refused_at}")
    if answer.blanks:
        cells, more = ", ".join(answer.blanks[:_CELLS_NAMED]), len(answer.blanks) - _CELLS_NAMED
        return Reply("error", message=f"left blank: {cells}{f' and {more} more' * (more > 0)}")
    return Reply("output", answer.output)


def blanks_cause(results: Sequence[CaseResult], answers: Mapping[str, Answer]) -> Iterator[Cause]:
    """In place of the cause of kind `error`, which would blame the system for a fault."""
    blank = [
        result
        for result in results
        if result.status == "failed" and result.failure and result.failure.reply.kind == "error"
    ]
    if blank:
        cell = answers[blank[0].id].blanks[0]
        yield Cause(
            kind="error",
            en=f"Answers were left blank, first at {cell}. "
            'Write 0 for zero and "none" for nothing.',
            es=f"Hay respuestas en blanco, la primera en {cell}. Escriba 0 si es cero y «ninguno» "
            "si no hay nada.",
            articles=tuple(dict.fromkeys(result.article for result in blank)),
            operations=tuple(dict.fromkeys(result.operation for result in blank)),
            cases=tuple(result.id for result in blank),
        )
