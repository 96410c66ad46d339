"""A pack and a system's answer files, as a source of replies."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path

from msgspec.structs import replace

from crcc_conformance.exam.packs import derivatives, equities, fx
from crcc_conformance.exam.packs.answers import Answers, MismatchError
from crcc_conformance.exam.packs.divergence import Divergences
from crcc_conformance.exam.packs.manifest import Manifest
from crcc_conformance.exam.packs.mapping import read_map
from crcc_conformance.exam.packs.names import names_in
from crcc_conformance.exam.packs.paper import Paper
from crcc_conformance.exam.packs.reading import PackReader, listing, sessions_in
from crcc_conformance.exam.packs.suggestion import suggestion, unread_files
from crcc_conformance.suite.market.pack import Pack
from crcc_conformance.suite.market.tables import layout
from crcc_conformance.suite.scope import PackScope, Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.progress import progress
from crcc_conformance.support.text import printable
from crcc_conformance.tables.grid import Settings
from crcc_conformance.verdict.examination import Examination
from crcc_conformance.verdict.known import Known
from crcc_conformance.verdict.report import Identity
from crcc_reference.figures import Figures
from crcc_reference.refusal import Refusal

_ASK = {"derivatives": derivatives.ask, "equities": equities.ask, "fx": fx.ask}
_NOTICES_SHOWN = 8


@dataclass(frozen=True)
class Submission:
    """Where a pack and its answers are, and how their files are written."""

    folder: Path
    manifest: Manifest
    answers: Path
    map: Path | None = None
    settings: Settings = Settings()  # noqa: RUF009


def examination_of(
    submission: Submission,
    scope: Scope,
    figures: Figures,
    known: Known | None,
    command: str,
    notify: Callable[[str], None],
) -> Examination:
    manifest, reader = submission.manifest, PackReader(submission.settings)
    days = sessions_in(submission.folder, manifest)
    with progress("Grading the sessions", 4 * len(days)) as advance:
        pack = reader.pack(submission.folder, manifest, advance)
        answers = _answers(submission, pack, advance)
        paper = Paper(pack, answers, figures, scope.tolerance)
        _ASK[manifest.segment](paper, advance)
        # A stable sort: within a session, a figure stays ahead of those worked out from it.
        questions = dict(sorted(paper.questions.items(), key=lambda item: item[1].session))
        _work_out(paper, scope, advance)
    for notice in list(dict.fromkeys([*reader.notices, *answers.notices]))[:_NOTICES_SHOWN]:
        notify(printable(notice))
    for notice in _unread(paper):
        notify(notice)
    offered = [q.case.operation for q in questions.values() if q.reply.kind != "not_offered"]
    if not offered:
        raise InputError(f"{answers.folder}: nothing in it answers anything that these days ask")
    unexamined = tuple(name for name in answers.tables if name in paper.unexamined)
    covered = PackScope(
        pack.segment, pack.role, days[0], days[-1], len(days), unexamined, bool(manifest.sessions)
    )
    name, divergences = submission.answers.resolve().name, Divergences(questions, answers, figures)
    return Examination(
        Identity(name, "", tuple(dict.fromkeys(offered)), f"files in {submission.answers}"),
        replace(scope, pack=covered, seed=manifest.seed),
        figures,
        [question.case for question in questions.values()],
        {id: question.reply for id, question in questions.items()},
        *(command, known),
        own_causes=divergences.own_causes,
        retell=divergences.retold,
    )


def _answers(submission: Submission, pack: Pack, advance: Callable[[int], None]) -> Answers:
    tables, folder = layout(pack.segment, pack.role).answers, submission.answers
    listing(folder)
    maps = read_map(submission.map, tables) if submission.map else {}
    answers = Answers(folder, tables, maps, submission.settings, names_in(pack))
    try:
        for day in pack.sessions:
            answers.read(day)
            advance(1)
    except MismatchError as error:
        raise InputError(f"{error}{suggestion(answers, pack)}") from None
    if not answers.given:
        path = answers.expected_path(tables[0].name, min(pack.sessions))
        raise InputError(
            f"{folder}: holds no answers to this pack, such as {path}{suggestion(answers, pack)}"
        )
    return answers


def _work_out(paper: Paper, scope: Scope, advance: Callable[[int], None]) -> None:
    """The reference's answers, so that input it refuses is an error and never a case not judged."""
    waiting = {day: [] for day in paper.pack.sessions}  # type: ignore[var-annotated]
    for question in paper.questions.values():
        waiting[question.session].append(question)
    for day, questions in waiting.items():
        for question in questions:
            if question.case.expectation(scope.pinned).output is None:
                try:
                    question.case.expected.reference.work(paper.law)
                except Refusal as refusal:
                    if refusal.code != "outside_the_articles":
                        about = " ".join(filter(None, (question.table, question.subject)))
                        raise InputError(printable(f"session {day}, {about}: {refusal}")) from None
        advance(1)


def _unread(paper: Paper) -> Iterator[str]:
    """A table that was not found may be there under another name."""
    if paper.unexamined and (files := unread_files(paper.answers)):
        more = f" and {len(files) - 1} more" * (len(files) > 1)
        yield f"{printable(str(files[0]))}{more}: not read{suggestion(paper.answers, paper.pack)}"
