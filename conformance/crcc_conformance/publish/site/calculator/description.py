"""What the calculator's script is told: fields, questions, formulas, sentences and notation."""

from collections.abc import Mapping, Sequence
from typing import Any

import sympy

from crcc_conformance.publish.site.calculator.voices import book, notation, units
from crcc_conformance.publish.site.formulas import with_slots
from crcc_conformance.publish.site.language import Language
from crcc_conformance.publish.site.names import capitalised
from crcc_reference.articles import articles
from crcc_reference.fields import Field, spanish_choice
from crcc_reference.figures import published_figures
from crcc_reference.formula import Formula
from crcc_reference.questions import Doubt, register
from crcc_reference.registry import Operation, formulas, operations
from crcc_steps.language import KEYWORDS
from crcc_steps.narration import GIVEN_BY_ARTICLE
from crcc_steps.phrases import phrasebooks
from crcc_steps.story import READING

Json = dict[str, Any]


def description(language: Language, names: Sequence[str], decided: Mapping[str, str]) -> Json:
    keywords = KEYWORDS[language.code]
    given = {"": keywords["given"]} | (GIVEN_BY_ARTICLE if language.code == "es" else {})
    return {
        "lang": language.code,
        "notation": notation(language),
        "keywords": {**keywords, "given": given, "feature": language.say("Característica")},
        "questions": {d.id: _question(language, d, decided) for d in register() if d.executable},
        "formulas": {name: _formula(language, each) for name, each in formulas().items()},
        "operations": {name: _operation(language, operations()[name]) for name in names},
    }


def _question(language: Language, doubt: Doubt, decided: Mapping[str, str]) -> Json:
    def step(reading: str) -> str:
        values = {"reading": (doubt.id, reading)}
        return READING.in_lang(language.code).write(values, tidy=False)[0].text

    return {
        "title": language.tell(doubt.title),
        "open": doubt.kind == "open",
        "first": doubt.readings[0].id,
        "decided": decided.get(doubt.id),
        "readings": {
            each.id: {"label": language.tell(each.label), "step": step(each.id)}
            for each in doubt.readings
        },
    }


def _formula(language: Language, formula: Formula) -> Json:
    expression = formula.expression
    told: Json = {
        "meaning": language.tell(formula.meaning).partition(":")[0],
        "result": formula.result.name,
        "symbols": [symbol.name for symbol in formula.symbols],
        "tree": _tree(expression),
    }
    if not isinstance(expression, sympy.Piecewise):
        return told | {"text": with_slots(language, expression)}
    tests = [test for _, test in expression.args if test != sympy.true]
    either = [[_tree(t), with_slots(language, t), with_slots(language, ~t)] for t in tests]
    return told | {"tests": either}


def _tree(node: sympy.Basic) -> list[Any]:
    if node.is_Symbol:
        return ["Symbol", node.name]
    if node.is_Rational:
        return ["Rational", str(node.p), str(node.q)]
    return [type(node).__name__, *map(_tree, node.args)]


def _operation(language: Language, operation: Operation) -> Json:
    said = book(language, operation, phrasebooks(language.code)[operation.name])
    article = articles()[operation.articles[0]]
    inputs, outputs = units([*said["given"], said["when"]]), units(said["then"])
    return {
        "article": article.number if article.in_circular else language.tell(article.heading or ""),
        "since": article.wording_since and article.wording_since.isoformat(),
        "questions": operation.questions,
        "input": [_field(language, field, inputs) for field in operation.input_fields],
        "output": [_field(language, field, outputs) for field in operation.output_fields],
        "book": said,
    }


def _field(language: Language, field: Field, unit: Mapping[str, str], table: str = "") -> Json:
    told: Json = {
        "name": field.name,
        "label": language.tell(field.spanish),
        **{key: getattr(field, key) for key in ("kind", "key", "minimum", "above", "maximum")},
        # The candidate holds no dated figure that a case can give, such as the minimum wage.
        "optional": field.optional and field.name not in published_figures().periods,
        "unit": unit.get(table + field.name, ""),
    }
    if field.row:
        told["columns"] = [_field(language, c, unit, f"{field.name}.") for c in field.columns]
    if field.item:
        told["item"] = _field(language, field.item, unit, table)
    if field.kind == "flag":
        told["choices"] = [(True, language.say("Sí")), (False, language.say("No"))]
    if field.choices:
        labels = (capitalised(language.tell(spanish_choice(each))) for each in field.choices)
        told["choices"] = [*zip(field.choices, labels, strict=True)]
    return told
