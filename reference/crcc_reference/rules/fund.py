"""Articles 4.5.3.7 and 4.5.3.8: the collective guarantee fund of the equity segment."""

import datetime
from decimal import Decimal
from fractions import Fraction
from heapq import nlargest
from typing import Annotated, Literal

from sympy import Max

from crcc_reference.exact import Total, add, total
from crcc_reference.formula import Formula, symbol
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operation
from crcc_reference.trace import note
from crcc_reference.validation import require_known
from crcc_reference.values import KEY, Amount, Key, Month, Record, Size

AM = symbol("AM", "Aportación mínima según la modalidad del Miembro Liquidador")
FGC = symbol("FGC", "Importe del Fondo de Garantía Colectiva, según el artículo 1.6.2.9")
r = symbol("r", "Riesgo del Miembro Liquidador")
RT = symbol("RT", "Suma de los riesgos de todos los Miembros Liquidadores", r"\Sigma r")
E1 = symbol("E1", "El mayor Riesgo en Situación de Estrés, de un mes o del año", "E_{1}")
E2 = symbol("E2", "El segundo mayor Riesgo en Situación de Estrés, del mismo periodo", "E_{2}")
k = symbol("k", "1 si los dos riesgos se suman, 2 si se promedian, según la lectura")
C2 = symbol("C2", "Promedio mensual de los dos mayores riesgos: suma de sus cuotas", "C_{2}")
SAM = symbol("SAM", "Suma de las aportaciones mínimas", r"\Sigma \mathit{AM}")

contribution = Formula(
    article="4.5.3.8",
    result=symbol("Aporte", "Importe mínimo que aporta el Miembro Liquidador"),
    expression=Max(AM, FGC * r / RT),
)
cover_share = Formula(
    article="4.5.3.8",
    result=symbol("Cuota", "Parte del promedio mensual que proviene de un par de riesgos"),
    expression=(E1 + E2) / (12 * k),
)
minimum_size = Formula(
    article="4.5.3.8",
    result=symbol("Tamano", "Tamaño mínimo del Fondo, según la fórmula", r"\text{Tamaño}"),
    expression=Max(C2, SAM),
)


class FundMember(Record):
    clearing_member: Key
    type: Literal["individual", "general"]


class MemberRisk(FundMember):
    risk: Size


class Fund(Record):
    date: datetime.date
    fund_amount: Size
    members: list[MemberRisk]


class Contribution(Record):
    clearing_member: Key
    amount: Amount


class Contributions(Record):
    members: list[Contribution]
    total: Amount
    published_size: Amount


class Stress(Record):
    month: Annotated[Month, KEY]
    clearing_member: Key
    amount: Size


class StressYear(Record):
    date: datetime.date
    members: list[FundMember]
    stress: list[Stress]


class MinimumSize(Record):
    cover_two: Amount
    minimum_contributions: Amount
    amount: Amount


def _minimum_contribution(member: FundMember, day: datetime.date, law: Law) -> Decimal:
    return law.figures.on(day, f"minimum_contribution_{member.type}")


@operation(
    articles=["4.5.3.8", "4.5.3.7"],
    questions=["fund-excess"],
    example={
        "date": "2026-03-02",
        "fund_amount": "24000000000",
        "members": [
            {"clearing_member": "Banco Andino", "type": "general", "risk": "97000000000"},
            {"clearing_member": "Valores Bolívar", "type": "individual", "risk": "3000000000"},
        ],
    },
)
def fund_contributions(fund: Fund, law: Law) -> Contributions:
    """Each member's contribution: its share of the fund by risk, or its minimum if that is more.

    `fund_amount` is the result of article 1.6.2.9, taken as given. If no member has any risk there
    are no shares: the reference refuses, and no case asks it.
    """
    published_size = law.figures.on(fund.date, "fund_minimum_size")
    if fund.fund_amount < published_size:
        note(f"The fund's amount is taken as given, though it is below {published_size}")
    total_risk = add(member.risk for member in fund.members)
    if not total_risk:
        raise Refusal("no member has any risk, so there are no shares", field="members")
    shared = Fraction(fund.fund_amount)
    left = _left_above_minimums(fund, law)
    if left != (shared, total_risk) and law.reading("fund-excess") == "redistributed":
        note("Those below their minimum pay it, and the others share what is left by their risk")
        shared, total_risk = left
    rows = []
    for member in fund.members:
        note(f"Contribution of {member.clearing_member}")
        minimum = _minimum_contribution(member, fund.date, law)
        amount = contribution(AM=minimum, FGC=shared, r=member.risk, RT=total_risk)
        rows.append(Contribution(member.clearing_member, amount))
    return Contributions(
        members=rows,
        total=total([row.amount for row in rows]),
        published_size=total([published_size]),
    )


