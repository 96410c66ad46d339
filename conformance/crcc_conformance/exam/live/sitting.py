"""The replies gathered so far. They are kept however the run ends."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from typing import Any

import msgspec

from crcc_conformance.exam.candidates.candidate import BREAKDOWNS_IN_A_ROW, Candidate
from crcc_conformance.exam.candidates.transport import Meanwhile
from crcc_conformance.verdict.examination import INTERRUPTED
from crcc_conformance.verdict.marks import Marks
from crcc_conformance.verdict.report import Ending
from crcc_steps.reply import Reply


class Answer(msgspec.Struct):
    """A reply, and the state in which it left the candidate."""

    case: str
    reply: Reply
    is_unavailable: bool
    has_given_up: bool


def ask(
    candidate: Candidate,
    case_id: str,
    operation: str,
    input: Mapping[str, Any],
    meanwhile: Meanwhile = None,
) -> Answer:
    reply = candidate.call(operation, input, meanwhile)
    return Answer(case_id, reply, candidate.is_unavailable, candidate.has_given_up)


@dataclass
class Sitting:
    marks: Marks = field(default_factory=Marks)
    advance: Callable[[int], None] = lambda steps: None
    replies: dict[str, Reply] = field(default_factory=dict)
    ending: Ending = "complete"
    reason: str = ""
    outage: str = ""
    """Why a case was left without a reply, though the run went on."""

    @property
    def goes_on(self) -> bool:
        return self.ending == "complete"

    def record(self, answer: Answer) -> None:
        # After the end a candidate is killed, and that is no failure of its own.
        if not self.goes_on:
            return
        if answer.is_unavailable:
            self.outage = f"{answer.reply.message} ({answer.case})"
        else:
            self.replies[answer.case] = answer.reply
        self.advance(1)
        if answer.has_given_up:
            broke_down = f"the candidate broke down {BREAKDOWNS_IN_A_ROW} times in a row"
            self.end("stopped", self.outage if answer.is_unavailable else broke_down)

    def end(self, ending: Ending, reason: str) -> None:
        if self.goes_on:
            self.ending, self.reason = ending, reason

    def interrupt(self) -> None:
        self.end("interrupted", INTERRUPTED)
