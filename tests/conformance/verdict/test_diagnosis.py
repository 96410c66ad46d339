import shlex
import shutil
from collections import defaultdict
from datetime import date
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

import msgspec
import pytest

from crcc_conformance.suite.cases import all_written
from crcc_conformance.suite.misreadings import catalogue, faults
from crcc_conformance.suite.misreadings.business_days import (
    COLOMBIA,
    DATED,
    FEDERAL_RESERVE,
    amended,
)
from crcc_conformance.verdict.diagnosis import diagnose
from crcc_conformance.verdict.marks import Answer
from crcc_conformance.verdict.readings import best_readings
from crcc_conformance.verdict.strength import trials
from crcc_reference.law import Law
from crcc_reference.registry import operations
from crcc_reference.rules.repo_penalty import IE, i, n, repo_penalty
from crcc_reference.wire import encode
from crcc_steps.case import CENTAVO
from crcc_steps.reply import Reply

CATALOGUE = {each.id: each for each in catalogue()}
REPO = "repo_delay_penalty"
NO_GOOD_FRIDAY = amended(COLOMBIA, opens=lambda day, name: name == "Good Friday")


@pytest.fixture(scope="module")
def suite():
    grouped = defaultdict(list)
    for case, given in trials(all_written(CENTAVO)):
        grouped[case.operation].append((case, given))
    return grouped


@pytest.fixture(scope="module")
def replies(suite):
    """What a system with a fault answers to the written cases of some operations."""

    def answers(fault, *names, readings=None):
        law, found = Law(readings or {}), {}
        for name in names:
            for case, given in suite[name]:
                result = faults.attempt(fault, operations()[name], given, law)
                found[case.id] = Reply("output", encode(result)) if result else Reply("refusal")
        return found

    return answers


def causes_of(replies, pinned=None, known=()):
    answers = [Answer(c, replies[c.id]) for c in all_written(CENTAVO) if c.id in replies]
    readings = best_readings(answers, pinned or {})
    outcomes = [answer.under(readings) for answer in answers]
    failed = {each.case.id for each in outcomes if not each.passed}.difference(known)
    causes = diagnose(outcomes, failed, Law(readings))
    assert sorted(id for cause in causes for id in cause.cases) == sorted(failed)
    return causes


def tells(cause, misreading):
    return misreading.en[1:-1] in cause.en and misreading.es[1:-1] in cause.es


@pytest.mark.slow
def test_every_misreading_is_diagnosed_as_itself(replies):
    haircuts = replies(faults.faultless, "repo_haircut", "ttv_haircut")
    wrong = {}
    for each in catalogue():
        causes = causes_of(haircuts | replies(each.fault, *each.operations, readings=each.readings))
        if len(causes) != 1 or not tells(causes[0], each):
            wrong[each.id] = [cause.en for cause in causes]
    assert wrong == {}


def test_the_refusals_that_a_fault_explains_count_among_its_answers(replies):
    given = replies(CATALOGUE["easter-monday-closed"].fault, "delay_charge_days")
    assert any(reply.kind == "refusal" for reply in given.values())
    [cause] = causes_of(given)
    assert cause.en.endswith(f"This reproduces all {len(given)} answers to delay_charge_days.")


def test_the_sentence_names_the_fault_and_the_article_despite_rounding(replies):
    rounding = faults.answer(to_holders=lambda call: faults.rounded(call.right.to_holders, 2))
    [cause] = causes_of(replies(faults.both(rounding, CATALOGUE["repo-365"].fault), REPO))
    assert (cause.kind, cause.articles, cause.operations) == ("misreading", ("4.6.1.1",), (REPO,))
    count = len(replies(faults.faultless, REPO))
    assert cause.fit == "reproduces"
    assert cause.en == (
        "The answers are consistent with dividing by 365; article 4.6.1.1 divides by 360. "
        f"This reproduces all {count} answers to repo_delay_penalty."
    )
    assert cause.es == (
        "Las respuestas son compatibles con dividir entre 365; "
        "el artículo 4.6.1.1 divide entre 360. "
        f"Esto reproduce las {count} respuestas a repo_delay_penalty."
    )


