"""What the generated pages and schemas say."""

import re
from fractions import Fraction

import pytest
from jsonschema import Draft202012Validator
from msgspec.structs import replace

from crcc_conformance.publish.site.dossier import dossiers
from crcc_conformance.publish.site.formulas import substituted
from crcc_conformance.publish.site.language import SPANISH
from crcc_conformance.publish.site.markup import text
from crcc_conformance.publish.site.menu import menu
from crcc_conformance.publish.site.pages import Edition, article_page, operations_page
from crcc_conformance.publish.site.schemas import schemas
from crcc_conformance.publish.site.stakes import at_stake
from crcc_reference.articles import articles
from crcc_reference.law import Law
from crcc_reference.questions import register
from crcc_reference.registry import formulas, operations
from crcc_reference.trace import Evaluation
from crcc_steps.narration import narrate

SCHEMAS = schemas()
number = SPANISH.number


def is_valid(name, value):
    return Draft202012Validator(SCHEMAS[name]).is_valid(value)


@pytest.mark.parametrize(
    ("readings", "haircut", "verdict"),
    [
        ({}, "0.1992", "Se cumplen 1 de 1"),
        ({}, "0.12", "Fallan 1 de 1"),
        ({"haircut-order": "swapped"}, "0.12", "Se cumplen 1 de 1"),
        ({"haircut-order": "swapped"}, "0.1992", "Fallan 1 de 1"),
    ],
)
def test_a_scenario_shows_its_real_result_under_its_reading(tmp_path, readings, haircut, verdict):
    scenario = narrate(
        "repo_haircut", {"total_fluctuation": "0.12"}, {"haircut": haircut}, readings, "Uno"
    )
    (tmp_path / "a.feature").write_text(
        f"# language: es\n@articulo:4.5.3.13\nCaracterística: A\n  Regla: B\n{scenario}", "utf-8"
    )
    page = article_page(SPANISH, Edition(dossiers(tmp_path, None)), "4.5.3.13")
    assert verdict in page
    fails = verdict.startswith("Fallan")
    assert ("No se cumple" in page) == (f"el escenario dice {number(haircut)} y" in page) == fails


@pytest.mark.parametrize("name", formulas())
def test_the_working_as_printed_gives_the_formulas_result(name):
    formula = formulas()[name]
    values = {
        s.name: Fraction((-1) ** n * (1009 + 37 * n), 8) for n, s in enumerate(formula.symbols)
    }
    result = formula(**values)
    printed = substituted(SPANISH, Evaluation(formula, values, result))
    if formula.expression.is_Piecewise:
        assert printed == "como 126,125 > 3, resulta"
        return
    python = printed.removesuffix(" =").translate(str.maketrans(",;×÷−", ".,*/-", "."))
    exact = re.sub(r"[\d.]+", r'Fraction("\g<0>")', python)
    names = {"Fraction": Fraction, "mínimo": min, "máximo": max}
    if "^" in printed:
        assert eval(exact.replace("^", "**"), names) == pytest.approx(float(result))
    else:
        assert eval(exact, names) == result


def test_a_number_that_is_cut_short_says_so():
    assert number(Fraction(-3001, 3)) == "−1.000,33333333…"
    assert number(Fraction(1, 8)) == "0,125"


def test_the_money_at_stake_is_between_the_furthest_readings():
    [doubt] = [doubt for doubt in register() if doubt.id == "spot-penalty-basis"]
    assert at_stake(SPANISH, doubt) == "$11.698.860,27"  # 11,731,000 × (1 − 1/365)


@pytest.mark.slow
def test_each_operation_says_who_needs_it_and_each_rate_its_unit(gathered):
    _, *parts = operations_page(SPANISH, Edition(gathered)).split("\n## ")
    sections = dict(zip(operations(), parts, strict=True))
    optional = {name for name, words in sections.items() if "Optional: it is judged" in words}
    assert optional == {"ibr_overnight", *(n for n in operations() if n.endswith("_duties"))}
    assert ") `fx:clearing-house`, `fx:member`.\n" in sections["fx_netting"]
    assert ") `fx:clearing-house`.\n" in sections["fx_settlement"]
    assert "unless the statement leaves it out" in sections["omnibus_delay"]
    assert "| `rate` | rate (fraction of one) |" in sections["ibr_overnight"]


def test_a_value_is_no_markup():
    assert not set(text("<b> *a* _b_ [c](d) `e` | {.f}")) & set("<>*_[]`|{}")


@pytest.mark.parametrize("name", operations())
def test_examples_fit_their_schemas(name):
    operation = operations()[name]
    call = {"type": "call", "id": 1, "operation": name, "input": operation.example}
    assert is_valid("protocol.call", call)
    assert is_valid(f"{name}.input", operation.example)
    assert is_valid(f"{name}.output", operation.call(operation.example, Law()))
    assert not is_valid(f"{name}.input", {**operation.example, "unknown": 1})
    assert not is_valid(f"{name}.output", {})


def test_schemas_are_sound_and_tell_wrong_messages():
    for schema in SCHEMAS.values():
        Draft202012Validator.check_schema(schema)
    assert is_valid("protocol.hello", {"type": "hello", "protocol": 1})
    assert is_valid(
        "protocol.hello-reply", {"protocol": 1, "name": "a", "version": "1", "operations": []}
    )
    for answer in ({"output": {}}, {"refusal": {"message": "no"}}, {"error": "broke"}):
        assert is_valid("protocol.call-reply", {"id": 1} | answer)
        assert not is_valid("protocol.call-reply", answer)
    assert not is_valid("protocol.call-reply", {"id": 1, "output": {}, "error": "broke"})
    assert is_valid("repo_haircut.output", {"haircut": 0.1992})
    assert not is_valid("repo_haircut.input", {"total_fluctuation": "12 %"})


def test_the_menu_takes_in_a_new_article_a_new_part_and_a_new_page_of_the_manual(
    tmp_path, monkeypatch
):
    new = replace(articles()["4.6.1.1"], number="7.1.1.1")
    monkeypatch.setitem(articles(), new.number, new)
    (tmp_path / "manual").mkdir()
    for name in ("listed", "new"):
        (tmp_path / "manual" / f"{name}.md").touch()
    spanish, english = menu(["index.md", {"Manual": ["manual/listed.md"]}], tmp_path)
    home, *by_part, manual = spanish["es"]
    assert english["en"][-2] == {"Part 7": ["en/articulos/7.1.1.1.md"]}
    assert home == "index.md"
    assert re.findall(r"articulos/(.+?)\.md", str(by_part)) == list(articles())
    assert "Parte 2 · Derivados" in by_part[0]
    assert by_part[-1] == {"Parte 7": ["articulos/7.1.1.1.md"]}
    assert manual == {"Manual (English)": ["manual/listed.md", {"More": ["manual/new.md"]}]}
