"""The calculator of the articles' pages: the JavaScript candidate, behind forms made from data."""

import json
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path

from crcc_conformance.publish.site.calculator.bundle import bundled
from crcc_conformance.publish.site.calculator.description import description
from crcc_conformance.publish.site.language import Language
from crcc_conformance.publish.site.project import CANDIDATE
from crcc_conformance.support.files import read_text
from crcc_reference.registry import operations

SCRIPTS = Path(__file__).parent / "scripts"
_SAID = re.compile(r'\bsay\("([^"]*)"')


@cache
def offered() -> list[str]:
    """The operations that the candidate implements."""
    index = read_text(CANDIDATE / "operations" / "index.mjs")
    return [name for name in operations() if re.search(rf"\b{name}\b\W*[,:]", index)]


def script(language: Language, decided: Mapping[str, str]) -> str:
    """`decided` holds the readings that a review fixes, with which every form starts."""
    said = (text for path in SCRIPTS.glob("*.mjs") for text in _SAID.findall(read_text(path)))
    words = {text: language.wording(text) for text in sorted(said)}
    spec = description(language, offered(), decided) | {"words": words}

    def source(path: str) -> str:
        folder, _, name = path.partition("/")
        if path == "calculator/spec.mjs":
            return f"export const SPEC = {json.dumps(spec)};\n"
        return read_text((CANDIDATE if folder == "candidate" else SCRIPTS) / name)

    return bundled("calculator/main.mjs", source)
