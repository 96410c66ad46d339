"""A lawful difference can be declared, and a breach cannot."""

from decimal import ROUND_CEILING, ROUND_DOWN, ROUND_HALF_EVEN, Decimal

import pytest
from msgspec.structs import replace

from crcc_conformance.reports.wording import Wording
from crcc_conformance.reports.written_statement import write_statement
from crcc_conformance.suite.cases import cases_in, is_realistic_case
from crcc_conformance.suite.profiles import NEEDS, PROFILES, holds, needs_of
from crcc_conformance.suite.scope import Scope
from crcc_conformance.suite.statement import Statement
from crcc_conformance.support.errors import InputError
from crcc_conformance.verdict.statement_file import read_statement
from crcc_reference import calculate
from crcc_reference.figures import published_figures
from crcc_reference.readings import QUESTIONS
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operations
from crcc_steps.expectation import Expected, Precision
from examining import System, examined, late_fee

DERIVATIVES = tuple(needs_of("derivatives:clearing-house"))
DECLARABLE = [(n, r) for n, q in QUESTIONS.items() for r in q.readings if r not in q.undeclared]


@pytest.fixture
def again(tmp_path):
    """The reports of a run, and of the same under the statement that it writes."""

    def twice(system, *names, **more):
        path = tmp_path / "statement.toml"
        first = examined(system, *names, **more)
        write_statement(path, first, Wording("en"))
        assert read_statement(path) == first.borne_out
        return first, examined(system, *names, statement=path, **more)

    return twice


@pytest.fixture
def stated(tmp_path):
    def write(text, name="own.toml"):
        (tmp_path / name).write_text(f"version = 1\n{text}\n", "utf-8")
        return tmp_path / name

    return write


def of(question):
    return [name for name, each in operations().items() if question in each.questions]


def kinds(report):
    return [(cause.kind, cause.lawful) for cause in report.causes]


@pytest.mark.slow
@pytest.mark.parametrize(("question", "reading"), DECLARABLE)
def test_each_reading_differs_until_it_is_declared_and_is_then_required(again, question, reading):
    first, second = again(System({question: reading}), *of(question), generated=4)
    assert (first.verdict, first.exit_status) == ("differs", 1)
    assert kinds(first) == [("other_reading", True)]
    assert len(first.borne_out.readings) == 1
    assert (second.verdict, second.exit_status) == ("passes_in_scope", 0)
    assert [stake.question for stake in second.stakes] == list(first.borne_out.readings)


def shown_in(report):
    return {each.question: each.reading for each in report.readings if each.basis == "shown"}


def test_an_open_reading_that_only_comes_near_is_not_said_to_be_followed_or_adopted():
    system = System({"spot-penalty-spread": "per-calendar-day"})
    report = examined(system, "spot_delay_penalty", generated=10)
    assert "spot-penalty-spread" not in shown_in(report)
    assert "the suite adopts flat" in report.causes[0].en


def test_open_readings_are_shown_though_another_difference_fails_every_case():
    system = System({"spot-penalty-spread": "per-day-late", "penalty-collection": "same-day"})
    assert shown_in(examined(system, "spot_delay_penalty")) == {
        "spot-penalty-basis": "as-printed",
        "spot-penalty-spread": "per-day-late",
    }


def test_a_declared_reading_is_required(stated):
    statement = stated('[readings]\ncure-day = "charged"')
    report = examined(System(), "delay_charge_days", statement=statement)
    assert (report.verdict, report.borne_out.readings) == ("differs", {})
    assert "the statement declares charged" in report.causes[0].en


@pytest.mark.slow
@pytest.mark.parametrize("mode", [ROUND_HALF_EVEN, ROUND_DOWN, ROUND_CEILING])
@pytest.mark.parametrize(
    ("habit", "names", "precision"),
    [
        ({"places": 0}, ["daily_settlement", "fx_netting", "buy_in"], Precision("pesos")),
        ({"haircut": 4}, ["repo_haircut", "ttv_haircut"], Precision(haircut_decimals=4)),
        ({"haircut": 5}, ["repo_haircut"], Precision(haircut_decimals=5)),
        ({"rate": 10, "places": 2}, ["repo_delay_penalty"], Precision(daily_rate_decimals=10)),
        ({"rate": 12, "places": 2}, ["repo_delay_penalty"], Precision(daily_rate_decimals=12)),
        ({"share": 10, "places": 2}, ["fund_contributions"], Precision(risk_share_decimals=10)),
    ],
)
def test_each_precision_is_found_and_any_rounding_passes(again, habit, names, precision, mode):
    first, second = again(System(**habit, mode=mode), *names, generated=15)
    assert (first.verdict, first.borne_out.precision) == ("differs", precision)
    assert first.borne_out.inputs == "all"
    assert second.verdict == "passes_in_scope"


