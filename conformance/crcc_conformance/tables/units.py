"""The units that a heading, a cell or a number format may name, and whether a field has them."""

import re
from functools import lru_cache
from typing import TypeAlias

from crcc_conformance.tables.cells import Cell, Numeric
from crcc_conformance.tables.words import fold, unaccented
from crcc_reference.fields import Field
from crcc_reference.values import ANY_UNIT, ROW_CURRENCY

Units: TypeAlias = tuple[str, ...]

PESOS, DOLLARS, PERCENT = "COP", "USD", "%"
EITHER = "$"
"""It is written for pesos and for dollars alike."""
SCALES = ("thousands", "millions")
BASES = ("effective annual", "nominal", "monthly")

_FOREIGN = "a foreign currency"
_SPELLINGS = {
    DOLLARS: r"usd ?\$?|u\.?s\.? ?\$|u\$[sd]|\$ ?usd?|(?:us )?dollars?|dls\.?"
    r"|dolar(?:es)?(?: americanos?| estadounidenses?)?",
    PESOS: r"cop ?\$?|col? ?\$|\$ ?co[lp]|(?:colombian )?pesos?(?: colombianos?)?|m/cte\.?|m/l"
    r"|moneda (?:legal|local|nacional)",
    "EUR": r"eur|euros?|€",
    _FOREIGN: r"[£¥]|(?:r|mx|ca?|a)\$|m/e|moneda extranjera|gbp|jpy|chf|aud|cny|mxn|brl|clp|ars",
    "UVR": "uvr",
    EITHER: r"\$",
    PERCENT: r"%|pct|porcentaje|percent",
    "millions": r"(?:miles de )?millones|millions?|(?<![-/:.])mm(?![-/:])|mill\.?",
    "thousands": r"miles|thousands?|(?<=[($ ])['’]?000s?(?=\))",
    "effective annual": r"e\.? ?a\.?|efectiv[ao] anual|efectiva|effective(?: annual)?",
    "monthly": r"(?:n\.? ?)?(?:a\.? ?)?m\.? ?v\.?|e\.? ?m\.?|mensual|monthly",
    "nominal": r"n\.? ?a\.?|nominal(?: anual)?",
}
_UNITS = list(_SPELLINGS)
_EDGE = "(?:(?<![a-z])|(?![a-z]))"
_GROUPS = "|".join(f"({spelling})" for spelling in _SPELLINGS.values())
_MARK = re.compile(rf"{_EDGE}(?:(?:en|in|por|per) )?(?:{_GROUPS}){_EDGE}")
_NAMES = {PESOS: "pesos", DOLLARS: "dollars", "EUR": "euros"}
_LONGEST = 200
_AROUND_DIGITS = re.compile(r"([^0-9]*?)((?:(?<![A-Za-z])[.,])?[0-9](?:.*[0-9])?)([^0-9]*)")
_FORMAT_PARTS = re.compile(r'"([^"]*)"|\\(.)|\[\$([^]-]*)[^]]*]|[_*].|\[[^]]*]|(.)')


@lru_cache(maxsize=4096)
def marks(text: str) -> tuple[Units, tuple[str, ...]]:
    """The units that `text` names, and the lower-case text before, between and after them."""
    text = unaccented(text[:_LONGEST])
    found = list(_MARK.finditer(text))
    edges = [0, *(edge for mark in found for edge in mark.span()), len(text)]
    units = tuple(_UNITS[(mark.lastindex or 0) - 1] for mark in found)
    return units, tuple(text[a:b] for a, b in zip(edges[::2], edges[1::2], strict=True))


def only_units(text: str) -> Units:
    """Those of a text that says nothing else."""
    units, rest = marks(text)
    return units if units and not fold("".join(rest)) else ()


def unmarked(number: str) -> tuple[Units, str]:
    """The units that stand before or after a number, and the number with its sign."""
    if not (parts := _AROUND_DIGITS.fullmatch(number)):
        units, rest = marks(number)
        return units, "".join(rest)
    (first, before), (last, after) = marks(parts[1]), marks(parts[3])
    return first + last, "".join((*before, parts[2], *after))


@lru_cache(maxsize=256)
def format_units(number_format: str) -> tuple[Units, bool]:
    """The units that a number format displays, and whether it multiplies by a hundred."""
    parts = _FORMAT_PARTS.findall(number_format)
    bare = "".join(part[3] for part in parts)
    units = marks("".join("".join(part) or " " for part in parts))[0]
    if any(symbol.strip() and not marks(symbol)[0] for _, _, symbol, _ in parts):
        units += (_FOREIGN,)
    # A comma after the last digit divides what is displayed, and the value stays in full.
    if re.search(r"[0#],(?![0#])", bare):
        units = tuple(unit for unit in units if unit not in SCALES)
    return units, "%" in bare


def cell_units(cell: Cell) -> Units:
    if isinstance(cell, Numeric):
        return format_units(cell.format)[0]
    return unmarked(cell)[0] if isinstance(cell, str) else ()


def currencies(units: Units) -> set[str]:
    return set(units) - {EITHER, PERCENT, *SCALES, *BASES}


def currency_of(field: Field) -> str | None:
    """None for what is no money."""
    return field.unit or PESOS if field.kind in ("amount", "number") else None


def in_words(currency: str) -> str:
    return _NAMES.get(currency, currency)


def mismatch(field: Field, units: Units) -> str | None:
    """Why what is marked with these units is not `field`. It continues a sentence."""
    if scale := next((unit for unit in units if unit in SCALES), None):
        return f"is in {scale}, and {field.name} is read in full"
    for basis in units if field.kind == "rate" else ():
        if basis == "monthly":
            return f"is a monthly rate, and {field.name} is not"
        if basis in BASES and field.unit not in ("", basis):
            return f"is marked as {basis}, and {field.name} is the {field.unit} rate"
    named, own = currencies(units), currency_of(field)
    allowed = {PESOS, DOLLARS} if own == ROW_CURRENCY else {own} if own else set()
    # An exchange rate names both of its currencies, as in COP/USD.
    is_pair = named == {PESOS, DOLLARS} and field.kind == "number"
    if own == ANY_UNIT or named <= allowed or is_pair:
        return None
    right = f"in {' or '.join(map(in_words, sorted(allowed)))}" if own else "no sum of money"
    return f"is in {in_words(min(named - allowed))}, and {field.name} is {right}"
