"""What asking again shows: answers that do not repeat, and inputs that count for nothing."""

from collections.abc import Collection, Sequence
from copy import deepcopy
from typing import Any

from crcc_conformance.verdict.diagnosis.evidence import Answer
from crcc_conformance.verdict.diagnosis.inquiry import Inquiry
from crcc_conformance.verdict.diagnosis.variations import slots
from crcc_conformance.verdict.diagnosis.words import Words, listed, say
from crcc_steps.judge import Outcome, judge

_REPEATS = 4
_TRIALS = 16
"""Changes of one input that must all move the right answer, and none the candidate's."""
_TRIES = 80


def unrepeatable(inquiry: Inquiry, wrong: Sequence[Answer]) -> Words | None:
    for answer in [each for each in wrong if not each.is_further][-_REPEATS:]:
        first, again = answer.outcome, inquiry.put(answer.outcome)
        if again and (again.reply.kind, again.differences) != (first.reply.kind, first.differences):
            return say("found.unrepeatable", inquiry.evidence.operation.name)
    return None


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
    return say("found.ignored", listed(found), listed(names), evidence.operation.name)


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
        if not question or not _moves(base, question, names):
            continue
        again = inquiry.put(question)
        if not again or _part(again.reply.output, names) != _part(base.reply.output, names):
            return False
        if (trials := trials + 1) == _TRIALS:
            return True
    return False


def _moves(base: Outcome, question: Outcome, names: Sequence[str]) -> bool:
    """Whether the right answer changes by more than it may be off."""
    before = type(base.reply)("output", base.expectation.output)
    found = judge(question.case, before, question.expectation).differences
    return any(difference.path.partition("[")[0] in names for difference in found)


def _part(output: Any, names: Sequence[str]) -> Any:
    return [output.get(name) for name in names] if isinstance(output, dict) else output