def test_a_mutant_is_told_as_its_formula(replies):
    [cause] = causes_of(replies(faults.formula(repo_penalty, IE * i * n / 361), REPO))
    assert "Suma = IE*i*n/361; article 4.6.1.1 has Suma = IE*i*n/360" in cause.en


def test_a_constant_outside_the_catalogue_is_solved_for(replies):
    [cause] = causes_of(replies(faults.formula(repo_penalty, IE * i * n / 377), REPO))
    assert "using 1/377 in place of 1/360; article 4.6.1.1 has" in cause.en


@pytest.mark.slow
def test_a_cause_must_reproduce_the_right_answers_too(replies):
    wrong, right = replies(CATALOGUE["repo-365"].fault, REPO), replies(faults.faultless, REPO)
    spared = next(id for id in wrong if wrong[id] != right[id])
    [cause] = causes_of(wrong | {spared: right[spared]})
    assert cause.kind == "unknown"


def test_a_fault_is_found_under_another_open_reading(replies):
    fault, readings = CATALOGUE["spot-no-spread"], {"spot-penalty-basis": "per-day-365"}
    [cause] = causes_of(replies(fault.fault, "spot_delay_penalty", readings=readings))
    assert tells(cause, fault)
    assert "--reading spot-penalty-basis=per-day-365" in cause.en


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        (NO_GOOD_FRIDAY, "every year; Good Friday is no business day in Colombia"),
        (amended(COLOMBIA, opens=lambda day, _: day == date(2026, 4, 2)), "2026-04-02 (Maundy"),
        (amended(COLOMBIA, closes=lambda year: [date(2026, 4, 7)]), "closing on 2026-04-07"),
        (amended(COLOMBIA, closes=lambda year: [date(year, 1, 2)]), "2 January every year"),
        (
            amended(FEDERAL_RESERVE, opens=lambda _, name: "Thanksgiving" in name),
            "no business day at the Federal Reserve",
        ),
    ],
)
def test_any_one_holiday_is_one_cause(replies, fault, words):
    [cause] = causes_of(replies(fault, *DATED))
    assert words in cause.en


def test_a_reading_that_is_not_adopted_is_told_with_its_flag(replies):
    swapped = {"haircut-order": "swapped"}
    [cause] = causes_of(replies(faults.faultless, "repo_haircut", "ttv_haircut", readings=swapped))
    assert (cause.kind, cause.articles) == ("other_reading", ("4.5.3.13", "4.5.3.14"))
    assert "--reading haircut-order=swapped" in cause.en
    assert "--reading haircut-order=swapped" in cause.es


def test_a_reading_other_than_the_pinned_one_is_told_with_its_flag(replies):
    [cause] = causes_of(replies(faults.faultless, *DATED), pinned={"year-end": "open"})
    assert cause.kind == "other_reading"
    assert "--reading year-end=closed" in cause.en


@pytest.mark.slow
def test_readings_mixed_within_an_operation(replies):
    name = "spot_delay_penalty"
    per_day = replies(faults.faultless, name, readings={"spot-penalty-basis": "per-day-360"})
    [cause] = causes_of(replies(faults.faultless, name) | dict(list(per_day.items())[::2]))
    assert (cause.kind, cause.fit) == ("mixed_readings", "describes")
    assert "equals the right one under another reading of spot-penalty-basis," in cause.en


def test_readings_mixed_between_operations(replies):
    opened = replies(faults.faultless, "option_premium", REPO, readings={"year-end": "open"})
    [cause] = causes_of(replies(faults.faultless, *DATED) | opened)
    assert (cause.kind, set(cause.operations)) == ("mixed_readings", {"option_premium", REPO})


def test_two_faults_are_two_causes_even_where_they_meet(replies):
    by_365 = CATALOGUE["repo-365"]
    both = replies(faults.both(NO_GOOD_FRIDAY, by_365.fault), REPO)
    causes = causes_of(replies(NO_GOOD_FRIDAY, *DATED) | both)
    assert sorted(("Good Friday" in c.en, tells(c, by_365)) for c in causes) == [
        (False, True),
        (True, False),
    ]


