"""The rows of a CSV or TSV file."""

import csv
import io
import re
from collections import deque
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import islice

from crcc_conformance.errors import InputError

# The comma is last, so that a single column of 8,731 stays whole.
_DELIMITERS = ("\t", ";", "|", ",")
_DECLARATION = re.compile(r'"?sep=(.)"?[\t;|, ]*[\r\n]*', re.IGNORECASE)


@dataclass(frozen=True)
class DelimitedText:
    name: str
    content: bytes
    encoding: str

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

    def line_count(self) -> int:
        return self.content.count(b"\n") or self.content.count(b"\r")
