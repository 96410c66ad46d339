"""`--write-statement`: what the answers bear out, as a file with a comment on each line."""

from pathlib import Path
from typing import Any

import tomlkit
from msgspec.structs import asdict, replace

from crcc_conformance.reports.declarations import Entry, entries
from crcc_conformance.reports.wording import Wording
from crcc_conformance.suite.profiles import holds, in_order
from crcc_conformance.suite.statement import Statement
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import read_text
from crcc_conformance.support.writing import write_whole
from crcc_conformance.verdict.report import Report
from crcc_conformance.verdict.stakes import stakes
from crcc_conformance.verdict.statement_file import VERSION, read_statement
from crcc_steps.expectation import EXACT

_LANGUAGES = ("en", "es")


def earlier_statement(path: Path) -> Statement | None:
    """What `write_statement` builds on. Any other file is someone's work, and stays."""
    if path.is_dir():
        raise InputError(f"{path}: cannot be written: it is a folder")
    if not path.is_file() or not path.stat().st_size:
        return None
    try:
        return read_statement(path)
    except InputError as error:
        raise InputError(f"{error} (--write-statement replaces only a sound statement)") from None


def write_statement(path: Path, report: Report, say: Wording) -> None:
    """Comments stay, and so does whatever a narrowed run did not examine."""
    statement, earlier = report.borne_out or report.scope.statement, earlier_statement(path)
    if earlier and (report.narrowed or report.ending != "complete"):
        statement = _merged(earlier, statement, report)
    heading = f"# {say('declared.heading')}\nversion = {VERSION}  # {say('declared.version')}\n"
    document = tomlkit.parse(read_text(path) if earlier else heading)
    wanted = {entry[:2]: entry for entry in _entries(statement, say)}
    before = [e for lang in _LANGUAGES for e in _entries(earlier, Wording(lang))] if earlier else []
    ours = {entry.meaning for entry in before}
    remarks = []
    for entry in {entry[:2]: entry for entry in before}.values():
        table: Any = document[entry.table] if entry.table else document
        new = wanted.get(entry[:2])
        if entry.key in table and (new is None or new.value != entry.value):
            old = table[entry.key]
            if old.trivia.comment.lstrip("# ") not in {"", *ours} or "#" in old.as_string():
                said = f"{entry.key} = {old.as_string()} {old.trivia.comment}".splitlines()
                remarks += [f"# {say('declared.withdrawn')}", *(f"# {line}" for line in said)]
            del table[entry.key]
        elif entry.key in table:
            del wanted[entry[:2]]
    for entry in wanted.values():
        table = document.setdefault(entry.table, tomlkit.table()) if entry.table else document
        item = tomlkit.item(entry.value)
        if not isinstance(table, tomlkit.items.InlineTable):
            item.comment(entry.meaning).trivia.comment_ws = "  "
        table[entry.key] = item
    write_whole(path, "\n".join([document.as_string().rstrip("\r\n"), *remarks]) + "\n")


def _entries(statement: Statement, say: Wording) -> list[Entry]:
    return list(entries(statement, list(stakes(statement.readings)), say))


def _merged(earlier: Statement, found: Statement, report: Report) -> Statement:
    examined = {case.operation for case in report.cases if case.status != "not_run"}
    # That a question was consulted does not show that any case turned on it.
    judged = {each.question for each in report.readings if each.basis in ("decided", "declared")}
    kept = {q: r for q, r in earlier.readings.items() if q not in judged}
    precision = {k: v for k, v in asdict(found.precision).items() if v != getattr(EXACT, k)}
    left_out = [name for name in earlier.left_out if name not in examined]
    beyond = [name for name in examined if not any(holds(p, name) for p in earlier.profiles)]
    added = [p for p in found.profiles if any(holds(p, name) for name in beyond)]
    merged = Statement(in_order([*earlier.profiles, *added]))
    return replace(
        merged,
        left_out=tuple(filter(merged.has, dict.fromkeys([*left_out, *found.left_out]))),
        readings=kept | found.readings,
        precision=replace(earlier.precision, **precision),
        inputs=earlier.inputs if found.inputs == "all" else found.inputs,
    )
