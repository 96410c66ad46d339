"""Failures that no theory reproduces, described: where they go wrong, and on which inputs."""

import re
from collections.abc import Callable, Collection, Sequence
from decimal import Decimal
from typing import NamedTuple

from crcc_conformance.verdict.diagnosis import dependence
from crcc_conformance.verdict.diagnosis.confirmation import Conditions
from crcc_conformance.verdict.diagnosis.evidence import (
    Answer,
    Evidence,
    Misses,
    Suspect,
    Theory,
    is_misshapen,
    place_of,
    places_in,
)
from crcc_conformance.verdict.diagnosis.inquiry import Inquiry, figures_in
from crcc_conformance.verdict.diagnosis.words import Words, figure, listed, say, sentences
from crcc_steps.judge import Difference

_ISO_DATE = re.compile(r"\d{4}-\d\d-\d\d")
_LEAST_SMALL_ERRORS = 8
_LEAST_ALIKE = 3
_LEAST_SHARING = 6
# A double holds sixteen digits, and subtracting one price from another can cost four of them.
_DIGITS_KEPT = 12


class Description(NamedTuple):
    kind: str
    words: Words
    fit: str | None


class Describer:
    """`theory` is what has been found already: errors are measured from its answers."""

    def __init__(self, evidence: Evidence, theory: Theory, inquiry: Inquiry | None) -> None:
        self.evidence, self.theory, self.inquiry = evidence, theory, inquiry
        self._conditions = Conditions(evidence, inquiry)

    def wrong_answers(
        self, sweeping: Sequence[Suspect], places: Collection[str] = ()
    ) -> Description:
        """With `places`, only what goes wrong in those output fields."""
        evidence, name = self.evidence, self.evidence.operation.name

        def errors(answer: Answer) -> list[Difference]:
            found = evidence.differences(self.theory, answer) if answer.kind == "output" else None
            return [d for d in found or () if not places or place_of(d) in places]

        wrong = {answer: found for answer in evidence.outputs if (found := errors(answer))}
        at = sorted({place for found in wrong.values() for place in places_in(found)})
        if all(is_misshapen(evidence, each) for found in wrong.values() for each in found):
            told = say("found.misshapen", name, ", ".join(at))
            when = self.condition(lambda a: bool(errors(a)), lambda a: a.kind == "output")
            return Description("malformed", sentences(told, when), "describes")
        if all(_is_nearly_right(answer, found) for answer, found in wrong.items()):
            return Description("imprecise", say("found.imprecise", name), "describes")
        if self.inquiry and (words := dependence.unrepeatable(self.inquiry, list(wrong))):
            return Description("pattern", words, "describes")
        # Many faults give the same wrong flag, so matching one says little about the fault.
        is_telling = any(
            d.off_by or _side(d) in ("late", "early") or d.path.endswith("]")
            for found in wrong.values()
            for d in found
        )
        for suspect in sweeping[:2] if is_telling else ():
            if words := self._under_a_condition(suspect):
                return Description("misreading", words, "reproduces")
        remark = _remark(name, at, [d for found in wrong.values() for d in found])
        shape = _kinds_of_rows(evidence, wrong) if len(wrong) >= _LEAST_ALIKE else None
        if not places and (words := self.shown_by(dependence.on_names, list(wrong))):
            # A condition would only say which names the run happened to use before.
            return Description("pattern", sentences(remark, words), "describes")
        turns_on = None if places else self.shown_by(dependence.on_order, list(wrong))
        telling = [a for a in evidence.outputs if a in wrong or _has_something(a, at)]
        excluded = set(evidence.outputs).difference(telling)
        if words := self.condition(
            lambda a: bool(errors(a)), lambda a: a.kind == "output", excluded
        ):
            return Description("pattern", sentences(remark, shape, turns_on, words), "describes")
        if self.inquiry and (words := dependence.ignored(self.inquiry, at)):
            return Description("pattern", sentences(words, shape, turns_on), "describes")
        if (bound := _small_error(wrong)) or shape or turns_on:
            return Description("pattern", sentences(remark, shape, turns_on, bound), "describes")
        return Description("unknown", sentences(say("plain.unknown", name), remark), None)

    def shown_by(self, trial: dependence.Trial, wrong: Sequence[Answer]) -> Words | None:
        """What the answers turn on, though the articles do not. Only if no fault is known yet."""
        inquiry = self.inquiry
        if not inquiry or self.theory or not self.evidence.has_small(wrong):
            return None
        return trial(inquiry, wrong)

    def _under_a_condition(self, suspect: Suspect) -> Words | None:
        """A fault that gives every wrong answer, with the inputs on which it acts."""
        evidence = self.evidence

        def shows(answer: Answer) -> bool:
            is_spared = answer.outcome.passed and evidence.differences((suspect,), answer)
            return answer.kind == "output" and bool(is_spared or not answer.outcome.passed)

        found, fresh = self._conditions.confirmed(lambda a: not a.outcome.passed, shows)
        if not found or found.exceptions:
            return None
        if any(evidence.differences((suspect,), a) != [] for a in evidence.misses(())):
            return None
        told = say("cause.conditional", found.words, suspect.words)
        return sentences(told, None if fresh else say("found.unasked"))

    def condition(
        self,
        fails: Callable[[Answer], bool],
        counts: Callable[[Answer], bool],
        idle: Collection[Answer] = (),
    ) -> Words | None:
        """`idle` answers pass with nothing to get wrong: they lend a condition no credit."""
        found, fresh = self._conditions.confirmed(fails, lambda a: counts(a) and a not in idle)
        if not found:
            return None
        meeting = [
            a for a in self.evidence.answers if counts(a) and self._conditions.holds(found, a)
        ]
        failures = sum(map(fails, meeting))
        if failures * 2 < len(meeting):
            return None
        if failures == len(meeting):
            told = say("found.exactly", found.words)
        else:
            told = say("found.only", found.words, figure(failures), figure(len(meeting)))
        return sentences(told, say("found.fresh", fresh) if fresh else say("found.unasked"))


