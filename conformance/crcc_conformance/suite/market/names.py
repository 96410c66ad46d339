"""Invented parties. Every name can be written in Windows-1252, and none resembles another."""

MEMBERS = (
    *("Banco Andino", "Valores Bolívar", "Banco Caribe", "Comisionista Nariño"),
    *("Corredores del Quindío", "Fiduciaria Ibagué", "Acciones Güicán S.A.", "Banco del Chocó"),
)
NON_CLEARING_MEMBERS = ("Valores Boyacá", "Corredores Atlántico", "Inversiones del Huila")
PAYMENT_AGENTS = ("Banco Pagador", "Banco del Pacífico")

_TRADES = ("Fondo", "Textiles", "Café", "Pensiones", "Exportadora", "Seguros", "Ingenio")
_NAMES = ("Roble", "Cauca", "Montaña", "Ceiba", "Peña", "Guadua", "Muñoz", "Páramo", "Urabá")


def holder(number: int) -> str:
    """A different name for each number."""
    name = f"{_TRADES[number % len(_TRADES)]} {_NAMES[number % len(_NAMES)]}"
    again = number // (len(_TRADES) * len(_NAMES))
    return f"{name} {again + 1}" if again else name
