"""Each limit, at it and just past it. benchmarks/table_limits.py tries the large ones in full."""

import io
import zipfile

import pytest

from crcc_conformance.support.errors import InputError
from saved_books import SAVERS, rewritten, xlsx

TABLE = "account,amount\n1,5\n"
ROWS = [["account", "amount"], *[["1", 5]] * 199]


def wide_row(size):
    return f"1,5,{','.join(['x' * 99_999] * 10)}"[:size]


@pytest.mark.parametrize(
    ("content", "limit", "reason"),
    [
        (lambda n: f"account,amount{',' * 10}\n{wide_row(n)}\n", 1_000_000, "limit of 1 MB"),
        (
            lambda n: f"account,amount,note\n1,5,{'x' * n}\n",
            131_072,
            "limit of 131,072 characters$",
        ),
        (lambda n: f"account{',' * (n - 1)}amount\n1{',' * (n - 1)}5\n", 2_000, "2,000 columns"),
        (lambda n: "\n" * (n - 1) + TABLE, 100, "in the first 100 rows"),
    ],
    ids=["line", "cell", "columns", "header"],
)
def test_a_text_is_read_up_to_its_limit(read, content, limit, reason):
    assert read(content(limit)).columns["amount"] == [5]
    with pytest.raises(InputError, match=reason):
        read(content(limit + 1))


def unpacked(content):
    return sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(content)).infolist())


@pytest.mark.parametrize(
    ("name", "content", "size"),
    [
        ("source.MAX_FILE_BYTES", TABLE, len),
        ("delimited.MAX_LINES", TABLE, lambda _: 2),
        ("workbook.MAX_UNPACKED_BYTES", xlsx(ROWS), unpacked),
        *(("sheets.MAX_CELLS", save(ROWS), lambda _: 400) for save in SAVERS.values()),
    ],
    ids=["bytes", "lines", "unpacked", *SAVERS],
)
def test_a_large_limit_is_exact(read, monkeypatch, name, content, size):
    monkeypatch.setattr(f"crcc_conformance.tables.{name}", size(content) - 1)
    with pytest.raises(InputError, match="than the limit of"):
        read(content)
    monkeypatch.setattr(f"crcc_conformance.tables.{name}", size(content))
    assert set(read(content).columns["amount"]) == {5}


def test_a_vast_merged_area_costs_only_the_cells_in_use(read):
    merge = '</sheetData><mergeCells><mergeCell ref="A4:XFD40000"/></mergeCells>'
    book = rewritten(xlsx(ROWS[:3]), lambda xml: xml.replace("</sheetData>", merge))
    assert read(book).columns["amount"] == [5, 5]
