"""Exact numbers: sums that remember their terms, and their decimal spelling."""

import decimal
from collections.abc import Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import Any, Self, TypeAlias

from crcc_reference.refusal import Refusal

Exact: TypeAlias = int | Decimal | Fraction

# Decimal's default context rounds silently at 28 digits. This one never rounds.
UNROUNDED = decimal.Context(
    prec=decimal.MAX_PREC,
    Emax=decimal.MAX_EMAX,
    Emin=decimal.MIN_EMIN,
    traps=[decimal.Inexact, decimal.InvalidOperation, decimal.FloatOperation],
)

REPEATING_PLACES = 18
_ZERO = Decimal(0)
# Steps of about 1e-61, and no decimal ones, so that a root is spelled like any endless number.
_ROOT_STEPS = 7**72
_ROOTS = decimal.Context(prec=100)


class Total(Fraction):
    """An amount with the parts it was added from: a system may lawfully round each of them."""

    __slots__ = ("parts",)
    parts: Sequence[Exact]

    @classmethod
    def of(cls, value: Exact, parts: Sequence[Exact]) -> Self:
        amount = cls(value)
        amount.parts = parts
        return amount


def add(numbers: Iterable[Exact]) -> Fraction:
    """The exact sum. Decimals are added as such, which is many times quicker than as fractions."""
    addends: list[Any] = list(numbers)
    with decimal.localcontext(UNROUNDED):
        try:
            return Fraction(*sum(addends, _ZERO).as_integer_ratio())
        except TypeError:
            # A Decimal will not be added to a Fraction.
            decimals = [number for number in addends if isinstance(number, Decimal)]
            return sum((n for n in addends if not isinstance(n, Decimal)), add(decimals))


def total(parts: Sequence[Exact]) -> Total:
    return Total.of(add(parts), parts)


def terms(amount: Exact) -> Iterator[Exact]:
    """The indivisible terms of an amount: itself, unless it is a total."""
    if isinstance(amount, Total):
        for part in amount.parts:
            yield from terms(part)
    else:
        yield amount


@lru_cache(maxsize=4096)
def power(base: Fraction, exponent: Fraction) -> Fraction:
    """A fractional power to within 1e-60, which moves the largest input by less than 1e-17."""
    if base <= 0:
        raise Refusal(f"{decimal_text(base)} has no compound rate")
    root = _ROOTS.power(*(_ROOTS.divide(*x.as_integer_ratio()) for x in (base, exponent)))
    return Fraction(round(Fraction(root) * _ROOT_STEPS), _ROOT_STEPS)


def decimal_text(number: Exact) -> str:
    """Every digit of a number that terminates; otherwise the nearest with 18 decimals."""
    numerator, denominator = number.as_integer_ratio()
    if denominator == 1:
        return str(numerator)
    places = denominator.bit_length()
    if 10**places % denominator:
        places = REPEATING_PLACES
    scaled = (2 * abs(numerator) * 10**places + denominator) // (2 * denominator)
    whole, decimals = divmod(scaled, 10**places)
    sign = "-" if numerator < 0 and scaled else ""
    return f"{sign}{whole}.{decimals:0{places}}".rstrip("0").rstrip(".")
