"""Amounts, quantities and rates. They are whole numbers of a small unit until they are spelt."""

from crcc_conformance.suite.generation.draw import Draw
from crcc_conformance.suite.realism import PESOS_LIMIT, QUANTITY_LIMIT

_SMALL_CHANGE = 10**10
"""A term of this many pesos is always affordable."""

_QUANTITIES = (
    *[(1, 10), (1, 10), (1, 1), (11, 500), (11, 500), (501, 100_000), (100_001, 40_000_000)],
    *[(2**31 - 1, 2**31 + 1), (2**32, 9 * 10**9)],
)
_PESOS = (
    *[(10**6, 10**8), (10**6, 10**8), (10**8, 10**10), (10**10, 10**12)],
    *[(10**12, 9 * 10**14), (1000, 10**6), (1, 999)],
)
# A realistic input replaces one that was beyond the limits, so it often comes close to them.
_REALISTIC_QUANTITIES = (*_QUANTITIES[:-2], *[(2**30, QUANTITY_LIMIT - 1)] * 3)
_REALISTIC_PESOS = (*_PESOS[:4], *[(10**12, PESOS_LIMIT - 1)] * 4, *_PESOS[5:])


def decimal(scaled: int, places: int) -> str:
    whole, part = divmod(abs(scaled), 10**places)
    return f"{'-' * (scaled < 0)}{whole}{f'.{part:0{places}}' if places else ''}"


def spelt(draw: Draw, scaled: int, places: int = 2) -> str:
    """A decimal string, at times without its last zeros: equal numbers need not be equal text."""
    text = decimal(scaled, places)
    return text.rstrip("0").rstrip(".") if draw.chance(0.25) and places else text


def centavos(draw: Draw, most_pesos: int = 10**15) -> int:
    """From one centavo to hundreds of trillions of pesos, round or not."""
    low, high = draw.pick((*(_REALISTIC_PESOS if draw.realistic else _PESOS), (0, 0)))
    if not high:
        return draw.pick((1, 1, 10, 20, 99))
    high = min(high, most_pesos)
    low = low if low < high else high // 10
    if draw.chance(0.7):
        return draw.integer(low, high) * 100 + draw.integer(0, 99)
    return draw.integer(1, high // low) * low * 100


def quantity(draw: Draw, most: int = 10**10) -> int:
    ranges = _REALISTIC_QUANTITIES if draw.realistic else _QUANTITIES
    return draw.integer(*draw.pick([(low, high) for low, high in ranges if high <= most]))


def term(draw: Draw, weight: int = 1) -> int:
    """Centavos that go into a result, multiplied by up to `weight`."""
    size = centavos(draw, max(draw.pesos_left, _SMALL_CHANGE) // weight)
    draw.pesos_left -= size * weight // 100
    return size


def units(draw: Draw, pesos_each: int) -> int:
    """A quantity that goes into a result, at up to this many pesos for each."""
    count = quantity(draw, max(draw.pesos_left, _SMALL_CHANGE) // pesos_each)
    draw.pesos_left -= count * pesos_each
    return count


def near(draw: Draw, value: int, reach: int, *, least: int = 1) -> int:
    """The value itself, one unit to either side of it, or up to `reach` units away."""
    distance = draw.pick((0, 1, reach, reach, reach))
    if distance > 1:
        distance = draw.integer(1, distance)
    return max(least, value + draw.signed(distance))


def parts(draw: Draw, whole: int, count: int) -> list[int]:
    """Up to `count` positive parts that add up to the whole. Some are 1, and some are equal."""
    found = []
    for left in range(count, 1, -1):
        if whole > 1:
            even, some = whole // left, whole * draw.integer(1, 99) // 100
            # A large part taken early would leave nothing for many more.
            cuts = (even, 1) if left > 4 else (even, some, even, some, 1, whole - 1)
            found.append(max(1, draw.pick(cuts)))
            whole -= found[-1]
    return [*found, whole] if whole else found


def rate(draw: Draw, units: int) -> str:
    """From thousandths of a per cent."""
    return spelt(draw, units, 5)
