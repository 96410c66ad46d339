"""What hangs on a declared reading, in the example of the register of questions."""

from collections.abc import Iterator
from decimal import Decimal

from crcc_conformance.verdict.report import Stake
from crcc_reference.questions import Figure, outcomes, register
from crcc_steps.expectation import CENTAVO, Readings


def stakes(readings: Readings) -> Iterator[Stake]:
    """Each reading against the first of its question, in the figure that it moves most."""
    for doubt in (doubt for doubt in register() if doubt.id in readings):
        figures = {outcome.reading.id: outcome.figures for outcome in outcomes(doubt)}
        if own := figures.get(readings[doubt.id]):
            pairs = zip(figures[doubt.readings[0].id], own, strict=False)
            first, declared = max(pairs, key=lambda p: (_money(*p) or 0, p[0].value != p[1].value))
            money = _money(first, declared)
            yield Stake(
                question=doubt.id,
                reading=readings[doubt.id],
                money=None if money is None else str(money),
                caption=first.caption,
                first=(first.kind, _text(first)),
                declared=(declared.kind, _text(declared)),
            )


def _money(first: Figure, other: Figure) -> Decimal | None:
    """Where a reading leaves an amount uncalculated, all of it is at stake."""
    amounts = [Decimal(_text(each)) for each in (first, other) if each.kind == "amount"]
    return abs(amounts[0] - sum(amounts[1:])) if amounts else None


def _text(figure: Figure) -> str:
    value = figure.value
    return str(
        value.quantize(CENTAVO) if figure.kind == "amount" and isinstance(value, Decimal) else value
    )
