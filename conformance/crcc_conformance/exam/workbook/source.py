"""A filled-in workbook as a source of replies."""

from crcc_conformance.exam.workbook.answers import AnswerReader
from crcc_conformance.exam.workbook.book import Book
from crcc_conformance.exam.workbook.layout import SYSTEM_NAME, SYSTEM_VERSION
from crcc_conformance.exam.workbook.recovery import cases_asked
from crcc_conformance.exam.workbook.replies import blanks_cause, reply_to
from crcc_conformance.suite.scope import Scope
from crcc_conformance.tables.values import Style
from crcc_conformance.verdict.examination import Examination
from crcc_conformance.verdict.known import Known
from crcc_conformance.verdict.report import Identity
from crcc_reference.figures import Figures


def examination_of(
    book: Book, scope: Scope, figures: Figures, style: Style, known: Known | None, command: str
) -> Examination:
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

    def locate(case_id: str, path: str) -> str:
        # A row that is missing has no cell; the case's first row on that sheet stands for it.
        cells = answers[case_id].cells
        return cells.get(path) or cells[path.split("[")[0]]

    return Examination(
        *(candidate, scope, figures, cases, replies, command, known),
        locate=locate,
        own_causes=lambda results: blanks_cause(results, answers),
    )
