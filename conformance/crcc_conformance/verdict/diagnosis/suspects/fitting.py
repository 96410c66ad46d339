"""Solving for the one number that a suspect leaves open."""

from collections.abc import Callable, Iterator
from fractions import Fraction

from crcc_conformance.support.layout import terminates
from crcc_conformance.verdict.diagnosis.evidence import Answer, Lead, Suspect
from crcc_conformance.verdict.diagnosis.suspects.changes import magnitude
from crcc_steps.judge import Difference

FITTED = 4
"""The wrong answers that must bear out a number solved from one of them."""
_MOST_DIGITS = 13
_MOST_DENOMINATOR = 10_000


def simplest(value: Fraction, margin: Fraction) -> Iterator[Fraction]:
    """The shortest decimal within the margin, and a shorter fraction if there is one."""
    if not value or abs(value) < margin:
        yield Fraction(0)
        return
    rounded = (round(value, digits - magnitude(value)) for digits in range(_MOST_DIGITS))
    decimal = next((each for each in rounded if abs(each - value) <= margin), None)
    fraction = value.limit_denominator(_MOST_DENOMINATOR)
    if abs(fraction - value) <= margin and not terminates(fraction):
        is_short = decimal is not None and decimal.denominator <= fraction.denominator
        yield from () if is_short else [fraction]
    if decimal is not None:
        yield decimal


def margin_of(difference: Difference) -> Fraction:
    return Fraction(difference.allowance or 0)


def solved(lead: Lead, suppose: Callable[[Fraction], Suspect], near: Fraction) -> Iterator[Suspect]:
    """Where the error is a straight line in the number, two trials show where it is nil."""
    trials = (
        near or Fraction(1),
        (near or Fraction(1)) + Fraction(10) ** magnitude(near or Fraction(1)),
    )
    first, second = map(suppose, trials)
    found: dict[Fraction, None] = {}
    for pivot in lead.pivots:
        wrong = [d for d in lead.evidence.differences(lead.theory, pivot) or () if d.off_by]
        if not wrong:
            continue
        one, other = (_gap(lead, each, pivot, wrong[0]) for each in (first, second))
        if one is not None and other is not None and one != other:
            slope = (other - one) / (trials[1] - trials[0])
            roots = simplest(trials[0] - one / slope, abs(margin_of(wrong[0]) / slope))
            found |= dict.fromkeys(roots)
    return map(suppose, found)


def _gap(lead: Lead, suspect: Suspect, pivot: Answer, at: Difference) -> Fraction | None:
    found = lead.evidence.differences((*lead.theory, suspect), pivot)
    if found is None or any(d.path == "output" for d in found):
        return None
    here = [d.off_by for d in found if d.path == at.path]
    return Fraction(0) if not here else Fraction(here[0]) if here[0] else None
