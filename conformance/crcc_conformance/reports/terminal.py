"""The report on standard output. Only a terminal gets colour and wrapped prose."""

import re
import shutil
import sys
import textwrap
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from crcc_conformance.reports.failures import groups, shrunk
from crcc_conformance.reports.overview import Overview, Tone
from crcc_conformance.reports.wording import Wording
from crcc_conformance.support.text import printable
from crcc_conformance.verdict.report import Report
from crcc_steps.case import CENTAVO

_ILLUSTRATED = 5
_ADVISORIES = 3
_COLOURS: dict[Tone | None, str] = {"good": "green", "partial": "yellow", "bad": "red", None: ""}
# What CI runners obey in a log: `::error::` first on a line, `##[error]` or `##vso[` anywhere.
_CI_COMMAND = re.compile(r"^(\s*:):|(#)#(?=(?:vso)?\[)", re.MULTILINE)


class _Line(NamedTuple):
    text: str = ""
    style: str = ""
    hang: int | None = None
    """Prose wraps, with this indent. Anything else is printed as it is, to be copied."""


def print_report(report: Report, notes: Sequence[str], lang: str = "en") -> None:
    overview = Overview(report, Wording(lang))
    width = shutil.get_terminal_size().columns if sys.stdout.isatty() else None
    sections = [
        _examined(overview),
        _causes(overview),
        _counterexamples(overview),
        _outdated(overview),
        _advisories(overview),
        _log(overview),
        _readings(overview),
        _declarations(overview),
        _repeat(overview, notes),
        _table(overview, width or 100),
        _own(overview),
        _verdict(overview),
    ]
    lines = [line for section in map(list, sections) if section for line in (_Line(), *section)]
    if width is None:
        print(defused("\n".join(line.text for line in lines[1:])))
        return
    from rich.console import Console

    console = Console(highlight=False)
    for text, style, hang in lines[1:]:
        console.out(defused(text if hang is None else _wrapped(text, width, hang)), style=style)


def defused(text: str) -> str:
    return _CI_COMMAND.sub(lambda found: found[1] + r"\x3a" if found[1] else r"#\x23", text)


def _wrapped(text: str, width: int, hang: int) -> str:
    return textwrap.fill(
        text, width, subsequent_indent=" " * hang, break_long_words=False, break_on_hyphens=False
    )


def _facts(overview: Overview, keys: Iterable[str]) -> Iterator[_Line]:
    facts = overview.facts
    labels = {key: f"{overview.say(f'fact.{key}')}:" for key in keys if key in facts}
    width = max(map(len, labels.values()))
    return (_Line(f"{label:<{width}} {facts[key]}") for key, label in labels.items())


def _examined(overview: Overview) -> Iterator[_Line]:
    report = overview.report
    shown = {
        "candidate": True,
        "via": True,
        "scope": report.scope.pack,
        "tolerance": report.scope.tolerance != CENTAVO,
        "figures": True,
        "explored": True,
        "statement": True,
        "review": True,
        "known": report.known_failures,
    }
    return _facts(overview, (key for key, applies in shown.items() if applies))


def _causes(overview: Overview) -> Iterator[_Line]:
    found = groups(overview.report, overview.say, illustrated=_ILLUSTRATED)
    for group in found:
        if group is not found[0]:
            yield _Line()
        yield _Line(
            f"{group.label} · {group.extent}", f"bold {'yellow' if group.lawful else 'red'}", 2
        )
        yield _Line(f"  {group.sentence}", "bold", 2)
        for example in [] if group.is_plain else group.examples:
            first, *rest = example.told() if example is group.examples[0] else example.lines()
            yield from (_Line(), _Line(f"  {first}", "cyan"))
            yield from (
                _Line(f"  {line}", hang=4 if line == f"  {example.title}" else None)
                for line in rest
            )
        if group.working:
            yield from (_Line(), *(_Line(f"  {line}") for line in group.working))
        if group.more and not group.is_plain:
            yield from (_Line(), _Line(f"  {group.more}"))


