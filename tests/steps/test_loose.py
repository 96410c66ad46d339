import re

import pytest

from crcc_conformance.suite.generation import generate
from crcc_reference import calculate, operation_names
from crcc_steps import FEATURES
from crcc_steps.loose import loose_tellings
from crcc_steps.narration import narrate
from crcc_steps.phrasebook import StepError
from crcc_steps.tellings import tellings

PREMIUM = """Escenario: Una prima
Dada una opción con multiplicador 1.200
Y que el viernes 10 de julio de 2026 el titular compra 1 contrato a 2
Cuando la Cámara liquida la Prima
Entonces el titular paga $2.400
"""
IN_ENGLISH = """Scenario: A premium
Given an option with multiplier 1,200
And on Friday 10 July 2026 the holder buys 1 contract at 2
When the clearing house settles the premium
Then the holder pays COP 2,400
"""
OUTLINE = PREMIUM.replace("Escenario", "Esquema del escenario").replace("$2.400", "<paga>")
READING = "Dado que se sigue la lectura «tasa anual dividida entre 360»\n"


def claims(text):
    return [claim for telling in loose_tellings(text, "x.txt") for claim in telling.claims()]


def said(text):
    return [(c.operation, c.input, c.stated, c.readings) for c in claims(text)]


@pytest.mark.parametrize(
    "text",
    [
        IN_ENGLISH,
        "# language: es\n@mío @no correr\nCaracterística: Mía\nRegla: Una\n" + PREMIUM,
        "Mis casos, para la reunión\n\n" + PREMIUM,
        "```gherkin\n" + PREMIUM + "```\n",
        PREMIUM.replace("\n", "\r\n"),
        PREMIUM.replace("\n", "\r"),
        PREMIUM.replace("\n", "\v"),
        PREMIUM.replace("\n", ".\n"),
        PREMIUM.replace(" ", "\xa0"),
        PREMIUM.replace(" ", "  "),
        PREMIUM.replace("ó", "o\u0301"),
        PREMIUM.replace("$", "$ "),
        PREMIUM.replace("Escenario:", "ESCENARIO 2 :"),
        PREMIUM.replace("\n", "\n•\t").removesuffix("•\t"),
        PREMIUM.replace("\n", "\n1. ").removesuffix("1. "),
        OUTLINE + "Ejemplos:\n| paga\n| $2.400\n",
        OUTLINE + "Ejemplos:\nmotivo\tpaga\nel único\t$2.400\n",
    ],
)
def test_a_scenario_is_read_however_it_was_typed(text):
    [(operation, input, stated, _)] = said(text)
    assert (operation, input["multiplier"], stated) == (
        "option_premium",
        "1200",
        {"amount": "-2400"},
    )


def test_a_point_means_decimals_in_english_and_thousands_in_spanish():
    both = PREMIUM + IN_ENGLISH.replace("1,200", "1.200") + PREMIUM
    assert [(c.input["multiplier"], c.line) for c in claims(both)] == [
        ("1200", 4),
        ("1.200", 9),
        ("1200", 14),
    ]


def test_several_features_may_share_a_file_and_their_scenarios_a_title():
    feature = "# language: es\n@articulo:2.4.2.1\nCaracterística: Una\n" + PREMIUM
    assert [t.origin.line for t in loose_tellings(feature * 2, "x.txt")] == [4, 12]


@pytest.mark.parametrize("quotes", ["«»", "“”", '""'])
def test_a_reading_is_named_in_any_quotes(quotes):
    reading = READING.translate(str.maketrans("«»", quotes))
    [claim] = claims(PREMIUM.replace("Dada", reading + "Dada"))
    assert claim.readings == {"spot-penalty-basis": "per-day-360"}


@pytest.mark.parametrize(
    ("text", "fault"),
    [
        ("", "x.txt: holds no scenario"),
        ("Característica: Nada\n", "x.txt: holds no scenario"),
        (PREMIUM.replace("Escenario:", "Caso:") + PREMIUM, "x.txt:2: «Dada una opción"),
        (
            PREMIUM + PREMIUM.replace("Escenario:", "Escenaro:"),
            "x.txt:6: «Escenaro: Una prima» is no",
        ),
        (PREMIUM.replace("Dada", READING.lower() + "Dada"), "x.txt:2: «dado que se sigue"),
        (PREMIUM.replace("Dada", READING.replace("Dado", "Dao") + "Dada"), "x.txt:2: «Dao que"),
        (PREMIUM.replace("Dada", "dado un multiplcador de 5\nDada"), "x.txt:2: «dado un"),
        (PREMIUM.replace("titular paga", "titular\npaga"), "x.txt:6: «paga $2.400» is no step"),
        (PREMIUM + '"""\npaga $5\n"""\n', "x.txt:6:"),
        (PREMIUM + "Escenario: Pendiente\n", "x.txt:6: the scenario has no steps"),
        (PREMIUM + "Regla: Otra\nAntecedentes:\nDado x\n", "x.txt:8: no scenario follows"),
        (PREMIUM.replace("Entonces", "# Entonces"), "«Cuando» of line 4 has no «Entonces»"),
        (PREMIUM.replace("Entonces", "Y"), "x.txt:5: the «Cuando» of line 4 has no"),
        (PREMIUM + "Dada una opción con multiplicador 5\n", "facts that no «Cuando» uses"),
        (PREMIUM.replace("1.200", "1200.5"), "x.txt:2: «una opción con multiplicador 1200.5»"),
        (PREMIUM.replace("la Prima", "una Prima"), "the nearest is «la Cámara liquida la Prima»"),
        (IN_ENGLISH.replace("COP 2,400", "$2.400"), "not written like 'COP 1,234,567.89'"),
        (OUTLINE, "x.txt:1: its examples have no rows"),
        (OUTLINE + "Ejemplos:\n| paga |\n", "x.txt:1: its examples have no rows"),
        (OUTLINE + "Ejemplos:\n| pago |\n| $5 |\n", "exactly one column «paga»"),
        (OUTLINE + "Ejemplos:\n| paga | paga |\n| $5 | $6 |\n", "exactly one column «paga»"),
        (OUTLINE + "Ejemplos:\n| paga | total |\n| $5 | $6 |\n", "no step uses <total>"),
        (OUTLINE + "Ejemplos:\n| paga |\n| $5 | $6 |\n", "x.txt:8: «| $5 | $6 |» must follow"),
        (OUTLINE + "Ejemplo:\n| paga |\n| $5 |\n", "x.txt:7: «| paga |» must follow"),
        (PREMIUM + "Y x\n" * 200, "more than 200 steps"),
        (PREMIUM.replace("1.200", "1" + ".000" * 300), "x.txt:2: a step or cell is longer"),
    ],
)
def test_what_would_be_skipped_or_left_unchecked_is_an_error(text, fault):
    with pytest.raises(StepError, match=re.escape(fault)) as error:
        claims(text)
    assert error.value.told_in("es") != error.value.told_in("en")


@pytest.mark.slow
def test_a_copy_of_the_suite_reads_as_the_suite():
    for path in sorted(FEATURES.rglob("*.feature")):
        strict = [claim for t in tellings() if t.path == path for claim in t.claims()]
        assert claims(path.read_text(encoding="utf-8")) == strict


@pytest.mark.parametrize("lang", ["es", "en"])
@pytest.mark.parametrize("operation", operation_names())
def test_a_printed_case_is_read_with_its_input_unchanged(operation, lang):
    for input in generate(operation, 5, seed=2):
        output = calculate(operation, input)
        [claim] = claims(narrate(operation, input, output, {}, "x", lang))
        assert calculate(operation, claim.input) == output
