"""What hangs on a question: its example's figures, and how far apart the readings leave them."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from functools import cache

from crcc_conformance.publish.site.language import Language
from crcc_reference.questions import Doubt, Figure, Outcome, outcomes, register


@cache
def examples() -> Mapping[str, list[Outcome]]:
    return {doubt.id: outcomes(doubt) for doubt in register()}


def figure(language: Language, shown: Figure) -> str:
    value = shown.value
    if isinstance(value, Decimal):
        return language.rate(value) if shown.kind == "rate" else language.pesos(value)
    if isinstance(value, date):
        return language.locale.write_date(value.isoformat())
    return language.number(value) if isinstance(value, int) else language.tell(value)


def money_at_stake(doubt: Doubt) -> Decimal:
    """Between the furthest readings, in the first amount of the example; zero if it has none."""
    by_reading = (
        [each.value for each in outcome.figures if each.kind == "amount"][:1]
        for outcome in examples()[doubt.id]
    )
    amounts = [value for found in by_reading for value in found if isinstance(value, Decimal)]
    return max(amounts) - min(amounts) if amounts else Decimal(0)


def at_stake(language: Language, doubt: Doubt) -> str:
    """The money, or else how far apart the readings leave the example's first figure."""
    if money := money_at_stake(doubt):
        return language.pesos(money)
    figures = [outcome.figures[0] for outcome in examples()[doubt.id]]
    values = [each.value for each in figures]
    if len(set(values)) < 2:
        return language.say("Ninguna") if values else language.say("No se cuantifica")
    if len({each.kind for each in figures}) > 1:
        return language.say("Cambia el resultado")
    if days := [value for value in values if isinstance(value, date)]:
        gap = (max(days) - min(days)).days
        if gap == 1:
            return language.say("1 día calendario")
        return language.say("{n} días calendario", n=gap)
    if counts := [
        language.number(value) for value in dict.fromkeys(values) if isinstance(value, int)
    ]:
        either = f" {language.say('o')} ".join(counts)
        return f"{either} ({language.tell(figures[0].caption).lower()})"
    if rates := [value for value in values if isinstance(value, Decimal)]:
        points = language.number((max(rates) - min(rates)) * 100)
        return language.say("{n} puntos porcentuales", n=points)
    return language.say("Cambia el resultado")
