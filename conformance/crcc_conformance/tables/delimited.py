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
_END_OF_FILE = b"\x1a"
"""What Windows's `copy` puts after the files that it joins."""
_DECLARATION = re.compile(r'"?sep=(.)"?[\t;|, ]*[\r\n]*', re.IGNORECASE)


@dataclass(frozen=True)
class DelimitedText:
    name: str
    content: bytes
    encoding: str

    def __post_init__(self) -> None:
        if self.line_count > MAX_LINES:
            raise InputError(f"{self.name}: has more than the limit of {MAX_LINES:,} lines")
        if self._has_long_line():
            raise InputError(f"{self.name}: has a line longer than the limit of 1 MB")

    def _has_long_line(self) -> bool:
        content, start = self.content, 0
        while start + MEGABYTE < len(content):
            last = max(content.rfind(end, start, start + MEGABYTE + 1) for end in (b"\n", b"\r"))
            if last < 0:
                return True
            start = last + 1
        return False

    @cached_property
    def line_count(self) -> int:
        return max(self.content.count(b"\n"), self.content.count(b"\r"))

    def _lines(self) -> io.TextIOWrapper:
        return io.TextIOWrapper(io.BytesIO(self._as_one_file), self.encoding, newline="")

    @cached_property
    def _as_one_file(self) -> bytes:
        """Joined files each bring a byte-order mark, which would hide a header or a quotation."""
        if not self.encoding.lower().startswith("utf"):
            return self.content.removesuffix(_END_OF_FILE)
        content = self.content.removesuffix(_END_OF_FILE * ("8" in self.encoding))
        for codec in ("utf-8",) if "8" in self.encoding else ("utf-16-le", "utf-16-be"):
            mark, *ends = (each.encode(codec) for each in "\ufeff\n\r")
            if content.find(mark, 1) < 0:
                continue
            for end in ends:
                content = content.replace(end + mark, end)
            # A file whose last line has no end runs into the next one's header.
            first = content.removeprefix(mark)[:200].partition(ends[0])[0]
            content = content[:1] + content[1:].replace(mark + first, ends[0] + first)
        return content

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
            number = above.line_num + reader.line_num
            reason = f"{error}; look on this line or above it for a quotation mark out of place"
            if "field limit" in str(error):
                longest = csv.field_size_limit()
                reason = f"has a cell longer than the limit of {longest:,} characters"
                if len(next(islice(self._lines(), number - 1, None))) <= longest:
                    reason += "; look above it for a quotation mark that is never closed"
            raise InputError(f"{self.name}, line {number}: {reason}") from None
