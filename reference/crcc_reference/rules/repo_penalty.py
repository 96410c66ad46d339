"""Article 4.6.1.1: what a late Repo delivery costs, and default on an unpaid penalty."""

from datetime import date

from sympy import Min, Piecewise

from crcc_reference.exact import add
from crcc_reference.formula import Formula, symbol
from crcc_reference.law import Law
from crcc_reference.registry import operation
from crcc_reference.trace import note
from crcc_reference.values import Amount, PositiveCount, Rate, Record, Size

IE = symbol("IE", "Importe efectivo del flujo inicial de la Operación Repo")
i = symbol("i", "Tasa de interés aplicable")
n = symbol("n", "Días que se cobran")
T = symbol("T", "Plazo pactado de la Operación Repo, en días")
iL = symbol("iL", "Tasa de interés máxima que permite la ley", r"i_{\text{legal}}")
iU = symbol("iU", "Tasa de usura certificada", r"i_{\text{usura}}")
SMMLV = symbol("SMMLV", "Salario mínimo mensual legal vigente")
Suma = symbol("Suma", "Suma a favor de los titulares de cuenta")

repo_days = Formula(article="4.6.1.1", result=n, expression=Piecewise((3, T > 3), (T, True)))
repo_rate = Formula(article="4.6.1.1", result=i, expression=Min(iL, iU))
repo_penalty = Formula(article="4.6.1.1", result=Suma, expression=IE * i * n / 360)
repo_simple_rate = Formula(
    article="4.6.1.1",
    result=symbol("iS", "Tasa simple que en n días rinde lo que la efectiva anual", "i_{s}"),
    expression=((1 + i) ** (n / 365) - 1) * 360 / n,
    readings={"repo-effective-rate": "converted"},
)
repo_fee = Formula(
    article="4.6.1.1",
    result=symbol("SumaCamara", "Suma a favor de la Cámara", r"\mathit{Suma}_{\text{Cámara}}"),
    expression=10 * SMMLV,
)


class RepoDelay(Record):
    delay_date: date
    initial_amount: Size
    term_days: PositiveCount
    legal_rate: Rate
    usury_rate: Rate
    minimum_wage: Size | None = None


class RepoPenalty(Record):
    days: int
    to_holders: Amount
    to_clearing_house: Amount
    payment_date: date


class Penalty(Record):
    owed: Size
    paid_in_time: Size


class Penalties(Record):
    penalties: list[Penalty]


class Default(Record):
    default_declared: bool


@operation(
    articles=["4.6.1.1"],
    questions=["repo-effective-rate", "year-end"],
    example={
        "delay_date": "2026-04-01",
        "initial_amount": "500000000",
        "term_days": 30,
        "legal_rate": "0.2676",
        "usury_rate": "0.2676",
        "minimum_wage": "1750905",
    },
)
def repo_delay_penalty(delay: RepoDelay, law: Law) -> RepoPenalty:
    """What a Repo seller owes for delivering late, and when.

    Every case gives `minimum_wage`. Without it the reference takes the SMMLV of `delay_date`.
    """
    days = repo_days(T=delay.term_days)
    rate = repo_rate(iL=delay.legal_rate, iU=delay.usury_rate)
    if law.reading("repo-effective-rate") == "converted":
        rate = repo_simple_rate(i=rate, n=days)
    wage = delay.minimum_wage
    if wage is None:
        wage = law.figures.on(delay.delay_date, "minimum_wage")
    return RepoPenalty(
        days=int(days),
        to_holders=repo_penalty(IE=delay.initial_amount, i=rate, n=days),
        to_clearing_house=repo_fee(SMMLV=wage),
        payment_date=law.calendar.next_business_day(delay.delay_date),
    )


@operation(
    articles=["4.6.1.1", "4.6.1.2"],
    questions=["penalty-offset"],
    example={
        "penalties": [
            {"owed": "1115000.00", "paid_in_time": "1115000.00"},
            {"owed": "17509050.00", "paid_in_time": "17000000.00"},
        ]
    },
)
def penalty_default(due: Penalties, law: Law) -> Default:
    """Whether default is declared: it is when any one penalty was not paid whole and in time."""
    for penalty in due.penalties:
        note(f"{penalty.paid_in_time:f} paid in time of {penalty.owed:f} owed")
    if law.reading("penalty-offset") == "pooled":
        note("What was paid in all is compared with what was owed in all")
        paid = add(penalty.paid_in_time for penalty in due.penalties)
        return Default(paid < add(penalty.owed for penalty in due.penalties))
    return Default(any(penalty.paid_in_time < penalty.owed for penalty in due.penalties))
