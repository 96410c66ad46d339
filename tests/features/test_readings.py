"""Each reading of the register is shown by a scenario, and the law's scenarios are plausible."""

import re

from crcc_conformance.suite.realism import why_unrealistic
from crcc_reference import calculate
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_steps.outline import read_features
from crcc_steps.tellings import tellings
from crcc_steps.written import cases_of
from places import ROOT


def claims():
    return [(telling, claim) for telling in tellings() for claim in telling.claims()]


def test_every_other_reading_is_named_by_a_scenario():
    named = {
        (question, reading)
        for _, claim in claims()
        for question, reading in claim.readings.items()
        if question in operations()[claim.operation].questions
    }
    others = {(name, each) for name, q in QUESTIONS.items() for each in list(q.readings)[1:]}
    assert others - named == set()


def test_the_manual_lists_every_reading_in_order_with_the_undeclared_ones_in_bold():
    manual = (ROOT / "docs/manual/readings.md").read_text(encoding="utf-8")
    listed = {
        question: re.findall(r"(\*\*)?`([a-z0-9-]+)`(?<!`accounts`)", rest)
        for question, rest in re.findall(r"^\| `(\S+)` (.*)", manual, re.MULTILINE)
    }
    assert listed == {
        name: [("**" if each in q.undeclared else "", each) for each in q.readings]
        for name, q in QUESTIONS.items()
    }


def test_a_scenarios_literals_are_the_references_under_the_readings_that_it_names():
    for telling, claim in claims():
        [case] = cases_of(telling, [claim])
        output = calculate(claim.operation, claim.input, readings=claim.readings)
        assert case.expectation(claim.readings).output == output, telling.origin


def test_only_software_checks_have_inputs_that_no_back_office_could_load():
    software = {
        (feature.article, scenario.title)
        for feature in read_features()
        for scenario in feature.all_scenarios
        if "software" in scenario.tags
    }
    assert [
        telling.origin
        for telling, claim in claims()
        if why_unrealistic(claim.operation, claim.input)
        and (telling.article, telling.title) not in software
    ] == []
