"""Copies of an invented regulation against its fingerprints."""

import re
import textwrap
import unicodedata

import pytest

from crcc_conformance.publish.circular import quotation_spans, read_circular
from crcc_conformance.publish.circular.acceptance import accept
from crcc_conformance.publish.circular.comparison import Verdict
from crcc_conformance.publish.circular.fingerprints import load_fingerprints, save_fingerprints
from crcc_conformance.publish.circular.review import Citation, review

FIRST = """\
Artículo 9.1.1.1. Alquiler de bicicletas.

Quien devuelva tarde una bicicleta pagará a la estación, dentro de los tres (3) días siguientes,
la suma de $12.500 más el recargo que resulte de aplicar esta fórmula a cada préstamo:

Recargo = (1-0,25*Horas) × Tarifa + 40

La estación no cobrará el recargo cuando la demora se deba a una avería comprobada, según el
Artículo 9.1.1.2. de la presente Circular. El usuario podrá pedir una revisión del cobro ante el
jefe de turno, quien decidirá por escrito. Los cascos se prestan sin costo alguno durante el año.
"""
SECOND = """
Artículo 9.1.1.2. Averías.

El taller revisará cada bicicleta averiada y dejará constancia de las piezas que cambie.
\fLa constancia se guardará durante cinco años en el archivo central de la estación.
"""
THIRD = "\nArtículo 9.1.1.3. Horario.\n\nLas estaciones abren todos los días desde las seis.\n"
TEXT = FIRST + SECOND + THIRD
NUMBERS = ["9.1.1.1", "9.1.1.2", "9.1.1.3"]
SENTENCE = "Los menores de edad necesitan un permiso firmado por sus padres."


@pytest.fixture(scope="module")
def known(tmp_path_factory):
    path = tmp_path_factory.mktemp("original") / "original.txt"
    path.write_text(TEXT, encoding="utf-8")
    return accept(path, {}, NUMBERS).accepted


@pytest.fixture
def check(tmp_path, known):
    def run(content, *quoted):
        path = tmp_path / "copy.txt"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return review(path, known, [Citation(*words, "a feature") for words in quoted])

    return run


def verdicts(result):
    return [comparison.verdict for comparison in result.comparisons.values()]


def rewrapped(width):
    return "\n".join(textwrap.fill(p, width, break_on_hyphens=False) for p in TEXT.split("\n\n"))


def paged(header, footer, separator):
    lines = rewrapped(40).split("\n")
    pages = ["\n".join(lines[at : at + 6]) for at in range(0, len(lines), 6)]
    return separator.join(f"{header}{p}\n{footer.format(n)}\n" for n, p in enumerate(pages, 101))


def scanned(text):
    return text.replace("estación", "estacidn").replace("días", "dfas")


SAME_TEXT = {
    "narrow": rewrapped(24),
    "one line": " ".join(TEXT.split()),
    "hyphenated": re.sub(r"(?<=[a-z]{4})(?=[a-z]{4})", "-\n", TEXT),
    "page numbers": paged("", "{}", ""),
    "running header": paged("REGLAMENTO\nVersión 4\n", "Página {} de 900", "\f"),
    "running header without form feeds": paged("REGLAMENTO\n", "\n{}\n", ""),
    "no accents": re.sub("[\u0300-\u036f]", "", unicodedata.normalize("NFD", TEXT)),
    "italics": TEXT.replace("Tarifa + 40", "𝑻𝒂𝒓𝒊𝒇𝒂 + 𝟒𝟎").replace("1-0", "1 − 0"),
    "markdown": TEXT.replace("\nArtículo 9.1.1.3", "\n## Artículo 9.1.1.3").replace(
        " no ", " **no** "
    ),
    "contents": "".join(f"Artículo {n}. Algo ........ 7\n" for n in NUMBERS) + TEXT,
    "contents without leaders": "".join(f"Artículo {n}. Algo 7\n" for n in NUMBERS) + TEXT,
    "CRLF": TEXT.replace("\n", "\r\n"),
    **{name: TEXT.encode(name) for name in ("utf-8-sig", "utf-16", "utf-16-be", "cp1252")},
}


@pytest.mark.parametrize("form", SAME_TEXT)
def test_layout_and_encoding_are_no_change(check, form):
    assert verdicts(check(SAME_TEXT[form])) == [Verdict.IDENTICAL] * 3


@pytest.mark.slow
def test_every_single_edit_is_a_change(check):
    start = FIRST.index("Alquiler")
    for token in re.compile(r"[^\W\d]+|\S").finditer(FIRST, start):
        other = "7" if token[0].isdigit() else "otro" if token[0].isalpha() else "/"
        for new in (other, "", f"no {token[0]}"):
            edited = TEXT[: token.start()] + new + TEXT[token.end() :]
            assert check(edited).changed == ["9.1.1.1"], (token, new)


