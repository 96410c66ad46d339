"""What the clauses of a Boletín Normativo say that they amend."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from crcc_conformance.publish.circular.sections import AMENDS, Section, number_order
from crcc_conformance.publish.circular.tokens import without_layout

_NUMBER = r"(?<!\S)\d{1,2}(?:\.\d{1,2}){2,}(?!\S)"
_OF_ANOTHER_TEXT = re.compile(rf"(?:{_NUMBER} (?:[ye] )?){{1,20}}del (?:reglamento|decreto)\b")
_RANGE = re.compile(rf"(?=({_NUMBER}) (?:al?|hasta)(?: el)?(?: art.culo)? ({_NUMBER}))")
# What follows is the new text, or says only where it goes.
_ORDER_ENDS = re.compile(
    r"\b(?:asi(?! como)|quedar\w*|siguiente (?:texto|manera|forma)|siguientes terminos"
    r"|(?:continuacion|despues) del)\b"
)
_LONGEST_ORDER = 400


@dataclass(frozen=True)
class Clause:
    """One that amends the circular. It may name no article, but a chapter or an annex."""

    section: Section
    named: tuple[str, ...]

    @property
    def place(self) -> str:
        return self.section.document.place(self.section.body[0].start)


def amending_clauses(sections: Iterable[Section], known: Iterable[str]) -> Iterator[Clause]:
    """A range names each of the `known` articles within it."""
    for section in (section for section in sections if section.is_clause):
        said = " ".join(token.text for token in without_layout(section.body[:_LONGEST_ORDER]))
        order = _ORDER_ENDS.split(said, maxsplit=1)[0]
        if re.match(r"(?:\S+ ){1,4}vigencia\b", order) and not re.search(r"\bderog", order):
            continue
        if not any(map(AMENDS.fullmatch, order.split())):
            continue
        order = _OF_ANOTHER_TEXT.sub("", order)
        named = re.findall(_NUMBER, order)
        for first, last in _RANGE.findall(order):
            named += [
                n for n in known if number_order(first) < number_order(n) < number_order(last)
            ]
        yield Clause(section, tuple(dict.fromkeys(named)))
