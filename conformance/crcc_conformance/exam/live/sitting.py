"""The replies gathered so far. They are kept however the run ends."""

from collections.abc import Callable
from dataclasses import dataclass, field

from crcc_conformance.exam.candidates.candidate import BREAKDOWNS_IN_A_ROW
from crcc_conformance.verdict.examination import INTERRUPTED
from crcc_conformance.verdict.report import Ending
from crcc_steps.reply import Reply


@dataclass
class Sitting:
    advance: Callable[[int], None] = lambda steps: None
    replies: dict[str, Reply] = field(default_factory=dict)
    ending: Ending = "complete"
    reason: str = ""

    @property
    def goes_on(self) -> bool:
        return self.ending == "complete"

    def record(self, case_id: str, reply: Reply) -> None:
        # After the end a candidate is killed, and that is no failure of its own.
        if self.goes_on:
            self.replies[case_id] = reply
            self.advance(1)

    def end(self, ending: Ending, reason: str) -> None:
        if self.goes_on:
            self.ending, self.reason = ending, reason

    def give_up(self) -> None:
        self.end("stopped", f"the candidate broke down {BREAKDOWNS_IN_A_ROW} times in a row")

    def interrupt(self) -> None:
        self.end("interrupted", INTERRUPTED)
