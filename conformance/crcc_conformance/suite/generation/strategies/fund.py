"""Articles 4.5.3.7 and 4.5.3.8."""

from datetime import date
from decimal import Decimal
from itertools import product

from crcc_conformance.suite.generation import names, numbers
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import column, edges, is_huge
from crcc_conformance.suite.generation.registry import inputs
from crcc_reference.calendars import DAY

_FIGURES = ("fund_minimum_size", "minimum_contribution_individual", "minimum_contribution_general")
_BILLION = 10**9 * 100
"""In centavos."""


def _covered_day(draw: Draw) -> date:
    """A day for which all of the fund's figures are known; often the first or the last."""
    overlaps = [
        (max(figure.start for figure in figures), min(figure.end for figure in figures))
        for figures in product(*(draw.figures.periods[name] for name in _FIGURES))
    ]
    first, last = draw.pick([(first, last) for first, last in overlaps if first <= last])
    between = first + DAY * draw.integer(0, (last - first).days)
    return draw.in_turn((*[between] * 10, first, last))


def _member(draw: Draw, unused: list[str]) -> Input:
    name = draw.take(unused, among_first=10)
    return {"clearing_member": name, "type": draw.pick(("individual", "general"))}


def _figure(draw: Draw, day: date, name: str) -> int:
    return int(draw.figures.on(day, name)) * 100


def _minimum(draw: Draw, day: date, member: Input) -> int:
    return _figure(draw, day, f"minimum_contribution_{member['type']}")


@inputs
def fund_contributions(draw: Draw) -> Input:
    day = _covered_day(draw)
    published = _figure(draw, day, "fund_minimum_size")
    above = draw.pick((0, 1, _BILLION * draw.integer(1, 40), *[numbers.term(draw)] * 3))
    fund = published + above
    unused = list(draw.names(names.CROWD))
    risks: list[int] = []

    def member_at_risk() -> Input:
        usual = _BILLION * draw.integer(1, 90)
        risks.append(draw.pick((usual, usual, *[numbers.centavos(draw)] * 3, 0, *risks[-1:])))
        return _member(draw, unused)

    members = draw.rows(member_at_risk, min(draw.length(), len(unused)), least=1)
    if draw.chance(0.25) and len(members) > 1:
        # Risks that add up to the fund are their own shares: one sits at its minimum.
        edge = min(_minimum(draw, day, members[0]) + draw.pick((0, 1, -1, 100, -100)), fund)
        risks = [edge, *numbers.parts(draw, fund - edge, len(members) - 1), *[0] * len(members)]
    if not any(risks):
        risks[0] = _BILLION
    rows = [m | {"risk": numbers.spelt(draw, r)} for m, r in zip(members, risks, strict=False)]
    return {
        "date": day.isoformat(),
        "fund_amount": numbers.spelt(draw, fund),
        "members": draw.shuffled(rows),
    }


@inputs
def fund_minimum_size(draw: Draw) -> Input:
    day = _covered_day(draw)
    unused = list(draw.names(names.CROWD))
    count = draw.in_turn((2, 3, 3, 3, 4, 4) * 5 + (6, 11, 24))
    members = draw.rows(lambda: _member(draw, unused), count, least=2)
    half = sum(_minimum(draw, day, member) for member in members) // 2
    # Two figures of `half` equal the minimums, so these fall on either side of them.
    usual = draw.pick((10 * _BILLION, half, 2 * half, half // 4, 40 * _BILLION, 1000 * _BILLION))
    manner = draw.pick(("steady", "one peak", "ties", *["wandering"] * 4))
    stress = []
    for member in draw.each(members):
        level = numbers.near(draw, usual, usual // 2)
        for month, amount in enumerate(_twelve_months(draw, manner, level, usual), start=1):
            stress.append(
                {
                    "month": f"{day.year - 1}-{month:02}",
                    "clearing_member": member["clearing_member"],
                    "amount": numbers.decimal(amount, 2),
                }
            )
    if draw.chance(0.5):
        stress.sort(key=lambda row: row["month"])
    return {"date": day.isoformat(), "members": members, "stress": draw.shuffled(stress)}


def _twelve_months(draw: Draw, manner: str, level: int, usual: int) -> list[int]:
    if manner == "ties":
        return [usual * draw.pick((1, 2, 1, 0)) for _ in range(12)]
    if manner == "wandering":
        return [draw.integer(level // 4, level * 7 // 4) for _ in range(12)]
    months = [level] * 12
    if manner == "one peak":
        months[draw.integer(0, 11)] *= draw.pick((4, 0))
    return months


def _two_largest_tie(given: Input, _: Input) -> bool:
    january = sorted(column([s for s in given["stress"] if s["month"][5:] == "01"], "amount"))
    return len(january) > 2 and january[-1] == january[-2] > january[0]


edges(
    fund_contributions,
    {
        "the published size": lambda i, o: (
            Decimal(i["fund_amount"]) == Decimal(o["published_size"])
        ),
        "a share at its minimum": lambda i, o: (
            sum(risks := column(i["members"], "risk")) == Decimal(i["fund_amount"])
            and {1_240_000_000, 1_680_000_000} & set(risks)
        ),
        "the figures' first day": lambda i, o: i["date"] == "2026-01-21",
        "the figures' last day": lambda i, o: i["date"] == "2026-12-31",
        "trillions with centavos": lambda i, o: is_huge(o["total"]),
        "many members": lambda i, o: len(i["members"]) > 100,
    },
)
edges(
    fund_minimum_size,
    {
        "the two largest tie": _two_largest_tie,
        "the minimums decide": lambda i, o: (
            Decimal(o["minimum_contributions"]) > Decimal(o["cover_two"])
        ),
        "trillions with centavos": lambda i, o: is_huge(o["amount"]),
    },
)
