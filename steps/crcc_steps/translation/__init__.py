"""The English of every Spanish text in the features and the reference, a paragraph at a time.

The files beside this one hold each Spanish paragraph with its English. A paragraph that is reworded
thus loses its translation, and `python -m crcc_steps.translation` lists it.
"""

import re
import tomllib
from collections.abc import Mapping
from functools import cache
from pathlib import Path

FOLDER = Path(__file__).parent


def english(text: str, subject: str = "*") -> str:
    """A paragraph with no translation stays as it is, as does a formula that `> ` quotes.

    With a `subject` only that file is read.
    """
    return "\n\n".join(catalogue(subject).get(key(each), each) for each in paragraphs(text))


def translated(text: str, lang: str) -> str:
    return english(text) if lang == "en" else text


def paragraphs(text: str) -> list[str]:
    return re.split(r"\n\s*\n", text)


def key(paragraph: str) -> str:
    """Wrapping a paragraph anew does not change it."""
    return " ".join(paragraph.split())


@cache
def catalogue(subject: str = "*") -> Mapping[str, str]:
    return {
        entry["es"]: entry["en"]
        for path in sorted(FOLDER.glob(f"{subject}.toml"))
        for entry in tomllib.loads(path.read_text("utf-8")).get("texts", ())
        if entry["en"]
    }
