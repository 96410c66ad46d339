"""Every scenario's values, under every reading, against a program that lacks the reference."""

from collections import defaultdict

from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_steps.judge import differences
from crcc_steps.written import written_cases


def test_the_javascript_candidate_reaches_each_value_under_each_reading(node_candidate, outputs_of):
    by_readings = defaultdict(list)
    for case in written_cases():
        departures = [
            {question: reading}
            for question in case.expected.questions
            for reading in QUESTIONS[question].readings
            if reading not in QUESTIONS[question].undeclared
        ]
        asked = [(each.readings, each) for each in case.expectations]
        for readings, expected in asked + [(d, case.expectation(d)) for d in departures]:
            if expected.output is not None:
                by_readings[tuple(readings.items())].append((case, expected))
    wrong = []
    for readings, asked in by_readings.items():
        flags = [f"--reading={question}={reading}" for question, reading in readings]
        calls = [(case.operation, case.input) for case, _ in asked]
        outputs = outputs_of(" ".join([node_candidate(), *flags]), calls)
        for (case, expected), output in zip(asked, outputs, strict=True):
            fields = operations()[case.operation].output_fields
            if differences(fields, expected, output):
                wrong.append((case.origin, readings))
    assert len(by_readings) > 1
    assert wrong == []
