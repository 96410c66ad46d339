"""Articles 2.4.2.1 and 2.4.2.2, for one holder and one future."""

from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.edges import edges, is_huge
from crcc_conformance.suite.generation.instruments import FUTURES, one_of
from crcc_conformance.suite.generation.registry import inputs


@inputs
def futures_adjustment(draw: Draw) -> Input:
    future = one_of(draw, FUTURES)
    trades = draw.rows(lambda: future.trade(draw), draw.length(), twins=True)
    traded = sum(t["quantity"] if t["side"] == "buy" else -t["quantity"] for t in trades)
    held = draw.signed(future.quantity(draw))
    if draw.chance(0.3) and not future.moves_whole_pesos:
        held = draw.signed(draw.integer(30_000_000, 60_000_000))  # Trillions, with centavos.
    closed, flipped, reduced = -traded, -(traded // 2), -2 * traded
    position = draw.pick(
        (0, held, held, held, closed, flipped, reduced) if trades else (held, held, 0)
    )
    previous = future.price(draw) if position or draw.chance(0.4) else None
    return {
        "multiplier": future.multiplier,
        "settlement_price": future.close(draw),
        **draw.optional("previous_settlement_price", previous),
        "open_position": position,
        "trades": trades,
    }


edges(
    futures_adjustment,
    {
        "long to short": lambda i, o: i["open_position"] > 0 > o["closing_position"],
        "short to long": lambda i, o: i["open_position"] < 0 < o["closing_position"],
        "closed out": lambda i, o: i["open_position"] and not o["closing_position"],
        "trillions with centavos": lambda i, o: is_huge(o["amount"]),
        "many trades": lambda i, o: len(i["trades"]) > 256,
    },
)
