"""What asking again shows: answers that do not repeat, and what they wrongly turn on or ignore."""

from collections.abc import Callable, Collection, Sequence
from copy import deepcopy
from decimal import Decimal
from itertools import islice
from typing import Any

from crcc_conformance.verdict.diagnosis.evidence import Answer
from crcc_conformance.verdict.diagnosis.inquiry import Inquiry, figures_in
from crcc_conformance.verdict.diagnosis.variations import slots
from crcc_conformance.verdict.diagnosis.words import Words, listed, say
from crcc_steps.judge import Outcome, judge, number

Trial = Callable[[Inquiry, Sequence[Answer]], Words | None]
_REPEATS = 4
_TRIALS = 16
"""Changes of one input that must all move the right answer, and none the candidate's."""
_TRIES = 80
_LEAST_REORDERED = 2
_RENAMED = 6


def unrepeatable(inquiry: Inquiry, wrong: Sequence[Answer]) -> Words | None:
    for answer in [each for each in wrong if not each.is_further][-_REPEATS:]:
        first, again = answer.outcome, inquiry.put(answer.outcome)
        if again and (again.reply.kind, again.differences) != (first.reply.kind, first.differences):
            return say("found.unrepeatable", inquiry.evidence.operation.name)
    return None


def on_order(inquiry: Inquiry, wrong: Sequence[Answer]) -> Words | None:
    """The same rows in reverse, where that leaves the right answer as it is."""
    for name in (f.name for f in inquiry.evidence.operation.input_fields if f.row or f.item):
        bases = (a.outcome for a in wrong if a.outcome.case.input[name][1:])
        moved = 0
        for base in islice(bases, 2 * _REPEATS):
            question = inquiry.prepared(base.case.input | {name: base.case.input[name][::-1]})
            if question and not _moved(base, question) and (again := inquiry.put(question)):
                moved += _errors(again) != _errors(base)
            if moved == _LEAST_REORDERED:
                return say("found.order", name)
    return None


def _errors(outcome: Outcome) -> tuple[str, set[tuple[str, Any]]]:
    found = outcome.differences
    return outcome.reply.kind, {(d.path, number(d.received) or d.kind) for d in found}


def on_names(inquiry: Inquiry, wrong: Sequence[Answer]) -> Words | None:
    """The same figures under names that the candidate has never seen."""
    fields, mended = inquiry.evidence.operation.input_fields, 0
    for answer in wrong[:: len(wrong) // (2 * _RENAMED) + 1]:
        base, input = answer.outcome, deepcopy(answer.outcome.case.input)
        texts = [s for s in slots(fields, input) if s.field.kind == "text"]
        declared = dict.fromkeys(slot.value for slot in texts if slot.field.key)
        names = {old: f"N{inquiry.calls_left}X{place}" for place, old in enumerate(declared)}
        for slot in (each for each in texts if each.value in names):
            slot.put(names[slot.value])
        question = inquiry.prepared(input) if names else None
        if not question or _figures(question) != _figures(base):
            continue
        if not (again := inquiry.put(question)) or not again.passed:
            return None
        if (mended := mended + 1) == _RENAMED:
            return say("found.names", mended)
    return None


def _figures(outcome: Outcome) -> list[Decimal]:
    return sorted(figures_in(outcome.expectation.output))


def ignored(inquiry: Inquiry, places: Collection[str]) -> Words | None:
    """`places` are the output fields that go wrong."""
    evidence = inquiry.evidence
    bases = [a.outcome for a in evidence.outputs if not a.is_further and evidence.has_small([a])]
    fields = evidence.operation.input_fields
    every = {slot.place: slot.field for base in bases for slot in slots(fields, base.case.input)}
    names = sorted({place.partition(".")[0] for place in places})
    found = [
        place
        for place, field in every.items()
        if field.kind != "text" and _is_ignored(inquiry, bases, place, names)
    ]
    # An answer that no input moves is stuck, and that is another matter.
    if not found or len(found) > 2:
        return None
    return say("found.ignored", listed(found), listed(names), evidence.operation.name, _TRIALS)


def _is_ignored(
    inquiry: Inquiry, bases: Sequence[Outcome], place: str, names: Sequence[str]
) -> bool:
    """In right answers and wrong ones alike, with every value of the column changed."""
    fields, random = inquiry.evidence.operation.input_fields, inquiry.variations.random
    passing = [base for base in bases if base.passed]
    trials = 0
    for _ in range(_TRIES):
        base = random.choice(passing if len(passing) > _TRIALS and trials % 2 else bases)
        input = deepcopy(base.case.input)
        for slot in (slot for slot in slots(fields, input) if slot.place == place):
            inquiry.variations.change(slot)
        question = inquiry.prepared(input)
        if not question or not _moved(base, question).intersection(names):
            continue
        again = inquiry.put(question)
        if not again or _part(again.reply.output, names) != _part(base.reply.output, names):
            return False
        if (trials := trials + 1) == _TRIALS:
            return True
    return False


def _moved(base: Outcome, question: Outcome) -> set[str]:
    """The fields in which the right answer changes by more than it may be off."""
    before = type(base.reply)("output", base.expectation.output)
    found = judge(question.case, before, question.expectation).differences
    return {difference.path.partition("[")[0] for difference in found}


def _part(output: Any, names: Sequence[str]) -> Any:
    return [output.get(name) for name in names] if isinstance(output, dict) else output
