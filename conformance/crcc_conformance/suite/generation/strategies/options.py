"""Article 2.4.2.1, for one trade in an option."""

from crcc_conformance.suite.generation import days
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.instruments import OPTIONS, one_of
from crcc_conformance.suite.generation.registry import inputs


@inputs
def option_premium(draw: Draw) -> Input:
    option = one_of(draw, OPTIONS)
    return {
        "trade_date": days.open_day(draw).isoformat(),
        "multiplier": option.multiplier,
        **option.trade(draw),
    }
