"""The words in which a column that is no field gives a sign, a unit or a row's state."""

import re

from crcc_conformance.tables.cells import Cell, Numeric
from crcc_conformance.tables.units import DOLLARS, PESOS, Units, only_units
from crcc_conformance.tables.values import NOTHING
from crcc_conformance.tables.words import fold

CURRENCY_HEADING = re.compile("(cod(igo)?|tipo|id)?(moneda|divisa|currency|ccy)(code|id|iso)?")
SIGN_HEADING = re.compile(
    "(ind(icador)?|tipo)?(naturaleza|signo?|dc|dh|drcr|dbcr|debitocredito|debitcredit|debehaber)"
    "(movimiento|saldo|valor)?"
)
MINUS_SIGNS = {"-", "−", "-1", "negativo", "negative"}
SELLING = {"v", "venta", "vende", "vendedor", "vendedora", "sell", "corto", "corta", "short"}
MINUS = {
    *MINUS_SIGNS, *SELLING,
    *("d", "db", "dr", "deb", "debito", "debit", "debe", "cargo", "acargo", "encontra"),
    *("pago", "paga", "pagar", "apagar", "porpagar", "pay", "pays", "egreso", "salida", "retiro"),
    *("entrega", "entregar", "deliver", "out"),
}  # fmt: skip
PLUS = {
    *("+", "1", "+1", "positivo", "positive", "c", "cr", "h", "cre", "cred", "credito", "credit"),
    *("haber", "abono", "afavor", "cobro", "cobra", "cobrar", "acobrar", "porcobrar", "recibe"),
    *("recibir", "arecibir", "recibo", "recepcion", "receive", "receives", "ingreso", "entrada"),
    *("deposito", "in", "compra", "comprador", "compradora", "buy", "largo", "larga", "long"),
}
# «Cancelado» is left out: said of a payment, it means that it was made.
VOID = re.compile(
    "(anulad|rechazad|reversad|eliminad)[oa]|cancelada|cancell?ed|void(ed)?|rejected|reversed"
)
YES = {"si", "s", "x", "1", "true", "verdadero", "yes", "y"}

_ISO_NUMBERS: dict[str, Units] = {"170": (PESOS,), "840": (DOLLARS,)}


def code(cell: Cell) -> str:
    """Folded, and empty for a cell that says nothing."""
    if isinstance(cell, Numeric):
        return f"{cell.value.normalize():f}"
    text = cell.strip() if isinstance(cell, str) else ""
    if (sign := text.strip("()")) in MINUS_SIGNS or sign in PLUS:
        return sign
    return "" if text.lower() in NOTHING else fold(text[:60]) or text


def units_coded(cell: Cell, is_currency_column: bool) -> Units:
    if (word := code(cell)) in ("usdcop", "copusd"):
        return PESOS, DOLLARS
    if is_currency_column and word in _ISO_NUMBERS:
        return _ISO_NUMBERS[word]
    return only_units(cell) if isinstance(cell, str) else ()
