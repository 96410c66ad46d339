"""replies.jsonl: a line on the run, a line for each reply, and a digest of them all."""

import hashlib
from codecs import BOM_UTF8
from datetime import UTC, datetime
from decimal import Decimal
from importlib.metadata import version
from pathlib import Path
from typing import Any, Literal

import msgspec
from msgspec.structs import replace

from crcc_conformance.exam.stored.secrecy import without_secrets
from crcc_conformance.suite.own import Said
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import MIB, lines_of, read_bytes, read_text
from crcc_conformance.support.text import json_bytes, printable, shortened
from crcc_conformance.verdict.examination import Examination
from crcc_conformance.verdict.known import Known
from crcc_conformance.verdict.report import Ending, Identity
from crcc_reference.registry import operations
from crcc_steps.case import Origin
from crcc_steps.reply import Reply

VERSION = 1
LIMIT = 512 * MIB


class _Format(msgspec.Struct):
    format: Literal["crcc-spec replies"]
    version: int


class _Admitted(msgspec.Struct):
    file: str
    cases: list[str]
    seed: int
    generated: int


class Run(_Format):
    """All that the run was judged under, so that the file needs no other."""

    suite: str
    finished: str
    candidate: Identity
    scope: Scope
    ending: Ending
    ending_reason: str
    figures: str | None
    """The text of the figures file."""
    known_failures: _Admitted | None
    own_scenarios: list[Said] = []
    unread: list[str] = []

    @property
    def known(self) -> Known | None:
        if not (each := self.known_failures):
            return None
        return Known(Path(each.file), dict.fromkeys(each.cases, ""), each.seed, each.generated)


class Exchange(msgspec.Struct, omit_defaults=True):
    """A case that was not run has no reply."""

    id: str
    article: str
    operation: str
    input: dict[str, Any]
    reply: Reply | None = None
    origin: Origin | None = None


def replies_bytes(examination: Examination) -> bytes:
    known, own, figures = examination.known, examination.own, examination.scope.figures_file
    offered = tuple(name for name in examination.candidate.operations if name in operations())
    run = Run(
        "crcc-spec replies",
        VERSION,
        suite=version("crcc-spec"),
        finished=f"{datetime.now(UTC):%Y-%m-%d %H:%M:%S} UTC",
        candidate=replace(examination.candidate, operations=offered),
        scope=examination.scope,
        ending=examination.ending,
        ending_reason=examination.ending_reason,
        figures=figures and read_text(Path(figures)),
        known_failures=_Admitted(str(known.path), list(known.comments), known.seed, known.generated)
        if known
        else None,
        own_scenarios=[each.said for each in own.cases] if own else [],
        unread=list(own.unread) if own else [],
    )
    exchanges = (
        Exchange(
            *(case.id, case.article, case.operation, case.input),
            reply=reply and without_secrets(case, reply),
            origin=case.origin,
        )
        for case in examination.cases
        for reply in [examination.replies.get(case.id)]
    )
    lines = list(map(json_bytes, (run, *exchanges)))
    return b"\n".join([*lines, _closing(lines), b""])


def read_replies(path: Path) -> tuple[Run, list[Exchange], bytes]:
    content = read_bytes(path, LIMIT).removeprefix(BOM_UTF8).replace(b"\r\n", b"\n")
    lines, number = lines_of(content.rstrip(), path) or [b""], 1
    try:
        stated = msgspec.json.decode(lines[0], type=_Format).version
        if stated != VERSION:
            raise InputError(f"{path}: is of version {stated}; this release reads {VERSION}")
        if lines[-1].strip() != _closing(lines[:-1]):
            how = "was changed" if lines[-1].startswith(b'{"sha256"') else "was cut short"
            raise InputError(f"{path}: {how} after the run, so it is not judged; run again")
        run = msgspec.json.Decoder(Run, float_hook=Decimal).decode(lines[0])
        decoder, exchanges = msgspec.json.Decoder(Exchange, float_hook=Decimal), []
        for line in lines[1:-1]:
            number += 1
            exchanges.append(decoder.decode(line))
    except (msgspec.DecodeError, UnicodeError, RecursionError) as error:
        reason = printable(shortened(str(error), 200))
        raise InputError(
            f"{path}, line {number}: is damaged, or no stored reply: {reason}"
        ) from None
    return run, exchanges, content


def _closing(lines: list[bytes]) -> bytes:
    digest = hashlib.sha256()
    for line in lines:
        digest.update(line + b"\n")
    return b'{"sha256":"%b"}' % digest.hexdigest().encode()
