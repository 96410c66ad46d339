"""Exact notation in both directions and both languages: a wire value in, its text out, and back.

Each notation is the Spanish one; `in_lang("en")` gives its English twin.
"""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from decimal import Decimal
from fractions import Fraction
from typing import Any
from urllib.parse import quote, unquote

from crcc_steps.locales import ENGLISH, SPANISH, Locale, parts, shift, trimmed
from crcc_steps.locales import NotationError as NotationError
from crcc_steps.typography import plain

WEEKDAYS, MONTHS = SPANISH.weekdays, SPANISH.months


@dataclass(frozen=True)
class Notation:
    """One way of writing a value. `read` and `write` are inverses and keep every digit."""

    read: Callable[[str], Any]
    write: Callable[[Any], str]
    pattern: str = r".+?"
    """Finds the value in a sentence. Loose, so that `read` gets to say what is malformed."""
    tidy: Callable[[Any], Any] = lambda value: value
    """What a scenario states of an exact result, which may have endless decimals."""
    nullable: bool = False
    zero: int | str = "0"
    english: "Notation | None" = None
    """None where English writes it alike."""

    def in_lang(self, lang: str) -> "Notation":
        return self.english if lang == "en" and self.english else self


def _localised(build: Callable[[Locale], Notation]) -> Notation:
    return replace(build(SPANISH), english=build(ENGLISH))


def _derived(source: Notation, build: Callable[[Notation], Notation]) -> Notation:
    return replace(build(source), english=build(source.in_lang("en")))


def _rounded(value: str | int | Decimal | Fraction, places: int) -> str:
    scaled = Fraction(value) * 10**places
    size = int(abs(scaled) + Fraction(1, 2))
    return shift(size if scaled > 0 else -size, -places)


def _money(spanish: str, english: str) -> Notation:
    def build(locale: Locale) -> Notation:
        symbol = spanish if locale is SPANISH else english
        form = rf"([−-]?){re.escape(symbol.strip())} ?([0-9].*)"
        example = symbol + locale.write_number("1234567.89")
        return Notation(
            lambda text: locale.read_number("".join(parts(text, form, example).groups())),
            lambda value: re.sub("^−?", lambda sign: sign[0] + symbol, locale.write_number(value)),
            r"\S+(?: [0-9]\S*)?",
            lambda value: _rounded(value, 2),
        )

    return _localised(build)


def _read_name(text: str) -> str:
    if not text:
        raise NotationError("a name is missing", "falta un nombre")
    return unquote(text[1:-1]) if text.startswith("«") and text.endswith("»") else text


def _write_name(name: str) -> str:
    """A name that Gherkin or `plain` would alter goes in «», percent-encoded."""
    if name and name == plain(name) and name.isprintable() and not set(name) & set("|\\«;"):
        return name
    return f"«{quote(name, safe='' if '  ' in name else ' ')}»"


NUMBER = _localised(lambda at: Notation(at.read_number, at.write_number, r"\S+"))
INTEGER = _localised(lambda at: Notation(at.read_integer, at.write_number, r"\S+", zero=0))
# To an English reader a bare $ is a dollar.
PESOS = _money("$", "COP ")
DOLLARS = _money("US$", "USD ")
BARE_AMOUNT = _derived(NUMBER, lambda number: replace(number, tidy=PESOS.tidy, english=None))
RATE = _localised(
    lambda at: Notation(at.read_rate, at.write_rate, tidy=lambda value: trimmed(_rounded(value, 8)))
)
DATE = _localised(lambda at: Notation(at.read_date, at.write_date))
MONTH = _localised(lambda at: Notation(at.read_month, at.write_month))
TIME = _localised(lambda at: Notation(at.read_time, at.write_time))
NAME = Notation(_read_name, _write_name)


def one_of(words: Mapping[Any, Sequence[str]]) -> Notation:
    """In one language: each value is printed as its first wording, and read from any."""
    values = {word: value for value, wordings in words.items() for word in wordings}

    def read(text: str) -> Any:
        if text not in values:
            known = ", ".join(repr(wordings[0]) for wordings in words.values())
            raise NotationError(f"{text!r} is none of {known}", f"{text!r} no está entre {known}")
        return values[text]

    def write(value: Any) -> str:
        if value not in words:
            raise NotationError(f"no wording for {value!r}")
        return words[value][0]

    return Notation(read, write, "|".join(map(re.escape, values)))


