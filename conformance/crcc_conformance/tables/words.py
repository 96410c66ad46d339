"""Names, choices and yes or no, in Spanish or English."""

import re
import unicodedata
from collections.abc import Collection
from functools import cache

from crcc_conformance.tables.cells import CellError, Numeric
from crcc_reference.fields import spanish_choice

_INVISIBLE = re.compile("[\u00ad\u200b\u200e\u200f\u2060\ufeff]")
_ACCENTS = re.compile("[\u0300-\u036f]")
_WORDS = re.compile(r"[^\W_]+")
_ARTICLES = {"de", "del", "el", "la", "los", "las", "of", "the"}
_FLAGS = {
    **dict.fromkeys(("true", "verdadero", "yes", "y", "si", "s", "1"), True),
    **dict.fromkeys(("false", "falso", "no", "n", "0"), False),
}
_OTHER_SPELLINGS = {
    "buy": ("c", "b", "comprar"),
    "sell": ("v", "s", "vender"),
    "future": ("futuros", "futures"),
    "option": ("opciones", "options"),
    "extraordinary": ("extraordinario",),
}
# The two ways of keeping a spreadsheet from reinterpreting text: ="0010" and '0010.
_GUARDED = re.compile(r"""="([^"]*)"|'('*[-=+@].*|[0-9]+)""")
_SPOILT = re.compile(
    r"#(N/[AD]|[¡¿]?[A-Z/0]+[!?]|#+)|[0-9][.,][0-9]+E\+[0-9]+|.*[\x00-\x1f\x7f-\x9f\ufffd].*"
)


def unaccented(text: str) -> str:
    """And in lower case."""
    if text.isascii():
        return text.lower()
    return _ACCENTS.sub("", unicodedata.normalize("NFKD", text.casefold()))


def fold(text: str) -> str:
    """What is left of a heading or a word without case, accents, spacing and articles."""
    return "".join([word for word in _WORDS.findall(unaccented(text)) if word not in _ARTICLES])


def near_name(name: str, known: Collection[str]) -> str | None:
    """A known name that was probably meant, and what sets it apart."""
    # A spreadsheet turns the account 0010 into 10.
    if name.isdigit():
        padded = [other for other in known if other.lstrip("0") == name.lstrip("0")]
        return f"{min(padded)!r}: were leading zeros lost?" if padded else None
    folded = fold(name)
    alike = [other for other in known if other != name and fold(other) == folded]
    return f"{min(alike)!r}, which differs only in case, accents or spacing" if alike else None


def tidy(text: str) -> str:
    """One spelling for names that look the same."""
    if not text.isascii():
        text = unicodedata.normalize("NFC", _INVISIBLE.sub("", text))
    return " ".join(text.split())


def read_name(text: str) -> str:
    name = tidy(text)
    if guarded := _GUARDED.fullmatch(name):
        name = (guarded[1] or guarded[2] or "").strip()
    if not name:
        raise CellError("is empty")
    if _SPOILT.fullmatch(name):
        raise CellError("is no name: it was damaged when the file was saved")
    return name


def numeric_name(cell: Numeric) -> str:
    """The digits that the cell shows: 10 in the format 0000 is 0010."""
    pattern = re.sub("_.", "", cell.format)
    is_padded = bool(re.fullmatch("0+", pattern))
    is_plain = is_padded or pattern.lower() in ("general", "@")
    if not is_plain or not 0 <= cell.value < 10**15 or cell.value % 1:
        raise CellError("may not be the code that was typed; format the column as text")
    return str(int(cell.value)).zfill(len(pattern) if is_padded else 0)


def read_flag(text: str) -> bool:
    if (
        text.strip().startswith("-")
        or fold(text) not in _FLAGS
        or re.search("[0-9].", text.strip())
    ):
        raise CellError("is not one of true, false, Sí, No")
    return _FLAGS[fold(text)]


@cache
def _spellings(choices: tuple[str, ...]) -> dict[str, str]:
    return {
        fold(spelling): choice
        for choice in choices
        for spelling in (choice, spanish_choice(choice), *_OTHER_SPELLINGS.get(choice, ()))
    }


def read_choice(choices: tuple[str, ...], text: str) -> str:
    if choice := _spellings(choices).get(fold(text)):
        return choice
    words = dict.fromkeys([*choices, *map(spanish_choice, choices)])
    raise CellError(f"is not one of {', '.join(words)}")
