"""An earlier run's stored replies as a source of replies."""

from collections.abc import Iterator, Sequence

from msgspec.structs import replace

from crcc_conformance.exam.stored.replies_file import Exchange, Run
from crcc_conformance.suite.cases import GENERATED_PREFIX, all_written, cases_in, generated_case
from crcc_conformance.suite.own import OwnFeatures, numbered, own_case
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.verdict.examination import Examination
from crcc_conformance.verdict.known import Known
from crcc_reference.figures import Figures
from crcc_reference.registry import operations
from crcc_steps.case import Case, digest
from crcc_steps.phrasebook import StepError
from crcc_steps.reply import Reply


def examination_of(
    run: Run,
    exchanges: Sequence[Exchange],
    scope: Scope,
    figures: Figures,
    known: Known | None,
    command: str,
) -> Examination:
    """The cases are this release's for `scope`, and then whatever else the run asked."""
    cases = [] if scope.cases_file else cases_in(scope, figures)
    own = _own(run, scope, figures)
    cases += own.within(scope) if own else []
    ids = {case.id for case in cases}
    cases += _others([each for each in exchanges if each.id not in ids], scope, figures)
    by_id = {each.id: each for each in exchanges}
    # A scenario that a later release moved or renamed still asks the same question.
    by_input = {digest(each.operation, each.input): each for each in exchanges if each.reply}
    replies: dict[str, Reply] = {}
    for case in cases if run.ending != "unreachable" else ():
        found = by_id.get(case.id) or by_input.get(digest(case.operation, case.input))
        if found and found.reply:
            replies[case.id] = found.reply
        elif case.operation not in run.candidate.operations:
            message = f"the candidate does not offer {case.operation}"
            replies[case.id] = Reply("not_offered", message=message)
    ending, reason = run.ending, run.ending_reason
    if ending == "interrupted" or (ending == "complete" and len(replies) < len(cases)):
        ending, reason = "stopped", "the stored run holds no reply to some of these cases"
    return Examination(
        replace(run.candidate, via=f"replies stored on {run.finished}: {run.candidate.via}"),
        *(scope, figures, cases, replies, command, known, ending, reason),
        own=own,
    )


def _own(run: Run, scope: Scope, figures: Figures) -> OwnFeatures | None:
    try:
        cases = list(numbered(own_case(said, scope, figures) for said in run.own_scenarios))
    except StepError as error:
        raise InputError(f"a stored scenario can no longer be judged: {error}") from None
    return OwnFeatures(cases, run.unread) if cases else None


def _others(exchanges: Sequence[Exchange], scope: Scope, figures: Figures) -> Iterator[Case]:
    """Replayed, explored, or of an earlier release. Each is judged as this release reads it."""
    written = {case.id: case for case in all_written(scope.tolerance)} if exchanges else {}
    for each in exchanges:
        if each.id in written:
            yield written[each.id]
        elif each.operation in operations() and (
            scope.cases_file or each.id.startswith(GENERATED_PREFIX)
        ):
            case = generated_case(operations()[each.operation], each.input, scope, figures)
            yield replace(case, id=each.id, origin=each.origin)
