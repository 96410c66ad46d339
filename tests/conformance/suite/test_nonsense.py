from collections import Counter

import pytest

from crcc_conformance.suite.nonsense import nonsense_inputs
from crcc_reference import Refusal, calculate, operation_names
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations

EACH_READING = [{name: reading} for name, q in QUESTIONS.items() for reading in q.readings]


def test_every_operation_has_one_to_three():
    counts = Counter(nonsense.operation for nonsense in nonsense_inputs())
    assert list(counts) == operation_names()
    assert max(counts.values()) <= 3


@pytest.mark.parametrize("nonsense", nonsense_inputs(), ids=lambda n: f"{n.operation}: {n.reason}")
def test_the_reference_refuses_it_under_any_reading(nonsense):
    for readings in EACH_READING:
        with pytest.raises(Refusal) as refused:
            calculate(nonsense.operation, nonsense.input, readings=readings)
        # A misspelt path would be refused too, but not for the reason given.
        assert "unknown field" not in refused.value.reason


def test_the_examples_are_left_unspoilt():
    nonsense_inputs()
    assert operations()["daily_settlement"].example["trades"][0]["account"] == "0020"
