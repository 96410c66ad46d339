"""A Boletín Normativo: its own clauses are no part of the articles that it restates."""

import json
from pathlib import Path

import pytest

from circular_copies import TEXT, pdf, write
from crcc_conformance.publish.circular import read_circular

OPENING = """\
Boletín Normativo No. 7
ASUNTO: MODIFICACIÓN ARTÍCULO 4.5.3.9. DE LA CIRCULAR ÚNICA
Artículo Primero: Modifíquese el
Artículo 4.5.3.9. de la Circular Única, el cual quedará así:
"""
CLOSING = "Artículo Segundo. Vigencia. Rige desde mañana.\nANA PÉREZ\nRepresentante Legal\n"


@pytest.mark.slow
@pytest.mark.parametrize(
    "closing",
    [
        CLOSING,
        "ARTÍCULO SEGUNDO.- La presente circular rige desde mañana.",
        "Artículo 2°. Vigencia. Rige desde mañana.",
        "Artículo 2o. Rige desde mañana.",
        "Artículo Décimo Primero: Rige desde mañana.",
        "**Artículo Segundo – Vigencia.** La modificación del artículo 4.5.3.10. rige hoy.",
        "Artículo Segundo: Modifíquese el Artículo 8.8.8.8., así:\n“Artículo 8.8.8.8. Otro. Sí.”",
        "(Original firmado)\nANA PÉREZ",
        "SEGUNDO. Vigencia. La presente Circular rige desde mañana.",
        "Art. 2. Vigencia. Rige hoy.",
        "Cordialmente,\nANA PÉREZ",
        "Publíquese y cúmplase.",
        "Dada en Bogotá, el 3 de marzo de 2027.",
    ],
)
@pytest.mark.parametrize("quoted", ["“{}”\n", "{}\n", '"{}" '])
def test_a_restated_article_ends_where_the_bulletin_goes_on(garden, closing, quoted):
    write("b.txt", OPENING + quoted.format(TEXT.strip()) + closing)
    status, output = garden("check", "b.txt")
    assert (status, "4.5.3.9   identical" in output) == (0, True), output
    assert "Nothing to accept" in garden("accept", "b.txt")[1]


@pytest.mark.parametrize(
    "opening",
    [
        OPENING,
        "PRIMERO. Modificar el artículo 4.5.3.9. de la Circular Única, así:\n",
        "Artículo Único. El artículo 4.5.3.9. de la Circular Única quedará así:\n",
    ],
)
@pytest.mark.parametrize(
    "closing",
    [
        "Vigencia. Desde hoy.",
        "La presente Circular rige desde hoy.",
        "ANA PÉREZ\nRepresentante Legal",
    ],
)
def test_what_an_article_could_also_say_closes_it_only_outside_its_quotation(
    garden, opening, closing
):
    write("outside.txt", f"{opening}“{TEXT.strip()}”\n{closing}")
    write("inside.txt", f"{opening}“{TEXT}{closing}”")
    assert (garden("check", "outside.txt")[0], garden("check", "inside.txt")[0]) == (0, 1)


def test_a_change_is_accepted_from_a_bulletin_without_its_closing_clause(garden):
    amended = TEXT.replace("limpias", "secas")
    pdf(f"{OPENING}“{amended.strip()}”\n{CLOSING}").write("b.pdf")
    status, output = garden("check", "b.pdf")
    assert status == 1
    assert "Restated by a bulletin (1): 4.5.3.9" in output
    assert garden("accept", "b.pdf")[0] == 0
    write("copy.txt", amended)
    assert "4.5.3.9   identical" in garden("check", "copy.txt")[1]


@pytest.mark.parametrize(
    ("opening", "added"),
    [
        ("", "Artículo Segundo. Los perros irán atados."),
        (OPENING, "Parágrafo Segundo. Los perros irán atados."),
        (OPENING, "Artículo 18 de la Ley del Parque, que modifica esto."),
    ],
)
def test_nothing_else_hides_what_was_added(garden, opening, added):
    write("b.txt", f"{opening}{TEXT}{added}\n")
    assert "CHANGED: 4.5.3.9" in garden("check", "b.txt")[1]


@pytest.mark.parametrize(
    ("order", "amended"),
    [
        ("Deróguese el Artículo 4.5.3.9. de la Circular Única.", "4.5.3.9"),
        ("Adiciónese un parágrafo al artículo 4.5.3.9., así: “Ver el 4.6.1.1.”", "4.5.3.9"),
        ("Elimínense los artículos 4.5.3.9., 8.8.8.8. y 4.6.1.1.", "4.5.3.9, 4.6.1.1"),
        ("Deróguense los artículos 4.5.3.7. al 4.5.3.9.", "4.5.3.7, 4.5.3.9, 4.5.3.8"),
        ("Vigencia. Rige hoy y deroga el artículo 4.5.3.9.", "4.5.3.9"),
        ("Adiciónese el artículo 8.8.8.8. a continuación del 4.5.3.9.", None),
        ("Modifíquese, según el artículo 4.5.3.9. del Reglamento, el artículo 8.8.8.8.", None),
    ],
)
def test_an_article_may_be_amended_without_being_printed(garden, order, amended):
    write("b.txt", f"Artículo Primero: {order}\n{CLOSING}")
    status, output = garden("check", "b.txt")
    assert status == bool(amended)
    assert (f"CHANGED: {amended}. " if amended else "names none of the articles") in output


def test_a_clause_on_a_whole_chapter_is_shown(garden):
    write("b.txt", f"Artículo Primero: Deróguese el Capítulo Tercero de la Parte IV.\n{CLOSING}")
    assert "Deróguese el Capítulo Tercero" in garden("check", "b.txt")[1]


def test_an_article_printed_in_part_is_not_accepted(garden):
    part = f"{TEXT.splitlines()[0]}\n(…)\nParágrafo. Los perros irán atados.\n"
    write("b.txt", OPENING + part + CLOSING)
    status, output = garden("accept", "b.txt")
    assert status == 2
    assert "leaves part of it out" in output


def test_strict_needs_every_article_whole(garden):
    assert garden("check", "copy.txt", "--strict")[0] == 1
    stored = json.loads(Path("own.json").read_text())
    write("own.json", json.dumps(stored | {"articles": {"4.5.3.9": stored["articles"]["4.5.3.9"]}}))
    assert garden("check", "copy.txt", "--strict")[0] == 0
    write("copy.txt", TEXT.partition("Ningún")[0])
    assert garden("check", "copy.txt")[0] == 0
    status, output = garden("check", "copy.txt", "--strict")
    assert status == 1
    assert "NOT ALL CHECKED" in output


@pytest.mark.slow
def test_a_real_bulletin_gives_its_two_articles(shared):
    texts = read_circular(shared / "samples" / "crcc" / "boletin-normativo-33-2022.pdf")
    assert list(texts) == ["2.5.1.4", "4.5.3.1"]
    assert not any(word in "".join(texts.values()) for word in ("Modifíquese", "Vigencia."))
    assert texts["4.5.3.1"].endswith("operaciones.")
