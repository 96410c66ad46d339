"""One case of a pack, with what it takes to place and explain its failure."""

import dataclasses
from collections.abc import Callable, Sequence
from datetime import date
from typing import NamedTuple, TypeAlias

import msgspec

from crcc_conformance.verdict.marks import Answer
from crcc_conformance.verdict.rounding import COARSEST
from crcc_reference.law import Law
from crcc_reference.trace import Evaluation
from crcc_reference.values import Record
from crcc_steps.case import Case
from crcc_steps.expectation import Expected
from crcc_steps.judge import Difference
from crcc_steps.reply import Reply

Given: TypeAlias = Callable[[Law], Record]


class Fault(NamedTuple):
    """A fault of state, by its key in wording.toml, and the session that it concerns."""

    name: str
    day: date | None = None
    text: str = ""


class Focus(NamedTuple):
    """The part of an input that bears on one figure."""

    given: Record
    accounts: Sequence[str] = ()
    shows: Callable[[Evaluation | str], bool] = lambda step: True
    """Whether a step of the working bears on it too."""


@dataclasses.dataclass
class Question:
    session: date
    table: str
    subject: str
    case: Case
    reply: Reply
    locate: Callable[[str], str] = lambda path: ""
    thread: str = ""
    """Questions of one thread share what is carried between sessions."""
    follows: Callable[[Law], bool] = lambda law: False
    """Whether an earlier failure of the thread accounts for this one."""
    fault: Callable[[Law], Fault | None] = lambda law: None
    focus: Callable[[Difference, Law], Focus] | None = None
    tables: dict[str, str] = dataclasses.field(default_factory=dict)
    """The table of answers for each of the case's outputs, where there are several."""
    others: int = 0
    """How many rows differ, where the case holds just the first."""

    def fits(self, given: Record, law: Law) -> bool:
        """Whether the reply would have been right for another input, however it is rounded."""
        expected = self.case.expected
        other = Expected(
            expected.questions, dataclasses.replace(expected.reference, given=lambda _: given)
        )
        answer = Answer(msgspec.structs.replace(self.case, expected=other), self.reply)
        is_inside = answer.case.expectation(law.readings).output is not None
        return is_inside and answer.passes(law.readings, COARSEST)
