"""A pack's failures in order of session: where each error began, and what only follows from it."""

import dataclasses
from collections.abc import Hashable, Mapping, Sequence
from typing import Any

from msgspec.structs import replace

from crcc_conformance.exam.packs.habits import habit
from crcc_conformance.exam.packs.questions import Fault, Focus, Question
from crcc_conformance.exam.packs.wording import say
from crcc_conformance.suite.working import MAX_EXPLAINED_ROWS, rows_in, step_lines, steps_of
from crcc_conformance.verdict.report import CaseResult, Cause, Divergence, Failure, Report
from crcc_reference.fields import spanish_choice
from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS
from crcc_reference.refusal import Refusal
from crcc_reference.registry import article_order, operations
from crcc_reference.wire import encode
from crcc_steps.judge import Difference, row_label

DIFFERENCES_KEPT = 50
ROWS_KEPT = 200
"""Of a failure's input. One with more is shown without its tables."""
_LISTED = 4
_OPENING, _CLOSING = 48, 12
"""The lines kept from either end of a long working."""
_UNTOLD = ("unknown", "error")


@dataclasses.dataclass
class _Origin:
    """A divergence, and the cases put down to it."""

    first: Question
    fault: Fault | None
    diagnosed: Cause | None
    fresh: list[Question] = dataclasses.field(default_factory=list)
    following: list[Question] = dataclasses.field(default_factory=list)


def retold(report: Report, law: Law, questions: Mapping[str, Question]) -> Report:
    failures = {each.id: each.failure for each in report.cases if each.failure}
    lawful = [cause for cause in report.causes if cause.lawful or cause.kind == "decision"]
    diagnosed = {id: cause for cause in report.causes if cause not in lawful for id in cause.cases}
    origins: dict[Hashable, _Origin] = {}
    latest: dict[str, _Origin] = {}
    for id, question in questions.items():
        if id not in diagnosed:
            continue
        earlier = latest.get(question.thread)
        if earlier and question.follows(law):
            earlier.following.append(question)
            continue
        outputs = operations()[question.case.operation].output_fields
        fault = question.fault(law) or habit(outputs, failures[id].differences)
        told = None if fault or diagnosed[id].kind in _UNTOLD else diagnosed[id]
        if earlier and not (fault or told) and earlier.fresh[-1].session == question.session:
            origin = earlier
        else:
            key: Hashable = fault[:2] if fault else told.en if told else question.table
            key = _duty(failures[id])["duty"] if fault == Fault("breach") else key
            origin = origins.setdefault(key, _Origin(question, fault, told))
        origin.fresh.append(question)
        latest[question.thread] = origin
    causes = [
        _cause(origin, failures[origin.first.case.id], law, is_first=not number)
        for number, origin in enumerate(origins.values())
    ]
    cases = [_abridged(each, questions[each.id], law) for each in report.cases]
    return replace(report, causes=[*causes, *lawful], cases=cases)


def _duty(failure: Failure) -> dict[str, Any]:
    return dict(failure.differences[0].expected)


def _focus(question: Question, failure: Failure, law: Law) -> Focus | None:
    if not failure.differences:
        return None
    if question.focus:
        return question.focus(failure.differences[0], law)
    return Focus(question.case.given(law))


def _working(question: Question, focus: Focus | None, law: Law) -> list[str]:
    operation = operations()[question.case.operation]
    if focus is None or rows_in(operation, focus.given) > MAX_EXPLAINED_ROWS:
        return []
    try:
        steps = steps_of(operation, focus.given, law)
    except Refusal:
        return []
    lines = step_lines([step for step in steps if focus.shows(step)])
    if len(lines) > _OPENING + _CLOSING + 1:
        lines[_OPENING:-_CLOSING] = ["      …"]
    return lines


def _few(words: Sequence[str], lang: str) -> str:
    listed, left = ", ".join(words[:_LISTED]), len(words) - _LISTED
    return say("cause.more", lang, sessions=listed, count=left) if left > 0 else listed


def _cause(origin: _Origin, failure: Failure, law: Law, *, is_first: bool) -> Cause:
    first, asked = origin.first, [*origin.fresh, *origin.following]
    focus = _focus(first, failure, law)
    accounts = tuple(focus.accounts if focus else ())
    path = failure.differences[0].path if failure.differences else ""
    name, bracket, row = path.rpartition("]")[0].partition("[")
    table = first.tables.get(name or path, first.table)
    subject = first.subject or (row if bracket and origin.fault != Fault("breach") else "")
    again = list(dict.fromkeys(str(q.session) for q in origin.fresh if q.session != first.session))

    def sentence(lang: str) -> str:
        where = ", ".join(filter(None, (table, subject)))
        if accounts:
            key = "cause.accounts" if len(accounts) > 1 else "cause.account"
            where += f" ({say(key, lang, accounts=_few(accounts, lang))})"
        key = "cause.first" if is_first else "cause.further"
        parts = [say(key, lang, session=first.session, where=where)]
        if origin.fault == Fault("breach"):
            breach = _duty(failure)
            duty = spanish_choice(breach["duty"]) if lang == "es" else breach["duty"]
            parts.append(say("cause.breach", lang, article=breach["article"], duty=duty))
        elif origin.fault:
            parts.append(say(f"fault.{origin.fault.name}", lang, **origin.fault._asdict()))
        elif origin.diagnosed:
            parts.append(getattr(origin.diagnosed, lang))
        if first.others > 1:
            parts.append(say("cause.positions", lang, count=first.others))
        if again:
            parts.append(say("cause.again", lang, sessions=_few(again, lang)))
        if origin.following:
            parts.append(say("cause.following", lang, count=len(origin.following)))
        return " ".join(parts)

    divergence = Divergence(
        *(first.session, table, subject, accounts),
        fault=origin.fault.name if origin.fault else None,
        following=tuple(question.case.id for question in origin.following),
        working=tuple(_working(first, focus, law)),
    )
    return Cause(
        origin.diagnosed.kind if origin.diagnosed else "divergence",
        *(sentence("en"), sentence("es")),
        articles=tuple(sorted({q.case.article for q in asked}, key=article_order)),
        operations=tuple(dict.fromkeys(q.case.operation for q in asked)),
        cases=tuple(q.case.id for q in asked),
        divergence=divergence,
    )


def _abridged(result: CaseResult, question: Question, law: Law) -> CaseResult:
    """A failure keeps its first differences, their rows, and the input behind the very first."""
    if not (failure := result.failure):
        return result
    operation = operations()[result.operation]
    kept = failure.differences[:DIFFERENCES_KEPT]
    focus = _focus(question, failure, law)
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
