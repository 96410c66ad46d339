"""What the reference expects for an input, and how far rounding may take each amount."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal
from fractions import Fraction
from itertools import repeat
from typing import Any

from msgspec.structs import replace

from crcc_reference.exact import UNROUNDED, Exact, Total
from crcc_reference.fields import fields_of
from crcc_reference.figures import Figures
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import Operation
from crcc_reference.values import Record
from crcc_reference.wire import decode, encode
from crcc_steps.expectation import CENTAVO, Expectation, Expected, Readings


@dataclass(frozen=True)
class _WatchedLaw(Law):
    consulted: dict[str, str] = field(default_factory=dict)

    def reading(self, question: str) -> str:
        return self.consulted.setdefault(question, super().reading(question))


@dataclass(frozen=True, slots=True)
class Reference:
    """The reference on one case. It is called once for each path through the readings."""

    operation: Operation
    given: Callable[[Law], Record]
    """The typed input, which in a pack may depend on the readings."""
    figures: Figures
    tolerance: Decimal = CENTAVO

    def __call__(self, readings: Readings) -> Expectation:
        law = _WatchedLaw(readings, self.figures)
        try:
            found = expectation_of(self.work(law), self.tolerance)
        except Refusal:
            found = Expectation(None, self.tolerance)
        return replace(found, readings=law.consulted)

    def work(self, law: Law) -> Record:
        return self.operation.evaluate(self.given(law), law)


@dataclass(slots=True)
class _Decoded:
    """Kept from its second use on: most cases are worked out once, and a failing one many times."""

    operation: Operation
    input: Mapping[str, Any]
    is_used: bool = False
    kept: Record | None = None

    def __call__(self, law: Law) -> Record:
        given = self.kept or decode(self.operation.input, self.input)
        self.kept, self.is_used = given if self.is_used else None, True
        return given


def expected(
    operation: Operation,
    input: Mapping[str, Any],
    figures: Figures,
    tolerance: Decimal = CENTAVO,
    stated: Sequence[Expectation] = (),
) -> Expected:
    """Nothing is worked out yet, so an input that no reading admits is not refused here."""
    reference = Reference(operation, _Decoded(operation, input), figures, tolerance)
    return Expected(operation.questions, reference, stated)


def expectation(
    operation: Operation, given: Record, law: Law, tolerance: Decimal = CENTAVO
) -> Expectation:
    """The expectation under one law. Raises the reference's `Refusal`."""
    return expectation_of(operation.evaluate(given, law), tolerance)


def expectation_of(result: Record, tolerance: Decimal = CENTAVO) -> Expectation:
    roundable = Roundable(tolerance)
    allowances = {
        path: UNROUNDED.multiply(tolerance, count)
        for path, amount in amounts_in(result)
        if (count := roundable(amount)) > 1
    }
    return Expectation(encode(result), tolerance, allowances)


def amounts_in(
    record: Record, prefix: str = "", *, dollars: bool = True
) -> Iterator[tuple[str, Fraction]]:
    """Each amount of an output, with its path."""
    for each in fields_of(type(record)):
        value = getattr(record, each.name)
        if each.row:
            for place, row in enumerate(value):
                yield from amounts_in(row, f"{each.name}[{place}].", dollars=dollars)
        elif (
            each.kind == "amount"
            and value is not None
            and (dollars or not is_in_dollars(record, each.name))
        ):
            yield prefix + each.name, value


def is_in_dollars(record: Record, name: str) -> bool:
    return name == "dollars" or getattr(record, "currency", "") == "USD"


class Roundable:
    """Counts an amount's terms that are not whole centavos, or not whole tolerances."""

    def __init__(self, tolerance: Decimal) -> None:
        size = Fraction(tolerance) * 100
        self._unit = UNROUNDED.multiply(CENTAVO, size.numerator)
        """The least multiple of both."""
        self._counts: dict[int, int] = {}

    def __call__(self, amount: Exact) -> int:
        if not isinstance(amount, Total):
            (top, bottom), (size, scale) = amount.as_integer_ratio(), self._unit.as_integer_ratio()
            return bool(top * scale % (bottom * size))
        # A holder's total is a part of its member's, and a session's may have many thousand terms.
        if id(amount) not in self._counts:
            parts: Sequence[Any] = amount.parts
            if set(map(type, parts)) == {Decimal}:
                count = sum(map(bool, map(UNROUNDED.remainder, parts, repeat(self._unit))))
            else:
                count = sum(map(self, parts))
            self._counts[id(amount)] = count
        return self._counts[id(amount)]
