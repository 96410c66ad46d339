"""Tables written in every form that people save them in read back as the same values."""

import csv
import io
import random
import unicodedata
from datetime import date, timedelta
from decimal import Decimal

import openpyxl
import pytest

from crcc_conformance.support.errors import InputError
from crcc_conformance.tables.grid import Settings
from crcc_conformance.tables.table import read_table
from crcc_conformance.tables.values import Style
from crcc_conformance.tables.writers import csv_bytes, workbook_bytes
from crcc_reference.fields import Field

FIELDS = (
    Field("account"),
    Field("holder"),
    Field("non_clearing_member", optional=True),
    Field("side", "choice", choices=("buy", "sell")),
    Field("quantity", "integer"),
    Field("amount", "amount"),
    Field("settlement_price", "number"),
    Field("ibr", "rate"),
    Field("date", "date"),
    Field("daily_settled", "flag"),
)
NAMES = ["Muñoz, Peña y Cía.", 'El "Roble"', "Bolívar; S.A.", "A|B", "Total Gas S.A.", "=1+1"]
WORDS = {
    "buy": ["buy", "Compra", "COMPRA", "C"],
    "sell": ["Sell", "venta", "V"],
    True: ["Sí", "SI", "true", "VERDADERO"],
    False: ["No", "false", "FALSO"],
}


def draw_row(rng):
    def number(digits, places):
        return Decimal(rng.randrange(10 ** rng.randint(1, digits))).scaleb(-places)

    sign = rng.choice([1, -1])
    return {
        "account": f"{rng.randrange(300):04}",
        "holder": rng.choice(NAMES),
        "non_clearing_member": rng.choice([None, "Comisionista Ñ"]),
        "side": rng.choice(["buy", "sell"]),
        "quantity": sign * rng.choice([1200, 1000, int(number(7, 0))]),
        "amount": sign * number(15, rng.choice([0, 2])),
        "settlement_price": number(7, 3),
        "ibr": number(5, 5),
        "date": date(2026, 1, 1) + timedelta(rng.randrange(365)),
        "daily_settled": rng.random() < 0.5,
    }


class Form:
    """One way of saving a table, drawn at random."""

    def __init__(self, rng):
        self.rng = rng
        self.mark = rng.choice(["point", "comma"])
        self.group = rng.choice(["", "\u00a0", *[{"point": ",", "comma": "."}[self.mark]] * 3])
        self.brackets, self.percent, self.spanish = (rng.random() < 0.5 for _ in range(3))
        self.pesos = rng.choice(["", "$", "$ ", "$\u00a0"])
        self.dates = rng.choice(["%Y-%m-%d", "%d/%m/%Y", "%d-%m-%Y", "%d.%m.%Y"])
        self.is_workbook = rng.random() < 0.15

    def number(self, value, prefix=""):
        marks = {ord(","): self.group, ord("."): {"point": ".", "comma": ","}[self.mark]}
        size = prefix + f"{abs(Decimal(value)):,f}".translate(marks)
        return size if value >= 0 else f"({size})" if self.brackets else f"-{size}"

    def cell(self, field, value):
        if self.is_workbook and field.kind != "choice" and self.rng.random() < 0.7:
            return value
        if field.kind in ("choice", "flag"):
            return self.rng.choice(WORDS[value])
        if field.kind == "rate" and self.percent:
            return self.number(value.scaleb(2)) + self.rng.choice(["%", " %", "\u00a0%"])
        if field.kind == "date":
            return value.strftime(self.dates)
        if field.kind == "text":
            return value or ""
        return self.number(value, self.pesos if field.kind in ("amount", "number") else "")

    def heading(self, field):
        text = field.spanish if self.spanish else field.name
        if self.rng.random() < 0.5:
            text = unicodedata.normalize("NFD", text).encode("ascii", "ignore").decode()
        return self.rng.choice([str.upper, str.lower, str.title, " {} ".format])(text)

    def lines(self, rows):
        columns = [*FIELDS, *[None] * self.rng.randrange(3)]
        self.rng.shuffle(columns)
        lines = [["Operaciones del día, 10/07/2026"], []][: self.rng.randrange(3)]
        lines.append([self.heading(field) if field else "Observación" for field in columns])
        for row in rows:
            lines.append([self.cell(f, row[f.name]) if f else "nota 1" for f in columns])
            lines += self.rng.choice([[], [], [], [[]], [[""] * len(columns)]])
        return lines

    def saved(self, rows):
        return (self.workbook if self.is_workbook else self.text)(self.lines(rows))

    def workbook(self, lines):
        book, content = openpyxl.Workbook(), io.BytesIO()
        for line in lines:
            book.active.append(line)
        for cell in (cell for row in book.active for cell in row if cell.data_type == "f"):
            cell.data_type = "s"
        book.save(content)
        return content.getvalue()

    def text(self, lines):
        delimiter, end = self.rng.choice(",;\t|"), self.rng.choice(["\n", "\r\n", "\r"])
        text = io.StringIO(newline="")
        text.write(self.rng.choice(["", "", f"sep={delimiter}{end}"]))
        quoting = self.rng.choice([csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
        csv.writer(text, delimiter=delimiter, lineterminator=end, quoting=quoting).writerows(lines)
        encodings = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1252"]
        return text.getvalue().encode(self.rng.choice(encodings))


def read(path, style):
    columns = read_table(path, ["trades"], FIELDS, Settings(style)).columns
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_a_saved_table_reads_back_the_same_or_is_refused_as_ambiguous(seed, tmp_path):
    rng, path, unaided = random.Random(seed), tmp_path / "table", 0
    for _ in range(100):
        form, rows = Form(rng), [draw_row(rng) for _ in range(rng.randint(1, 6))]
        path.write_bytes(form.saved(rows))
        assert read(path, Style(form.mark, "day-first")) == rows
        try:
            assert read(path, Style()) == rows
            unaided += 1
        except InputError as error:
            assert all("is ambiguous" in problem for problem in error.problems)
    assert unaided >= 85


@pytest.mark.parametrize("write", [csv_bytes, lambda rows: workbook_bytes({"trades": rows})])
def test_what_we_write_reads_back_the_same(write, tmp_path):
    rng, path = random.Random(7), tmp_path / "table"
    for _ in range(20):
        rows = [draw_row(rng) for _ in range(rng.randint(1, 3))]
        path.write_bytes(write([list(rows[0]), *[list(row.values()) for row in rows]]))
        assert read(path, Style()) == rows