def choice(words: Mapping[Any, tuple[str, ...]]) -> Notation:
    """For each value its Spanish, its English and any earlier Spanish: `("compra", "buys")`."""
    spanish = one_of({value: (now, *earlier) for value, (now, _, *earlier) in words.items()})
    return replace(spanish, english=one_of({value: each[1:2] for value, each in words.items()}))


YES_NO = choice({True: ("sí", "yes"), False: ("no", "no")})


def counted(spanish: tuple[str, str], english: tuple[str, str]) -> Notation:
    """A whole number with its noun, which must agree: `("día", "días"), ("day", "days")`."""

    def build(locale: Locale) -> Notation:
        one, many = spanish if locale is SPANISH else english

        def write(count: int) -> str:
            return f"{locale.write_number(count)} {one if abs(count) == 1 else many}"

        def read(text: str) -> int:
            count = locale.read_integer(text.partition(" ")[0])
            if text != (right := write(count)):
                raise NotationError(
                    f"{text!r} should read {right!r}", f"{text!r} debe decir {right!r}"
                )
            return count

        return Notation(read, write, rf"\S+ (?:{re.escape(many)}|{re.escape(one)})", zero=0)

    return _localised(build)


Directions = tuple[str, str, str]
"""Positive, negative and zero: `("recibe {}", "paga {}", "no recibe ni paga")`."""


def directed(
    size: Notation, spanish: Directions, english: Directions, *earlier: Directions
) -> Notation:
    """Words in place of a sign."""
    twin = _directed(size.in_lang("en"), english)
    return replace(_directed(size, spanish, *earlier), english=twin)


def _directed(size: Notation, *wordings: Directions) -> Notation:
    positive, negative, zero = wordings[0]
    zeros = [each[2] for each in wordings]
    forms = {
        re.escape(form).replace(r"\{\}", "(.+?)"): place == 0
        for each in wordings
        for place, form in enumerate(each[:2])
    }

    def opposite(value: Any) -> Any:
        return -value if isinstance(value, int) else format(Decimal(value).copy_negate(), "f")

    def read(text: str) -> Any:
        if text in zeros:
            return size.zero
        for form, is_positive in forms.items():
            if (match := re.fullmatch(form, text)) and not match[1].startswith(("−", "-")):
                return size.read(match[1]) if is_positive else opposite(size.read(match[1]))
        raise NotationError(
            f"{text!r} is not like {positive!r}, {negative!r} or {zero!r}",
            f"{text!r} no es como {positive!r}, {negative!r} ni {zero!r}",
        )

    def write(value: Any) -> str:
        if value == size.zero:
            return zero
        if Decimal(value).is_signed():
            return negative.format(size.write(opposite(value)))
        return positive.format(size.write(value))

    def tidy(value: Any) -> Any:
        return size.tidy(value) if Decimal(size.tidy(value)) else size.zero

    return Notation(read, write, "|".join([*map(re.escape, zeros), *forms]), tidy)


def optional(notation: Notation) -> Notation:
    """For a table's column: an empty cell is null, and an all-empty column may be left out."""
    return _derived(
        notation,
        lambda how: replace(
            how,
            read=lambda text: how.read(text) if text else None,
            write=lambda value: "" if value is None else how.write(value),
            tidy=lambda value: None if value is None else how.tidy(value),
            nullable=True,
            english=None,
        ),
    )


def listed(item: Notation) -> Notation:
    """A list of plain values in one sentence: `ISA; PFBCOLOM`. It cannot say an empty list."""

    def build(how: Notation) -> Notation:
        def write(values: list[Any]) -> str:
            if not values:
                raise NotationError("an empty list needs a sentence of its own")
            return "; ".join(map(how.write, values))

        # A semicolon with no space after it would otherwise make one name of two.
        return Notation(lambda text: [how.read(part.strip()) for part in text.split(";")], write)

    return _derived(item, build)