def _counterexamples(overview: Overview) -> Iterator[_Line]:
    if overview.report.counterexamples:
        yield _Line(overview.say("heading.counterexamples"), "bold", 0)
    for each in shrunk(overview.report, overview.say):
        yield _Line()
        yield from (_Line(comment, "dim") for comment in (*each.comments, *each.working))
        yield _Line(each.scenario)


def _outdated(overview: Overview) -> Iterator[_Line]:
    for heading, ids in overview.outdated.items():
        yield _Line(heading, "bold red", 0)
        yield from (_Line(f"  {each}") for each in ids)


def _advisories(overview: Overview) -> Iterator[_Line]:
    if overview.advisories:
        yield _Line(overview.say("heading.advisories"), "bold")
    for sentence, items in overview.advisories.items():
        yield _Line(f"  {sentence}: {'; '.join(overview.say.first(items, _ADVISORIES))}", hang=4)


def _log(overview: Overview) -> Iterator[_Line]:
    if overview.log:
        yield _Line(overview.say("heading.log"), "bold")
    yield from (_Line(f"  | {line}") for line in overview.log)


def _readings(overview: Overview) -> Iterator[_Line]:
    by_basis: dict[str, list[str]] = {}
    for reading, gloss, basis in overview.readings:
        by_basis.setdefault(basis, []).append(reading + gloss)
    if by_basis:
        yield _Line(overview.say("heading.readings"), "bold")
    for basis, readings in by_basis.items():
        if overview.say.is_spanish:
            yield _Line(f"  {basis}:", hang=4)
            yield from (_Line(f"    {reading}", hang=6) for reading in readings)
        else:
            yield _Line(f"  {basis}: {', '.join(readings)}", hang=4)


def _declarations(overview: Overview) -> Iterator[_Line]:
    for number, (heading, lines) in enumerate(overview.declarations.items()):
        yield from [_Line()] * bool(number)
        yield _Line(heading, "bold", 0)
        for line, meaning in lines:
            yield from (_Line(f"  {line}", "cyan", 4), _Line(f"    {meaning}", hang=4))


def _repeat(overview: Overview, notes: Sequence[str]) -> Iterator[_Line]:
    yield from (_Line(printable(overview.say.message(note))) for note in notes)
    yield from _facts(overview, ("command", "replay", "seed"))
    if overview.report.exit_status == 0:
        yield _Line(overview.say("proves"), "dim", 0)


def _table(overview: Overview, width: int) -> Iterator[_Line]:
    say, rows = overview.say, overview.rows
    if not rows:
        return
    header = [say(f"column.{key}") for key in ("article", *overview.columns, "result")]
    cells = [header, *([row.article, *row.counts, row.result] for row in rows)]
    widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
    room = width - sum(widths) - 2 * len(widths)
    headings = [say("column.heading"), *(row.heading for row in rows)]
    styles = ["bold", *("" if row.tone == "good" else _COLOURS[row.tone] for row in rows[:-1])]
    for line, heading, style in zip(cells, headings, [*styles, "bold"], strict=True):
        counts = map(str.rjust, line[1:-1], widths[1:-1])
        parts = [line[0].ljust(widths[0]), *counts, line[-1].ljust(widths[-1])]
        if room >= 20:
            parts.append(heading if len(heading) <= room else f"{heading[: room - 1].rstrip()}…")
        yield _Line("  ".join(parts).rstrip(), style)


def _own(overview: Overview) -> Iterator[_Line]:
    if not (own := overview.own):
        return
    yield _Line(own.heading, "bold", 2)
    yield from (_Line(f"  {line}", hang=4) for line in own.listing)
    for each in own.disputes:
        first, *rest = each.lines()
        yield from (_Line(), _Line(f"{overview.say('own.dispute')} · {first}", "bold yellow"))
        yield from (_Line(line, hang=2 if line.strip() in each.remarks else None) for line in rest)


def _verdict(overview: Overview) -> Iterator[_Line]:
    limits = overview.limits if overview.rows else [overview.ending]
    yield from (_Line(limit, "yellow", 2) for limit in limits)
    yield _Line(overview.verdict_line, f"bold {_COLOURS[overview.tone]}", 2)
