"""Every scenario's values, under every reading, against a program that lacks the reference."""

import json
import subprocess
from collections import defaultdict

import pytest

from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_steps.judge import differences
from crcc_steps.tellings import tellings
from crcc_steps.written import cases_of
from places import ROOT

# One process answers under every set of readings: there are over a hundred.
ANSWER_ALL = """
import { readFileSync } from "node:fs";
import { createResponder } from "./lib/protocol.mjs";
import { chooseReadings } from "./lib/readings.mjs";
console.log(JSON.stringify(JSON.parse(readFileSync(0, "utf8")).map(([choices, calls]) => {
  const respond = createResponder({ readings: chooseReadings(choices) });
  return calls.map((call) => respond(JSON.stringify(call)).output);
})));
"""


def readings_to_try(case, claim):
    """Its own, each departure from those, and each combination that needs no declaration."""
    yield claim.readings
    for question in case.expected.questions:
        for reading in QUESTIONS[question].readings:
            if reading not in QUESTIONS[question].undeclared:
                yield claim.readings | {question: reading}
    yield from (each.readings for each in case.expectations)


@pytest.mark.slow
@pytest.mark.usefixtures("node_candidate")
def test_the_javascript_candidate_reaches_each_value_under_each_reading():
    asked = defaultdict(list)
    for telling in tellings():
        claims = telling.claims()
        for case, claim in zip(cases_of(telling, claims), claims, strict=True):
            for readings in readings_to_try(case, claim):
                if (expected := case.expectation(readings)).output is not None:
                    asked[tuple(map("=".join, sorted(readings.items())))].append((case, expected))
    batches = [
        (choices, [{"type": "call", "operation": c.operation, "input": c.input} for c, _ in cases])
        for choices, cases in asked.items()
    ]
    answered = subprocess.run(
        ["node", "--input-type=module", "--eval", ANSWER_ALL],
        cwd=ROOT / "examples/javascript",
        input=json.dumps(batches),
        stdout=subprocess.PIPE,
        encoding="utf-8",
        check=True,
    )
    wrong = [
        (case.origin, choices)
        for (choices, cases), outputs in zip(
            asked.items(), json.loads(answered.stdout), strict=True
        )
        for (case, expected), output in zip(cases, outputs, strict=True)
        if differences(operations()[case.operation].output_fields, expected, output)
    ]
    assert len(asked) > len(QUESTIONS)
    assert wrong == []
