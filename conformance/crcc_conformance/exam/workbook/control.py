"""The two sheets that say what was exported: the scope, and each case's fingerprint.

The checks catch accidents, and are no secret. Full conformance does not rest on them: it needs
the very cases that the grading release draws for the default scope.
"""

from collections.abc import Mapping, Sequence
from dataclasses import astuple, dataclass
from decimal import Decimal

import msgspec

from crcc_conformance.exam.stored_scope import Margin, StoredScope
from crcc_conformance.exam.workbook.layout import address
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.tables.cells import Cell, Numeric, shown
from crcc_conformance.tables.workbook import Sheet
from crcc_reference.readings import check_readings
from crcc_reference.refusal import Refusal
from crcc_steps.case import digest

FORMAT = "crcc-spec workbook"
VERSION = 1
CONTROL = "Control"
CASES = "Casos"
CONTROL_HEADER = ("setting", "value", "check")
CASES_HEADER = ("case", "id", "article", "fingerprint", "check")

_SETTINGS = ("format", "version", "release", "suite_digest", "scope", "tolerance", "cases", "seal")
_RESTORE = "undo the change, or copy your answers into a new export"


@dataclass(frozen=True)
class Entry:
    number: int
    id: str
    article: str
    fingerprint: str

    @property
    def operation(self) -> str:
        return self.id.split("/")[1]


@dataclass(frozen=True)
class Control:
    release: str
    suite_digest: str
    scope: Scope
    entries: Sequence[Entry]

    def sheets(self) -> dict[str, list[list[str]]]:
        """The rows of both sheets, below their headers."""
        cases = [list(map(str, astuple(entry))) for entry in self.entries]
        scope = msgspec.json.encode(StoredScope.of(self.scope)).decode()
        values = [FORMAT, str(VERSION), self.release, self.suite_digest, scope]
        values += [f"{self.scope.tolerance:f}", str(len(cases))]
        settings = zip(_SETTINGS, [*values, digest(values, cases)], strict=True)
        return {
            CONTROL: [[*row, digest(*row)] for row in settings],
            CASES: [[*row, digest(*row)] for row in cases],
        }


def read_control(sheets: Mapping[str, Sheet]) -> Control:
    """Raises an `InputError` that does not yet name the file."""
    if CONTROL not in sheets:
        raise InputError(
            f"has no sheet {CONTROL}: it was deleted, or this is no workbook of `crcc-spec export`"
        )
    _check_version(sheets[CONTROL])
    if CASES not in sheets:
        raise InputError(f"the sheet {CASES} was deleted or renamed; {_RESTORE}")
    settings = _checked_rows(sheets[CONTROL], CONTROL_HEADER)
    if lacking := [name for name in _SETTINGS if name not in settings]:
        raise InputError(f"{CONTROL}: the row {lacking[0]!r} was deleted; {_RESTORE}")
    *values, seal = (settings[name][1] for name in _SETTINGS)
    _, _, release, suite_digest, scope, tolerance, count = values
    listed = _checked_rows(sheets[CASES], CASES_HEADER)
    cases = [listed.get(str(number)) for number in range(1, len(listed) + 1)]
    if None in cases or str(len(cases)) != count:
        number = [*cases, None].index(None) + 1
        raise InputError(f"{CASES}: the row of case {number} was deleted; {_RESTORE}")
    mixed = InputError(f"{CONTROL} and {CASES} are not those of one export; {_RESTORE}")
    if seal != digest(values, cases):
        raise mixed
    try:
        stored = msgspec.json.decode(scope, type=StoredScope)
        check_readings(stored.pinned)
        restored = stored.restored(Decimal(msgspec.convert(tolerance, Margin)))
    except (msgspec.DecodeError, Refusal) as error:
        raise InputError(f"{CONTROL}: this release cannot use the stored scope: {error}") from None
    entries = [Entry(int(row[0]), *row[1:]) for row in listed.values()]
    if not entries or any(entry.id.count("/") != 2 for entry in entries):
        raise mixed
    return Control(release, suite_digest, restored, sorted(entries, key=lambda e: e.number))


def cell_text(cell: Cell) -> str:
    """What was typed, though the spreadsheet may have made a number of it."""
    if isinstance(cell, Numeric):
        return f"{cell.value:f}"
    return cell.strip() if isinstance(cell, str) else shown(cell)


def _check_version(sheet: Sheet) -> None:
    for number, row in enumerate(sheet.rows):
        if len(row) > 1 and row[0] == "version" and cell_text(row[1]) != str(VERSION):
            raise InputError(
                f"{address(CONTROL, number, 1)}: the workbook is of version "
                f"{cell_text(row[1])[:20]!r}, and this release reads version {VERSION}; "
                "upgrade crcc-spec"
            )


def _checked_rows(sheet: Sheet, header: tuple[str, ...]) -> dict[str, list[str]]:
    """The rows by their first cell, each less the check that ends it."""
    found: dict[str, list[str]] = {}
    for number, cells in enumerate(sheet.rows):
        *row, check = [*map(cell_text, cells), *[""] * len(header)][: len(header)]
        if not any((*row, check)) or (*row, check) == header:
            continue
        if check != digest(*row):
            place = address(sheet.name, number, 1)
            raise InputError(f"{place}: this row was altered or added; {_RESTORE}")
        if found.setdefault(row[0], row) is not row:
            raise InputError(f"{address(sheet.name, number, 0)}: this row is repeated; delete it")
    return found
