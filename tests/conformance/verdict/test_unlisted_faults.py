"""Faults that no catalogue holds, planted in the reference and diagnosed from its answers."""

import ctypes
import string
import tomllib
from datetime import timedelta
from decimal import Decimal
from fractions import Fraction
from functools import cache
from importlib.resources import files
from itertools import count
from random import Random

import pytest
from msgspec.structs import replace

from crcc_conformance.suite.cases import generated_cases
from crcc_conformance.suite.misreadings import faults
from crcc_conformance.suite.misreadings.business_days import COLOMBIA, amended
from crcc_conformance.suite.scope import Scope
from crcc_conformance.verdict import diagnosis
from crcc_conformance.verdict.conclusion import conclude
from crcc_conformance.verdict.diagnosis.causes import Findings
from crcc_conformance.verdict.diagnosis.counterexamples import MOST_ROWS, rows_of
from crcc_conformance.verdict.diagnosis.evidence import WHOLE, Evidence, Lead, Suspect
from crcc_conformance.verdict.diagnosis.suspects import counting
from crcc_conformance.verdict.diagnosis.telling import Investigation, tell
from crcc_conformance.verdict.diagnosis.words import Words
from crcc_conformance.verdict.examination import Examination
from crcc_conformance.verdict.marks import Answer
from crcc_conformance.verdict.report import Identity
from crcc_reference.figures import published_figures
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operations
from crcc_reference.rules.repo_penalty import IE, i, n, repo_penalty
from crcc_reference.wire import decode, encode
from crcc_steps.reply import Reply

pytestmark = pytest.mark.slow
SCOPE = Scope(generated=60)


@cache
def cases_of(name):
    return generated_cases(SCOPE, published_figures(), [name])


class System:
    """The reference with a fault, and with a last word on each output."""

    def __init__(self, fault=faults.faultless, write=lambda output, input: output):
        self.fault, self.write, self.calls = fault, write, 0

    def __call__(self, name, input):
        self.calls += 1
        operation = operations()[name]
        try:
            result = self.fault(operation.rule, decode(operation.input, input), Law())
        except Refusal:
            return Reply("refusal")
        output = self.write(encode(result), input)
        return Reply("refusal") if output is None else Reply("output", output)


def causes_of(system, name, *, asks=True):
    outcomes = [Answer(case, system(name, case.input)).under({}) for case in cases_of(name)]
    failed = {outcome.case.id for outcome in outcomes if not outcome.passed}
    system.calls = 0
    causes = diagnosis.diagnose(outcomes, failed, Law(), system if asks else None)
    assert sorted(id for cause in causes for id in cause.cases) == sorted(failed)
    assert system.calls <= diagnosis.CALLS
    return causes


def shifted(name, **gap):
    return faults.answer(**{name: lambda call: getattr(call.right, name) + timedelta(**gap)})


@pytest.mark.parametrize("asks", [True, False])
@pytest.mark.parametrize(
    ("name", "fault", "words"),
    [
        ("option_premium", shifted("payment_date", days=9), "payment_date 9 calendar days later"),
        (
            "delay_charge_days",
            faults.answer(days=lambda call: min(call.right.days, 2)),
            "giving days capped at 2",
        ),
        (
            "penalty_default",
            faults.read_rows("penalties", owed=lambda row: faults.to_places(row.owed, 0)),
            "taking the input penalties.owed rounded to a whole number",
        ),
        (
            "asset_netting",
            faults.answer(holders=lambda call: [r for r in call.right.holders if r.quantity >= 0]),
            "leaving out the rows of holders where quantity is negative",
        ),
        (
            "delivery_failure_settlement",
            faults.read(
                undelivered_quantity=lambda g: g.undelivered_quantity + g.purchased_quantity
            ),
            "taking the input undelivered_quantity plus purchased_quantity",
        ),
        (
            "option_premium",
            faults.read(price=lambda given: Decimal(ctypes.c_float(given.price).value)),
            "taking the input price as a 32-bit float",
        ),
        (
            "ttv_haircut",
            faults.answer(haircut=lambda call: Fraction(int(call.right.haircut * 100), 100)),
            "giving haircut truncated to 2 decimals",
        ),
    ],
)
def test_the_shape_of_an_error_is_reproduced(name, fault, words, asks):
    [cause] = causes_of(System(fault), name, asks=asks)
    assert cause.fit == "reproduces"
    assert words in cause.en


