"""A case file: JSON Lines, with one whole case on every line."""

from collections.abc import Iterable
from decimal import Decimal
from pathlib import Path

import msgspec
from msgspec.structs import replace

from crcc_conformance.exam.case_files.case_line import (
    VERSION,
    CaseLine,
    case_of,
    line_of,
    refusal_of,
)
from crcc_conformance.suite.changed_days import under_changed_days
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import MIB, decoded, lines_of, read_bytes
from crcc_conformance.support.text import printable, shortened
from crcc_conformance.support.writing import protect, write_whole
from crcc_reference.figures import Figures
from crcc_reference.law import Law
from crcc_reference.readings import check_readings
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operations
from crcc_reference.wire import decode
from crcc_steps.case import Case, Expectation
from crcc_steps.expect import expectation, expected
from crcc_steps.expectation import EXACT

LIMIT = 256 * MIB
_DECODER = msgspec.json.Decoder(CaseLine)


class _Versioned(msgspec.Struct):
    version: int


def write_cases(path: Path, cases: Iterable[Case], scope: Scope) -> None:
    protect(path, _is_an_export, "export to another name, or delete it first")
    write_whole(path, msgspec.json.Encoder().encode_lines([line_of(c, scope) for c in cases]))


def _is_an_export(content: bytes) -> bool:
    """Byte for byte as an export writes it, so a case that someone added or annotated shows."""
    try:
        return content == msgspec.json.Encoder().encode_lines(_DECODER.decode_lines(content))
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError):
        return False


def read_cases(path: Path, tolerance: Decimal | None, figures: Figures) -> tuple[list[Case], Scope]:
    """The file's cases, and the scope that it was exported with.

    Its expected values are trusted. A `tolerance` other than the file's takes its place, in the
    scope too, with allowances worked out again by the reference.
    """
    if path.suffix.lower() == ".xlsx":
        raise InputError(f"{path}: a workbook is not replayed; judge it with `crcc-spec grade`")
    cases: list[Case] = []
    numbers: dict[str, int] = {}
    first = None
    for number, text in enumerate(_lines(path), start=1):
        if not text or text.isspace():
            continue
        try:
            line = _decoded(text)
            first = first or _with_known_readings(line)
            _check_same_export(line, first)
            if numbers.setdefault(line.id, number) != number:
                raise Refusal(f"{line.id} is also on line {numbers[line.id]}", field="id")
            case = case_of(line, figures)
            own = Decimal(line.tolerance)
            # Allowances that a statement widened go back, since another may be in force.
            if tolerance not in (None, own) or line.scope.statement.precision != EXACT:
                case = _with_tolerance(case, tolerance or own, figures)
        except Refusal as refusal:
            reason = printable(shortened(str(refusal), 700))
            raise InputError(f"{path}, line {number}: {reason}") from None
        cases.append(case)
    if first is None:
        raise InputError(f"{path}: holds no case; write it with `crcc-spec export`")
    cases = under_changed_days(cases, figures)
    return cases, first.scope.restored(tolerance or Decimal(first.tolerance))


def _lines(path: Path) -> list[bytes]:
    """As bytes, because decoding a large file first would add a fifth to the time."""
    content = read_bytes(path, LIMIT)
    return lines_of(content if content.startswith(b"{") else decoded(content, path).encode(), path)


def _decoded(text: bytes) -> CaseLine:
    try:
        try:
            line = _DECODER.decode(text)
        except msgspec.ValidationError:
            _check_version(msgspec.json.decode(text, type=_Versioned).version)
            raise
    except msgspec.ValidationError as error:
        raise refusal_of(error) from None
    except (msgspec.DecodeError, UnicodeDecodeError, RecursionError) as error:
        raise Refusal(f"is not one whole JSON object ({error})") from None
    _check_version(line.version)
    return line


def _check_version(version: int) -> None:
    if version != VERSION:
        advice = "; upgrade crcc-spec" if version > VERSION else ""
        raise Refusal(f"is {version}, and this release reads {VERSION}{advice}", field="version")


def _with_known_readings(line: CaseLine) -> CaseLine:
    try:
        check_readings(line.scope.pinned)
    except Refusal as refusal:
        raise Refusal(refusal.reason, field="scope.pinned") from None
    return line


def _check_same_export(line: CaseLine, first: CaseLine) -> None:
    """A report states one seed and one tolerance."""
    if line.scope != first.scope or line.tolerance != first.tolerance:
        name = "scope" if line.scope != first.scope else "tolerance"
        raise Refusal("differs from the first case's; a file holds one export", field=name)


def _with_tolerance(case: Case, tolerance: Decimal, figures: Figures) -> Case:
    operation = operations()[case.operation]

    def widened(stated: Expectation) -> Expectation:
        if stated.output is None:
            return replace(stated, tolerance=tolerance)
        given = decode(operation.input, case.input)
        fresh = expectation(operation, given, Law(stated.readings, figures), tolerance)
        return replace(stated, tolerance=tolerance, allowances=fresh.allowances)

    try:
        stated = [widened(each) for each in case.expected.stated]
        return replace(case, expected=expected(operation, case.input, figures, tolerance, stated))
    except Refusal as refusal:
        reason = f"the reference refuses it, so --tolerance cannot be applied: {refusal}"
        raise Refusal(reason, field="input") from None
