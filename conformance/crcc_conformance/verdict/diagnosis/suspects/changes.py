"""Things done to one value, each with its words. Inputs, formulas and outputs share them."""

import math
import unicodedata
from collections.abc import Callable, Iterable, Iterator
from fractions import Fraction
from typing import Any, NamedTuple

from crcc_conformance.support.layout import terminates
from crcc_conformance.verdict.diagnosis.words import Words, counted, figure, say
from crcc_reference.exact import Exact

_HALF = Fraction(1, 2)
_MOST_PLACES = 12
_SINGLE_BITS = 24
_MODES: dict[str, Callable[[Fraction], int]] = {
    "rounded": lambda x: math.floor(abs(x) + _HALF) * (-1 if x < 0 else 1),
    "truncated": math.trunc,
    "floored": math.floor,
    "ceiled": math.ceil,
    "half_even": round,
    "half_up": lambda x: math.floor(x + _HALF),
    "outward": lambda x: math.ceil(abs(x)) * (-1 if x < 0 else 1),
}


class Change(NamedTuple):
    """`words` follow the value's name: "… with its sign reversed"."""

    words: Words
    apply: Callable[[Any], Any]


SIGNS = (
    Change(say("change.negated"), lambda x: -x),
    Change(say("change.unsigned"), abs),
    Change(say("change.negative"), lambda x: -abs(x)),
    Change(say("change.floor", 0), lambda x: max(x, 0)),
    Change(say("change.cap", 0), lambda x: min(x, 0)),
)


def _wrapped(bits: int) -> Change:
    half = 2 ** (bits - 1)
    return Change(say("change.wrapped", bits), lambda x: (x + half) % (2 * half) - half)


WRAPS = (_wrapped(32), _wrapped(16))
CENTS = Change(say("change.wrapped_cents"), lambda x: Fraction(WRAPS[0].apply(int(x * 100)), 100))
"""On small values it only truncates, so it is tried after the roundings."""


def fixed(value: Exact) -> Change:
    return Change(say("change.fixed", figure(value)), lambda _: value)


def times(factor: Fraction) -> Change:
    if factor.numerator == 1:
        return Change(say("change.over", figure(factor.denominator)), lambda x: x * factor)
    return Change(say("change.times", figure(factor)), lambda x: x * factor)


def plus(term: Fraction) -> Change:
    key = "change.plus" if term > 0 else "change.minus"
    return Change(say(key, figure(abs(term))), lambda x: x + term)


def capped(cap: Fraction) -> Change:
    return Change(say("change.cap", figure(cap)), lambda x: min(x, cap))


def floored(floor: Fraction) -> Change:
    return Change(say("change.floor", figure(floor)), lambda x: max(x, floor))


def limited(size: Fraction) -> Change:
    return Change(say("change.limit", figure(size)), lambda x: max(-size, min(x, size)))


def roundings(places: Iterable[int], *, every_mode: bool = True) -> Iterator[Change]:
    for count in places:
        for mode in list(_MODES)[: None if every_mode else 2]:
            yield _rounding(mode, count)


def _rounding(mode: str, places: int) -> Change:
    unit = Fraction(10) ** -places
    to = counted(places, "decimal") if places > 0 else say("unit.multiple", figure(unit))
    return Change(
        say(f"change.{mode}", to if places else say("unit.whole")),
        lambda x: _MODES[mode](Fraction(x) / unit) * unit,
    )


def significant(digits: int) -> Change:
    def apply(value: Fraction) -> Any:
        return value and _rounding("rounded", digits - 1 - magnitude(value)).apply(value)

    return Change(say("change.significant", digits), apply)


def _single(value: Fraction) -> Fraction:
    power = abs(value.numerator).bit_length() - value.denominator.bit_length()
    power -= abs(value) < Fraction(2) ** power
    unit = Fraction(2) ** (power + 1 - _SINGLE_BITS)
    return round(value / unit) * unit


SINGLE = Change(say("change.single"), _single)


def magnitude(value: Fraction) -> int:
    """The power of ten of its first digit."""
    power = len(str(abs(value.numerator))) - len(str(value.denominator))
    return power - (abs(value) < Fraction(10) ** power)


def places_of(value: Exact) -> int:
    """How many decimals it has: negative for a round number, and many for an endless one."""
    if not terminates(value):
        return _MOST_PLACES + 1
    numerator, denominator = value.as_integer_ratio()
    if denominator == 1:
        return len(str(numerator).rstrip("0")) - len(str(numerator))
    return next((n for n in range(_MOST_PLACES + 1) if 10**n % denominator == 0), _MOST_PLACES + 1)


def decomposed(text: str) -> str:
    return unicodedata.normalize("NFKD", text)


def unaccented(text: str) -> str:
    return "".join(c for c in decomposed(text) if not unicodedata.combining(c))


TEXTS = (
    Change(say("text.upper"), str.upper),
    Change(say("text.lower"), str.lower),
    Change(say("text.unaccented"), unaccented),
    Change(say("text.folded"), lambda text: unaccented(text).upper()),
    Change(say("text.no_zeros"), lambda text: text.lstrip("0") or "0"),
    Change(say("text.trimmed"), str.strip),
    Change(say("text.no_spaces"), lambda text: text.replace(" ", "")),
    Change(say("text.first_word"), lambda text: text.replace("-", " ").split(" ")[0]),
)


def cut(length: int) -> Change:
    return Change(say("text.cut", length), lambda text: text[:length])