@pytest.mark.parametrize(
    ("habit", "name"),
    [
        ({"places": -1}, "cash_netting"),
        ({"haircut": 3}, "repo_haircut"),
        ({"rate": 9}, "repo_delay_penalty"),
        ({"share": 9}, "fund_contributions"),
    ],
)
def test_nothing_coarser_is_accounted_for(again, habit, name):
    first, second = again(System(**habit), name, generated=15)
    assert first.verdict == second.verdict == "does_not_conform"
    assert first.borne_out.precision.amounts == "centavos" or "places" in habit


def test_an_allowance_is_what_the_rounding_can_cause_in_that_case(stated):
    statement = stated('[precision]\namounts = "pesos"\ndaily_rate_decimals = 10')

    def off(operation, input, output):
        for name in ("to_holders", "to_clearing_house"):
            output[name] = str(Decimal(output[name]) + 10**9)

    def allowances(report, amount, rate):
        failures = [case.failure for case in report.cases]
        sought = {"initial_amount": amount, "legal_rate": rate}
        found = next(
            f for f in failures if f.input["term_days"] > 3 and sought.items() <= f.input.items()
        )
        return {each.path: each.allowance for each in found.differences}

    report = examined(System(fault=off), "repo_delay_penalty", statement=statement)
    # A peso for the one term, and 500,000,000 x 3 days x 0.0000000001. The fee is whole already.
    assert allowances(report, "500000000", "0.2436") == {
        "to_holders": "1.15",
        "to_clearing_house": "0.01",
    }


@pytest.mark.parametrize("factor", [Decimal(360) / 365, Decimal("1.000001")])
def test_a_wrong_formula_on_small_sums_is_not_taken_for_rounding(factor):
    def scaled(operation, input, output):
        output["to_holders"] = str(Decimal(output["to_holders"]) * factor)

    report = examined(System(fault=scaled), "repo_delay_penalty", generated=30)
    assert (report.verdict, report.borne_out.precision) == ("does_not_conform", Precision())


@pytest.mark.slow
def test_whole_pesos_are_seen_beside_a_breach_of_the_same_operation():
    def doubled_in_december(operation, input, output):
        if input["delay_date"][5:7] == "12":
            output["to_holders"] = str(Decimal(output["to_holders"]) * 2)

    system = System(places=0, fault=doubled_in_december)
    report = examined(system, "repo_delay_penalty", generated=30)
    assert (report.verdict, report.borne_out.precision) == ("does_not_conform", Precision("pesos"))


@pytest.mark.slow
def test_an_amount_rounded_to_zero_does_not_turn_whole_pesos_into_a_breach_elsewhere():
    def reversed_sign(operation, input, output):
        if operation == "repo_delay_penalty":
            output["to_holders"] = str(-Decimal(output["to_holders"]))

    system = System(places=0, fault=reversed_sign)
    report = examined(system, "repo_delay_penalty", "fx_netting", generated=30)
    assert kinds(report) == [("misreading", False), ("precision", True)]
    assert list(report.causes[0].operations) == ["repo_delay_penalty"]
    assert "to_holders with the opposite sign" in report.causes[0].en


@pytest.mark.slow
def test_whole_pesos_excuse_nothing_where_the_amount_is_whole(stated):
    def off(operation, input, output):
        if Decimal(output["amount"]) % 1 == 0:
            output["amount"] += ".5"

    statement = stated('[precision]\namounts = "pesos"')
    report = examined(System(fault=off), "option_premium", statement=statement)
    assert report.verdict == "does_not_conform"


@pytest.mark.parametrize("failure", [Refusal, OverflowError])
def test_failing_on_unrealistic_inputs_alone_differs(again, failure):
    first, second = again(System(unrealistic=failure), "cash_netting", generated=10)
    assert (first.verdict, kinds(first)) == ("differs", [("unrealistic", True)])
    assert second.verdict == "passes_in_scope"
    assert second.tally.passed == len(first.cases)


