"""The wording of causes, in both languages. None of it holds any text of the candidate's."""

import tomllib
from calendar import day_name, month_name
from collections.abc import Iterable
from datetime import date
from fractions import Fraction
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from crcc_conformance.support.layout import terminates
from crcc_reference.exact import Exact, decimal_text
from crcc_steps.notation import MONTHS, WEEKDAYS


class Words(NamedTuple):
    en: str
    es: str


@cache
def _wording() -> dict[str, list[str]]:
    text = (files(__package__) / "words.toml").read_text("utf-8")
    return {f"{part}.{k}": v for part, keys in tomllib.loads(text).items() for k, v in keys.items()}


def say(key: str, *values: object) -> Words:
    """An entry of words.toml. A value that is `Words` goes in each language as its own."""
    en, es = _wording()[key]
    filled = [
        value if isinstance(value, Words) else Words(str(value), str(value)) for value in values
    ]
    return Words(en.format(*(v.en for v in filled)), es.format(*(v.es for v in filled)))


def listed(items: Iterable[Words | str], conjunction: str = "list.and") -> Words:
    *others, last = (item if isinstance(item, Words) else Words(item, item) for item in items)
    if not others:
        return last
    return say(conjunction, Words(*map(", ".join, zip(*others, strict=True))), last)


def sentences(*parts: Words | None) -> Words:
    told = [part for part in parts if part]
    return Words(*(" ".join(texts) for texts in zip(*told, strict=True)))


def counted(count: int, unit: str) -> Words:
    return say(f"unit.{unit}{'s' * (count != 1)}", figure(count))


def figure(number: Exact) -> Words:
    if not terminates(number):
        return Words(*[str(Fraction(number))] * 2)
    whole, point, decimals = decimal_text(number).lstrip("-").partition(".")
    text = f"{'-' * (number < 0)}{int(whole):,}{point}{decimals}"
    return Words(text, text.translate(str.maketrans(",.", ".,")))


def weekday(number: int) -> Words:
    return Words(day_name[number], WEEKDAYS[number])


def month(number: int) -> Words:
    return Words(month_name[number], MONTHS[number - 1])


def day_of_year(day: date) -> Words:
    return say("unit.day_of_year", day.day, month(day.month))
