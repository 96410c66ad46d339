"""The site's own texts in English: none lacking, none left over, and none that changes a value."""

import re
from pathlib import Path

from crcc_conformance.publish import site
from crcc_conformance.publish.site.language import catalogue
from crcc_steps.translation import key

SAID = re.compile(r"""\bsay\(\s*(?:"([^"]*)"|'([^']*)')""")


def spanish_texts():
    sources = [
        p for p in Path(site.__file__).parent.rglob("*") if p.suffix in (".py", ".jinja", ".mjs")
    ]
    said = [
        key(a or b) for path in sorted(sources) for a, b in SAID.findall(path.read_text("utf-8"))
    ]
    return dict.fromkeys(said)


def test_every_text_has_its_english_and_a_reworded_one_has_lost_it():
    assert [text for text in spanish_texts() if text not in catalogue()] == []
    assert sorted(catalogue().keys() - spanish_texts().keys()) == []


def test_a_translation_keeps_the_values_links_and_markup():
    def skeleton(text):
        return sorted(re.findall(r"\{\w+\}|\]\([^)]*\)|<[^>]+>|\*\*", text))

    assert [es for es, en in catalogue().items() if skeleton(es) != skeleton(en)] == []
