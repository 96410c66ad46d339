"""Which field a heading names, and in what unit."""

from enum import IntEnum
from functools import lru_cache

from crcc_conformance.tables.units import BASES, marks
from crcc_conformance.tables.words import fold
from crcc_reference.fields import NUMERIC_KINDS, Field

_SYNONYMS = {
    "amount": ("Monto", "Valor"),
    "awaited_assets": ("asset", "Activo"),
    "currency": ("Divisa",),
    "kind": ("Tipo",),
    "market_value": ("VMA",),
    "previous_settlement_price": ("Precio anterior",),
    "quantity": ("Qty",),
    "quotes": ("quote", "Cotización", "rate", "Tasa"),
    "side": ("Compra/Venta", "C/V", "Buy/Sell", "Sentido", "Punta"),
    "type": ("Tipo",),
}


class Naming(IntEnum):
    NONE = 0
    SYNONYM = 1
    """It counts only when no heading has the field's own name."""
    OWN = 2


@lru_cache(maxsize=1024)
def names_of(field: Field) -> dict[str, Naming]:
    synonyms = dict.fromkeys(map(fold, _SYNONYMS.get(field.name, ())), Naming.SYNONYM)
    return synonyms | {fold(field.name): Naming.OWN, fold(field.spanish): Naming.OWN}


def namings(field: Field, headings: list[str]) -> list[Naming]:
    """A figure's heading may also name a unit, right or wrong."""
    names = names_of(field)
    found = []
    for heading in headings:
        whole, bare, has_basis = _forms(heading)
        takes_unit = field.kind in NUMERIC_KINDS and (field.kind == "rate" or not has_basis)
        forms = (whole, bare) if takes_unit else (whole,)
        found.append(max(names.get(form, Naming.NONE) for form in forms) if whole else Naming.NONE)
    return found


@lru_cache(maxsize=8192)
def _forms(heading: str) -> tuple[str, str, bool]:
    """Folded whole, and folded without its units. «Pesos (COP)» is a unit with a unit."""
    units, rest = marks(heading)
    bare = fold(" ".join(rest)) or fold(heading[:200].partition("(")[0])
    return fold(heading[:200]), bare, any(unit in BASES for unit in units)
