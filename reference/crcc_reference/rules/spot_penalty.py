"""Article 4.6.1.2: the daily penalty for a late spot delivery."""

import datetime
from fractions import Fraction
from itertools import pairwise
from typing import Annotated

from sympy import Min, Rational

from crcc_reference.calendars import DAY
from crcc_reference.exact import total
from crcc_reference.formula import Formula, symbol
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operation
from crcc_reference.rules.repo_penalty import Suma, iL
from crcc_reference.trace import note
from crcc_reference.values import KEY, Amount, NominalRate, PublishedRate, Rate, Record, Size

VMA = symbol("VMA", "Valor de Mercado de las Acciones en retardo")
IBR = symbol("IBR", "IBR overnight")
nd = symbol("nd", "La n de «300nPbs»: 1, o los días que lleva el retardo, según la lectura", "n")
B = symbol("B", "Divisor de la tasa anual: 1 como está impresa; 360 o 365, según la lectura")
q4 = symbol("q4", "Cuarta de las ocho cotizaciones, de menor a mayor", "q_{4}")
q5 = symbol("q5", "Quinta de las ocho cotizaciones, de menor a mayor", "q_{5}")

spot_penalty = Formula(
    article="4.6.1.2", result=Suma, expression=VMA * Min(IBR + Rational(300, 10_000) * nd, iL) / B
)
nominal_cap = Formula(
    article="4.6.1.2",
    result=symbol("iN", "Tasa nominal diaria equivalente a la máxima efectiva anual", "i_{N}"),
    expression=((1 + iL) ** Rational(1, 365) - 1) * 360,
    readings={"spot-penalty-cap": "converted"},
)
ibr_median = Formula(article="4.6.1.2", result=IBR, expression=(q4 + q5) / 2)

DIVISORS = {"as-printed": 1, "per-day-360": 360, "per-day-365": 365}
BANKS = 8
WORDING_SINCE = {"misprint": datetime.date(2026, 1, 7), "as-printed": datetime.date(2025, 1, 7)}


class Quotes(Record):
    quotes: list[NominalRate]


class Ibr(Record):
    rate: PublishedRate


class LateDay(Record):
    date: Annotated[datetime.date, KEY]
    market_value: Size
    ibr: NominalRate
    legal_rate: Rate


class SpotDelay(Record):
    days: list[LateDay]


class Charge(Record):
    date: Annotated[datetime.date, KEY]
    amount: Amount
    payment_date: datetime.date


class Charges(Record):
    charges: list[Charge]
    total: Amount


class CuredDelay(Record):
    settlement_date: datetime.date
    cure_date: datetime.date


class ChargedDays(Record):
    days: int
    last_charged_date: datetime.date


def _check_wording(first_day: datetime.date, field: str, law: Law) -> None:
    if first_day >= max(WORDING_SINCE.values()):
        return
    since = WORDING_SINCE.get(law.reading("spot-amendment-date"))
    if since and first_day < since:
        raise Refusal(
            f"is before {since}, and the earlier wording of article 4.6.1.2 is lacking",
            field=field,
            code="outside_the_articles",
        )


@operation(
    articles=["4.6.1.2"],
    questions=["even-median"],
    example={
        "quotes": ["0.0874", "0.0871", "0.0873", "0.0880", "0.0869", "0.08732", "0.0872", "0.0875"]
    },
)
def ibr_overnight(banks: Quotes, law: Law) -> Ibr:
    """The median of the eight banks' quotes.

    The central bank calculates it, so it is judged when offered and never required.
    """
    if len(banks.quotes) != BANKS:
        raise Refusal(f"must be {BANKS} rates, not {len(banks.quotes)}", field="quotes")
    ordered = sorted(banks.quotes)
    note(f"Quotes in order: {', '.join(map(str, ordered))}")
    if (reading := law.reading("even-median")) != "mean":
        note(f"The {reading} of the two middle quotes is taken")
        return Ibr(Fraction(ordered[3 if reading == "lower" else 4]))
    return Ibr(ibr_median(q4=ordered[3], q5=ordered[4]))


@operation(
    articles=["4.6.1.2"],
    questions=[
        "spot-penalty-basis",
        "spot-penalty-spread",
        "spot-penalty-cap",
        "market-value-date",
        "spot-amendment-date",
        "penalty-collection",
        "year-end",
    ],
    example={
        "days": [
            {
                "date": "2026-01-07",
                "market_value": "100000000",
                "ibr": "0.08731",
                "legal_rate": "0.2436",
            },
            {
                "date": "2026-01-08",
                "market_value": "101500000",
                "ibr": "0.08731",
                "legal_rate": "0.2436",
            },
        ]
    },
)
def spot_delay_penalty(delay: SpotDelay, law: Law) -> Charges:
    """One charge for each listed day, payable on the next business day.

    The list starts on the delay's first day and runs in order of date.
    """
    for index, (earlier, later) in enumerate(pairwise(delay.days), start=1):
        if later.date < earlier.date:
            raise Refusal("the days must be in order of date", field=f"days[{index}].date")
    if delay.days:
        _check_wording(delay.days[0].date, "days[0].date", law)
    charges = [
        _charge(day, place, delay.days[0], law) for place, day in enumerate(delay.days, start=1)
    ]
    return Charges(charges=charges, total=total([charge.amount for charge in charges]))


def _charge(day: LateDay, place: int, first: LateDay, law: Law) -> Charge:
    note(f"Charge for {day.date}")
    elapsed = (day.date - first.date).days + 1
    spreads = {"flat": 1, "per-day-late": place, "per-calendar-day": elapsed}
    keeps_value = place > 1 and law.reading("market-value-date") == "first-day"
    converts = law.reading("spot-penalty-cap") == "converted"
    amount = spot_penalty(
        VMA=(first if keeps_value else day).market_value,
        IBR=day.ibr,
        nd=spreads[law.reading("spot-penalty-spread")] if place > 1 else 1,
        iL=nominal_cap(iL=day.legal_rate) if converts else day.legal_rate,
        B=DIVISORS[law.reading("spot-penalty-basis")],
    )
    if law.reading("penalty-collection") == "same-day":
        return Charge(day.date, amount, day.date)
    return Charge(day.date, amount, law.calendar.next_business_day(day.date))


@operation(
    articles=["4.6.1.2", "4.6.1.4"],
    questions=["spot-amendment-date", "charge-days", "cure-day", "year-end"],
    example={"settlement_date": "2026-03-31", "cure_date": "2026-04-07"},
)
def delay_charge_days(delay: CuredDelay, law: Law) -> ChargedDays:
    """How many days are charged: from the settlement date to the day before the cure.

    `cure_date` is a later business day. The count goes on while a buy-in is under way.
    """
    calendar = law.calendar
    if delay.cure_date <= delay.settlement_date or not calendar.is_business_day(delay.cure_date):
        raise Refusal("must be a business day after the settlement date", field="cure_date")
    if not calendar.is_business_day(delay.settlement_date):
        raise Refusal("must be a business day", field="settlement_date")
    _check_wording(delay.settlement_date, "settlement_date", law)
    days = [
        delay.settlement_date + DAY * n
        for n in range((delay.cure_date - delay.settlement_date).days)
    ]
    if law.reading("charge-days") == "business":
        days = [day for day in days if calendar.is_business_day(day)]
    if law.reading("cure-day") == "charged":
        days.append(delay.cure_date)
    note(f"Days charged: {', '.join(map(str, days))}")
    return ChargedDays(days=len(days), last_charged_date=days[-1])
