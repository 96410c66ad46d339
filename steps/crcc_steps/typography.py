"""What a word processor does to typed text, undone."""

import re
import unicodedata

_PLAIN = str.maketrans(
    dict.fromkeys("“”„", '"')
    | dict.fromkeys("‘’", "'")
    | dict.fromkeys("‐‑‒–—", "-")
    | dict.fromkeys("\N{SOFT HYPHEN}\N{ZERO WIDTH SPACE}\N{WORD JOINER}\ufeff", "")
)


def plain(text: str) -> str:
    """One line with straight quotes, hyphens, composed accents and single ordinary spaces."""
    return re.sub(r"\s+", " ", unicodedata.normalize("NFC", text.translate(_PLAIN))).strip()
