"""Some answers of a faulty operation match another reading, or a rounding, by chance."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from msgspec.structs import asdict, replace

from crcc_conformance.verdict.marks import Answer
from crcc_conformance.verdict.rounding import are_whole
from crcc_reference.readings import QUESTIONS
from crcc_steps.expectation import Precision, Readings, reading_of


class Terms(NamedTuple):
    readings: Readings
    precision: Precision


def without_a_coincidence(
    excused: Sequence[Answer], breached: Sequence[Answer], found: Terms, in_force: Terms
) -> Terms | None:
    """`found`, less one difference that meets a breach and that the answers do not show.

    A reading or a held rate shows where it mends more of an operation's failures than are left.
    Whole pesos show in the figures themselves.
    """
    left = Counter(answer.case.operation for answer in breached)
    for fewer in _each_withdrawn(found, in_force):
        mended = defaultdict(list)
        for answer in excused:
            if not answer.passes(*fewer):
                mended[answer.case.operation].append(answer)
        if left.keys().isdisjoint(mended):
            continue
        if fewer.precision.amounts != found.precision.amounts:
            whole = [are_whole(own, own, found.readings) for own in mended.values()]
            is_shown = whole.count(True) > whole.count(False)
        else:
            is_shown = any(len(own) > left[name] for name, own in mended.items())
        if not is_shown:
            return fewer
    return None


def _each_withdrawn(found: Terms, in_force: Terms) -> Iterator[Terms]:
    for question, reading in found.readings.items():
        ours = reading_of(question, in_force.readings)
        if reading not in (ours, *QUESTIONS[question].undeclared):
            yield Terms({**found.readings, question: ours}, found.precision)
    for key, value in asdict(in_force.precision).items():
        if value != getattr(found.precision, key):
            yield Terms(found.readings, replace(found.precision, **{key: value}))
