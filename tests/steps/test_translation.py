import re
from collections import Counter

import pytest

from crcc_reference.readings import QUESTIONS
from crcc_steps.glossary import glossary
from crcc_steps.translation import catalogue, english
from crcc_steps.translation.inventory import inventory

QUOTATION = re.compile("«[^»]*»")
GLOSS = re.compile(r"«[^»]*» \([^()]*\)")
# The glossary's other terms are names, or words with a plain sense too.
TERMS_OF_ART = [
    *(
        "Agente de Pago",
        "Aportación Mínima",
        "Consecuencia pecuniaria",
        "Cuenta CUD",
        "Cuenta Ómnibus",
    ),
    *("Día hábil", "Enajenante", "Fecha Teórica de Liquidación", "Fluctuación Total", "Haircut"),
    *("Fondo de Garantía Colectiva", "Instrucción de Liquidación", "Liquidación Diaria"),
    *(
        "Liquidación por Diferencias",
        "Miembro Liquidador",
        "Miembro no Liquidador",
        "Multiplicador",
    ),
    *("Posición Abierta", "Precio de Liquidación", "Precio de Referencia", "Recompra", "Retardo"),
    *("Riesgo en Situación de Estrés", "Tasa de usura", "TTV", "Valor de giro"),
]


def numbers(text, thousands, point):
    """1.200 is read by the language's rule, so a number that was merely copied shows."""
    found = re.findall(r"\d+(?:[.,:]\d+)*", QUOTATION.sub("", GLOSS.sub("", text)))
    is_article = re.compile(r"\d(\.\d{1,2}){2,3}").fullmatch
    return Counter(
        n if is_article(n) else n.replace(thousands, "").replace(point, ".") for n in found
    )


@pytest.mark.slow
def test_every_spanish_text_has_its_english_and_none_is_left_over():
    """Mend it with `python -m crcc_steps.translation --write`."""
    said = {text for texts in inventory().values() for text in texts}
    assert sorted(said - catalogue().keys()) == []
    assert sorted(catalogue().keys() - said) == []


def test_a_text_is_translated_by_paragraph_until_it_is_reworded():
    text = "Se aplica la menor\n  de las dos.\n\n> Haircut Operación\n\nSe aplica la mayor."
    assert (
        english(text)
        == "The lower of the two applies.\n\n> Haircut Operación\n\nSe aplica la mayor."
    )


def test_quotations_of_the_circular_stay_in_spanish():
    changed = [
        es for es, en in catalogue().items() if QUOTATION.findall(es) != QUOTATION.findall(en)
    ]
    assert changed == []


def test_every_number_keeps_its_value():
    changed = [
        es for es, en in catalogue().items() if numbers(es, ".", ",") != numbers(en, ",", ".")
    ]
    assert changed == []


def test_no_two_readings_have_one_label():
    labels = [english(label) for each in QUESTIONS.values() for label in each.readings.values()]
    assert len(set(labels)) == len(labels)


@pytest.mark.parametrize("spanish", TERMS_OF_ART)
def test_a_term_of_art_is_always_translated_as_in_the_glossary(spanish):
    [term] = [t.en for section in glossary() for t in section.terms if t.es == spanish]
    said = re.compile(rf"\b{spanish}\b", re.IGNORECASE)
    wanted = re.compile(re.sub("[ -]", "[ -]", term), re.IGNORECASE)
    assert [en for es, en in catalogue().items() if said.search(es) and not wanted.search(en)] == []
