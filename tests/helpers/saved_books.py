"""The same rows, saved in each format that a workbook may have."""

import io
import re
import zipfile
from datetime import date
from html import escape

import openpyxl
import xlwt

SHEET = "xl/worksheets/sheet1.xml"


def zipped(parts):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        for name, part in parts.items():
            archive.writestr(name, part)
    return content.getvalue()


def rewritten(content, change, only=SHEET):
    """`change` takes and returns a part's XML."""
    archive = zipfile.ZipFile(io.BytesIO(content))
    parts = {name: archive.read(name).decode() for name in archive.namelist()}
    changed = {name: change(xml) if only in (name, None) else xml for name, xml in parts.items()}
    assert changed != parts
    return zipped(changed)


def xlsx(rows, change=lambda sheet: None):
    book, content = openpyxl.Workbook(), io.BytesIO()
    for row in rows:
        book.active.append(row)
    change(book.active)
    book.save(content)
    return content.getvalue()


def strict(rows):
    def restrict(xml):
        old, new = (
            r"http://schemas.openxmlformats.org/(\w+)/2006/",
            r"http://purl.oclc.org/ooxml/\1/",
        )
        return re.sub(rf"{old}(?<!package/2006/)", new, xml)

    return rewritten(
        xlsx(rows, lambda sheet: setattr(sheet.parent, "iso_dates", True)), restrict, None
    )


def xls(rows, change=lambda sheet: None):
    book, content = xlwt.Workbook(), io.BytesIO()
    sheet, dated = book.add_sheet("Hoja1"), xlwt.easyxf(num_format_str="dd/mm/yyyy")
    for number, row in enumerate(rows):
        for column, value in enumerate(row):
            value, *style = value if isinstance(value, tuple) else (value,)
            styles = [xlwt.easyxf(num_format_str=each) for each in style]
            sheet.write(number, column, value, *[dated] * isinstance(value, date), *styles)
    change(sheet)
    book.save(content)
    return content.getvalue()


def ods_cell(value):
    if isinstance(value, str) and value.startswith("<table:"):
        return value
    if value in (None, ""):
        return "<table:table-cell/>"
    kind = 'office:value-type="string"'
    if isinstance(value, date):
        kind = f'office:value-type="date" office:date-value="{value}"'
    elif not isinstance(value, str):
        kind = f'office:value-type="float" office:value="{value}"'
    return f"<table:table-cell {kind}><text:p>{escape(str(value))}</text:p></table:table-cell>"


def ods(rows, attributes=None):
    """`attributes` are those of some rows, by index."""
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"'
        for name in ("office", "table", "text")
    )
    body = "".join(
        f"<table:table-row {(attributes or {}).get(n, '')}>{''.join(map(ods_cell, row))}"
        "</table:table-row>"
        for n, row in enumerate(rows)
    )
    xml = (
        f"<office:document-content {spaces}><office:body><office:spreadsheet>"
        f'<table:table table:name="Hoja1">{body}</table:table>'
        "</office:spreadsheet></office:body></office:document-content>"
    )
    return zipped(
        {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": xml}
    )


def web_page(rows):
    cells = ("".join(f"<td>{escape(str(value or ''))}</td>" for value in row) for row in rows)
    return f"<html><body><table>{''.join(f'<tr>{row}</tr>' for row in cells)}</table>".encode()


SAVERS = {"xlsx": xlsx, "strict.xlsx": strict, "xls": xls, "ods": ods, "html.xls": web_page}
