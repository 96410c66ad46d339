"""A page that cannot be read is named, and a copy has limits."""

import json
from pathlib import Path

import pytest
from pypdf.generic import (
    ArrayObject,
    ContentStream,
    DictionaryObject,
    NameObject,
    NumberObject,
    StreamObject,
)

from circular_copies import TEXT, pdf, write
from crcc_conformance.publish.circular import copies, documents
from crcc_conformance.publish.circular import pdf as reader
from crcc_conformance.publish.circular.tokens import tokenize

PICTURE = "q 400 0 0 60 20 40 cm /Picture Do Q"
STAMP = "BT /F 10 Tf 20 10 Td (- 2 -) Tj ET"


def stream(data, **entries):
    made = StreamObject()
    made.set_data(data)
    made.update({NameObject(f"/{key}"): value for key, value in entries.items()})
    return made


def draw(writer, page, drawing):
    size = {"Width": NumberObject(1), "Height": NumberObject(1)}
    picture = stream(b"\0", Subtype=NameObject("/Image"), **size)
    inner = DictionaryObject({NameObject("/Picture"): picture})
    form = stream(
        b"/Picture Do",
        Subtype=NameObject("/Form"),
        Matrix=ArrayObject(map(NumberObject, (400, 0, 0, 60, 20, 40))),
        Resources=DictionaryObject({NameObject("/XObject"): inner}),
    )
    objects = DictionaryObject({**inner, NameObject("/Form"): form})
    has_text = "BT" in drawing or page.get_contents() is not None
    resources = {**(writer.pages[0]["/Resources"] if has_text else {})}
    resources |= {} if "BI" in drawing or " c " in drawing else {NameObject("/XObject"): objects}
    page[NameObject("/Resources")] = DictionaryObject(resources)
    content, earlier = ContentStream(None, writer), page.get_contents()
    content.set_data((earlier.get_data() if earlier is not None else b"") + f" {drawing}".encode())
    page.replace_contents(content)


@pytest.fixture
def check(garden):
    """With TEXT as the only covered article, so that --strict turns on the pages alone."""
    stored = json.loads(Path("own.json").read_text())
    write("own.json", json.dumps(stored | {"articles": {"4.5.3.9": stored["articles"]["4.5.3.9"]}}))

    def run(writer):
        writer.write("copy.pdf")
        return garden("check", "copy.pdf", "--strict")

    return run


@pytest.mark.parametrize(
    ("drawing", "reason"),
    [
        (PICTURE, "it is a picture"),
        ("/Form Do", "it is a picture"),
        ("400 0 0 60 20 40 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI ", "it is a picture"),
        (f"{PICTURE} {STAMP}", "part of it is a picture"),
        (f"/Form Do {STAMP}", "part of it is a picture"),
        ("0 0 m " + "1 1 2 2 3 3 c " * 400 + "f", "it is drawn"),
    ],
    ids=lambda text: text[:30],
)
def test_a_page_without_text_is_named(check, garden, drawing, reason):
    writer = pdf(TEXT)
    writer.insert_blank_page(600, 200, 1)
    draw(writer, writer.pages[1], drawing)
    status, output = check(writer)
    assert status == 1
    assert f"Unread: copy.pdf, page 2: {reason}" in output
    status, output = garden("check", "copy.pdf")
    assert status == 0
    assert "No change in what could be read" in output


def test_a_damaged_page_is_named(check):
    writer = pdf(TEXT)
    broken = stream(bytes(range(255, 0, -1)), Filter=NameObject("/FlateDecode"))
    writer.add_blank_page(600, 200)[NameObject("/Contents")] = broken
    assert "page 5: it is damaged" in check(writer)[1]


def test_a_picture_among_text_is_named(check):
    writer = pdf(TEXT)
    draw(writer, writer.pages[1], PICTURE)
    assert "page 2: part of it is a picture" in check(writer)[1]


def test_a_blank_page_a_watermark_a_logo_and_a_recognised_scan_are_read(check):
    writer = pdf(TEXT)
    for page in writer.pages:
        draw(writer, page, PICTURE)
    draw(writer, writer.pages[0], "q 100 0 0 15 20 182 cm /Picture Do Q")
    writer.insert_blank_page(600, 200, 2)
    recognised = f"BT /F 4 Tf 20 100 Td ({'portada ' * 30}) Tj ET"
    cover = pdf("Portada").pages[0]
    draw(writer, writer.insert_page(cover, 0), f"q 600 0 0 200 0 0 cm /Picture Do Q {recognised}")
    status, output = check(writer)
    assert status == 0, output


def test_an_article_with_an_unread_page_is_not_accepted(garden):
    writer = pdf(TEXT.replace("limpias", "secas"))
    writer.insert_blank_page(600, 200, 1)
    draw(writer, writer.pages[1], PICTURE)
    writer.write("copy.pdf")
    status, output = garden("accept", "copy.pdf")
    assert status == 2
    assert "page 2 could not be read" in output


@pytest.mark.parametrize(
    ("module", "name", "size", "copy"),
    [
        (documents, "FILE_LIMIT", len(TEXT.encode()), "two/a.txt"),
        (documents, "MOST_CHARACTERS", 2 * len(TEXT), "two"),
        (documents, "MOST_ENTRIES", 2, "two"),
        (copies, "MOST_PRINTINGS", 2, "two"),
        (reader, "MOST_PAGES", 4, "copy.pdf"),
        (reader, "PAGE_LIMIT", max, "copy.pdf"),
        (reader, "DRAWING_LIMIT", sum, "copy.pdf"),
    ],
)
def test_a_copy_is_read_up_to_each_limit(garden, monkeypatch, module, name, size, copy):
    Path("two").mkdir()
    for each in "ab":
        Path(f"two/{each}.txt").write_bytes(TEXT.encode())
    (writer := pdf(TEXT)).write("copy.pdf")
    if callable(size):
        size = size(len(page.get_contents().get_data()) for page in writer.pages)
    monkeypatch.setattr(module, name, size)
    assert garden("check", copy)[0] == 0
    monkeypatch.setattr(module, name, size - 1)
    status, output = garden("check", copy)
    assert status == 2
    assert "the limit" in output


def test_a_line_of_dashes_before_a_word_is_read():
    assert tokenize("-" * 200 + " Fin")[-1].text == "fin"


def test_pages_that_hold_only_a_header_are_passed_over(garden):
    start, end = TEXT.split("antes de que")
    headers = "".join(f"\fReglamento del parque, hoja {number}\n" for number in range(300))
    assert len(tokenize(headers)) < 100
    Path("copy.txt").write_bytes(f"{start}{headers}\fantes de que{end}".encode())
    assert "4.5.3.9   identical" in garden("check", "copy.txt")[1]
