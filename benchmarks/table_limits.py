"""Each large limit of the table readers, at it and just past it, under a cap. Needs Linux.

A file at a limit must give the right sum, and one past it must be refused with the limit.
"""

import argparse
import io
import json
import resource
import subprocess
import sys
import tempfile
import zipfile
from collections.abc import Callable
from pathlib import Path

import xlwt
from timing import CRCC_SPEC

from crcc_conformance.tables.delimited import MAX_LINES
from crcc_conformance.tables.sheets import MAX_CELLS
from crcc_conformance.tables.source import MAX_FILE_BYTES
from crcc_conformance.tables.workbook import MAX_UNPACKED_BYTES

sys.path.insert(0, str(Path(__file__).parents[1] / "tests" / "helpers"))
from saved_books import ods, ods_cell, rewritten, xlsx

MEMORY, CPU_SECONDS = 3 * 10**9, 300
WIDTH = 10
HEADER = ["account", "amount", *"cdefghij"]
Sample = tuple[bytes, int]
"""A file of flows, and their sum."""


def lines(more: int) -> Sample:
    rows = MAX_LINES + more - 1
    return b"account,amount\n" + b"1,1\n" * rows, rows


def file_bytes(more: int) -> Sample:
    header, row = b"account,amount,note\n", b"1,1," + b"x" * 95 + b"\n"
    rows, rest = divmod(MAX_FILE_BYTES + more - len(header), len(row))
    return header + row * rows + b"\n" * rest, rows


def unpacked_bytes(more: int) -> Sample:
    book = xlsx([HEADER[:2], [1, 1]])
    used = sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(book)).infolist())
    padding = " " * (MAX_UNPACKED_BYTES + more - used)
    return rewritten(book, lambda xml: xml.replace("</sheetData>", f"{padding}</sheetData>")), 1


def _rows(more: int) -> int:
    return MAX_CELLS // WIDTH - 1 + more


def xlsx_cells(more: int) -> Sample:
    row = "".join(['<row r="#">', *(f'<c r="{c}#"><v>1</v></c>' for c in "ABCDEFGHIJ"), "</row>"])
    body = "".join(row.replace("#", str(n + 2)) for n in range(_rows(more))) + "</sheetData>"
    return rewritten(xlsx([HEADER]), lambda xml: xml.replace("</sheetData>", body)), _rows(more)


def ods_cells(more: int) -> Sample:
    """Cells written out one by one meet the limit on unpacked bytes first."""
    cell = ods_cell(1).replace(" ", f' table:number-columns-repeated="{WIDTH}" ', 1)
    return ods([HEADER, *[[cell]] * _rows(more)]), _rows(more)


def web_page_cells(more: int) -> Sample:
    header = "".join(f"<th>{heading}</th>" for heading in HEADER)
    body = f"<tr>{'<td>1</td>' * WIDTH}</tr>" * _rows(more)
    return f"<table><tr>{header}</tr>{body}</table>".encode(), _rows(more)


def xls_cells(more: int) -> Sample:
    """A sheet has 65,536 rows at most, so they are wide, and empty between their ends."""
    book, content, width = xlwt.Workbook(), io.BytesIO(), 250
    sheet, rows = book.add_sheet("flows"), MAX_CELLS // width - 1 + more
    for number in range(rows + 1):
        for column, heading in zip((0, 1, width - 1), HEADER, strict=False):
            sheet.write(number, column, 1 if number else heading)
    book.save(content)
    return content.getvalue(), rows


SAMPLES: list[Callable[[int], Sample]] = [
    *(lines, file_bytes, unpacked_bytes),
    *(xlsx_cells, ods_cells, web_page_cells, xls_cells),
]


def cap() -> None:
    resource.setrlimit(resource.RLIMIT_AS, (MEMORY, MEMORY))
    resource.setrlimit(resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS))


def cpu_seconds(folder: Path, sample: Callable[[int], Sample], more: int) -> float:
    content, total = sample(more)
    (folder / "flows.csv").write_bytes(content)
    command = [*CRCC_SPEC, "calc", "cash_netting", "--tables", str(folder), "--json"]
    before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
    done = subprocess.run(command, capture_output=True, text=True, preexec_fn=cap)
    if more:
        is_right = done.returncode == 2 and "than the limit of" in done.stderr
    else:
        is_right = not done.returncode and json.loads(done.stdout)["members"][0]["amount"] == str(
            total
        )
    if not is_right:
        sys.exit(f"{sample.__name__} + {more}: exit {done.returncode}: {done.stderr[-500:]}")
    return sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("only", nargs="*", help=", ".join(each.__name__ for each in SAMPLES))
    only = parser.parse_args().only
    print("| Limit | Read at it, CPU s | Refused past it, CPU s |\n|---|--:|--:|")
    with tempfile.TemporaryDirectory() as name:
        (Path(name) / "accounts.csv").write_text("account,holder,clearing_member\n1,A,M\n")
        for sample in (each for each in SAMPLES if not only or each.__name__ in only):
            at, past = (cpu_seconds(Path(name), sample, more) for more in (0, 1))
            print(f"| {sample.__name__.replace('_', ' ')} | {at:.1f} | {past:.1f} |", flush=True)


if __name__ == "__main__":
    main()
