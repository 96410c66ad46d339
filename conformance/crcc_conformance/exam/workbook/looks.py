"""The colours and type of a workbook's cells."""

from typing import Any

from openpyxl.cell import WriteOnlyCell
from openpyxl.styles import Alignment, Border, Font, NamedStyle, PatternFill, Side
from openpyxl.utils import get_column_letter

from crcc_conformance.tables.writers import Value, put

BLUE, GOLD = "1F3A5F", "FFD966"


def _fill(colour: str) -> Any:
    return PatternFill("solid", start_color=colour, end_color=colour)


def add_looks(book: Any) -> None:
    def font(size: int = 11, **others: Any) -> Any:
        return Font(name="Calibri", size=size, **others)

    box = Border(*[Side("thin", color="C9B872")] * 4)
    centred = Alignment("center", "center", wrap_text=True)
    top = Alignment("left", "top", wrap_text=True, indent=1)
    looks: dict[str, dict[str, Any]] = {
        "title": {"font": font(14, bold=True, color=BLUE)},
        "prose": {"alignment": top},
        "lead": {"font": font(bold=True), "alignment": top},
        "link": {"font": font(underline="single", color="0563C1"), "alignment": top},
        "hint": {"font": font(9, color="555555"), "alignment": Alignment("center", wrap_text=True)},
        "given": {"font": font(bold=True, color="FFFFFF"), "fill": _fill(BLUE)},
        "asked": {"font": font(bold=True), "fill": _fill(GOLD)},
        "answer": {"fill": _fill("FFF9DB"), "border": box},
        "centred": {"alignment": Alignment("center")},
        "long number": {"alignment": Alignment("right")},
    }
    for name, look in looks.items():
        heading = {"alignment": centred} if name in ("given", "asked") else {}
        book.add_named_style(NamedStyle(f"crcc {name}", **{"font": font(), **heading, **look}))


def cell(sheet: Any, value: Value, look: str | None = None, number_format: str = "") -> Any:
    made = WriteOnlyCell(sheet)
    if look:
        made.style = f"crcc {look}"
    put(made, value)
    if number_format:
        made.number_format = number_format
    return made


def set_widths(sheet: Any, widths: list[float]) -> None:
    """The columns' widths, on a sheet that prints one page wide."""
    for number, width in enumerate(widths, start=1):
        sheet.column_dimensions[get_column_letter(number)].width = width
    sheet.page_setup.orientation = "landscape"
    sheet.page_setup.fitToHeight = 0
    sheet.sheet_properties.pageSetUpPr.fitToPage = True
