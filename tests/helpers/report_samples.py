"""Reports of every verdict, concluded from a few real cases."""

from decimal import Decimal
from functools import cache
from pathlib import Path

from crcc_conformance.suite.cases import all_written, generated_case
from crcc_conformance.suite.scope import Scope
from crcc_conformance.verdict.conclusion import conclude
from crcc_conformance.verdict.examination import Examination
from crcc_conformance.verdict.known import Known
from crcc_conformance.verdict.report import Identity
from crcc_reference.law import Law
from crcc_reference.registry import operations
from crcc_steps.case import CENTAVO
from crcc_steps.reply import Reply

COMMAND = "crcc-spec run --command 'acme --serve' --generated 100 --seed 7"
FIGURES = Law().figures
FULL = Scope(seed=7)


@cache
def cases():
    """Five written cases of three operations, after one that is generated."""
    penalty = operations()["repo_delay_penalty"]
    chosen = [generated_case(penalty, dict(penalty.example), FULL, FIGURES)]
    for name in ("cash_netting", "repo_haircut", "repo_delay_penalty"):
        chosen += [case for case in all_written(CENTAVO) if case.operation == name][:5]
    return chosen


def first(operation):
    return next(case for case in cases() if case.operation == operation and case.origin)


def answer(case, **changes):
    return Reply("output", case.expectations[0].output | changes)


def examined(replies=None, *, scope=FULL, known=None, answered=None, name="acme", **ending):
    """The report on a candidate that is right, but for `replies`."""
    right = {case.id: answer(case) for case in cases()[:answered]}
    return conclude(
        Examination(
            candidate=Identity(name, "4.2", (), "acme --serve"),
            scope=scope,
            figures=FIGURES,
            cases=cases(),
            replies=right | (replies or {}),
            command=COMMAND,
            known=known and Known(Path("known.txt"), dict.fromkeys(known, "")),
            **ending,
        )
    )


def wrong_penalties():
    penalties = [case for case in cases() if case.operation == "repo_delay_penalty"]
    return {case.id: answer(case, to_holders=Decimal("1234567.890")) for case in penalties}


@cache
def sample(name):
    return SAMPLES[name]()


SAMPLES = {
    "conforms": examined,
    "narrowed": lambda: examined(scope=Scope(articles=("4.6",), seed=7)),
    "tolerant": lambda: examined(scope=Scope(tolerance=Decimal(1), seed=7)),
    "known": lambda: examined(wrong_penalties(), known=wrong_penalties()),
    "outdated": lambda: examined(known=[cases()[1].id, "2.4.1.1/cash_netting/000000000000"]),
    "failing": lambda: examined(wrong_penalties()),
    "stopped": lambda: examined(answered=3, ending="stopped", ending_reason="five breakdowns"),
    "interrupted": lambda: examined(ending="interrupted"),
    "unreachable": lambda: examined(answered=0, ending="unreachable", ending_reason="no hello"),
}
