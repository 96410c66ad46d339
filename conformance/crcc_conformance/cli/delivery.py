"""How a command hands over its verdict: the terminal, the report files and the exit status."""

import argparse
from collections.abc import Callable, Sequence
from contextlib import suppress
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING

from crcc_conformance.cli.options import add_statement_options
from crcc_conformance.support.errors import Exit, InputError

if TYPE_CHECKING:
    from crcc_conformance.verdict.examination import Examination
    from crcc_conformance.verdict.known import Known
    from crcc_conformance.verdict.report import Report


def add_verdict_options(parser: argparse.ArgumentParser) -> None:
    add_statement_options(parser)
    parser.add_argument(
        "--write-statement",
        type=Path,
        metavar="FILE",
        help="write the smallest statement that the answers bear out",
    )
    parser.add_argument(
        "--review", type=Path, metavar="FILE", help="decisions on readings, which bind the run"
    )
    parser.add_argument(
        "--known-failures", type=Path, metavar="FILE", help="cases that may fail, and must"
    )
    parser.add_argument(
        "--write-known-failures",
        type=Path,
        metavar="FILE",
        help="list the cases that fail now in this file",
    )
    parser.add_argument(
        "--report-dir",
        type=Path,
        metavar="DIR",
        help="write the reports here: JSON, JUnit XML, Markdown, HTML and a badge",
    )
    parser.add_argument(
        "--lang", choices=["es", "en"], default="en", help="the reports' language (default: en)"
    )


def prepare(arguments: argparse.Namespace) -> "Known | None":
    """Check the files before the work starts, and return the known failures, if any were given."""
    from crcc_conformance.verdict.known import earlier_known, read_known

    if arguments.report_dir:
        from crcc_conformance.reports import clear_reports

        clear_reports(
            arguments.report_dir, _names(vars(arguments).get("file"), arguments.report_dir)
        )
    if arguments.write_known_failures:
        earlier_known(arguments.write_known_failures)
    if arguments.write_statement:
        from crcc_conformance.reports.written_statement import earlier_statement

        earlier_statement(arguments.write_statement)
    return read_known(arguments.known_failures) if arguments.known_failures else None


def withdraw_reports(words: Sequence[str]) -> None:
    """After a mistyped command too, an earlier green report must not pass for this run's."""
    from crcc_conformance.reports import clear_reports

    for before, word in pairwise(words):
        flag, _, folder = word.partition("=") if word.startswith("--") else (before, "", word)
        if flag == "--report-dir" and folder and Path(folder).is_dir():
            with suppress(InputError):
                is_graded = sum(_names(Path(each), Path(folder)) for each in words) > (
                    word == folder
                )
                clear_reports(Path(folder), is_graded)


def _names(graded: Path | None, folder: Path) -> bool:
    """Whether the replies that are to be graded are those in `folder`, which must then stay."""
    with suppress(OSError):
        return bool(
            graded and folder.samefile(graded.parent if graded.name == "replies.jsonl" else graded)
        )
    return False


def deliver(
    examination: "Examination", arguments: argparse.Namespace, replies: Callable[[], bytes] = bytes
) -> Exit:
    """Where every source of replies ends. `replies` gives what to store beside the reports."""
    from crcc_conformance.reports import print_report, write_reports
    from crcc_conformance.reports.secrecy import without_secrets
    from crcc_conformance.support.progress import progress
    from crcc_conformance.support.text import counted
    from crcc_conformance.verdict.conclusion import conclude
    from crcc_conformance.verdict.known import earlier_known, write_known

    with progress("Judging the answers"):
        report, known = without_secrets(conclude(examination)), examination.known
    notes = []
    if known and report.tally.failed and known.is_of_another_seed(report.scope):
        notes.append(f"{known.path} lists the generated cases of --seed {known.seed}, not these")
    # The files come first: a closed pipe must not lose them. A failed write still shows the result.
    try:
        if arguments.report_dir:
            write_reports(report, arguments.report_dir, arguments.lang, replies())
            notes.append(f"Reports are in {arguments.report_dir}")
        if (path := arguments.write_known_failures) and report.ending == "complete":
            listed = counted(write_known(path, report, earlier_known(path)), "known failure")
            notes.append(f"{path} lists {listed}; gate with --known-failures {path}")
        elif path:
            notes.append(f"{path} was not written, because the run did not finish")
        if arguments.write_statement:
            notes.append(_write_statement(arguments.write_statement, report, arguments.lang))
    finally:
        print_report(report, notes, arguments.lang)
    return Exit(report.exit_status)


def _write_statement(path: Path, report: "Report", lang: str) -> str:
    from crcc_conformance.reports.wording import Wording
    from crcc_conformance.reports.written_statement import write_statement

    # Unrealistic inputs may be just what stopped the run.
    if report.ending != "complete" and (report.ending, report.verdict) != ("stopped", "differs"):
        return f"{path} was not written, because the run did not finish"
    write_statement(path, report, Wording(lang))
    if report.verdict == "does_not_conform":
        return f"{path} declares what is lawful; no statement accounts for the rest"
    return f"{path} declares what the answers bear out; read it, and gate with --statement {path}"
