"""The first sheet: who answers, how, and where everything is."""

from collections.abc import Mapping
from typing import Any

from openpyxl.worksheet.hyperlink import Hyperlink

from crcc_conformance.exam.workbook import wording
from crcc_conformance.exam.workbook.layout import (
    INSTRUCTIONS,
    SYSTEM_NAME,
    SYSTEM_VERSION,
    pages_of,
)
from crcc_conformance.exam.workbook.looks import cell, set_widths
from crcc_conformance.suite.profiles import is_required
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import Operation

_WIDTHS = [38, 72, 72]
_LINE_HEIGHT = 15


def write_instructions(
    book: Any, counts: Mapping[Operation, int], pinned: Mapping[str, str]
) -> None:
    sheet = book.create_sheet(INSTRUCTIONS)
    sheet.sheet_view.showGridLines = False
    set_widths(sheet, list(_WIDTHS))
    words = wording.words()

    def line(*texts: str, looks: tuple[str, ...] = ("lead", "prose", "prose")) -> list[Any]:
        return [cell(sheet, text, look) for text, look in zip(texts, looks, strict=True)]

    rows = [[cell(sheet, " · ".join(words["title"]), "title")], line("", *words["purpose"]), []]
    for label in (SYSTEM_NAME, SYSTEM_VERSION):
        rows.append([cell(sheet, label, "lead"), cell(sheet, None, "answer", "@")])
    rows += [[], line("", "Español", "English", looks=("given",) * 3)]
    rows += [line(*rule) for rule in words["rules"]]
    rows += [
        line("Lectura exigida · Required reading", QUESTIONS[q].readings[r], f"{q}={r}")
        for q, r in pinned.items()
    ]
    rows += [[], line("Hoja · Sheet", "Contenido", "Contents", looks=("given",) * 3)]
    for operation, count in counts.items():
        rows.append(
            line(operation.name, *_contents(operation, count), looks=("link", *["prose"] * 2))
        )
        rows[-1][0].hyperlink = Hyperlink(ref="", location=f"{operation.name}!A1")
    rows += [[], line("", *words["notice"])]
    for number, row in enumerate(rows, start=1):
        if len(row) == len(_WIDTHS):
            lines = max(map(_lines, (each.value for each in row), _WIDTHS))
            sheet.row_dimensions[number].height = _LINE_HEIGHT * lines + 6
        sheet.append(row)


def _contents(operation: Operation, count: int) -> tuple[str, str]:
    spanish = [f"{wording.subject(operation)} (casos: {count})"]
    english = [wording.summary(operation)]
    if not is_required(operation.name):
        spanish.append("Opcional: puede dejar toda la hoja en blanco.")
        english.append("Optional: the whole sheet may be left blank.")
    if answered := [page.name for page in pages_of(operation)[1:] if page.answers]:
        spanish.append(f"Respuestas en: {', '.join(answered)}")
    return "\n".join(spanish), "\n".join(english)


def _lines(text: str, width: int) -> int:
    """A spreadsheet does not always fit a row's height to wrapped text by itself."""
    return sum(len(paragraph) // width + 1 for paragraph in text.split("\n"))
