import json
import os
import subprocess
import sys
import tomllib
from decimal import Decimal
from itertools import product

import pytest

from crcc_conformance.suite.cases import cases_in
from crcc_conformance.suite.generation import generate, shrink
from crcc_conformance.suite.generation.width import is_narrow
from crcc_conformance.suite.scope import Scope
from crcc_reference import calculate, operation_names
from crcc_reference.figures import published_figures
from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_reference.wire import decode
from crcc_steps.expect import amounts_in, expectation
from crcc_steps.judge import differences
from places import TESTS

each_operation = pytest.mark.parametrize("operation", operation_names())

RELEASED_IDS = """
import hashlib, json, sys
sys.modules["hypothesis"] = sys.modules["holidays"] = None  # Importing either now fails.
from crcc_conformance.suite.generation import generate, shrink
from crcc_steps.case import digest
def ids(name, seed):
    return hashlib.sha256(" ".join(map(digest, generate(name, 100, seed))).encode()).hexdigest()
shrink("cash_netting", generate("cash_netting", 1, 0)[0], 100, 0, lambda given: True, 20)
print(json.dumps({name: [ids(name, seed)[:16] for seed in (0, 7)] for name in sys.argv[1:]}))
"""


def open_readings(operation):
    names = operations()[operation].questions
    combinations = product(*(QUESTIONS[name].undeclared for name in names))
    return [dict(zip(names, chosen, strict=True)) for chosen in combinations]


def size(given):
    return len(json.dumps(given))


@pytest.mark.slow
@pytest.mark.parametrize(
    "release", sorted(TESTS.glob("stored/generated-ids-*.toml")), ids=lambda p: p.stem
)
def test_released_ids_are_the_same_anywhere_and_nothing_is_written(release, tmp_path):
    """Case ids are digests of inputs. A change to one voids users' lists of known failures."""
    pinned = tomllib.loads(release.read_text("utf-8"))
    ran = subprocess.run(
        [sys.executable, "-c", RELEASED_IDS, *pinned],
        cwd=tmp_path,
        env=os.environ | {"PYTHONHASHSEED": "random", "CI": "1", "TZ": "Asia/Tokyo"},
        capture_output=True,
        text=True,
    )
    assert ran.stderr == ""
    assert json.loads(ran.stdout) == pinned
    assert list(tmp_path.iterdir()) == []


@pytest.mark.slow
@each_operation
def test_inputs_are_distinct_and_answered_under_every_open_reading(operation):
    inputs = generate(operation, 100, 7)
    assert len({json.dumps(given) for given in inputs}) == 100
    for given, readings in product(inputs, open_readings(operation)):
        calculate(operation, given, readings=readings)


@pytest.mark.slow
def test_no_result_under_any_reading_is_too_wide_for_a_spreadsheet():
    for case in cases_in(Scope(seed=4), published_figures()):
        rule = operations()[case.operation]
        for each in (each for each in case.expectations if each.output):
            result = rule.evaluate(decode(rule.input, case.input), Law(each.readings))
            assert all(is_narrow(amount) for _, amount in amounts_in(result)), case.id


def test_another_seed_gives_other_inputs_and_a_larger_count_only_adds():
    ten = generate("futures_adjustment", 10, 1)
    assert generate("futures_adjustment", 20, 1)[:10] == ten
    assert not any(given in ten for given in generate("futures_adjustment", 10, 2))


def test_an_operation_with_few_inputs_gives_all_there_are():
    assert len(generate("haircut_schedule", 500, 0)) == 100


def test_the_fund_is_never_below_its_published_size():
    for given in generate("fund_contributions", 200, 3):
        published = calculate("fund_contributions", given)["published_size"]
        assert Decimal(given["fund_amount"]) >= Decimal(published)


def test_spot_penalties_start_after_the_amendment_whose_date_is_in_doubt():
    starts = [given["days"][0]["date"] for given in generate("spot_delay_penalty", 200, 3)]
    assert min(starts) >= "2026-01-07"


def test_a_users_figures_bring_their_year_into_the_run():
    added = (TESTS / "data" / "figures-2090.toml").read_text("utf-8")
    figures = published_figures().extended(added)
    inputs = generate("fund_contributions", 30, 0, figures)
    assert {given["date"][:4] for given in inputs} >= {"2026", "2090"}
    for given in inputs:
        output = calculate("fund_contributions", given, figures=added)
        assert Decimal(given["fund_amount"]) >= Decimal(output["published_size"])


@pytest.mark.slow
@pytest.mark.parametrize(
    ("seed", "rounding", "reading"), [(11, "truncate", 0), (12, "up", -1)], ids=["first", "last"]
)
def test_an_independent_implementation_agrees(seed, rounding, reading, node_candidate, outputs_of):
    readings = {n: q.undeclared[reading] for n, q in QUESTIONS.items()}
    cases = [(name, given) for name in operations() for given in generate(name, 30, seed)]
    flags = [word for pair in readings.items() for word in ("--reading", "=".join(pair))]
    outputs = outputs_of(node_candidate("--round", rounding, *flags), cases)
    for (name, given), output in zip(cases, outputs, strict=True):
        rule = operations()[name]
        expected = expectation(rule, decode(rule.input, given), Law(readings))
        assert not differences(rule.output_fields, expected, output), given


def test_shrinking_reaches_the_one_row_that_matters_within_its_calls():
    tried = []

    def has_a_sale(given):
        tried.append(json.dumps(given))
        return any(trade["side"] == "sell" for trade in given["trades"])

    longest = max(generate("futures_adjustment", 100, 0), key=size)
    smallest = shrink("futures_adjustment", longest, 100, 0, has_a_sale, 60)
    assert len(longest["trades"]) > 200
    assert smallest["trades"] == [{"side": "sell", "quantity": 1, "price": "3700.00"}]
    assert len(set(tried)) == len(tried) <= 60


@each_operation
def test_shrinking_tries_only_valid_inputs(operation):
    failing = sorted(generate(operation, 10, 5), key=size)[5]
    tried = []

    def every_third_fails(given):
        calculate(operation, given, readings=open_readings(operation)[-1])
        tried.append(given)
        return len(tried) % 3 == 0

    assert shrink(operation, failing, 10, 5, every_third_fails, 12) in [failing, *tried[2::3]]
    assert len(tried) <= 12


@pytest.mark.parametrize("max_calls", [0, 1, 5])
def test_an_input_that_alone_fails_comes_back(max_calls):
    failing, tried = generate("daily_settlement", 3, 0)[-1], []
    assert shrink("daily_settlement", failing, 3, 0, tried.append, max_calls) == failing
    assert len(tried) == max_calls


def test_an_input_that_was_not_generated_costs_no_call():
    written = {"total_fluctuation": "0.1234567"}
    assert shrink("repo_haircut", written, 100, 0, pytest.fail, 10) == written


@pytest.mark.parametrize("trouble", [KeyboardInterrupt, ConnectionError])
def test_trouble_with_the_candidate_is_not_swallowed(trouble):
    def breaks(_):
        raise trouble

    with pytest.raises(trouble):
        shrink("buy_in", generate("buy_in", 1, 0)[0], 1, 0, breaks, 10)
