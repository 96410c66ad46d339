"""What a cell holds before anyone knows what it should mean, and how its faults are told."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import datetime
from decimal import Decimal
from typing import TypeAlias

import msgspec

from crcc_conformance.support.errors import InputError
from crcc_conformance.support.text import printable

PROBLEMS_SHOWN = 20


# A struct is hashed several times as fast as a dataclass, and every cell is hashed.
class Numeric(msgspec.Struct, frozen=True, gc=False):
    """A workbook's number, with the format that it is shown in."""

    value: Decimal
    format: str = "General"


@dataclass(frozen=True)
class Unreadable:
    """A workbook's cell that holds something, but no value."""

    reason: str


@dataclass(frozen=True)
class Merged(Unreadable):
    """A cell that another one covers."""

    reason: str = "is merged with another; unmerge them and give each its own value"
    text: str = ""
    """What the other says."""


Cell: TypeAlias = str | Numeric | datetime | Unreadable
"""An empty cell is the empty string."""


class CellError(ValueError):
    """Why a cell cannot be read. The message continues a sentence that begins with the cell."""


class Ambiguous(CellError):
    """The cell can be read in two ways, and nothing says which."""


class BareRate(CellError):
    """A percentage without its sign, which a heading could supply for a whole column."""


class Problems(InputError):
    """Several faults at once. `count` includes those that were not spelt out."""

    def __init__(self, problems: Sequence[str], count: int = 0):
        self.problems = list(problems[:PROBLEMS_SHOWN])
        self.count = max(count, len(problems))
        lines = [f"{self.count} problems in the input:"] * (self.count > 1) + self.problems
        if unlisted := self.count - len(self.problems):
            lines.append(f"… and {unlisted} more")
        super().__init__("\n  ".join(map(printable, lines)))


def is_blank(cell: Cell) -> bool:
    return isinstance(cell, str) and not cell.strip()


def shown(cell: Cell) -> str:
    if isinstance(cell, Unreadable):
        return "the cell"
    if isinstance(cell, Numeric):
        return f"the number {cell.value:f}"
    if isinstance(cell, datetime):
        return f"the date {cell:%Y-%m-%d}"
    text = cell.strip()
    return repr(text if len(text) <= 60 else f"{text[:60]}…") if text else "the cell"


def column_letter(index: int) -> str:
    """A spreadsheet's name for a column, counted from 0."""
    before, last = divmod(index, 26)
    return (column_letter(before - 1) if before else "") + chr(ord("A") + last)
