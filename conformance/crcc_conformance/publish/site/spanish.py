"""Numbers, dates and the index's terms as a Colombian lawyer writes them."""

import re
from datetime import date
from decimal import Decimal
from fractions import Fraction

from crcc_reference.exact import Exact, decimal_text
from crcc_reference.questions import Figure, Outcome
from crcc_steps.notation import DATE, NUMBER, PESOS, RATE, counted

_DECIMALS_SHOWN = 8
_ACCENTED = {
    "actualizacion": "actualización",
    "ano": "año",
    "formula": "fórmula",
    "ibr": "IBR",
    "ldie": "LDIE",
    "paragrafo": "parágrafo",
}

TERMS = {
    "held": {
        "whole": "Completo",
        "part": "Solo una parte",
        "heading": "Solo el título",
        "none": "No es parte de la circular",
    },
    "statuses": {
        "executable": "Calculable",
        "duty": "Deber de conducta",
        "referral": "Remisión",
        "lacking": "Falta el texto",
    },
    "changes": {"added": "Adicionado", "modified": "Modificado", "renumbered": "Renumerado"},
    "figures": {
        "fund_minimum_size": "Tamaño mínimo del Fondo de Garantía Colectiva",
        "minimum_contribution_individual": "Aportación mínima del Miembro Liquidador Individual",
        "minimum_contribution_general": "Aportación mínima del Miembro Liquidador General",
        "minimum_wage": "Salario mínimo mensual legal vigente (SMMLV)",
    },
}


def number(value: Exact | str) -> str:
    """An ellipsis stands for the decimals that are not shown."""
    scale = 10**_DECIMALS_SHOWN
    shown = Fraction(int(Fraction(value) * scale), scale)
    return NUMBER.write(decimal_text(shown)) + "…" * (shown != Fraction(value))


def pesos(value: Decimal | str) -> str:
    return PESOS.write(PESOS.tidy(value))


def day(value: date) -> str:
    return DATE.write(value.isoformat()).partition(" ")[2]


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def item_name(item_id: str) -> str:
    if re.fullmatch(r"\d+([. ][a-z])?", item_id):
        return f"Numeral {item_id}".replace(".", " ").replace(" ", "\N{NO-BREAK SPACE}")
    if len(item_id) <= 2:
        return f"Literal\N{NO-BREAK SPACE}{item_id}"
    return capitalised(" ".join(_ACCENTED.get(word, word) for word in item_id.split("-")))


def rule_name(name: str) -> str:
    """Several rules may open with one item's number, which alone would read as a faulty list."""
    label, _, rest = name.partition(". ")
    if re.fullmatch(r"\d+ y \d+", label):
        return f"Numerales {label}. {rest}"
    return (
        f"{item_name(label)}. {rest}" if re.fullmatch(r"\d+( [a-z])?|[a-z]{1,2}", label) else name
    )


def figure(shown: Figure) -> str:
    value = shown.value
    if isinstance(value, Decimal):
        return RATE.write(RATE.tidy(value)) if shown.kind == "rate" else pesos(value)
    return DATE.write(value.isoformat()) if isinstance(value, date) else str(value)


def stated(value: object) -> str:
    """A JSON value on which a scenario and the reference disagree."""
    if isinstance(value, dict):
        return ", ".join(stated(part) for part in value.values() if part is not None)
    if value is None or isinstance(value, bool):
        return {None: "nada", True: "sí", False: "no"}[value]
    return (
        number(str(value))
        if re.fullmatch(r"-?[1-9]\d*(\.\d+)?|-?0\.\d+", str(value))
        else str(value)
    )


def at_stake(outcomes: list[Outcome]) -> str:
    """How far apart the readings leave the example's first figure."""
    figures = [outcome.figures[0] for outcome in outcomes]
    values = [each.value for each in figures]
    if len(set(values)) < 2:
        return "Ninguna" if values else "No se cuantifica"
    if days := [value for value in values if isinstance(value, date)]:
        return counted(
            ("día calendario", "días calendario"), ("calendar day", "calendar days")
        ).write((max(days) - min(days)).days)
    if counts := [value for value in values if isinstance(value, int)]:
        return " o ".join(map(str, counts)) + f" ({figures[0].caption.lower()})"
    if amounts := [value for value in values if isinstance(value, Decimal)]:
        gap = max(amounts) - min(amounts)
        return (
            f"{number(gap * 100)} puntos porcentuales" if figures[0].kind == "rate" else pesos(gap)
        )
    return "Cambia la decisión"
