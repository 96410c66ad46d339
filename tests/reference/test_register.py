"""The register of questions."""

import re
from datetime import date
from decimal import Decimal

import pytest

from crcc_conformance.publish.circular import quotation_spans, read_circular
from crcc_reference.articles import articles
from crcc_reference.questions import outcomes, register
from crcc_reference.readings import QUESTIONS

DOUBTS = {doubt.id: doubt for doubt in register()}
WITH_EXAMPLE = [doubt.id for doubt in register() if doubt.example]
COINCIDING = {"repo-three-days", "fund-size", "spot-amendment-date"}


def values(name):
    return [tuple(figure.value for figure in outcome.figures) for outcome in outcomes(DOUBTS[name])]


def test_no_question_is_registered_twice():
    assert len(DOUBTS) == len(register())


def test_every_executable_question_is_registered_with_an_example():
    assert set(QUESTIONS) <= set(WITH_EXAMPLE)


@pytest.mark.parametrize("doubt", register(), ids=list(DOUBTS))
def test_a_doubt_has_words_readings_and_a_reason_that_claims_no_authority(doubt):
    assert doubt.words
    assert {*doubt.articles, *(words.article for words in doubt.words)} <= set(articles())
    assert len({reading.id for reading in doubt.readings}) == len(doubt.readings) > 1
    assert re.search("[Ii]nferimos" if doubt.kind == "adopted" else "Queda abierta", doubt.reason)
    for reading in doubt.readings:
        assert bool(reading.how) == bool(
            reading.input or reading.figures or reading.decimals is not None
        )


@pytest.mark.parametrize("doubt", register(), ids=list(DOUBTS))
def test_a_doubt_is_selectable_or_says_why_not(doubt):
    assert doubt.executable == (doubt.id in QUESTIONS) != bool(doubt.why_fixed)


def test_no_two_readings_share_the_label_by_which_scenarios_name_them():
    labels = [label for question in QUESTIONS.values() for label in question.readings.values()]
    assert len(set(labels)) == len(labels)


def test_only_these_questions_admit_another_reading_undeclared():
    assert {name: len(q.undeclared) for name, q in QUESTIONS.items() if q.undeclared[1:]} == {
        "cover-two": 4,
        "fund-size": 3,
        "spot-penalty-basis": 3,
        "spot-penalty-spread": 2,
        "charge-days": 2,
        "total-payment": 2,
        "year-end": 2,
    }


@pytest.mark.parametrize("name", [name for name in WITH_EXAMPLE if name not in COINCIDING])
def test_an_example_tells_every_reading_apart(name):
    assert len(set(values(name))) == len(DOUBTS[name].readings)


def test_the_decreed_size_prevails_over_a_lower_formula_as_a_floor_or_outright():
    assert values("fund-size") == [(15_000_000_000,), (20_700_000_000,), (20_700_000_000,)]


def test_a_delay_before_the_wording_applies_is_not_calculated():
    # 100,000,000 × 12 % / 360
    (any_date,), (as_printed,), (misprint,) = values("spot-amendment-date")
    assert (round(any_date, 2), misprint) == (Decimal("33333.33"), "no se calcula")
    assert as_printed == any_date


def test_a_term_of_three_days_costs_the_same_under_both_readings():
    # 1,000,000,000 × 24.36 % × 3 / 360
    assert values("repo-three-days") == [(2_030_000,), (2_030_000,)]


def test_the_money_at_stake_in_the_missing_day_count():
    # 100,000,000 × (8.731 % + 3 %): whole, over 360 and over 365
    amounts = [round(amount, 2) for (amount,) in values("spot-penalty-basis")]
    assert amounts == [11_731_000, Decimal("32586.11"), Decimal("32139.73")]


def test_dates_and_states_come_as_a_reader_needs_them():
    assert values("year-end") == [(date(2027, 1, 4),), (date(2026, 12, 31),)]
    assert values("total-payment") == [("en retardo",), ("pagada",)]
    assert values("buy-in-numbering") == []


def test_the_words_at_issue_are_in_the_circular(shared):
    texts = read_circular(shared / "circular")
    quoted = [words for doubt in register() for words in doubt.words]
    assert [w for w in quoted if not quotation_spans(texts[w.article], w.text)] == []
