"""Inputs near a given one, made of the values that the run's own cases use."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from copy import deepcopy
from datetime import date, datetime, timedelta
from decimal import Decimal
from random import Random
from typing import Any, NamedTuple

from crcc_reference.calendars import YEARS, Calendar
from crcc_reference.exact import UNROUNDED
from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_reference.registry import Operation

Input = dict[str, Any]
_DAYS = (1, 1, 2, 3, 7, 7, 14, 28, 31, 61, 91, 182, 364, 365, 365, 366, 371, 730, 1096)
_SECONDS = (1, 1, 30, 60, 600, 1800, 3600, 18_000, 43_200)
_FACTORS = tuple(map(Decimal, ("-1", "0", "2", "0.5", "10", "0.1", "1000", "0.001", "1.1", "0.9")))
_MOMENTS = ("date", "time", "month")


class Slot(NamedTuple):
    """Where one value of an input stands."""

    place: str
    field: Field
    holder: Any
    key: str | int

    @property
    def value(self) -> Any:
        return self.holder[self.key] if isinstance(self.key, int) else self.holder.get(self.key)

    def put(self, value: Any) -> None:
        self.holder[self.key] = value


def slots(fields: Sequence[Field], record: Input, prefix: str = "") -> Iterator[Slot]:
    for field in fields:
        if field.row:
            for row in record[field.name]:
                yield from slots(field.columns, row, f"{field.name}.")
        elif field.item:
            items = record[field.name]
            yield from (Slot(field.name, field.item, items, n) for n in range(len(items)))
        else:
            yield Slot(prefix + field.name, field, record, field.name)


def without(operation: Operation, input: Input, table: str, dropped: Sequence[int]) -> Input:
    """Less some rows, and less the rows of other tables that name one of them."""
    smaller = input | {table: [row for n, row in enumerate(input[table]) if n not in dropped]}
    keys = [c.name for f in operation.input_fields if f.name == table for c in f.columns if c.key]
    if len(keys) == 1:
        gone = {input[table][n][keys[0]] for n in dropped}
        for other in (f.name for f in operation.input_fields if f.row and f.name != table):
            naming = [n for n, row in enumerate(smaller[other]) if row.get(keys[0]) in gone]
            smaller = without(operation, smaller, other, naming) if naming else smaller
    return smaller


class Variations:
    """The same every time for the same cases."""

    def __init__(self, operation: Operation, inputs: Sequence[Input], calendar: Calendar) -> None:
        self.operation, self.calendar = operation, calendar
        self.random = Random(operation.name)
        self._seen: dict[str, list[Any]] = defaultdict(list)
        self._ranges: dict[str, tuple[Any, Any, int]] = {}
        kinds = {}
        for slot in (slot for input in inputs for slot in slots(operation.input_fields, input)):
            self._seen[slot.place].append(slot.value)
            kinds[slot.place] = slot.field.kind
        for place, kind in kinds.items():
            values = [_ordered(kind, value) for value in self._seen[place] if value is not None]
            if values and kind in (*NUMERIC_KINDS, *_MOMENTS):
                self._ranges[place] = min(values), max(values), max(map(_decimals, values))
        self._always_open = {
            place
            for place, kind in kinds.items()
            if kind == "date" and all(map(self._is_open, set(self._seen[place]) - {None}))
        }

    def near(self, input: Input, moves: int) -> Input:
        changed = deepcopy(input)
        for _ in range(moves):
            tables = [f.name for f in self.operation.input_fields if f.row or f.item]
            tables = [name for name in tables if changed[name]]
            if tables and self.random.random() < 0.4:
                changed = self._with_other_rows(changed, self.random.choice(tables))
            elif found := list(slots(self.operation.input_fields, changed)):
                place = self.random.choice(list(dict.fromkeys(slot.place for slot in found)))
                self.change(self.random.choice([s for s in found if s.place == place]), found)
        return changed

    def _with_other_rows(self, input: Input, table: str) -> Input:
        rows, draw = input[table], self.random.random()
        if draw < 0.15:
            self.random.shuffle(rows)
        elif draw < 0.3:
            rows.append(deepcopy(self.random.choice(rows)))
        else:
            count = self.random.choice([1, (len(rows) + 1) // 2])
            return without(
                self.operation, input, table, self.random.sample(range(len(rows)), count)
            )
        return input

    def change(self, slot: Slot, others: Sequence[Slot] = ()) -> None:
        """Half the time `others` move along, so that equal values and gaps of days survive."""
        old, kind, pick = slot.value, slot.field.kind, self.random.choice
        others = others if self.random.random() < 0.5 else ()
        if old is not None and kind in _MOMENTS and self.random.random() < 0.8:
            in_seconds = kind == "time" and self.random.random() < 0.6
            gap = timedelta(seconds=pick(_SECONDS)) if in_seconds else timedelta(pick(_DAYS))
            gap *= pick((1, -1))
            for each in [s for s in others if s.field.kind == kind and s.value] or [slot]:
                each.put(_moved(kind, each.value, gap))
            return
        new = pick(self._seen[slot.place])
        if old is not None and kind in NUMERIC_KINDS and self.random.random() < 0.6:
            new = self._scaled(slot)
        elif kind == "text" and old is not None and not others and not slot.field.key:
            named = [row.get(slot.key) for row in [slot.holder] if isinstance(row, dict)]
            new = pick([new, *named])
        for each in others if old is not None and kind not in ("flag", "choice") else ():
            if each.value == old and each.field.kind == kind:
                each.put(new)
        slot.put(new)

    def _scaled(self, slot: Slot) -> int | str:
        value, decimals = Decimal(slot.value), self._ranges[slot.place][2]
        unit = Decimal(1).scaleb(-self.random.randint(0, decimals))
        if self.random.random() < 0.3:
            value = UNROUNDED.add(value, unit * self.random.choice((1, -1)))
        else:
            value = UNROUNDED.multiply(value, self.random.choice(_FACTORS))
            value = UNROUNDED.multiply(int(value.scaleb(-unit.adjusted(), UNROUNDED)), unit)
        return int(value) if slot.field.kind == "integer" else f"{value:f}"

    def is_fair(self, input: Input) -> bool:
        """Whether it asks nothing beyond what the cases ask: no larger figure, no closed day."""
        for slot in slots(self.operation.input_fields, input):
            if slot.value is not None and slot.place in self._ranges:
                least, most, decimals = self._ranges[slot.place]
                value = _ordered(slot.field.kind, slot.value)
                if not least <= value <= most or _decimals(value) > decimals:
                    return False
                if slot.place in self._always_open and not self._is_open(value):
                    return False
        return True

    def _is_open(self, text: str) -> bool:
        day = date.fromisoformat(text)
        return day.year in YEARS and self.calendar.is_business_day(day)


def _ordered(kind: str, value: Any) -> Any:
    return Decimal(value) if kind in NUMERIC_KINDS else value


def _decimals(value: Any) -> int:
    return max(0, -int(value.as_tuple().exponent)) if isinstance(value, Decimal) else 0


def _moved(kind: str, text: str, gap: timedelta) -> str:
    moment = datetime.fromisoformat(f"{text}-15" if kind == "month" else text) + gap
    return moment.isoformat()[: len(text)]
