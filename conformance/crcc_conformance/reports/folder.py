"""The files of `--report-dir`."""

import re
from collections.abc import Callable
from functools import partial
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
from crcc_conformance.support.writing import protect, sealed, withdraw, write_whole, writing_to
from crcc_conformance.verdict.report import Report

REPLIES = "replies.jsonl"

# Each file, and the marks by which one with no seal is known as ours. The badge is written last
# and removed first, so it never stands without its evidence.
_FILES: dict[str, tuple[Callable[[Overview], str | bytes], bytes]] = {
    "report.json": (render_json, rb'\{\s*"format": ?"crcc-spec report"'),
    "report.schema.json": (lambda _: indented(report_schema()), rb'(?s).*"crcc-spec report"'),
    "junit.xml": (render_junit, rb'<\?xml[^>]*>\s*<testsuites name="crcc-spec"'),
    "summary.md": (
        render_markdown,
        rb"(?s)## \S+ crcc-spec .*\nreport\.json [^\n]*CRCC[^\n]*\s*\Z",
    ),
    "report.html": (render_page, rb"(?s).* crcc-spec</title>.*</html>\s*\Z"),
    "badge.svg": (render_badge, rb"(?s)<svg .*>crcc-spec</text>"),
}


def write_reports(report: Report, folder: Path, lang: str, replies: bytes | None = None) -> None:
    if replies:
        write_whole(folder / REPLIES, replies)
    overview = Overview(report, Wording(lang))
    for name, (render, _) in _FILES.items():
        content = render(overview)
        write_whole(folder / name, content if name.endswith(".json") else sealed(content))


def clear_reports(folder: Path, keeps_replies: bool = False) -> None:
    """Withdraw an earlier run's files, since this one may die. Another's stay, and are named."""
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder}: is not a folder")
    refusals = []
    earlier = {name: marks for name, (_, marks) in reversed(_FILES.items())}
    if not keeps_replies:
        earlier[REPLIES] = rb'\{"format":"crcc-spec replies"'
    for name, marks in earlier.items():
        try:
            protect(folder / name, partial(_bears, marks), "move it, or name another --report-dir")
            withdraw(folder / name)
        except InputError as refusal:
            refusals.append(refusal)
    if refusals:
        raise refusals[0]
    with writing_to(folder):
        folder.mkdir(parents=True, exist_ok=True)
        TemporaryFile(dir=folder).close()
    for name in _FILES:
        if (folder / name).is_dir():
            raise InputError(f"{folder / name}: cannot be written: it is a folder")


def _bears(marks: bytes, content: bytes) -> bool:
    return bool(re.match(marks, content))
