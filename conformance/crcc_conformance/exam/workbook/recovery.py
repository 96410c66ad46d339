"""The cases that a workbook asks, also when this release would now export others."""

from collections.abc import Mapping, Sequence

from msgspec.structs import replace

from crcc_conformance.exam.workbook.book import Book
from crcc_conformance.exam.workbook.control import Entry
from crcc_conformance.exam.workbook.inputs import Rows, fingerprint, input_of, rows_of
from crcc_conformance.exam.workbook.integrity import checked_input
from crcc_conformance.suite.cases import GENERATED_PREFIX, cases_in
from crcc_conformance.suite.profiles import is_required
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.verdict.declaration import for_cases_of
from crcc_reference.figures import Figures
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operations
from crcc_steps.case import Case, digest
from crcc_steps.expect import expected

_FIRST_RELEASE = "2f9ca506d4ce"
"""The digest of the ids and fingerprints of the written cases in a full workbook of 0.1.0."""


def cases_asked(book: Book, scope: Scope, figures: Figures) -> tuple[list[Case], Scope]:
    """A case for each entry, and the scope, marked if they are not today's cases for it.

    A case that the suite no longer has is made from the workbook's own input, which its
    fingerprint vouches for. Raises `Problems` if an input is not as it was exported.
    """
    exported_scope = book.control.scope
    current = _current(replace(exported_scope, tolerance=scope.tolerance), figures)
    is_first_release = _is_of_first_release(book.control.entries, current)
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
    scope = for_cases_of(exported_scope, scope)
    is_whole = is_current or is_first_release
    return cases, scope if is_whole else replace(scope, earlier_suite=book.control.release)


def _is_of_first_release(entries: Sequence[Entry], current: Mapping[str, Case]) -> bool:
    """Whether it holds every scenario of 0.1.0, and each generated case that is still required."""
    written = [(e.id, e.fingerprint) for e in entries if not e.id.startswith(GENERATED_PREFIX)]
    asked = {entry.id: entry.fingerprint for entry in entries}
    return digest(sorted(written)) == _FIRST_RELEASE and all(
        asked.get(case.id) == fingerprint(rows_of(case))
        for case in current.values()
        if case.origin is None and is_required(case.operation)
    )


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
