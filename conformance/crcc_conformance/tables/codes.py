"""The words in which a column that is no field gives a sign, a unit or a row's state."""

import re
from collections.abc import Collection

from crcc_conformance.tables.cells import Cell, Numeric
from crcc_conformance.tables.units import DOLLARS, PESOS, Units, marks, only_units
from crcc_conformance.tables.values import NOTHING
from crcc_conformance.tables.words import unaccented

CURRENCY_HEADING = re.compile("(cod(igo)?|tipo|id)?(moneda|divisa|currency|ccy)(code|id|iso)?")
SIDE_HEADING = re.compile("lado|side|punta|bs|cv|ls|buysell|compraventa|longshort|largocorto")
SIGN_HEADING = re.compile(
    "(ind(icador)?|tipo)?(naturaleza|signo?|sentido|direction|dc|cd|dh|drcr|dbcr|crdr|crdb)"
    "(movimiento|saldo|valor|flujo|contable)?|(debito?|debe|pag[ao]).?(credito?|haber|recibe|cobro)"
)
DEBIT_HEADING = re.compile("(es|is|valor)?(debito?s?|debe|cargos?|egresos?|apagar|negativ[oe])")
"""Anything under it but a no makes the row a debit."""

MINUS_SIGNS = {"-", "−", "-1", "negativo", "negative"}
_MINUS = re.compile(
    "-|−|-1|negativ[oae]|d|db|dr|nd|deb(e|ito?s?)?|deudora?|cargo|contra|pag(o|a|ar)|pays?|payable"
    "|egreso|salida|retiro|withdrawal|entregar?|deliver|out(going|flow)?"
)
_SELLING = re.compile("v|venta|vend(e|id[oa]|edora?)|sell|sold|cort[oa]|short")
_PLUS = re.compile(
    r"\+|\+?1|positiv[oae]|c|cr|nc|h|cred?|credito?s?|acreedora?|haber|abono|favor|cobr(o|a|ar)"
    "|recib(e|o|ir)|recepcion|receiv(e|es|able)|ingreso|entrada|deposito?|in(coming|flow)?"
    "|compra(d[oa]|dora?)?|buy|bought|larg[oa]|long"
)
_LETTER_PAIRS = {"bs": "s", "ls": "s", "cl": "c", "pr": "p", "er": "e", "ei": "e", "cp": "p"}
"""Two letters that are a sign only together, and the one that is negative."""
NO_SIGN = {"natural", "juridica", "persona natural", "persona juridica"}
"""What else a «Naturaleza» is."""
# «Cancelado» is left out: said of a payment, it means that it was made.
VOID = re.compile(
    "(anulad|rechazad|reversad|eliminad)[oa]|cancelada|cancell?ed|void(ed)?|rejected|reversed"
)
YES = {"si", "s", "x", "1", "true", "verdadero", "yes", "y"}
NO = {"no", "n", "0", "0 0", "0 00", "false", "falso", "-"}

_ISO_NUMBERS: dict[str, Units] = {"170": (PESOS,), "840": (DOLLARS,)}


def code(cell: Cell) -> str:
    """Its words, unaccented. Empty for a cell that says nothing."""
    if isinstance(cell, Numeric):
        return f"{cell.value.normalize():f}"
    text = unaccented(cell.strip()[:60]) if isinstance(cell, str) else ""
    if re.fullmatch(r"\(?[-−+]1?\)?", text):
        return text.strip("()")
    return "" if text in NOTHING else " ".join(re.findall(r"[^\W_]+", text)) or text


def signs(said: Collection[str]) -> tuple[set[str], set[str], bool]:
    """The codes that mean minus, those that mean plus, and whether they are a trade's sides."""
    if negative := _LETTER_PAIRS.get("".join(sorted(said))) if len(said) == 2 else None:
        return {negative}, set(said) - {negative}, negative in "sc"

    def having(pattern: re.Pattern[str]) -> set[str]:
        """A phrase counts by any word that is more than an initial, as in «Nota débito»."""
        words = {each: [each, *re.findall(r"\w{4,}", each)] for each in said}
        return {each for each in said if any(map(pattern.fullmatch, words[each]))}

    selling = having(_SELLING)
    minus, plus = having(_MINUS) | selling, having(_PLUS)
    return minus - plus, plus - minus, bool(selling)


def units_coded(cell: Cell, is_currency_column: bool) -> Units:
    word = code(cell)
    if pair := re.fullmatch("(cop|usd)([a-z]{3})|([a-z]{3})(cop|usd)", word):
        halves = [marks(half)[0] for half in filter(None, pair.groups())]
        return (*halves[0], *halves[1]) if all(halves) else ()
    if is_currency_column and word in _ISO_NUMBERS:
        return _ISO_NUMBERS[word]
    return only_units(cell) if isinstance(cell, str) else ()
