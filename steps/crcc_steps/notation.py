"""Colombian notation, exact in both directions: a wire value in, its Spanish text out, and back."""

import re
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from datetime import date, datetime, time
from decimal import Decimal
from fractions import Fraction
from typing import Any
from urllib.parse import quote, unquote

WEEKDAYS = ("lunes", "martes", "miércoles", "jueves", "viernes", "sábado", "domingo")
MONTHS = (
    *("enero", "febrero", "marzo", "abril", "mayo", "junio", "julio"),
    *("agosto", "septiembre", "octubre", "noviembre", "diciembre"),
)
_NUMBER = re.compile(r"[−-]?(0|[1-9][0-9]{0,2}(\.[0-9]{3})*)(,[0-9]+)?")
_MONTH = re.compile(rf"({'|'.join(MONTHS)}) de ([0-9]{{4}})")
_DATE = re.compile(rf"(?:({'|'.join(WEEKDAYS)}) )?([1-9][0-9]?) de {_MONTH.pattern}")
_TIME = re.compile(r"(.+) a las ([0-9]{2}:[0-9]{2}(?::[0-9]{2}(?:,[0-9]{1,6})?)?)")


class NotationError(ValueError):
    """A text that is not in the notation, or a value that the notation cannot say."""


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


def _parts(text: str, form: re.Pattern[str], example: str) -> re.Match[str]:
    if match := form.fullmatch(text):
        return match
    raise NotationError(f"{text!r} is not written like {example!r}")


def _read_number(text: str) -> str:
    _parts(text, _NUMBER, "1.234.567,89")
    return text.translate(str.maketrans("−,", "-.", "."))


def _write_number(value: str | int | Decimal) -> str:
    return f"{Decimal(value):,f}".translate(str.maketrans("-,.", "−.,"))


def _read_integer(text: str) -> int:
    if "," in text:
        raise NotationError(f"{text!r} is not a whole number like '1.080'")
    return int(_read_number(text))


def _shift(value: str | int | Decimal, places: int) -> str:
    """Moves the decimal point without a Decimal context, which would round at 28 digits."""
    return format(Decimal(f"{Decimal(value):f}e{places}"), "f")


def _rounded(value: str | int | Decimal | Fraction, places: int) -> str:
    scaled = Fraction(value) * 10**places
    size = int(abs(scaled) + Fraction(1, 2))
    return _shift(size if scaled > 0 else -size, -places)


def _trimmed(decimal: str) -> str:
    return decimal.rstrip("0").removesuffix(".")


def _money(symbol: str) -> Notation:
    form = re.compile(rf"([−-]?){re.escape(symbol)}([0-9].*)")

    def read(text: str) -> str:
        return _read_number("".join(_parts(text, form, f"{symbol}1.234.567,89").groups()))

    def write(value: str) -> str:
        return re.sub("^−?", lambda sign: sign[0] + symbol, _write_number(value))

    return Notation(read, write, r"\S+", lambda value: _rounded(value, 2))


def _read_rate(text: str) -> str:
    percent = _read_number(_parts(text, re.compile(r"(\S+)[ \xa0]%"), "8,731 %")[1])
    rate = _shift(percent, -2)
    return rate if "." in percent else _trimmed(rate)


def _read_month(text: str) -> str:
    month, year = _parts(text, _MONTH, "julio de 2026").groups()
    return f"{year}-{MONTHS.index(month) + 1:02}"


def _write_month(value: str) -> str:
    return f"{MONTHS[int(value[5:7]) - 1]} de {value[:4]}"


def _read_date(text: str) -> str:
    weekday, number, month, year = _parts(text, _DATE, "lunes 13 de julio de 2026").groups()
    try:
        day = date(int(year), MONTHS.index(month) + 1, int(number))
    except ValueError:
        raise NotationError(f"{text!r} is not in the calendar") from None
    if weekday not in (None, WEEKDAYS[day.weekday()]):
        raise NotationError(f"{text!r} has the wrong weekday: it is a {WEEKDAYS[day.weekday()]}")
    return day.isoformat()


def _write_date(value: str) -> str:
    day = date.fromisoformat(value)
    return f"{WEEKDAYS[day.weekday()]} {day.day} de {_write_month(value)}"


def _read_time(text: str) -> str:
    day, hour = _parts(text, _TIME, "martes 14 de julio de 2026 a las 15:30").groups()
    try:
        clock = time.fromisoformat(hour)
    except ValueError:
        raise NotationError(f"{hour!r} is not a time of day") from None
    return f"{_read_date(day)}T{clock.isoformat()}"