def test_a_realistic_run_is_realistic_throughout():
    scope = Scope(generated=3, statement=Statement(inputs="realistic"))
    cases = cases_in(scope, published_figures())
    assert all(map(is_realistic_case, cases))
    assert len(cases) == len(cases_in(Scope(generated=3), published_figures()))


@pytest.mark.slow
def test_several_differences_at_once_conform_as_declared(again):
    readings = {
        "spot-penalty-basis": "per-day-360",
        "spot-penalty-cap": "converted",
        "penalty-collection": "same-day",
        "fund-excess": "redistributed",
        "cure-day": "charged",
    }
    offered = [name for name in needs_of("equities:clearing-house") if name != "omnibus_delay"]
    system = System(readings, offered, places=0, rate=10, share=10, haircut=4, unrealistic=Refusal)
    first, second = again(system, generated=100)
    assert first.verdict == "differs"
    assert first.borne_out == Statement(
        ("equities:clearing-house",),
        ("omnibus_delay",),
        {q: reading for q, reading in readings.items() if q != "spot-penalty-basis"},
        Precision("pesos", 10, 10, 4),
        "realistic",
    )
    assert (second.verdict, second.exit_status) == ("conforms_as_declared", 0)


def test_a_difference_beside_a_breach_is_a_breach_and_each_is_named(again):
    system = System({"cure-day": "charged"}, fault=late_fee)
    first, second = again(system, "delay_charge_days", "repo_delay_penalty")
    assert first.verdict == second.verdict == "does_not_conform"
    assert [(cause.operations, cause.lawful) for cause in first.causes] == [
        (("repo_delay_penalty",), False),
        (("delay_charge_days",), True),
    ]
    assert [cause.operations for cause in second.causes] == [("repo_delay_penalty",)]


@pytest.mark.slow
@pytest.mark.parametrize("share", [2, 5, 9])
def test_mixing_two_readings_is_a_breach(again, share):
    def mix(operation, input, output):
        if int(input["cure_date"][-2:]) % 10 < share:
            output |= calculate(operation, input, readings={"cure-day": "charged"})

    first, second = again(System(fault=mix), "delay_charge_days", generated=30)
    assert first.verdict == second.verdict == "does_not_conform"
    assert first.borne_out.readings == {}
    assert not any(cause.lawful for cause in first.causes)


def test_one_reading_in_one_operation_and_another_in_the_next_is_a_breach():
    def mix(operation, input, output):
        if operation == "ttv_haircut":
            output |= calculate(operation, input, readings={"haircut-order": "swapped"})

    report = examined(System(fault=mix), "repo_haircut", "ttv_haircut")
    assert report.verdict == "does_not_conform"


@pytest.mark.slow
def test_a_wrong_answer_is_not_excused_by_putting_its_input_outside_the_articles(again):
    def early(operation, input, output):
        if input["days"] and input["days"][0]["date"] < "2026-01-07":
            output["total"] = "1"

    first, second = again(System(fault=early), "spot_delay_penalty", generated=20)
    assert first.verdict == second.verdict == "does_not_conform"


def test_an_input_that_a_declared_reading_leaves_out_is_replaced(stated):
    statement = stated('[readings]\nmaximum-term = "one-day"')
    system = System({"maximum-term": "one-day"})
    report = examined(system, "spot_delay_status", statement=statement, generated=20)
    generated = [case.status for case in report.cases if case.origin is None]
    assert generated.count("passed") == 20 < len(generated)


@pytest.mark.parametrize("profile", PROFILES)
def test_each_profile_is_enough_by_itself(again, profile):
    first, second = again(System(operations=needs_of(profile)))
    assert (first.verdict, first.borne_out) == ("differs", Statement((profile,)))
    assert second.verdict == "passes_in_scope"
    assert {case.operation for case in second.cases if case.status == "passed"} == set(
        needs_of(profile)
    )


def test_only_foreign_exchange_needs_the_day_of_both_currencies(again):
    def decline(operation, input, output):
        if input.get("calendar") == "both_currencies":
            raise Refusal("no such calendar")

    first, second = again(System(operations=DERIVATIVES, fault=decline))
    assert (first.verdict, second.verdict) == ("differs", "passes_in_scope")


def test_a_written_statement_keeps_what_was_offered_and_failed(again):
    first, second = again(System(operations=(*DERIVATIVES, "repo_delay_penalty"), fault=late_fee))
    assert first.borne_out.profiles == ("derivatives:clearing-house", "equities:member")
    assert first.verdict == second.verdict == "does_not_conform"


