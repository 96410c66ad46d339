"""The calculator, in Chromium from disk, beside the reference: results, working and scenarios."""

import json
import os
import random
from fractions import Fraction

import pytest

from crcc_conformance.publish.site.calculator import offered
from crcc_conformance.publish.site.language import LANGUAGES, SPANISH
from crcc_conformance.suite.generation import generate
from crcc_conformance.suite.nonsense import nonsense_inputs
from crcc_reference.fields import DECIMAL_KINDS
from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS
from crcc_reference.refusal import Refusal
from crcc_reference.registry import formulas, operations
from crcc_reference.trace import Evaluation, tracing
from crcc_steps.tellings import tellings
from crcc_steps.written import cases_of

pytestmark = pytest.mark.slow

GENERATED = int(os.environ.get("CRCC_CALCULATOR_CASES", 3))
BATCH = "text => JSON.stringify(JSON.parse(text).map(each => crccCalculator(...each)))"


def readings_to_try(operation, chance):
    """The first readings, each other one alone, and a mixture."""
    asked = {name: list(QUESTIONS[name].readings) for name in operation.questions}
    first = {name: readings[0] for name, readings in asked.items()}
    alone = [first | {name: other} for name, readings in asked.items() for other in readings[1:]]
    return [first, *alone, {name: chance.choice(readings) for name, readings in asked.items()}]


def by_reference(operation, given, readings):
    with tracing() as steps:
        try:
            output = operation.call(given, Law(readings))
        except Refusal:
            return None, []
    return output, [step for step in steps if isinstance(step, Evaluation)]


def comparable(fields, record, places=12):
    """Rows in any order and none of zeros; decimals by value, to `places`."""
    if record is None:
        return None

    def value(field, found):
        if field.row:
            figures = [c.name for c in field.columns if c.kind in (*DECIMAL_KINDS, "integer")]
            kept = (
                r for r in found if not figures or any(Fraction(r.get(n) or 0) for n in figures)
            )
            return sorted((comparable(field.columns, row, places) for row in kept), key=repr)
        if field.item:
            return [value(field.item, each) for each in found]
        is_decimal = field.kind in DECIMAL_KINDS and found is not None
        return round(Fraction(found), places) if is_decimal else found

    return {field.name: value(field, record.get(field.name)) for field in fields}


def in_browser(page, asked):
    return json.loads(page.evaluate(BATCH, json.dumps(asked)))


def faults_of(language, operation, given, tried, found):
    fields = operation.output_fields
    if found is None or comparable(operation.input_fields, found["input"], 60) != comparable(
        operation.input_fields, given, 60
    ):
        yield "the form changes the input"
        return
    outputs = []
    for readings, answer in zip(tried, found["answers"], strict=True):
        output, steps = by_reference(operation, given, readings)
        outputs.append(comparable(fields, output))
        if comparable(fields, answer.get("output")) != outputs[-1]:
            yield f"{readings}: {answer} is not {output}"
        elif output is None and answer["refusal"]["sentence"] == GENERIC[language.code]:
            yield f"{readings}: the refusal has no sentence"
        elif output and (gap := working_difference(language, steps, answer["working"], readings)):
            yield f"{readings}: the working differs by {gap}"
    changing = [
        next(iter(readings.items() - tried[0].items()))
        for readings, output in zip(tried[1:-1], outputs[1:-1], strict=True)
        if output != outputs[0]
    ]
    if sorted(map(tuple, found["others"])) != sorted(changing):
        yield f"shows {found['others']}, but {changing} change the result"


def working_difference(language, steps, working, readings):
    """Each formula's result but zero is on both sides."""
    meanings = MEANINGS[language]
    ours = {(meanings[s.formula], language.number(s.result)) for s in steps if s.result}
    shown = {(step["caption"].split(" · ")[0], step["result"]) for step in working}
    shown = {pair for pair in shown if pair[0] in meanings.values() and pair[1] != "0"}
    # Each adds a member's remuneration to its net at a different step.
    if readings.get("remuneration-payee", "holder") != "holder":
        return {pair for pair in shown ^ ours if pair[0] != meanings[formulas()["net_balance"]]}
    return shown ^ ours


MEANINGS = {
    each: {f: each.tell(f.meaning).partition(":")[0] for f in formulas().values()}
    for each in LANGUAGES
}

GENERIC = {each.code: each.say("El artículo no prevé este caso.") for each in LANGUAGES}


@pytest.mark.parametrize("language", LANGUAGES, ids=lambda each: each.code)
def test_it_agrees_with_the_reference_under_every_reading(page, visit, tmp_path, language):
    assert offered() == list(operations())
    chance = random.Random(0)
    inputs = [(name, given) for name in offered() for given in generate(name, GENERATED, 0)]
    # The arithmetic is the same in English; its notation and sentences are not.
    if language is SPANISH:
        inputs += [(c.operation, c.input) for telling in tellings() for c in telling.claims()]
    asked = [(name, given, readings_to_try(operations()[name], chance)) for name, given in inputs]
    visit(f"{language.folder}articulos/4.6.1.2.html")
    answered = list(zip(asked, in_browser(page, asked), strict=True))
    faults = [
        (name, fault, given)
        for (name, given, tried), found in answered
        for fault in faults_of(language, operations()[name], given, tried, found)
    ]
    assert faults[:3] == []

    told = [(each, found) for each, found in answered if "output" in found["answers"][-1]]
    header, title, _ = told[0][1]["feature"].split("\n", 2)
    scenarios = [
        found["feature"].split("\n", 2)[2].replace(":", f": {n}", 1)
        for n, (_, found) in enumerate(told)
    ]
    text = f"{header}\n@articulo:4.6.1.2\n{title}\n{''.join(scenarios)}"
    (tmp_path / "all.feature").write_text(text, "utf-8")
    for ((name, given, tried), _), telling in zip(told, tellings(tmp_path), strict=True):
        [claim], operation = telling.claims(), operations()[name]
        assert (claim.operation, claim.readings) == (name, tried[-1])
        fields = operation.input_fields
        assert comparable(fields, claim.input, 60) == comparable(fields, given, 60)
        assert claim.stated.keys() == {field.name for field in operation.output_fields}
        [case] = cases_of(telling, [claim])
        stated, computed = case.expectation(tried[-1]).output, operation.call(given, Law(tried[-1]))
        fields = operation.output_fields
        assert comparable(fields, stated) == comparable(fields, computed), telling.steps


def test_it_refuses_what_the_reference_refuses_and_says_why(page, visit):
    asked = [(each.operation, each.input, [{}]) for each in nonsense_inputs()]
    visit("articulos/4.6.1.2.html")
    typable = "text => JSON.parse(text).map(each => crccCalculator(...each)?.answers[0] ?? null)"
    for (name, given, _), answer in zip(
        asked, page.evaluate(typable, json.dumps(asked)), strict=True
    ):
        if answer is not None:
            assert answer.get("refusal", {}).get("sentence") not in (None, GENERIC["es"]), (
                name,
                given,
            )
