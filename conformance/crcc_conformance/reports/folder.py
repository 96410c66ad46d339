"""The files of `--report-dir`."""

from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryFile

from crcc_conformance.reports.badge import render_badge
from crcc_conformance.reports.junit import render_junit
from crcc_conformance.reports.markdown import render_markdown
from crcc_conformance.reports.overview import Overview
from crcc_conformance.reports.page import render_page
from crcc_conformance.reports.record import indented, render_json, report_schema
from crcc_conformance.reports.wording import Wording
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import write_whole
from crcc_conformance.verdict.report import Report

# The badge is written last and removed first, so it never stands without its evidence.
_FILES: dict[str, Callable[[Overview], str | bytes]] = {
    "report.json": render_json,
    "report.schema.json": lambda _: indented(report_schema()),
    "junit.xml": render_junit,
    "summary.md": render_markdown,
    "report.html": render_page,
    "badge.svg": render_badge,
}


def write_reports(report: Report, folder: Path, lang: str) -> None:
    overview = Overview(report, Wording(lang))
    for name, render in _FILES.items():
        write_whole(folder / name, render(overview))


def clear_reports(folder: Path) -> None:
    """Make the folder ready, without the files of an earlier run: this one may die."""
    path = folder
    try:
        folder.mkdir(parents=True, exist_ok=True)
        TemporaryFile(dir=folder).close()
        for name in reversed(_FILES):
            path = folder / name
            path.unlink(missing_ok=True)
    except FileExistsError:
        raise InputError(f"{folder}: is not a folder") from None
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror}") from None
