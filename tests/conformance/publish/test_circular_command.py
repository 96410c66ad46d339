"""`crcc-spec circular`, on invented text, on PDFs and on the circular where it is at hand."""

import random
import re

import pytest

from circular_copies import FEATURE, TEXT, pdf, write
from crcc_conformance.publish.circular import read_circular
from crcc_conformance.publish.circular.fingerprints import load_fingerprints
from crcc_conformance.publish.circular.review import review
from crcc_reference.articles import articles


def test_a_change_fails_until_it_is_accepted(garden):
    assert garden("check", "copy.txt")[0] == 0
    write("copy.txt", TEXT.replace("limpias", "secas"))
    status, output = garden("check", "copy.txt")
    assert status == 1
    for words in ("CHANGED: 4.5.3.9", "copy.txt, line 4", "secas", "review riego.feature"):
        assert words in output
    assert "Accepted 4.5.3.9" in garden("accept", "copy.txt", "--article", "4.5.3.9")[1]
    assert garden("check", "copy.txt")[0] == 0


def test_a_false_quotation_names_its_article_and_feature(garden):
    write("riego.feature", FEATURE.format("cada 4 días"))
    status, output = garden("check", "copy.txt")
    assert status == 1
    assert "False quotation of article 4.5.3.9 in riego.feature:4" in output


def test_absent_articles_are_listed(garden):
    assert "Absent from this copy (26): 2.4.1.1, 2.4.1.2" in garden("check", "copy.txt")[1]


def test_a_refused_acceptance_changes_nothing(garden, tmp_path):
    before = (tmp_path / "own.json").read_bytes()
    write("copy.txt", TEXT.replace("días", "dfas"))
    assert garden("accept", "copy.txt")[0] == 2
    assert garden("accept", "copy.txt", "--article", "2.4.2.1")[0] == 2
    assert (tmp_path / "own.json").read_bytes() == before


def test_fingerprints_of_a_newer_version_are_refused(garden):
    write("own.json", '{"version": 2, "articles": {}}')
    status, output = garden("check", "copy.txt")
    assert status == 2
    assert "own.json: not a fingerprint file of version 1" in output


def test_a_pdf_is_read_even_when_locked_against_editing(garden):
    locked = pdf(TEXT)
    locked.encrypt("", "owner", algorithm="AES-128")
    locked.write("locked.pdf")
    assert "4.5.3.9   identical" in garden("check", "locked.pdf")[1]
    pdf(TEXT.replace("limpias", "secas")).write("changed.pdf")
    status, output = garden("check", "changed.pdf")
    assert status == 1
    assert "changed.pdf, page 2" in output


def test_an_unreadable_pdf_is_an_input_error(garden, tmp_path):
    secret, blank = pdf(TEXT), pdf("")
    secret.encrypt("secret")
    secret.write("secret.pdf")
    blank.add_blank_page(600, 200)
    blank.write("blank.pdf")
    (tmp_path / "cut.pdf").write_bytes((tmp_path / "secret.pdf").read_bytes()[:400])
    for name, cause in (("secret", "password"), ("blank", "OCR"), ("cut", "not a readable PDF")):
        status, output = garden("check", f"{name}.pdf")
        assert status == 2
        assert cause in output


@pytest.mark.slow
@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"", "holds no article"),
        ("Véase el Artículo 2.4.2.1. de la presente Circular.".encode(), "holds no article"),
        (TEXT.replace("4.5.3.9", "8.8.8.8").encode(), "none of the articles"),
        (b"PK\x03\x04 a word processor's file", "neither plain text nor a PDF"),
        (TEXT.encode().decode("cp1252").encode(), "garbled"),
        (TEXT.encode() + b"\xff", "line 8"),
        (None, "cannot be read"),
    ],
)
def test_a_copy_with_nothing_to_check_is_an_input_error(circular, tmp_path, content, cause):
    if content is not None:
        (tmp_path / "copy.txt").write_bytes(content)
    status, output = circular("check", tmp_path / "copy.txt")
    assert status == 2
    assert "copy.txt" in output
    assert cause in output


def test_every_article_in_the_index_has_a_fingerprint():
    assert list(load_fingerprints()) == [a.number for a in articles().values() if a.in_circular]


def test_the_circular_is_unchanged_and_every_quotation_true(crcc_spec, shared):
    result = crcc_spec("circular", "check", shared / "circular")
    assert result.returncode == 0, result.stdout
    assert f"Articles: {len(load_fingerprints())} identical." in result.stdout
    assert "0 false, 0 in text that this copy lacks" in result.stdout


def test_the_scan_is_a_near_match_until_a_figure_changes(circular, shared, tmp_path):
    scan = shared / "samples" / "articulo-2.4.2.1-escaneado.txt"
    status, output = circular("check", scan)
    assert status == 0
    assert "2.4.2.1   near match" in output
    edited = tmp_path / "scan.txt"
    edited.write_bytes(scan.read_bytes().replace(b"18 de agosto", b"19 de agosto"))
    status, output = circular("check", edited)
    assert status == 1
    assert "2.4.2.1.feature" in output


def test_one_word_or_figure_changes_any_article(shared, tmp_path):
    draw, known, path = random.Random(5), load_fingerprints(), tmp_path / "copy.txt"
    for number, text in read_circular(shared / "circular").items():
        if articles()[number].number_inferred:
            continue
        # Past the heading's number, and never a page number, which stands alone on its line.
        tokens = list(re.compile(r"(?<= )\w+").finditer(text, len(f"Artículo {number}.")))
        for token in draw.sample(tokens, 4):
            edited = f"{text[: token.start()]}987{text[token.end() :]}\nArtículo 9.9.9.9. Fin."
            path.write_text(edited, encoding="utf-8")
            assert review(path, known, []).changed == [number], token


def test_an_article_held_without_its_heading_may_gain_a_start_but_not_an_end(shared, tmp_path):
    texts, path = read_circular(shared / "circular"), tmp_path / "copy.txt"
    fuller = f"Artículo 2.4.4.33. Título.\nUn comienzo.\n{texts['2.4.4.33']}\n"
    for ending, changed in (("", []), ("Un final.\n", ["2.4.4.33"])):
        path.write_text(fuller + ending + texts["2.4.4.34"], encoding="utf-8")
        assert review(path, load_fingerprints(), []).changed == changed