@pytest.mark.parametrize(
    ("old", "new", "number", "kind"),
    [
        ("por escrito. ", f"por escrito. {SENTENCE} ", "9.1.1.1", "added"),
        ("el año.\n", f"el año.\n{SENTENCE}\n", "9.1.1.1", "added"),
        (" Los cascos se prestan sin costo alguno durante el año.", "", "9.1.1.1", "removed"),
        ("12.500", "12,500", "9.1.1.1", "reworded"),
        ("comprobada, según", "comprobada según", "9.1.1.1", "punctuation"),
        ("Alquiler de", "de", "9.1.1.1", "reworded"),
        ("9.1.1.1", "9.1.1.7", "9.1.1.1", "renumbered"),
        ("\fLa", "\fNunca La", "9.1.1.2", "added"),
        ("\fLa", "Nunca La", "9.1.1.2", "added"),
    ],
)
def test_a_change_is_named(check, old, new, number, kind):
    result = check(TEXT.replace(old, new))
    assert result.changed == [number]
    assert [change.kind for change in result.comparisons[number].changes] == [kind]


def test_what_a_fuller_copy_adds_is_new_text(check):
    result = check(TEXT.replace("\f", f"{SENTENCE}\n") + f"Artículo 9.1.1.4. Menores.\n{SENTENCE}")
    assert verdicts(result) == [Verdict.IDENTICAL, Verdict.EXTENDED, Verdict.IDENTICAL]
    assert result.never_held == ["9.1.1.4"]


def test_a_partial_copy_leaves_the_rest_absent_and_unchecked(check):
    result = check(
        FIRST[: FIRST.index(" Los cascos")], ("9.1.1.2", "taller"), ("9.1.1.1", "cascos")
    )
    assert verdicts(result) == [Verdict.INCOMPLETE]
    assert result.absent == ["9.1.1.2", "9.1.1.3"]
    assert (len(result.unchecked), result.false) == (2, [])


def test_a_scan_is_a_near_match_that_hides_no_changed_figure(check):
    result = check(scanned(TEXT), ("9.1.1.1", "tres (3) días"))
    assert verdicts(result) == [Verdict.NEAR] * 3
    assert len(result.confirmed) == 1
    assert check(scanned(TEXT).replace("(3)", "(8)")).changed == ["9.1.1.1"]


def test_the_worst_printing_in_a_folder_counts(tmp_path, known):
    (tmp_path / "a.txt").write_text(TEXT, encoding="utf-8")
    (tmp_path / "b.md").write_text(TEXT.replace("cinco", "seis"), encoding="utf-8")
    assert review(tmp_path, known, []).changed == ["9.1.1.2"]
    assert "more than once" in accept(tmp_path, known, []).refused["9.1.1.2"]


@pytest.mark.parametrize(
    ("text", "reason"), [(scanned(FIRST), "scan"), (FIRST[: FIRST.index(" Los")], "ends inside")]
)
def test_a_poor_copy_is_not_accepted(tmp_path, known, text, reason):
    (tmp_path / "copy.txt").write_text(text, encoding="utf-8")
    assert reason in accept(tmp_path, known, []).refused["9.1.1.1"]


@pytest.mark.parametrize(
    ("quotation", "marked"),
    [
        ("tres (3) dias", ["tres (3) días"]),
        ("ante el jefe", ["ante el\njefe"]),
        ("(1 − 0,25 × Horas)", ["(1-0,25*Horas)"]),
        ("no cobrará […] la demora", ["no cobrará", "la demora"]),
        ("la demora […] no cobrará", []),
        ("cuatro (4) días", []),
        ("$12.50", []),
        ("(1 + 0,25", []),
        ("cobra", []),
        ("", []),
    ],
)
def test_a_quotation_is_found_only_where_it_is_said(quotation, marked):
    assert [FIRST[start:end] for start, end in quotation_spans(FIRST, quotation)] == marked


def test_a_quotation_of_another_article_is_false(check):
    assert [c.text for c in check(TEXT, ("9.1.1.1", "El taller")).false] == ["El taller"]


def test_articles_are_read_as_printed(tmp_path):
    (tmp_path / "copy.txt").write_text(f"TÍTULO PRIMERO\n\n{TEXT}", encoding="utf-8")
    texts = read_circular(tmp_path)
    assert texts == dict(zip(NUMBERS, map(str.strip, (FIRST, SECOND, THIRD)), strict=True))


def test_fingerprints_hold_no_words_and_no_passage_short_enough_to_guess(tmp_path, known):
    path = tmp_path / "fingerprints.json"
    save_fingerprints(path, known)
    assert load_fingerprints(path) == known
    assert [word for word in re.findall(r"\w{5,}", TEXT) if word in path.read_text()] == []
    packaged = [p for article in load_fingerprints().values() for p in article.passages]
    assert min(passage.size for passage in packaged) >= 20