def test_two_faults_in_one_operation():
    by_364 = faults.formula(repo_penalty, IE * i * n / 364)
    no_cap = faults.read(usury_rate=lambda given: given.legal_rate)
    causes = causes_of(System(faults.both(by_364, no_cap)), "repo_delay_penalty")
    told = " ".join(cause.en for cause in causes)
    assert "using 1/364 in place of 1/360" in told
    assert "even above the usury rate" in told
    assert {cause.fit for cause in causes} == {"reproduces"}


def test_a_fault_in_each_of_two_fields():
    def fault(rule, given, law):
        amount = rule(replace(given, trades=given.trades[1:]), law).amount
        return replace(rule(replace(given, open_position=0), law), amount=amount)

    causes = causes_of(System(fault), "futures_adjustment")
    assert [cause.fit for cause in causes] == ["reproduces"] * 2


def test_a_harmless_step_is_not_told_as_a_fault():
    fault = faults.read_table("awaited_assets", lambda names: list(dict.fromkeys(names))[1:])
    name = "delay_exemption"
    outcomes = [Answer(c, System(fault)(name, c.input)).under({}) for c in cases_of(name)]
    steps = {"dropping": lambda names: names[1:], "merging": lambda names: [*dict.fromkeys(names)]}
    theory = tuple(
        Suspect(Words(words, words), faults.read_table("awaited_assets", step))
        for words, step in steps.items()
    )
    evidence, findings = Evidence(operations()[name], outcomes, Law()), Findings()
    failed = {outcome.case.id for outcome in outcomes if not outcome.passed}
    tell(Investigation(evidence, None, theory), failed, findings, {})
    [cause] = findings.causes()
    assert "first merging, and then dropping" in cause.en


def test_a_count_that_stands_still_ends_a_walk_from_day_to_day():
    name = "spot_delay_duties"
    outcomes = [Answer(c, System()(name, c.input)).under({}) for c in cases_of(name)[:10]]
    evidence = Evidence(operations()[name], outcomes, Law())
    stalling = next(
        s
        for s in counting.miscounts(Lead(evidence, (), evidence.answers))
        if "too few" in s.words.en
    )
    assert False in [evidence.result((stalling,), answer) for answer in evidence.answers]


def test_an_answer_that_turns_on_the_order_of_rows():
    fault = faults.read_table("flows", lambda rows: rows[::3] + rows[1::3] * 2)
    [cause] = causes_of(System(fault), "cash_netting")
    assert "the same rows of flows in reverse order" in cause.en


def test_data_kept_by_name_from_an_earlier_call():
    kept = {}
    fault = faults.read_table(
        "accounts", lambda rows: [kept.setdefault(r.account, r) for r in rows]
    )
    told = " ".join(cause.en for cause in causes_of(System(fault), "cash_netting"))
    assert "under new, plain names it got them all right" in told


def test_a_supposed_fault_that_spoils_the_answers_shape_ends_nothing():
    [case, *_] = cases_of("penalty_duties")
    outcome = Answer(case, System()("penalty_duties", case.input)).under({})
    evidence = Evidence(operations()["penalty_duties"], [outcome], Law())
    row = evidence.operation.output_fields[1].row("default_declaration", ["A"], None, "4.6.1.1")
    suspect = Suspect(None, faults.answer(breaches=[row]))
    assert evidence.differences((suspect,), evidence.answers[0]) == [WHOLE]


def test_two_wrong_holidays_side_by_side():
    fault = amended(COLOMBIA, opens=lambda day, name: name in ("Maundy Thursday", "Good Friday"))
    told = " ".join(cause.en for cause in causes_of(System(fault), "spot_delay_status"))
    assert "Maundy Thursday" in told
    assert "Good Friday" in told


