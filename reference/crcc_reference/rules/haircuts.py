"""Articles 4.5.3.13 and 4.5.3.14: Repo and TTV haircuts, and their monthly calendar."""

from datetime import date

from sympy import Rational

from crcc_reference.calendars import DAY
from crcc_reference.formula import Formula, symbol
from crcc_reference.law import Law
from crcc_reference.registry import operation
from crcc_reference.trace import note
from crcc_reference.values import ExactRate, Month, Proportion, Record

F = symbol("F", "Fluctuación Total del Activo, según el artículo 4.5.3.1")
H = symbol("Haircut", "Haircut de la Operación")

long_haircut = Formula(
    article="4.5.3.13", result=H, expression=(1 - Rational(3, 4) * F) * F + Rational(3, 4) * F
)
short_haircut = Formula(article="4.5.3.14", result=H, expression=F)


class Asset(Record):
    total_fluctuation: Proportion


class Haircut(Record):
    haircut: ExactRate


class Update(Record):
    month: Month


class Schedule(Record):
    notify_by: date
    publish_by: date
    effective_date: date


@operation(
    articles=["4.5.3.13"], questions=["haircut-order"], example={"total_fluctuation": "0.146"}
)
def repo_haircut(asset: Asset, law: Law) -> Haircut:
    """The haircut on an asset in a Repo."""
    formula = long_haircut if law.reading("haircut-order") == "as-listed" else short_haircut
    return Haircut(formula(F=asset.total_fluctuation))


@operation(
    articles=["4.5.3.14"], questions=["haircut-order"], example={"total_fluctuation": "0.148"}
)
def ttv_haircut(asset: Asset, law: Law) -> Haircut:
    """The haircut on an asset in a securities loan (TTV)."""
    formula = short_haircut if law.reading("haircut-order") == "as-listed" else long_haircut
    return Haircut(formula(F=asset.total_fluctuation))


@operation(articles=["4.5.3.13"], questions=["haircut-publication"], example={"month": "2026-04"})
def haircut_schedule(update: Update, law: Law) -> Schedule:
    """A month's fifth and tenth business days, and its 15th or the business day after it."""
    first = date.fromisoformat(f"{update.month}-01")
    notify_by = law.calendar.add_business_days(first - DAY, 5)
    publish_by = law.calendar.add_business_days(notify_by, 5)
    effective_date = law.calendar.next_business_day(first.replace(day=15) - DAY)
    if publish_by > effective_date and law.reading("haircut-publication") != "fixed-date":
        day = (
            publish_by if law.reading("haircut-publication") == "once-published" else effective_date
        )
        note(f"The haircuts cannot apply unpublished, so both dates are {day}")
        return Schedule(notify_by, day, day)
    return Schedule(notify_by, publish_by, effective_date)
