import doctest
import json
import sys
from copy import deepcopy
from datetime import date
from decimal import Decimal

import pytest

import crcc_reference
from crcc_conformance.suite.generation import generate
from crcc_reference import Refusal, calculate, calendars
from crcc_reference.exact import terms
from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_reference.wire import decode
from places import ROOT

each_operation = pytest.mark.parametrize("name", operations())
MANUAL = ROOT / "docs" / "manual" / "library.md"
RARELY_DECISIVE = {"year-end", "business-day", "penalty-offset"}
# Inputs that one reading refuses, which are therefore never generated.
EDGES = {
    "fx_netting": [{"value_date": day, "trades": []} for day in ("2026-12-31", "2026-07-03")],
    "spot_delay_penalty": [
        {"days": [{"date": day, "market_value": "1", "ibr": "0.09", "legal_rate": "0.25"}]}
        for day in ("2025-01-03", "2026-01-06")
    ],
}
CLOCKS = {"today", "now", "utcnow", "time", "time_ns", "localtime", "gmtime"}


def answer(name, given, readings):
    try:
        return calculate(name, given, readings=readings)
    except Refusal as refusal:
        return refusal.code


@each_operation
def test_the_example_runs_gives_json_and_is_left_as_it_was(name):
    operation = operations()[name]
    given = deepcopy(operation.example)
    output = calculate(name, given)
    assert list(output) == [field.name for field in operation.output_fields]
    assert json.loads(json.dumps(output), parse_float=pytest.fail) == output
    assert given == operation.example


@each_operation
def test_every_field_has_a_spanish_name_and_a_description(name):
    operation = operations()[name]
    for field in (*operation.input_fields, *operation.output_fields):
        assert all(each.spanish and each.description for each in (field, *field.columns))


@each_operation
def test_an_operation_lists_exactly_the_questions_that_change_its_output(name):
    listed = operations()[name].questions
    inputs = [
        given for given in generate(name, 100, 0) if len(str(given)) < 2500 or "stress" in given
    ]
    by_default = [(given, answer(name, given, {})) for given in [*EDGES.get(name, []), *inputs]]
    unlisted = {q: list(asked.readings)[-1] for q, asked in QUESTIONS.items() if q not in listed}
    assert all(answer(name, given, unlisted) == output for given, output in by_default)
    decisive = {
        question
        for question in listed
        if any(
            answer(name, given, {question: list(QUESTIONS[question].readings)[-1]}) != output
            for given, output in by_default
        )
    }
    assert decisive == set(listed)


@pytest.mark.parametrize("question", QUESTIONS)
def test_the_first_reading_is_the_default_and_each_reading_gives_its_own_answers(question):
    name = next(name for name, each in operations().items() if question in each.questions)
    inputs = [*EDGES.get(name, []), *generate(name, 100 if question in RARELY_DECISIVE else 20, 0)]
    default, *by_reading = (
        str([answer(name, given, readings) for given in inputs])
        for readings in [{}, *({question: reading} for reading in QUESTIONS[question].readings)]
    )
    assert default == by_reading[0]
    assert len(set(by_reading)) == len(by_reading)


@pytest.mark.parametrize(
    ("reading", "risk", "counts"),
    [
        ("monthly-sum", "9000000000.01", (12, 12)),
        ("annual-mean", "9000000000.01", (2, 2)),
        pytest.param("monthly-sum", "1000.01", (12, 2), id="the two minimums decide"),
        pytest.param("monthly-sum", "1459999999.99", (12, 12), id="rounding may tip it"),
    ],
)
def test_the_terms_of_the_funds_size_that_a_system_may_round(reading, risk, counts):
    operation = operations()["fund_minimum_size"]
    stress = [row | {"amount": Decimal(risk)} for row in operation.example["stress"]]
    year = decode(operation.input, operation.example | {"stress": stress})
    size = operation.evaluate(year, Law({"cover-two": reading}))
    assert (len(list(terms(size.cover_two))), len(list(terms(size.amount)))) == counts


def clocks_read_by(action):
    called = set()
    profiler = sys.getprofile()
    sys.setprofile(lambda _, event, function: event == "c_call" and called.add(function.__name__))
    try:
        action()
    finally:
        sys.setprofile(profiler)
    return called & CLOCKS


def test_no_result_depends_on_todays_date():
    def everything():
        calendars.colombian_holidays.cache_clear()
        calendars.federal_reserve_holidays.cache_clear()
        for name, operation in operations().items():
            calculate(name, operation.example)
            generate(name, 1, 0)

    everything()  # Imports may read the clock.
    assert clocks_read_by(lambda: date.today()) == {"today"}
    assert clocks_read_by(everything) == set()


def test_the_examples_in_the_manual_and_the_docstring_are_true():
    text = MANUAL.read_text("utf-8").replace("```", "\n") + crcc_reference.__doc__
    examples = doctest.DocTestParser().get_doctest(text, {}, MANUAL.name, str(MANUAL), 0)
    flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
    outcome = doctest.DocTestRunner(optionflags=flags).run(examples)
    assert outcome.attempted
    assert not outcome.failed
