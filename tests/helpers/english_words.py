"""Finding English in a text that should be Spanish."""

import re

_WORDS = (
    "the of is are was and with for not be by from that this it its on in at to or an than "
    "should must row line column sheet case cases day days business account article expected "
    "received failed passed missing answer candidate weekend paid counts kept breached blank"
)
_ANY = f"{_WORDS} {_WORDS.title()}".replace(" ", "|")
_ALONE = re.compile(rf"(?<![\w/.\"\[(=-])({_ANY})(?![\w/\"=\[\]\\-])")


def english_in(text):
    """The lines with a common English word that is no part of a name, a path or JSON."""
    return [line for line in text.splitlines() if _ALONE.search(line)]
