"""A language of the site: its words, numbers and dates. Everything is written in Spanish first."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from fractions import Fraction
from functools import cache
from importlib.resources import files

from crcc_reference.exact import Exact, decimal_text
from crcc_steps.locales import LOCALES, Locale
from crcc_steps.notation import PESOS, RATE
from crcc_steps.translation import key, translated

_DECIMALS_SHOWN = 8


@cache
def catalogue() -> Mapping[str, str]:
    """The English of the site's own texts. A reworded text loses its translation."""
    return tomllib.loads((files(__package__) / "english.toml").read_text("utf-8"))


@dataclass(frozen=True)
class Language:
    code: str
    folder: str
    """Where its pages are, from the top of the site."""

    @property
    def locale(self) -> Locale:
        return LOCALES[self.code]

    def wording(self, spanish: str) -> str:
        """One of the site's own texts, with its {names} unfilled."""
        return catalogue().get(key(spanish), key(spanish)) if self.code == "en" else key(spanish)

    def say(self, spanish: str, /, **values: object) -> str:
        return self.wording(spanish).format(**values)

    def tell(self, spanish: str) -> str:
        """A text of the features or the reference."""
        return translated(spanish, self.code)

    def number(self, value: Exact | str) -> str:
        """An ellipsis stands for the decimals that are not shown."""
        scale = 10**_DECIMALS_SHOWN
        shown = Fraction(int(Fraction(value) * scale), scale)
        return self.locale.write_number(decimal_text(shown)) + "…" * (shown != Fraction(value))

    def pesos(self, value: Decimal | str) -> str:
        return PESOS.in_lang(self.code).write(PESOS.tidy(value))

    def rate(self, value: Decimal | str) -> str:
        return self.locale.write_rate(RATE.tidy(value))

    def day(self, value: date) -> str:
        return self.locale.write_date(value.isoformat()).partition(" ")[2]


SPANISH, ENGLISH = Language("es", ""), Language("en", "en/")
LANGUAGES = (SPANISH, ENGLISH)
