"""Every scenario's values, under every reading, against a program that lacks the reference."""

import json
import shlex
import subprocess
from collections import defaultdict

from crcc_reference.registry import operations
from crcc_steps.judge import differences
from crcc_steps.written import written_cases


def test_the_javascript_candidate_reaches_each_value_under_each_reading(node_candidate):
    by_readings = defaultdict(list)
    for case in written_cases():
        for expected in case.expectations:
            if expected.output is not None:
                by_readings[tuple(expected.readings.items())].append((case, expected))
    wrong = []
    for readings, asked in by_readings.items():
        flags = [f"--reading={question}={reading}" for question, reading in readings]
        calls = (
            {"type": "call", "id": 1, "operation": case.operation, "input": case.input}
            for case, _ in asked
        )
        replies = subprocess.run(
            [*shlex.split(node_candidate()), *flags],
            input="".join(f"{json.dumps(call)}\n" for call in calls),
            capture_output=True,
            encoding="utf-8",
        ).stdout.splitlines()
        for (case, expected), reply in zip(asked, replies, strict=True):
            fields = operations()[case.operation].output_fields
            if differences(fields, expected, json.loads(reply).get("output")):
                wrong.append((case.origin, readings))
    assert len(by_readings) > 1
    assert wrong == []
