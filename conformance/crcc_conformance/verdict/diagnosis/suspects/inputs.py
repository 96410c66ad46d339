"""An input that the candidate ignores, alters or takes for another."""

import dataclasses
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import partial
from itertools import permutations
from typing import Any

from msgspec.structs import replace

from crcc_conformance.suite.misreadings.faults import Fault, Rule
from crcc_conformance.verdict.diagnosis.evidence import Lead, Suspect
from crcc_conformance.verdict.diagnosis.suspects import changes, days
from crcc_conformance.verdict.diagnosis.suspects.changes import Change, places_of
from crcc_conformance.verdict.diagnosis.suspects.days import Shape
from crcc_conformance.verdict.diagnosis.suspects.fitting import FITTED, solved
from crcc_conformance.verdict.diagnosis.suspects.places import (
    Cell,
    if_present,
    places,
    reading_as,
    rewritten,
    siblings,
    values_at,
)
from crcc_conformance.verdict.diagnosis.words import figure, listed, say
from crcc_reference.exact import decimal_text
from crcc_reference.fields import DECIMAL_KINDS, NUMERIC_KINDS, Field
from crcc_reference.figures import Figures
from crcc_reference.law import Law

_CUTS = (3, 4, 5, 6, 8, 10, 12, 15, 16, 20, 25, 30, 32, 40)
_POINT_DROPPED = Change(say("change.no_point"), lambda x: int(str(x).replace(".", "")))


def as_floats(lead: Lead) -> Iterator[Suspect]:
    every = places(lead.evidence.operation.input_fields)
    if at := [place for place, field in every.items() if field.kind in DECIMAL_KINDS]:
        yield _changed(at, changes.SINGLE)


def misread(lead: Lead) -> Iterator[Suspect]:
    fields = lead.evidence.operation.input_fields
    every = places(fields)
    for place, field in every.items():
        values = [value for pivot in lead.pivots for value in values_at(pivot.given, place)]
        for words, new in (*_misreadings(field, values), *days.gaps_seen(lead, field.kind)):
            yield Suspect(say("suspect.reading", place, words), reading_as([place], new))
        yield from _confusions(fields, place, field)
    for group in _groups(every, DECIMAL_KINDS):
        values = [v for pivot in lead.pivots for at in group for v in values_at(pivot.given, at)]
        for change in _decimal_changes(values) if group[1:] else ():
            yield _changed(group, change)
    for group in _groups(every, ["text"]):
        yield from _names(lead, group)


def _groups(every: dict[str, Field], kinds: Sequence[str]) -> list[tuple[str, ...]]:
    """Places that one routine may read: those of one name, of one kind, and all."""
    chosen = {place: field for place, field in every.items() if field.kind in kinds}
    keys = [lambda f: f.name, lambda f: f.kind, lambda f: "price" in f.name, lambda f: None]
    groups = (
        tuple(place for place, other in chosen.items() if key(other) == key(field))  # type: ignore[no-untyped-call]
        for key in keys
        for field in chosen.values()
    )
    return list(dict.fromkeys(groups))


def _changed(at: Sequence[str], change: Change, least: int = 2) -> Suspect:
    words, new = _numeric(change)
    return Suspect(say("suspect.reading", listed(at), words), reading_as(at, new), (), least)


def _numeric(change: Change) -> Shape:
    def new(cell: Cell) -> Any:
        value = change.apply(cell.value if change is _POINT_DROPPED else Fraction(cell.value))
        return int(value) if isinstance(cell.value, int) else Decimal(decimal_text(value))

    return change.words, if_present(new)


def _decimal_changes(values: Sequence[Decimal]) -> Iterator[Change]:
    most = max(map(places_of, values), default=0)
    yield from changes.roundings(range(min(most, 9)), every_mode=False)
    yield from [_POINT_DROPPED] * (most > 0)
    yield changes.SINGLE


def _misreadings(field: Field, values: Sequence[Any]) -> Iterator[Shape]:
    if field.optional:
        yield say("change.absent"), lambda cell: None
    if field.kind == "flag":
        for flag in (True, False):
            yield _always(flag)
            if field.optional:
                yield say("change.if_absent", str(flag).lower()), partial(_or, flag)
                yield say("change.absent_if", str(flag).lower()), partial(_unless, flag)
        yield say("change.inverted"), if_present(lambda cell: not cell.value)
    yield from map(_always, field.choices)
    for one, other in permutations(field.choices, 2):
        yield from days.words_exchanged(one, other)
    if field.kind in NUMERIC_KINDS:
        found = [changes.fixed(0), changes.fixed(1), changes.SIGNS[0]]
        found += changes.SIGNS[1:] if any(value < 0 for value in values) else ()
        found += changes.WRAPS if any(abs(value) >= 2**15 for value in values) else ()
        if field.kind == "integer":
            found += [changes.plus(Fraction(1)), changes.plus(Fraction(-1))]
        else:
            found += _decimal_changes(values)
        yield from map(_numeric, found)
        if field.optional:
            yield say("change.if_absent", 0), partial(_or, Decimal(0))
        yield from [(say("change.absent_if", 0), partial(_unless, 0))] * field.optional
    moves: list[Shape] = []
    if field.kind == "date":
        moves = [days.shifted(n, u) for u in ("day", "business_day") for n in (1, -1)] + days.DATES
    elif field.kind == "time":
        moves = [days.shifted(hours, "hour") for hours in (5, -5, 1, -1)] + days.TIMES
    yield from ((words, if_present(new)) for words, new in moves)


def _always(value: Any) -> Shape:
    return say(
        "change.fixed", str(value).lower() if isinstance(value, bool) else value
    ), lambda _: value


