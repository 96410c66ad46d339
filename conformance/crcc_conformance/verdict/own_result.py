"""What became of a reviewer's own scenarios. Part of report.json."""

from typing import Any, Literal

import msgspec

from crcc_steps.case import Origin
from crcc_steps.judge import Difference


class Dispute(msgspec.Struct, frozen=True):
    """In `differences`, `expected` is the reference's value and `received` is the scenario's."""

    input: dict[str, Any]
    readings: dict[str, str]
    """Those on which the reference's answer depends."""
    differences: list[Difference]
    holds_under: dict[str, str]
    """A change of readings under which the reference agrees, if there is one."""
    candidate: Literal["with_scenario", "with_reference", "with_neither", "no_answer"]
    working: list[str]
    lang: str
    """The scenario's."""


class OwnResult(msgspec.Struct, frozen=True):
    """`other_reading`: the scenario holds under a reading that the candidate does not follow, and
    the candidate's answer is right under its own."""

    id: str
    article: str
    operation: str
    origin: Origin
    status: Literal[
        "passed",
        "failed",
        "known_failure",
        "not_required",
        "not_run",
        "other_reading",
        "out_of_scope",
        "disputed",
    ]
    dispute: Dispute | None = None


class OwnResults(msgspec.Struct, frozen=True):
    cases: list[OwnResult]
    unread: list[str]
    """The files beside them that are no .feature or .txt."""

    @property
    def disputed(self) -> list[OwnResult]:
        return [each for each in self.cases if each.dispute]