def _write_time(value: str) -> str:
    day, clock = datetime.fromisoformat(value).isoformat().split("T")
    return f"{_write_date(day)} a las {clock.removesuffix(':00').replace('.', ',')}"


def _read_name(text: str) -> str:
    if not text:
        raise NotationError("a name is missing")
    return unquote(text[1:-1]) if text.startswith("«") and text.endswith("»") else text


def _write_name(name: str) -> str:
    """A name that Gherkin would trim, split or unescape goes in «», percent-encoded."""
    plain = name and name == name.strip() and name.isprintable() and not set(name) & set("|\\«;")
    return name if plain else f"«{quote(name, safe=' ')}»"


NUMBER = Notation(_read_number, _write_number, r"\S+")
INTEGER = Notation(_read_integer, _write_number, r"\S+")
PESOS = _money("$")
DOLLARS = _money("US$")
RATE = Notation(
    _read_rate,
    lambda value: f"{_write_number(_shift(value, 2))} %",
    tidy=lambda value: _trimmed(_rounded(value, 8)),
)
DATE = Notation(_read_date, _write_date)
MONTH = Notation(_read_month, _write_month)
TIME = Notation(_read_time, _write_time)
NAME = Notation(_read_name, _write_name)


def choice(words: Mapping[Any, str]) -> Notation:
    """One wording for each value: `choice({"buy": "compra", "sell": "vende"})`."""
    values = {word: value for value, word in words.items()}

    def read(text: str) -> Any:
        if text not in values:
            raise NotationError(f"{text!r} is none of {', '.join(map(repr, values))}")
        return values[text]

    def write(value: Any) -> str:
        if value not in words:
            raise NotationError(f"no wording for {value!r}")
        return words[value]

    return Notation(read, write, "|".join(map(re.escape, values)))


YES_NO = choice({True: "sí", False: "no"})


def counted(one: str, many: str) -> Notation:
    """A whole number with its noun, which must agree: 1 contrato, 3 contratos."""

    def write(count: int) -> str:
        return f"{_write_number(count)} {one if abs(count) == 1 else many}"

    def read(text: str) -> int:
        count = _read_integer(text.partition(" ")[0])
        if text != write(count):
            raise NotationError(f"{text!r} should read {write(count)!r}")
        return count

    return Notation(read, write, rf"\S+ (?:{re.escape(many)}|{re.escape(one)})")


def directed(size: Notation, positive: str, negative: str, zero: str) -> Notation:
    """Words in place of a sign: `directed(PESOS, "recibe {}", "paga {}", "no recibe ni paga")`."""
    nought = 0 if size.read is _read_integer else "0"
    forms = [re.escape(form).replace(r"\{\}", "(.+?)") for form in (positive, negative)]

    def opposite(value: Any) -> Any:
        return -value if isinstance(value, int) else format(Decimal(value).copy_negate(), "f")

    def read(text: str) -> Any:
        if text == zero:
            return nought
        for form, is_positive in zip(forms, (True, False), strict=True):
            if (match := re.fullmatch(form, text)) and not match[1].startswith(("−", "-")):
                return size.read(match[1]) if is_positive else opposite(size.read(match[1]))
        raise NotationError(f"{text!r} is not like {positive!r}, {negative!r} or {zero!r}")

    def write(value: Any) -> str:
        if value == nought:
            return zero
        if Decimal(value).is_signed():
            return negative.format(size.write(opposite(value)))
        return positive.format(size.write(value))

    def tidy(value: Any) -> Any:
        return size.tidy(value) if Decimal(size.tidy(value)) else nought

    return Notation(read, write, "|".join([re.escape(zero), *forms]), tidy)


def optional(notation: Notation) -> Notation:
    """For a table's column: an empty cell is null, and an all-empty column may be left out."""
    return replace(
        notation,
        read=lambda text: notation.read(text) if text else None,
        write=lambda value: "" if value is None else notation.write(value),
        tidy=lambda value: None if value is None else notation.tidy(value),
        nullable=True,
    )


def listed(item: Notation) -> Notation:
    """A list of plain values in one sentence: `ISA; PFBCOLOM`. It cannot say an empty list."""

    def write(values: list[Any]) -> str:
        if not values:
            raise NotationError("an empty list needs a sentence of its own")
        return "; ".join(map(item.write, values))

    return Notation(lambda text: [item.read(part) for part in text.split("; ")], write)
