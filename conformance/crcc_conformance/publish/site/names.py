"""Parts, items, rules and compared values, named as a lawyer names them."""

import re

from crcc_conformance.publish.site.language import Language
from crcc_reference.articles import Item, parts


def capitalised(text: str) -> str:
    return text[:1].upper() + text[1:]


def part_name(language: Language, part: int | None) -> str:
    if part is None:
        return language.say("Calendario")
    numbered = language.say("Parte {n}", n=part)
    return f"{numbered} · {language.tell(parts()[part])}" if part in parts() else numbered


def item_name(language: Language, item: Item) -> str:
    return language.tell(item.name) if item.name else _numbered(language, item.id)


def _numbered(language: Language, label: str) -> str:
    if label[0].isdigit():
        name = language.say("Numeral {n}", n=label.replace(".", " "))
    else:
        name = language.say("Literal {n}", n=label)
    return name.replace(" ", "\N{NO-BREAK SPACE}")


def rule_name(language: Language, name: str) -> str:
    """Several rules may open with one item's number, which alone would read as a faulty list."""
    label, _, rest = name.partition(". ")
    if re.fullmatch(r"\d+ (y|and) \d+", label):
        return f"{language.say('Numerales {n}', n=label)}. {rest}"
    is_item = re.fullmatch(r"\d+( [a-z])?|[a-z]{1,2}", label)
    return f"{_numbered(language, label)}. {rest}" if is_item else name


def stated(language: Language, value: object) -> str:
    """A JSON value on which a scenario and the reference disagree."""
    if isinstance(value, dict):
        return ", ".join(stated(language, part) for part in value.values() if part is not None)
    if value is None:
        return language.say("nada")
    if isinstance(value, bool):
        return language.say("sí") if value else language.say("no")
    is_number = re.fullmatch(r"-?[1-9]\d*(\.\d+)?|-?0\.\d+", str(value))
    return language.number(str(value)) if is_number else str(value)