def test_replies_that_are_no_answers_are_grouped_by_kind(replies):
    answers = replies(CATALOGUE["repo-365"].fault, REPO)
    for id, kind in zip(list(answers), ("refusal", "error", "breakdown"), strict=False):
        answers[id] = Reply(kind, message="the candidate's own words")
    absent = dict.fromkeys(replies(faults.faultless, "buy_in", "cash_delay"), Reply("not_offered"))
    causes = {cause.kind: cause for cause in causes_of(answers | absent)}
    assert set(causes) == {"misreading", "refusal", "error", "breakdown", "not_offered"}
    assert "does not offer cash_delay and buy_in" in causes["not_offered"].en
    assert not any("own words" in cause.en + cause.es for cause in causes.values())


def test_known_failures_get_no_cause(replies):
    known = replies(CATALOGUE["repo-365"].fault, REPO)
    [cause] = causes_of(known | replies(CATALOGUE["grace-none"].fault, "cash_delay"), known=known)
    assert cause.operations == ("cash_delay",)


@pytest.mark.parametrize("output", [{}, None, "0"])
def test_empty_answers_are_malformed(output):
    answers = {
        case.id: Reply("output", output)
        for case in all_written(CENTAVO)
        if case.operation in (REPO, "cash_netting", "penalty_default")
    }
    assert {cause.kind for cause in causes_of(answers)} == {"malformed"}


def test_a_misnamed_column_is_named(replies):
    answers = replies(faults.faultless, "daily_settlement")
    for row in (row for reply in answers.values() for row in reply.output["members"]):
        row["cudAccount"] = row.pop("cud_account")
    [cause] = causes_of(answers)
    assert (cause.kind, "camelCase; keep the protocol's names" in cause.en) == ("malformed", True)
    for row in (row for reply in answers.values() for row in reply.output["members"]):
        del row["cudAccount"]
    [cause] = causes_of(answers)
    assert "type: members.cud_account (" in cause.en


@pytest.mark.slow
def test_an_outside_system_without_one_holiday(crcc_spec, node_candidate, tmp_path):
    original = Path(shlex.split(node_candidate())[1])
    copy = shutil.copytree(original.parent, tmp_path / "system")
    source = copy / "lib" / "calendars.mjs"
    source.write_text(source.read_text("utf-8").replace("on(3, 19), ", ""), "utf-8")
    command = shlex.join(["node", str(copy / original.name)])
    run = crcc_spec("run", "--command", command, "--generated", 0, "--report-dir", tmp_path / "r")
    assert run.returncode == 1
    [cause] = msgspec.json.decode((tmp_path / "r" / "report.json").read_bytes())["causes"]
    assert "Saint Joseph's Day" in cause["en"]
    assert "San José" in cause["es"]


def test_errors_in_the_last_digits_of_huge_amounts_are_put_down_to_floats(replies):
    def in_doubles(rule, session, law):
        close = Decimal(float(session.settlement_price))
        return rule(msgspec.structs.replace(session, settlement_price=close), law)

    def one_centavo_off(call):
        return call.right.amount + Fraction(1, 100)

    [cause] = causes_of(replies(in_doubles, "futures_adjustment"))
    assert cause.kind == "imprecise"
    [cause] = causes_of(replies(faults.answer(amount=one_centavo_off), "futures_adjustment"))
    assert "giving amount plus 0.01" in cause.en


def test_a_wrong_answer_is_not_excused_by_a_reading_that_gives_none(replies, suite):
    name = "spot_delay_status"
    answers = replies(faults.faultless, name)
    for case, _ in suite[name]:
        if (
            case.expectation({}).output
            and not case.expectation({"deadline-count": "inclusive"}).output
        ):
            answers[case.id].output["pending_quantity"] += 7
    assert not {cause.kind for cause in causes_of(answers)} & {"other_reading", "mixed_readings"}