def _or(default: Any, cell: Cell) -> Any:
    return default if cell.value is None else cell.value


def _unless(value: Any, cell: Cell) -> Any:
    return None if cell.value == value else cell.value


def _confusions(fields: Sequence[Field], place: str, field: Field) -> Iterator[Suspect]:
    table = place.rpartition(".")[0]
    for other in siblings(fields, place):
        # A quantity taken for a count of days would walk the calendar to its end.
        if _is_alike(field, other) and not (
            field.name.endswith("days") and field.kind == "integer"
        ):
            at = f"{table}.{other.name}".lstrip(".")
            yield Suspect(
                say("suspect.instead", at, place), reading_as([place], partial(_beside, other.name))
            )
            for key, sign in (("plus", 1), ("minus", -1)) if field.kind in NUMERIC_KINDS else ():
                words = say("suspect.reading", place, say(f"change.{key}", at))
                moved = if_present(partial(_plus, sign, other.name))
                yield Suspect(words, reading_as([place], moved), least=FITTED)
            if place < at and field.kind == "flag":
                either = partial(_either, field.name, other.name)
                yield Suspect(say("suspect.either", place, at), reading_as([place, at], either))
            if place < at and not any(each.item for each in fields if each.name == place):
                yield Suspect(
                    say("suspect.swapping", place, at), _swapping(table, field.name, other.name)
                )
    for other in fields if table else ():
        if _is_alike(field, other):
            new = partial(lambda name, cell: getattr(cell.given, name), other.name)
            yield Suspect(say("suspect.instead", other.name, place), reading_as([place], new))


def _is_alike(one: Field, other: Field) -> bool:
    return (one.kind, one.choices) == (other.kind, other.choices)


def _beside(name: str, cell: Cell) -> Any:
    value = getattr(cell.row, name)
    return cell.value if value is None else value


def _plus(sign: int, name: str, cell: Cell) -> Any:
    value = Fraction(cell.value) + sign * Fraction(getattr(cell.row, name) or 0)
    return int(value) if isinstance(cell.value, int) else Decimal(decimal_text(value))


def _either(one: str, other: str, cell: Cell) -> Any:
    return getattr(cell.row, one) or getattr(cell.row, other)


def _swapping(table: str, one: str, other: str) -> Fault:
    def swap(row: Any) -> Any:
        return replace(row, **{one: getattr(row, other), other: getattr(row, one)})

    def fault(rule: Rule, given: Any, law: Law) -> Any:
        rows = table and [swap(row) for row in getattr(given, table)]
        return rule(replace(given, **{table: rows}) if table else swap(given), law)

    return fault


def _names(lead: Lead, group: Sequence[str]) -> Iterator[Suspect]:
    """A system that folds names may give them back folded, or in the first spelling that it met."""
    lists = [[v for at in group for v in values_at(pivot.given, at)] for pivot in lead.pivots]
    for change in (*changes.TEXTS, *map(changes.cut, _CUTS)):
        if any(change.apply(name) != name for names in lists for name in names):
            new = if_present(partial(lambda apply, cell: apply(cell.value), change.apply))
            yield Suspect(
                say("suspect.reading", listed(group), change.words), reading_as(group, new)
            )
        if any(len(set(map(change.apply, names))) < len(set(names)) for names in lists):
            words = say("suspect.confusing", listed(group), change.words)
            yield from (Suspect(words, _merging(group, change.apply, step)) for step in (-1, 1))


def _merging(group: Sequence[str], fold: Callable[[str], str], step: int) -> Fault:
    def fault(rule: Rule, given: Any, law: Law) -> Any:
        names = [name for place in group for name in values_at(given, place)]
        kept = {fold(name): name for name in names[::step]}
        new = if_present(lambda cell: kept[fold(cell.value)])
        return rule(rewritten(given, group, new, given, law), law)

    return fault


def fitted(lead: Lead) -> Iterator[Suspect]:
    """A constant in place of an input or of a published figure, or a limit on an input."""
    evidence = lead.evidence
    passing = [answer.given for answer in evidence.outputs if answer.outcome.passed]
    for place, field in places(evidence.operation.input_fields).items():
        values = [v for pivot in lead.pivots for v in values_at(pivot.given, place)]
        if field.kind in NUMERIC_KINDS and values:
            usual = Counter(value for given in passing for value in set(values_at(given, place)))
            guesses = [changes.fixed(value) for value, _ in usual.most_common(2)]
            yield from (_changed([place], change, FITTED) for change in guesses)
            for kind in (changes.fixed, changes.capped, changes.floored):
                suppose = partial(lambda kind, at, c: _changed([at], kind(c), FITTED), kind, place)
                near = (
                    Fraction(max(values)) / 2 if kind is changes.capped else Fraction(min(values))
                )
                near *= 2 if kind is changes.floored else 1
                yield from solved(
                    lead,
                    suppose,
                    Fraction(int(near)) if near >= 1 or field.kind == "integer" else near,
                )
    for name, periods in evidence.law.figures.periods.items():
        yield from solved(lead, partial(_figure_as, name), Fraction(periods[-1].value))


def _figure_as(name: str, value: Fraction) -> Suspect:
    def fault(rule: Rule, given: Any, law: Law) -> Any:
        periods = law.figures.periods
        wrong = tuple(replace(each, value=Decimal(decimal_text(value))) for each in periods[name])
        return rule(given, dataclasses.replace(law, figures=Figures({**periods, name: wrong})))

    return Suspect(say("suspect.figure", figure(value), name), fault, (), FITTED)
