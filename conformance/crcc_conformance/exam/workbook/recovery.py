"""The cases that a workbook asks, also when this release would now export others."""

from msgspec.structs import replace

from crcc_conformance.exam.workbook.book import Book
from crcc_conformance.exam.workbook.control import Entry
from crcc_conformance.exam.workbook.inputs import Rows, fingerprint, input_of, rows_of
from crcc_conformance.exam.workbook.integrity import checked_input
from crcc_conformance.suite.cases import cases_in
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_reference.figures import Figures
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operations
from crcc_steps.case import Case
from crcc_steps.expect import expected


def cases_asked(book: Book, scope: Scope, figures: Figures) -> tuple[list[Case], Scope]:
    """A case for each entry, and the scope, marked if they are not today's cases for it.

    A case that the suite no longer has is made from the workbook's own input, which its
    fingerprint vouches for. Raises `Problems` if an input is not as it was exported.
    """
    current = _current(scope, figures)
    cases = []
    is_current = len(current) == len(book.control.entries)
    for entry in book.control.entries:
        case = current.pop(entry.id, None)
        exported = rows_of(case) if case else None
        if exported is None or fingerprint(exported) != entry.fingerprint:
            case, exported, is_current = None, None, False
        if given := checked_input(book, entry, exported):
            cases.append(case or _from_own_input(book, entry, given, scope, figures))
    book.raise_problems()
    return cases, scope if is_current else replace(scope, earlier_suite=book.control.release)


def _current(scope: Scope, figures: Figures) -> dict[str, Case]:
    try:
        return {case.id: case for case in cases_in(scope, figures)}
    except InputError:
        # The scope may name an article that has since lost its scenarios.
        if scope.articles or scope.operations:
            return {}
        raise


def _from_own_input(book: Book, entry: Entry, rows: Rows, scope: Scope, figures: Figures) -> Case:
    operation = operations()[entry.operation]
    given = input_of(operation, rows)
    try:
        operation.call(given, Law(scope.pinned, figures))
    except Refusal as refusal:
        # Otherwise the input has since been found to be outside the articles: nothing is required.
        if refusal.code == "unknown_figures":
            raise InputError(f"{book.path}, case {entry.number}: {refusal}") from None
    article = entry.article if entry.article in operation.articles else operation.articles[0]
    return Case(
        entry.id,
        article,
        operation.name,
        given,
        expected(operation, given, figures, scope.tolerance),
    )
