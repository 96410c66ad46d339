"""The rows of a CSV or TSV file."""

import csv
import io
import re
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from itertools import islice

from crcc_conformance.support.errors import InputError
from crcc_conformance.tables.source import MEGABYTE

MAX_LINES = 5_000_000

# The comma is last, so that a single column of 8,731 stays whole.
_DELIMITERS = ("\t", ";", "|", ",")
_DECLARATION = re.compile(r'"?sep=(.)"?[\t;|, ]*[\r\n]*', re.IGNORECASE)


@dataclass(frozen=True)
class DelimitedText:
    name: str
    content: bytes
    encoding: str

    def __post_init__(self) -> None:
        if self.line_count > MAX_LINES:
            raise InputError(f"{self.name}: has more than the limit of {MAX_LINES:,} lines")
        for start in range(0, len(self.content) - MEGABYTE, MEGABYTE):
            if all(self.content.find(end, start, start + MEGABYTE) < 0 for end in (b"\n", b"\r")):
                raise InputError(f"{self.name}: has a line longer than the limit of 1 MB")

    @cached_property
    def line_count(self) -> int:
        return max(self.content.count(b"\n"), self.content.count(b"\r"))

    def _lines(self) -> io.TextIOWrapper:
        return io.TextIOWrapper(io.BytesIO(self.content), self.encoding, newline="")

    def delimiters(self) -> tuple[str, ...]:
        """The one that a `sep=` line declares, or else all that are worth trying."""
        declared = _DECLARATION.fullmatch(self._lines().readline(100))
        return (declared[1],) if declared and declared[1] not in '"\r\n' else _DELIMITERS

    def top_rows(self, delimiter: str) -> Iterator[list[str]]:
        """Rows read leniently: the delimiter may be the wrong one, and a title is free text."""
        with suppress(csv.Error):
            yield from csv.reader(self._lines(), delimiter=delimiter, skipinitialspace=True)

    def rows_below(self, header_row: int, delimiter: str) -> Iterator[list[str]]:
        """Rows read strictly, so that a stray quotation mark cannot swallow those below it."""
        lines = self._lines()
        above = csv.reader(lines, delimiter=delimiter, skipinitialspace=True)
        deque(islice(above, header_row), maxlen=0)
        reader = csv.reader(lines, delimiter=delimiter, skipinitialspace=True, strict=True)
        try:
            yield from reader
        except csv.Error as error:
            raise InputError(
                f"{self.name}, line {above.line_num + reader.line_num}: {error}; "
                "look on this line or above it for a quotation mark out of place"
            ) from None