@pytest.mark.parametrize(
    ("name", "field", "write", "mend"),
    [
        ("option_premium", "payment_date", lambda day: f"{day}T00:00:00", "send the date alone"),
        ("cash_delay", "deadline", lambda time: f"{time}-05:00", "send Bogotá's time bare"),
        ("cash_delay", "deadline", lambda time: time.removesuffix(":00"), "always send them"),
        ("buy_in", "settlement_date", lambda day: day or "", "send null"),
        ("repo_haircut", "haircut", lambda rate: rate.replace(".", ","), "an invariant culture"),
        ("penalty_default", "default_declared", str, "JSON's true and false"),
    ],
)
def test_another_spelling_is_told_with_its_mending(name, field, write, mend):
    system = System(write=lambda output, _: output | {field: write(output[field])})
    [cause] = causes_of(system, name, asks=False)
    assert (cause.kind, cause.fit) == ("malformed", "reproduces")
    assert mend in cause.en


def test_names_through_another_code_page():
    def write(output, _):
        rows = [r | {"holder": r["holder"].encode().decode("latin-1")} for r in output["holders"]]
        return output | {"holders": rows}

    [cause] = causes_of(System(write=write), "cash_netting", asks=False)
    assert "a code page other than UTF-8" in cause.en


def test_a_condition_is_tried_on_fresh_inputs():
    def write(output, input):
        return None if any(d["date"] == output["deadline"] for d in input["deliveries"]) else output

    [cause] = causes_of(System(write=write), "omnibus_delay")
    assert (cause.kind, cause.fit) == ("refusal", "describes")
    assert "exactly when in some row of deliveries, date equals the right deadline." in cause.en
    assert "fresh inputs" in cause.en


@pytest.mark.parametrize("asks", [True, False])
@pytest.mark.parametrize("share", [0.2, 1])
def test_failures_at_random_get_no_cause(share, asks):
    def write(output, input):
        random = Random(repr(input))
        error = random.randint(-(10**9), 10**9) if random.random() < share else 0
        return output | {"amount": str(Decimal(output["amount"]) + error)}

    [cause] = causes_of(System(write=write), "option_premium", asks=asks)
    assert (cause.kind, cause.fit) == ("unknown", None)


def test_state_kept_between_calls():
    calls = count(1)
    fault = faults.answer(haircut=lambda call: call.right.haircut + next(calls))
    [cause] = causes_of(System(fault), "repo_haircut")
    assert "Asked the same input again" in cause.en


def test_replies_of_any_shape_get_a_cause():
    junk = [None, "", "x", "2026-13-45", "9999-12-31", 10**30, True, [], [1], [{}], {}, {"a": []}]
    random = Random(0)

    def spoilt(value):
        if random.random() < 0.2:
            return random.choice(junk)
        if isinstance(value, dict):
            return {key: spoilt(part) for key, part in value.items()}
        return list(map(spoilt, value)) if isinstance(value, list) else value

    for name in ("buy_in", "fx_settlement"):
        assert causes_of(System(write=lambda output, _: spoilt(output) or {}), name, asks=False)


def test_the_same_replies_get_the_same_causes():
    system = System(faults.read(stage_end=lambda given: given.stage_end - timedelta(minutes=15)))
    assert causes_of(system, "cash_delay") == causes_of(system, "cash_delay")


def test_a_counterexample_is_small_and_has_its_working():
    name = "futures_adjustment"
    system = System(faults.read_table("trades", lambda rows: rows[:3]))
    cases = [case for case in cases_of(name) if rows_of(case.input) > MOST_ROWS]
    replies = {case.id: system(name, case.input) for case in cases}
    identity = Identity("x", "1", (name,), "test")
    scope = replace(SCOPE, operations=(name,))
    examination = Examination(identity, scope, published_figures(), cases, replies, "", ask=system)
    [small] = conclude(examination).counterexamples
    assert rows_of(small.failure.input) == 4
    assert any("Article 2.4.2.2" in line for line in small.working)
    assert "Scenario: Counterexample" in small.scenario_en


def test_both_languages_of_a_sentence_take_the_same_values():
    def places(text):
        return sorted(name for _, name, _, _ in string.Formatter().parse(text) if name is not None)

    parts = tomllib.loads((files(diagnosis) / "words.toml").read_text("utf-8")).values()
    assert [en for part in parts for en, es in part.values() if places(en) != places(es)] == []