def _left_above_minimums(fund: Fund, law: Law) -> tuple[Fraction, Fraction]:
    """The fund and the risk that remain once every member who pays its minimum is set aside."""
    left = [
        (Fraction(member.risk), Fraction(_minimum_contribution(member, fund.date, law)))
        for member in fund.members
    ]
    amount = Fraction(fund.fund_amount)
    while True:
        all_risk = add(risk for risk, _ in left)
        above = [(risk, least) for risk, least in left if amount * risk > least * all_risk]
        if len(above) in (0, len(left)):
            return amount, all_risk
        amount -= add(least for _, least in left) - add(least for _, least in above)
        left = above


@operation(
    articles=["4.5.3.8", "4.5.3.7"],
    questions=["cover-two", "fund-size"],
    example={
        "date": "2026-01-21",
        "members": [
            {"clearing_member": "Banco Andino", "type": "general"},
            {"clearing_member": "Valores Bolívar", "type": "individual"},
        ],
        "stress": [
            {"month": f"2025-{month:02}", "clearing_member": member, "amount": amount}
            for month in range(1, 13)
            for member, amount in [
                ("Banco Andino", "12000000000"),
                ("Valores Bolívar", "8700000000"),
            ]
        ],
    },
)
def fund_minimum_size(year: StressYear, law: Law) -> MinimumSize:
    """The fund's minimum size from its second year: the two largest risks, or the minimums if more.

    `stress` holds one figure for each member and each month of the year before `date`. `amount`
    may also take the size that the article decrees for the year, as a floor or outright.
    """
    minimums = total([_minimum_contribution(member, year.date, law) for member in year.members])
    reading = law.reading("cover-two")
    cover = _cover_by_year if reading.startswith("annual") else _cover_by_month
    cover_two = cover(_stress_by_month(year), 2 if reading.endswith("mean") else 1)
    size = minimum_size(C2=cover_two, SAM=minimums)
    # Within a peso of the minimums, rounding its terms can make the average the larger.
    deciding = cover_two if size - cover_two < 1 else minimums
    amount = Total.of(size, [deciding])
    if (sizing := law.reading("fund-size")) != "formula":
        decreed = law.figures.on(year.date, "fund_minimum_size")
        if sizing == "decreed" or size <= Fraction(decreed) - 1:
            note(f"The size decreed for the year, {decreed}, prevails")
            amount = total([decreed])
        else:
            note(f"The size is no less than the one decreed for the year, {decreed}")
            amount = Total.of(max(size, Fraction(decreed)), [deciding])
    return MinimumSize(cover_two, minimum_contributions=minimums, amount=amount)


def _cover_by_month(months: list[list[Decimal]], divisor: int) -> Total:
    """Its terms are the twelve months' shares."""
    pairs = (nlargest(2, figures) for figures in months)
    return total([cover_share(E1=first, E2=second, k=divisor) for first, second in pairs])


def _cover_by_year(months: list[list[Decimal]], divisor: int) -> Total:
    """Its terms are the two members' shares."""
    note("Each member's twelve figures are added up before the members are ranked")
    first, second = nlargest(2, map(add, zip(*months, strict=True)))
    both = cover_share(E1=first, E2=second, k=divisor)
    return Total.of(both, [first / (12 * divisor), second / (12 * divisor)])


def _stress_by_month(year: StressYear) -> list[list[Decimal]]:
    """Twelve rows, each with the members' figures in the members' order."""
    names = [member.clearing_member for member in year.members]
    if len(names) < 2:
        raise Refusal("the rule needs at least two members", field="members")
    months = [f"{year.date.year - 1}-{month:02}" for month in range(1, 13)]
    require_known("stress", year.stress, "clearing_member", names)
    for n, row in enumerate(year.stress):
        if row.month not in months:
            raise Refusal(f"is not a month of {year.date.year - 1}", field=f"stress[{n}].month")
    figures = {(row.month, row.clearing_member): row.amount for row in year.stress}
    try:
        return [[figures[month, name] for name in names] for month in months]
    except KeyError as missing:
        month, name = missing.args[0]
        raise Refusal(
            f"has no figure for {name} in {month}", field="stress", code="missing_input"
        ) from None
