"""`crcc-spec grade REPORT_DIR`: under the run's own terms, but for those that flags give."""

import argparse
from pathlib import Path

from msgspec.structs import replace

from crcc_conformance.cli.delivery import deliver
from crcc_conformance.cli.options import declared_scope
from crcc_conformance.exam.stored.replies_file import read_replies
from crcc_conformance.exam.stored.source import examination_of
from crcc_conformance.reports.folder import REPLIES
from crcc_conformance.suite.law import figures_from, readings_from
from crcc_conformance.suite.scope import Scope
from crcc_conformance.suite.statement import Statement
from crcc_conformance.support.errors import Exit, InputError
from crcc_conformance.verdict.declaration import for_cases_of
from crcc_conformance.verdict.known import Known
from crcc_reference.refusal import Refusal


def regrade(arguments: argparse.Namespace, known: Known | None, command: str) -> Exit:
    path: Path = arguments.file / REPLIES if arguments.file.is_dir() else arguments.file
    if not path.exists():
        raise InputError(
            f"{path.parent}: has no {REPLIES}. `crcc-spec run --report-dir` stores it, since 0.2; "
            "a pack is graded with --answers"
        )
    run, exchanges, content = read_replies(path)
    figures = figures_from(arguments.figures)
    if run.figures and not arguments.figures:
        try:
            figures = figures.extended(run.figures)
        except Refusal as refusal:
            raise InputError(
                f"{path}: its figures no longer fit: {refusal}; see --figures"
            ) from None
    scope = for_cases_of(run.scope, _terms(run.scope, arguments))
    examination = examination_of(run, exchanges, scope, figures, known or run.known, command)
    return deliver(examination, arguments, lambda: content)


def _terms(stored: Scope, arguments: argparse.Namespace) -> Scope:
    given = readings_from(arguments.reading)
    # The run's own readings give way to a flag, a statement or a decision given now.
    declared = {q: r for q, r in stored.statement.readings.items() if given.get(q, r) == r}
    scope = replace(
        stored,
        statement=replace(stored.statement, readings=declared),
        pinned=given,
        tolerance=arguments.tolerance or stored.tolerance,
        figures_file=str(arguments.figures) if arguments.figures else stored.figures_file,
    )
    if arguments.statement:
        scope = replace(scope, statement=Statement())
    if arguments.review:
        scope = replace(scope, decisions=())
    scope = declared_scope(scope, arguments)
    return replace(scope, pinned=stored.chosen | scope.pinned)
