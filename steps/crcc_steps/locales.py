"""How Colombia and the English-speaking world write numbers and dates. 1.200 is not 1,200."""

import re
from dataclasses import dataclass
from datetime import date, datetime, time
from decimal import Decimal
from functools import cached_property

from crcc_steps.language import Unreadable


class NotationError(Unreadable):
    """A text that is not in the notation, or a value that the notation cannot say."""


def parts(text: str, form: str, example: str) -> re.Match[str]:
    if match := re.fullmatch(form, text):
        return match
    raise NotationError(
        f"{text!r} is not written like {example!r}", f"{text!r} no se escribe como {example!r}"
    )


def shift(value: str | int | Decimal, places: int) -> str:
    """Moves the decimal point without a Decimal context, which would round at 28 digits."""
    return format(Decimal(f"{Decimal(value):f}e{places}"), "f")


def trimmed(decimal: str) -> str:
    return decimal.rstrip("0").removesuffix(".")


@dataclass(frozen=True)
class Locale:
    thousands: str
    point: str
    percent: str
    of: str
    """Between the day, the month and the year."""
    at: str
    weekdays: tuple[str, ...]
    months: tuple[str, ...]

    @cached_property
    def _number(self) -> str:
        return rf"[−-]?(0|[1-9][0-9]{{0,2}}([{self.thousands}][0-9]{{3}})*)([{self.point}][0-9]+)?"

    @cached_property
    def _month(self) -> str:
        return rf"({'|'.join(self.months)}){self.of}([0-9]{{4}})"

    def read_number(self, text: str) -> str:
        parts(text, self._number, f"1{self.thousands}234{self.thousands}567{self.point}89")
        return text.translate(str.maketrans(f"−{self.point}", "-.", self.thousands))

    def write_number(self, value: str | int | Decimal) -> str:
        signs = str.maketrans("-,.", f"−{self.thousands}{self.point}")
        return f"{Decimal(value):,f}".translate(signs)

    def read_integer(self, text: str) -> int:
        if self.point in text:
            like = self.write_number(1080)
            raise NotationError(
                f"{text!r} is not a whole number like {like!r}",
                f"{text!r} no es un número entero como {like!r}",
            )
        return int(self.read_number(text))

    def read_rate(self, text: str) -> str:
        example = f"8{self.point}731{self.percent}"
        percent = self.read_number(parts(text, r"(\S+?)[ \xa0]?%", example)[1])
        rate = shift(percent, -2)
        return rate if "." in percent else trimmed(rate)

    def write_rate(self, value: str | Decimal) -> str:
        return self.write_number(shift(value, 2)) + self.percent

    def read_month(self, text: str) -> str:
        month, year = parts(text, self._month, self.write_month("2026-07")).groups()
        return f"{year}-{self.months.index(month) + 1:02}"

    def write_month(self, value: str) -> str:
        return f"{self.months[int(value[5:7]) - 1]}{self.of}{value[:4]}"

    def read_date(self, text: str) -> str:
        form = rf"(?:({'|'.join(self.weekdays)}),? )?([1-9][0-9]?){self.of}{self._month}"
        weekday, number, month, year = parts(text, form, self.write_date("2026-07-13")).groups()
        try:
            day = date(int(year), self.months.index(month) + 1, int(number))
        except ValueError:
            raise NotationError(
                f"{text!r} is not in the calendar", f"{text!r} no está en el calendario"
            ) from None
        if weekday not in (None, right := self.weekdays[day.weekday()]):
            raise NotationError(
                f"{text!r} has the wrong weekday: it is a {right}",
                f"{text!r} yerra el día de la semana: es {right}",
            )
        return day.isoformat()

    def write_date(self, value: str) -> str:
        day = date.fromisoformat(value)
        return f"{self.weekdays[day.weekday()]} {day.day}{self.of}{self.write_month(value)}"

    def read_time(self, text: str) -> str:
        seconds = rf":[0-9]{{2}}(?:[{self.point}][0-9]{{1,6}})?"
        form = rf"(.+){self.at}([0-9]{{2}}:[0-9]{{2}}(?:{seconds})?)"
        day, hour = parts(text, form, self.write_time("2026-07-14T15:30")).groups()
        try:
            clock = time.fromisoformat(hour)
        except ValueError:
            raise NotationError(
                f"{hour!r} is not a time of day", f"{hour!r} no es una hora del día"
            ) from None
        return f"{self.read_date(day)}T{clock.isoformat()}"

    def write_time(self, value: str) -> str:
        day, clock = datetime.fromisoformat(value).isoformat().split("T")
        return self.write_date(day) + self.at + clock.removesuffix(":00").replace(".", self.point)


SPANISH = Locale(
    thousands=".",
    point=",",
    percent=" %",
    of=" de ",
    at=" a las ",
    weekdays=("lunes", "martes", "miércoles", "jueves", "viernes", "sábado", "domingo"),
    months=(
        *("enero", "febrero", "marzo", "abril", "mayo", "junio", "julio"),
        *("agosto", "septiembre", "octubre", "noviembre", "diciembre"),
    ),
)
ENGLISH = Locale(
    thousands=",",
    point=".",
    percent="%",
    of=" ",
    at=" at ",
    weekdays=("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"),
    months=(
        *("January", "February", "March", "April", "May", "June", "July"),
        *("August", "September", "October", "November", "December"),
    ),
)
LOCALES = {"es": SPANISH, "en": ENGLISH}
