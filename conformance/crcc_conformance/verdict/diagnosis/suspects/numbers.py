"""The shape of the error in a figure of the answer: a sign, ratio, offset, rounding or cap."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from itertools import combinations
from operator import itemgetter
from typing import Any

from crcc_conformance.verdict.diagnosis.evidence import Answer, Lead, Suspect
from crcc_conformance.verdict.diagnosis.suspects import changes
from crcc_conformance.verdict.diagnosis.suspects.changes import Change, magnitude, places_of
from crcc_conformance.verdict.diagnosis.suspects.fitting import FITTED, margin_of, simplest, solved
from crcc_conformance.verdict.diagnosis.suspects.places import (
    Cell,
    answering_as,
    if_present,
    places,
    siblings,
    values_at,
)
from crcc_conformance.verdict.diagnosis.words import Words, figure, listed, say
from crcc_reference.exact import add
from crcc_reference.fields import NUMERIC_KINDS
from crcc_steps.judge import Difference, number

Term = tuple[Words, Callable[[Cell], Fraction]]
_SAMPLES = 6
_SHORT_LIST = 8
_PICKS: dict[str, Callable[[list[Any]], Any]] = {
    "sum": add,
    "first": itemgetter(0),
    "last": itemgetter(-1),
    "largest": max,
    "smallest": min,
    "count": len,
}


def _wrong_figures(lead: Lead) -> dict[tuple[str, ...], list[Difference]]:
    """By place; and first all of one kind together, since one helper may write them all."""
    found: dict[tuple[str, ...], list[Difference]] = defaultdict(list)
    kinds = defaultdict(list)
    for _, place, difference in lead.wrong_values():
        if difference.off_by and (column := lead.evidence.column(place)):
            found[place,].append(difference)
            kinds[column.kind].append(difference)
    every = places(lead.evidence.operation.output_fields)
    for kind, differences in kinds.items():
        found.setdefault(tuple(p for p, f in every.items() if f.kind == kind), differences)
    return {at: _largest(differences) for at, differences in found.items()}


def _largest(differences: Sequence[Difference]) -> list[Difference]:
    return sorted(differences, key=lambda d: -abs(Fraction(d.expected)))[:_SAMPLES]


def _received(difference: Difference) -> Fraction:
    return Fraction(number(difference.received) or 0)


def _giving(at: Sequence[str], change: Change, least: int = 2) -> Suspect:
    new = if_present(lambda cell: _as(cell.value, change.apply(Fraction(cell.value))))
    return Suspect(
        say("suspect.giving", listed(at), change.words), answering_as(at, new), (), least
    )


def _as(old: Any, new: Any) -> Any:
    return int(new) if isinstance(old, int) else Fraction(new)


def plain(lead: Lead) -> Iterator[Suspect]:
    for at, wrong in _wrong_figures(lead).items():
        received = [_received(each) for each in wrong]
        found = [changes.fixed(0), *changes.SIGNS, *changes.WRAPS]
        if right := Fraction(wrong[0].expected):
            ratio = abs(received[0] / right)
            powers = {magnitude(ratio), magnitude(ratio) + 1} - {0} if ratio else ()
            found += [changes.times(Fraction(10) ** power) for power in sorted(powers)]
        if figures := [value for value in received if value]:
            most = max(map(places_of, figures))
            found += changes.roundings(sorted({most, most + 1}) if most < 12 else ())
            digits = max(places_of(value) + magnitude(value) + 1 for value in figures)
            found += [changes.significant(digits), changes.significant(digits + 1)]
        found += [changes.CENTS, changes.SINGLE]
        yield from (_giving(at, change) for change in found if _gives_any(change, wrong))


def _gives_any(change: Change, wrong: Sequence[Difference]) -> bool:
    return any(
        abs(change.apply(Fraction(d.expected)) - _received(d)) <= margin_of(d) for d in wrong
    )


def constant(lead: Lead) -> Iterator[Suspect]:
    """A value, ratio, offset or bound that one error shows, and another bears out."""
    for at, wrong in _wrong_figures(lead).items():
        found: dict[Words, Change] = {}
        for difference in wrong:
            others = [each for each in wrong if each is not difference]
            found |= {c.words: c for c in _constants(difference) if _gives_any(c, others)}
        yield from (_giving(at, change, FITTED) for change in found.values())


def fitted(lead: Lead) -> Iterator[Suspect]:
    for [place] in (at for at in _wrong_figures(lead) if len(at) == 1):
        pivot = next(answer for answer, at, _ in lead.wrong_values() if at == place)
        terms = list(_terms(lead, place, pivot))
        yield from (each for term in terms for each in _with_term(place, term))
        for term in terms:
            for key in ("multiple", "plus_multiple"):
                yield from solved(lead, _scaled(place, term, key), Fraction(1))


def _constants(difference: Difference) -> Iterator[Change]:
    right, received = Fraction(difference.expected), _received(difference)
    margin = margin_of(difference)
    for value in simplest(received, margin):
        yield changes.fixed(value)
        yield (changes.capped if received < right else changes.floored)(value)
        yield changes.limited(abs(value))
    yield from map(changes.plus, filter(None, simplest(received - right, margin)))
    if right:
        yield from map(changes.times, filter(None, simplest(received / right, abs(margin / right))))


def _terms(lead: Lead, place: str, pivot: Answer) -> Iterator[Term]:
    """The other figures in sight: of the answer, of the input, and products of two."""
    operation = lead.evidence.operation
    for field in siblings(operation.output_fields, place):
        if field.kind in NUMERIC_KINDS:
            yield say("term.output", field.name), _own(field.name)
    for at, field in places(operation.output_fields).items() if "." not in place else ():
        if "." in at and field.kind in NUMERIC_KINDS:
            for name, pick in _PICKS.items():
                yield say(f"term.{name}", at), _of(at, pick, "row")
    singles = []
    for at, field in places(operation.input_fields).items():
        values = getattr(pivot.given, at.partition(".")[0])
        if field.kind not in NUMERIC_KINDS:
            continue
        if not isinstance(values, list):
            singles.append(at)
            yield say("term.input", at), _of(at, add)
            continue
        for name, pick in _PICKS.items():
            yield say(f"term.{name}", at), _of(at, pick)
        for rank in range(1, len(values)) if "." not in at and len(values) <= _SHORT_LIST else ():
            yield say("term.ranked", at, rank), _of(at, _ranked(rank, 1))
            yield say("term.ranked_pair", at, rank, rank + 1), _of(at, _ranked(rank, 2))
    for one, other in combinations(singles, 2):
        yield say("term.product", one, other), _product(_of(one, add), _of(other, add))


def _own(name: str) -> Callable[[Cell], Fraction]:
    return lambda cell: Fraction(getattr(cell.row, name) or 0)


def _of(
    place: str, pick: Callable[[list[Any]], Any], record: str = "given"
) -> Callable[[Cell], Fraction]:
    return lambda cell: Fraction(pick(values_at(getattr(cell, record), place) or [0]))


def _ranked(rank: int, count: int) -> Callable[[list[Any]], Fraction]:
    return lambda items: add(sorted(items)[rank - 1 : rank - 1 + count]) / count


def _product(*factors: Callable[[Cell], Fraction]) -> Callable[[Cell], Fraction]:
    return lambda cell: factors[0](cell) * factors[1](cell)


_JOINS: dict[str, Callable[[Fraction, Fraction], Fraction]] = {
    "as": lambda _, term: term,
    "plus": lambda right, term: right + term,
    "minus": lambda right, term: right - term,
    "times": lambda right, term: right * term,
    "over": lambda right, term: right / term if term else right,
    "cap": min,
    "floor": max,
}


def _joined(place: str, words: Words, term: Term, join: Callable[..., Fraction]) -> Suspect:
    new = if_present(lambda cell: _as(cell.value, join(Fraction(cell.value), term[1](cell))))
    told = say("suspect.giving", place, words)
    return Suspect(told, answering_as([place], new), least=FITTED, is_last=True)


def _with_term(place: str, term: Term) -> Iterator[Suspect]:
    return (_joined(place, say(f"change.{k}", term[0]), term, join) for k, join in _JOINS.items())


def _scaled(place: str, term: Term, key: str) -> Callable[[Fraction], Suspect]:
    kept = key == "plus_multiple"
    return lambda factor: _joined(
        place,
        say(f"change.{key}", figure(factor), term[0]),
        term,
        lambda right, value: right * kept + factor * value,
    )