def _has_something(answer: Answer, places: Sequence[str]) -> bool:
    right = answer.outcome.expectation.output or {}
    values = [right.get(place.partition(".")[0]) for place in places]
    return any(value not in (None, [], 0, "0") or value is False for value in values)


def _is_nearly_right(answer: Answer, found: Sequence[Difference]) -> bool:
    """Whether every error is in an amount, and tiny beside the largest figure of its case."""
    if not all(each.allowance and each.off_by for each in found):
        return False
    outcome = answer.outcome
    largest = max(figures_in([outcome.case.input, outcome.expectation.output]), default=Decimal(0))
    return all(Decimal(d.off_by or 0).copy_abs() < largest.scaleb(-_DIGITS_KEPT) for d in found)


def _remark(operation: str, places: Sequence[str], found: Sequence[Difference]) -> Words:
    """Where the errors are, and what all of them have in common."""
    kinds = {each.kind for each in found}
    sides = {_side(each) for each in found}
    where = say("found.where", operation, listed(places))
    if kinds != {"value"}:
        return (
            say(f"found.{kinds.pop()}", where) if len(kinds) == 1 else say("found.plainly", where)
        )
    return say(f"found.{sides.pop() if len(sides) == 1 else 'plainly'}", where)


def _kinds_of_rows(evidence: Evidence, wrong: Misses) -> Words | None:
    """The one or two words, such as a duty, that every wrong row bears, or one in each answer."""
    by_answer = [[each for each in found if "[" in each.path] for found in wrong.values()]
    in_rows = [each for found in by_answer for each in found]
    tables = {each.path.partition("[")[0] for each in in_rows}
    table = evidence.column(tables.pop()) if len(tables) == 1 else None
    if not table or not all(each.path.endswith("]") for each in in_rows):
        return None
    for column in (each for each in table.columns if each.key and len(each.choices) > 2):
        borne = [[(d.expected or d.received).get(column.name) for d in own] for own in by_answer]
        words = [word for own in borne for word in own]
        # A word that the protocol does not list is the candidate's text, which is never told.
        if all(word in column.choices for word in words) and len(set(words)) <= 2:
            kinds = {each.kind for each in in_rows}
            key = f"found.rows_{kinds.pop() if len(kinds) == 1 else 'wrong'}"
            return say(key, table.name, column.name, listed(sorted(set(words)), "list.or"))
        shared = [word for word in column.choices if all(word in own for own in borne)]
        if shared and len(wrong) >= _LEAST_SHARING:
            return say("found.rows_shared", table.name, column.name, listed(shared))
    return None


def _side(difference: Difference) -> str:
    if difference.off_by:
        return "high" if difference.off_by.startswith("+") else "low"
    expected, received = difference.expected, difference.received
    if all(isinstance(each, str) and _ISO_DATE.match(each) for each in (expected, received)):
        return "late" if received > expected else "early"
    return str(received).lower() if isinstance(received, bool) else "plainly"


def _small_error(wrong: dict[Answer, list[Difference]]) -> Words | None:
    found = [difference for differences in wrong.values() for difference in differences]
    if len(wrong) < _LEAST_SMALL_ERRORS or not all(
        each.allowance and each.off_by for each in found
    ):
        return None
    sizes = [
        (abs(Decimal(d.off_by or 0)), abs(Decimal(d.expected)), Decimal(d.allowance or 0))
        for d in found
    ]
    if all(gap <= 1000 * allowance for gap, _, allowance in sizes):
        return say("found.small", figure(_power_above(max(gap for gap, _, _ in sizes))))
    if all(gap * 1000 < right for gap, right, _ in sizes):
        share = _power_above(max(gap / right for gap, right, _ in sizes))
        return say("found.small_share", figure(int(1 / share)))
    return None


def _power_above(size: Decimal) -> Decimal:
    return Decimal(1).scaleb(size.adjusted() + 1)
