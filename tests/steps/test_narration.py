from decimal import Decimal

import pytest

from crcc_conformance.suite.generation import generate
from crcc_reference import calculate, operation_names
from crcc_reference.readings import QUESTIONS
from crcc_steps.narration import narrate
from crcc_steps.phrases import phrasebooks
from crcc_steps.tellings import tellings

HEADER = {
    "es": "# language: es\n@articulo:1\nCaracterística: Casos\n  Regla: Pegados\n",
    "en": "@articulo:1\nFeature: Cases\n",
}
in_both = pytest.mark.parametrize("lang", HEADER)


def read_back(folder, *cases, lang="es"):
    scenarios = [narrate(*case, f"Caso {number}", lang) for number, case in enumerate(cases)]
    (folder / "pasted.feature").write_text(HEADER[lang] + "\n".join(scenarios), encoding="utf-8")
    return [claim for telling in tellings(folder) for claim in telling.claims()]


def without_nulls(value):
    if isinstance(value, dict):
        return {name: without_nulls(each) for name, each in value.items() if each is not None}
    return [without_nulls(each) for each in value] if isinstance(value, list) else value


def assert_states(stated, exact):
    if isinstance(exact, dict):
        assert stated.keys() == exact.keys()
        for name in exact:
            assert_states(stated[name], exact[name])
    elif isinstance(exact, list):
        for pair in zip(stated, exact, strict=True):
            assert_states(*pair)
    elif stated != exact:
        assert abs(Decimal(stated) - Decimal(exact)) <= Decimal("0.005")


def test_every_operation_has_a_phrasebook():
    assert sorted(phrasebooks()) == sorted(operation_names())


@pytest.mark.parametrize("operation", operation_names())
@in_both
def test_a_generated_case_reads_back_as_itself(operation, lang, tmp_path):
    cases = [(input, calculate(operation, input)) for input in generate(operation, 25, seed=1)]
    claims = read_back(tmp_path, *((operation, *case, {}) for case in cases), lang=lang)
    for claim, (input, output) in zip(claims, cases, strict=True):
        assert claim.operation == operation
        assert without_nulls(claim.input) == without_nulls(input)
        assert_states(without_nulls(claim.stated), without_nulls(output))


@in_both
def test_every_reading_reads_back_as_itself(lang, tmp_path):
    readings = [{name: each} for name, question in QUESTIONS.items() for each in question.readings]
    case = "ttv_haircut", {"total_fluctuation": "0.1"}, {"haircut": "0.1"}
    claims = read_back(tmp_path, *((*case, reading) for reading in readings), lang=lang)
    assert [claim.readings for claim in claims] == readings


@pytest.mark.parametrize("name", ["A|B", " padded ", "two\nlines", "back\\n", "«A»", "<A>", "#1"])
def test_a_name_that_gherkin_would_alter_survives_a_table(name, tmp_path):
    input = {
        "accounts": [{"account": name, "holder": name, "clearing_member": name}],
        "flows": [{"account": name, "amount": "-0.01"}],
    }
    [claim] = read_back(tmp_path, ("cash_netting", input, calculate("cash_netting", input), {}))
    assert without_nulls(claim.input) == input


def test_a_case_is_printed_as_a_lawyer_reads_it():
    input = {
        "trade_date": "2026-07-10",
        "side": "buy",
        "quantity": 1,
        "multiplier": "50000",
        "price": "72.77",
    }
    output = {"amount": "-3638500", "payment_date": "2026-07-14"}
    assert narrate("option_premium", input, output, {}, "Una\nPrima").splitlines() == [
        "    Escenario: Una Prima",
        "      Dada una opción con multiplicador 50.000",
        "      Y que el viernes 10 de julio de 2026 el titular compra 1 contrato a 72,77",
        "      Cuando la Cámara liquida la Prima",
        "      Entonces el titular paga $3.638.500,00",
        "      Y el pago se hace el martes 14 de julio de 2026",
    ]
    assert narrate("option_premium", input, output, {}, "A premium", "en").splitlines() == [
        "    Scenario: A premium",
        "      Given an option with multiplier 50,000",
        "      And on Friday 10 July 2026 the holder buys 1 contract at 72.77",
        "      When the clearing house settles the premium",
        "      Then the holder pays COP 3,638,500.00",
        "      And payment is made on Tuesday 14 July 2026",
    ]
