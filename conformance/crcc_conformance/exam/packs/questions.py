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
    unlike: Sequence[tuple[int, int]] = ()
    """Ours and theirs of each row that differs, where the case holds just the first."""

    def table_of(self, output: str) -> str:
        return self.tables.get(output, self.table)

    def fits(self, given: Record, law: Law, path: str = "") -> bool:
        """Whether the reply would have been right for another input, however it is rounded.

        With a `path`, only what stands there is looked at.
        """
        expected = self.case.expected
        other = Expected(
            expected.questions, dataclasses.replace(expected.reference, given=lambda _: given)
        )
        answer = Answer(msgspec.structs.replace(self.case, expected=other), self.reply)
        if answer.case.expectation(law.readings).output is None:
            return False
        if path:
            found = answer.under(law.readings, COARSEST).differences
            return not any(each.path.startswith(path) for each in found)
        return answer.passes(law.readings, COARSEST)

    def first_difference(self, law: Law) -> Difference | None:
        found = Answer(self.case, self.reply).under(law.readings).differences
        return found[0] if found else None
