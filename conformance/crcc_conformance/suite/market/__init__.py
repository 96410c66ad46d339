"""One consistent market over consecutive sessions, for each segment.

`tables` says what a pack holds and asks for. Each segment's module draws a pack from a seed, and
says which situations a pack holds.
"""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from crcc_conformance.suite.market import derivatives, equities, fx
from crcc_conformance.suite.market.pack import Order, Pack


class Market(NamedTuple):
    simulate: Callable[[Order], Pack]
    situations: Callable[[Pack], Mapping[str, bool]]


MARKETS = {
    "derivatives": Market(derivatives.simulate, derivatives.situations),
    "equities": Market(equities.simulate, equities.situations),
    "fx": Market(fx.simulate, fx.situations),
}
