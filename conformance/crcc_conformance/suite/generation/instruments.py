"""Futures and options, with their multipliers, ticks and usual prices."""

from dataclasses import dataclass, replace
from decimal import Decimal

from crcc_conformance.suite.generation import numbers
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.realism import STOCK_MULTIPLIER


@dataclass(frozen=True)
class Instrument:
    name: str
    multiplier: str
    places: int
    tick: int
    """In units of the price's last decimal."""
    level: int
    """In ticks, as is `reach`."""
    reach: int
    is_option: bool = False

    def today(self, draw: Draw) -> "Instrument":
        """The instrument at some day's level of prices."""
        level = numbers.near(draw, self.level, self.reach * 4)
        if draw.realistic and self.name.endswith(("-AJUSTADO", "-AJUSTADA")):
            name = self.name.rpartition("-")[0]
            return replace(self, name=name, multiplier=str(STOCK_MULTIPLIER), level=level)
        return replace(self, level=level)

    @property
    def moves_whole_pesos(self) -> bool:
        return not Decimal(self.multiplier) * self.tick % 10**self.places

    def close(self, draw: Draw) -> str:
        return numbers.spelt(draw, self.level * self.tick, self.places)

    def price(self, draw: Draw) -> str:
        ticks = numbers.near(draw, self.level, self.reach)
        return numbers.spelt(draw, ticks * self.tick, self.places)

    def quantity(self, draw: Draw) -> int:
        ticks = self.reach + self.level * self.is_option
        at_stake = ticks * self.tick * (int(Decimal(self.multiplier)) + 1)
        return numbers.units(draw, at_stake // 10**self.places)

    def trade(self, draw: Draw) -> Input:
        return {"side": draw.side(), "quantity": self.quantity(draw), "price": self.price(draw)}


# A multiplier adjusted after a corporate event gives terms that are no whole centavos.
FUTURES = (
    Instrument("TRM-SEP", "50000", 2, 1, 370_000, 6000),
    Instrument("TRM-DIC", "50000", 2, 1, 400_000, 6000),
    Instrument("TRS-SEP", "5000", 2, 1, 320_000, 1800),
    Instrument("TES-SEP", "2500000", 3, 5, 20_000, 400),
    Instrument("COLCAP-SEP", "25000", 1, 5, 3600, 120),
    Instrument("COLCAP-MINI-SEP", "2500", 1, 5, 3600, 60),
    Instrument("ECOPETROL-SEP", "1000", 0, 1, 2300, 90),
    Instrument("ISA-AJUSTADO", "1037.25", 2, 1, 1_850_000, 9000),
    Instrument("ÉXITO-AJUSTADO", "1033.333", 4, 1, 41_000_000, 900_000),
)
OPTIONS = (
    Instrument("TRM-CALL-3700", "50000", 2, 1, 7277, 1500, is_option=True),
    Instrument("TRM-PUT-3200", "50000", 2, 1, 40, 30, is_option=True),
    Instrument("ECOPETROL-CALL-2400", "1000", 0, 1, 45, 10, is_option=True),
    Instrument("ISA-PUT-AJUSTADA", "1037.25", 2, 1, 4500, 900, is_option=True),
    Instrument("ÉXITO-CALL-AJUSTADA", "1033.333", 4, 1, 450_000, 90_000, is_option=True),
)


def one_of(draw: Draw, among: tuple[Instrument, ...]) -> Instrument:
    # With a real multiplier only the last, priced to four decimals, gives centavos.
    instrument = draw.pick(among + among[-1:] * 5 * draw.realistic).today(draw)
    if instrument.moves_whole_pesos and not draw.realistic:
        draw.pesos_left *= 100  # No digit is spent on centavos.
    return instrument
