"""A filled-in workbook, judged as a live run is."""

from msgspec.structs import replace

from crcc_conformance.exam.workbook.answers import Answer, AnswerReader
from crcc_conformance.exam.workbook.book import Book
from crcc_conformance.exam.workbook.layout import SYSTEM_NAME, SYSTEM_VERSION
from crcc_conformance.exam.workbook.recovery import cases_asked
from crcc_conformance.exam.workbook.replies import blanks_cause, reply_to
from crcc_conformance.suite.scope import Scope
from crcc_conformance.tables.values import Style
from crcc_conformance.verdict.conclusion import Examination, conclude
from crcc_conformance.verdict.known import Known
from crcc_conformance.verdict.report import CaseResult, Identity, Report
from crcc_reference.figures import Figures
from crcc_steps.judge import Difference


def grade(
    book: Book, scope: Scope, figures: Figures, style: Style, known: Known | None, command: str
) -> Report:
    """`scope` is the workbook's, with the readings and tolerance that the examiner chose."""
    cases, scope = cases_asked(book, scope, figures)
    reader = AnswerReader(book, style)
    answers = {entry.id: reader.read(entry) for entry in book.control.entries}
    book.raise_problems()
    offered = dict.fromkeys(case.operation for case in cases if answers[case.id].is_started)
    replies = {c.id: reply_to(c, answers[c.id], c.operation in offered) for c in cases}
    candidate = Identity(
        name=book.beside(SYSTEM_NAME) or book.path.name,
        version=book.beside(SYSTEM_VERSION),
        operations=tuple(offered),
        via=f"workbook {book.path.name}",
    )
    report = conclude(Examination(candidate, scope, figures, cases, replies, command, known))
    causes = [cause for cause in report.causes if cause.kind != "error"]
    return replace(
        report,
        cases=[_with_cells(result, answers[result.id]) for result in report.cases],
        causes=[*blanks_cause(report.cases, answers), *causes],
    )


def _with_cells(result: CaseResult, answer: Answer) -> CaseResult:
    def located(difference: Difference) -> Difference:
        # A row that is missing has no cell; the case's first row on that sheet stands for it.
        path = difference.path
        return replace(difference, cell=answer.cells.get(path) or answer.cells[path.split("[")[0]])

    if result.failure is None:
        return result
    differences = list(map(located, result.failure.differences))
    return replace(result, failure=replace(result.failure, differences=differences))
