"""A failure cut down to what bears on it, since a session may have a hundred thousand rows."""

from typing import Any

from msgspec.structs import replace

from crcc_conformance.exam.packs.questions import Focus, Question
from crcc_conformance.suite.working import rows_in
from crcc_conformance.verdict.report import CaseResult, Failure
from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_reference.wire import encode
from crcc_steps.judge import Difference, row_label

DIFFERENCES_KEPT = 50
ROWS_KEPT = 200
"""Of a failure's input. One with more is shown without its tables."""


def focus_of(question: Question, failure: Failure, law: Law) -> Focus | None:
    if not failure.differences:
        return None
    if question.focus:
        return question.focus(failure.differences[0], law)
    return Focus(question.case.given(law))


def abridged(result: CaseResult, question: Question, law: Law) -> CaseResult:
    """A failure keeps its first differences, their rows, and the input behind the very first."""
    if not (failure := result.failure):
        return result
    operation = operations()[result.operation]
    kept = failure.differences[:DIFFERENCES_KEPT]
    focus = focus_of(question, failure, law)
    given = focus.given if focus else None
    if given and rows_in(operation, given) > ROWS_KEPT:
        given = replace(given, **{field.name: [] for field in operation.input_fields if field.row})
        input = {name: value for name, value in encode(given).items() if value != []}
    else:
        input = encode(given) if given else {}
    labels = {f"{difference.path.rpartition(']')[0]}]" for difference in kept}

    def rows_shown(output: Any) -> Any:
        shown = dict(output)
        for table in (
            field for field in operation.output_fields if field.row and field.name in shown
        ):
            keys = [column.name for column in table.columns if column.key]
            rows = shown[table.name]
            shown[table.name] = [
                r for r in rows if row_label(table, tuple(map(r.get, keys))) in labels
            ]
        return shown

    is_output = failure.reply.kind == "output"
    failure = replace(
        failure,
        input=input,
        readings={q: r for q, r in failure.readings.items() if r != QUESTIONS[q].first},
        expected=rows_shown(failure.expected) if is_output and failure.expected else None,
        reply=replace(
            failure.reply, output=rows_shown(failure.reply.output) if is_output else None
        ),
        differences=[_placed(each, question) for each in kept],
        left_out=len(failure.differences) - len(kept),
    )
    return replace(result, failure=failure)


def _placed(difference: Difference, question: Question) -> Difference:
    if question.table == "log":
        # The breach is in the system's log, and not missing from an answer.
        difference = Difference(difference.path, "extra", received=difference.expected)
    return replace(difference, cell=question.locate(difference.path) or None)