@pytest.mark.parametrize("name", ["omnibus_delay", "ibr_overnight"])
def test_an_optional_operation_that_fails_is_left_out_only_by_hand(again, stated, name):
    system = System(fault=lambda operation, input, output: operation == name and output.clear())
    first, second = again(system, name)
    assert first.verdict == second.verdict == "does_not_conform"
    report = examined(system, "cash_delay", statement=stated(f'left_out = ["{name}"]'))
    assert report.offered_not_declared == (name,)


def test_less_than_any_profile_is_no_difference():
    assert examined(System(operations=["futures_adjustment"])).verdict == "does_not_conform"


def test_the_operations_of_the_first_release_need_no_statement():
    report = examined(System(operations=list(NEEDS)))
    assert (report.exit_status, report.borne_out) == (0, Statement())
    assert len(NEEDS) == 23
    assert set(report.not_examined) == operations().keys() - NEEDS.keys()


def test_every_operation_is_in_a_profile_and_every_need_says_why():
    assert all(any(holds(profile, name) for profile in PROFILES) for name in operations())
    assert all(name in operations() and len(need.why) > 20 for name, need in NEEDS.items())


def test_a_profile_is_a_declaration_and_within_a_statement_a_narrowing(stated):
    assert (
        examined(System(), profiles=["fx:member"], generated=100).verdict == "conforms_as_declared"
    )
    both = stated('profiles = ["fx", "equities"]')
    report = examined(System(), profiles=["fx:member"], statement=both, generated=100)
    assert (report.verdict, report.narrowed) == ("passes_in_scope", ["profiles"])
    with pytest.raises(
        InputError, match="declares only equities:clearing-house, fx:clearing-house"
    ):
        examined(System(), profiles=["derivatives"], statement=both)
    with pytest.raises(InputError, match="--operation cash_netting: outside what is declared"):
        examined(System(), "cash_netting", statement=both)


def test_a_run_that_passes_works_out_no_reading_that_needs_declaring():
    scope = Scope(operations=("spot_delay_penalty",), generated=20)
    cases = [case for case in cases_in(scope, published_figures()) if case.origin is None]
    seen = []

    def watched(reference):
        return lambda readings: seen.append(readings) or reference(readings)

    cases = [
        replace(case, expected=Expected(case.expected.questions, watched(case.expected.reference)))
        for case in cases
    ]
    assert examined(System(), cases=cases).verdict == "passes_in_scope"
    assert all(r in QUESTIONS[q].undeclared for readings in seen for q, r in readings.items())
    assert len(cases) <= len(seen) < 3 * len(cases)


DECISION = """[[decisions]]
question = "{}"
reading = "{}"
by = "Dirección Jurídica"
date = 2026-11-30
source = "Respuesta de la Cámara, radicado 0000"
"""


def test_a_decision_turns_another_reading_from_green_to_red(stated):
    review = stated(DECISION.format("spot-penalty-basis", "per-day-360"), "review.toml")
    statement = stated('[readings]\nspot-penalty-basis = "per-day-365"')
    system = System({"spot-penalty-basis": "per-day-365"})
    assert examined(system, "spot_delay_penalty", statement=statement).exit_status == 0
    report = examined(system, "spot_delay_penalty", statement=statement, review=review)
    assert (report.verdict, kinds(report)) == ("does_not_conform", [("decision", False)])
    for words in ("Dirección Jurídica", "2026-11-30", "radicado 0000"):
        assert words in report.causes[0].en and words in report.causes[0].es
    assert report.borne_out.readings == {}


def test_following_a_decision_needs_no_statement(stated):
    review = stated(DECISION.format("cure-day", "charged"))
    report = examined(System({"cure-day": "charged"}), profiles=["equities:member"], review=review)
    assert (report.exit_status, report.narrowed) == (0, ["generated"])
    assert report.borne_out.readings == {}


def test_a_chosen_reading_may_contradict_neither_a_decision_nor_the_statement(stated):
    chosen = {"pinned": {"cure-day": "not-charged"}}
    review = stated(DECISION.format("cure-day", "charged"), "review.toml")
    with pytest.raises(InputError, match=r"decision of Dirección Jurídica \(2026-11-30\)"):
        examined(System(), review=review, **chosen)
    with pytest.raises(InputError, match=r"own\.toml declares cure-day=charged"):
        examined(System(), statement=stated('readings.cure-day = "charged"'), **chosen)
