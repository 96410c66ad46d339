"""The reference with a bank's habits, and faults on demand. Each is a keyword of `System`."""

from contextlib import ExitStack
from dataclasses import dataclass, field
from decimal import ROUND_HALF_UP, Decimal, localcontext
from fractions import Fraction
from functools import cache

import sympy

from crcc_conformance.suite.profiles import needs_of
from crcc_conformance.suite.realism import is_realistic
from crcc_reference.formula import Formula, replaced
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import formulas, operations


@cache
def held(name, outside, decimals):
    """The formula, with all of its product but the factors `outside` cut to so many decimals."""
    formula = formulas()[name]
    kept = sympy.Mul(*(each for each in formula.symbols if each.name in outside))
    [product] = [
        node
        for node in sympy.preorder_traversal(formula.expression)
        if node.is_Mul and kept.free_symbols <= set(node.args)
    ]
    scale = sympy.Integer(10) ** decimals
    rate = sympy.floor(product / kept * scale, evaluate=False) / scale
    cut = formula.expression.xreplace({product: kept * rate})
    return formula, Formula(formula.article, formula.result, cut)


def rounded(fields, row, kind, places, mode):
    for each in fields:
        value = row[each.name]
        if each.row:
            for inner in value:
                rounded(each.columns, inner, kind, places, mode)
        elif value is not None and kind(each, row):
            with localcontext(prec=200):
                row[each.name] = f"{Decimal(value).quantize(Decimal(1).scaleb(-places), mode):f}"


def is_in_pesos(column, row):
    return column.kind == "amount" and column.name != "dollars" and row.get("currency") != "USD"


@dataclass
class System:
    readings: dict = field(default_factory=dict)
    operations: tuple = tuple(operations())
    places: int | None = None
    """Of an amount in pesos."""
    rate: int | None = None
    share: int | None = None
    haircut: int | None = None
    mode: str = ROUND_HALF_UP
    unrealistic: type | None = None
    """What it raises on an unrealistic input."""
    fault: object = None
    """Changes an output in place, given the operation, the input and the output."""
    name = "differing"
    version = "1"

    def call(self, operation, input):
        if self.unrealistic and not is_realistic(operation, input):
            raise self.unrealistic("cannot be loaded")
        cuts = [("repo_penalty", ("IE", "n"), self.rate), ("spot_penalty", ("VMA",), self.rate)]
        with ExitStack() as stack:
            for cut in [*cuts, ("contribution", ("FGC",), self.share)]:
                if cut[-1]:
                    stack.enter_context(replaced(*held(*cut)))
            output = operations()[operation].call(input, Law(self.readings))
        fields = operations()[operation].output_fields
        if self.places is not None:
            rounded(fields, output, is_in_pesos, self.places, self.mode)
        if self.haircut:
            rounded(fields, output, lambda f, _: f.name == "haircut", self.haircut, self.mode)
        if self.fault:
            self.fault(operation, input, output)
        return output


def late_fee(operation, input, output):
    if operation == "repo_delay_penalty":
        output["to_clearing_house"] = str(int(Fraction(output["to_clearing_house"]) * 2))


def charges_odd_days(operation, input, output):
    """Mixes the two readings of `cure-day`."""
    if operation == "delay_charge_days" and int(input["cure_date"][-1]) % 2:
        output |= operations()[operation].call(input, Law({"cure-day": "charged"}))


exact = System()
member = System(operations=tuple(needs_of("derivatives:member")))
pesos = System(places=0)
scales = System(rate=10, share=10, haircut=4)
careful = System(unrealistic=Refusal)
mixing = System(fault=charges_odd_days)
bank = System({"cure-day": "charged"}, places=0, rate=10, share=10, haircut=4, unrealistic=Refusal)
faulty_bank = System({"cure-day": "charged"}, places=0, fault=late_fee)
crashing = System(
    operations=("cash_netting", "repo_delay_penalty"), unrealistic=SystemExit, fault=late_fee
)
narrow = System(places=0, unrealistic=OverflowError)
coarse = System(places=-1, unrealistic=OverflowError)
per_day_360 = System({"spot-penalty-basis": "per-day-360"})
