"""What a vendor declares, and what a reviewer has decided. Both shape what a run asks."""

import datetime
from collections.abc import Mapping
from typing import Any, Literal

import msgspec

from crcc_conformance.suite.profiles import EVERY_PROFILE, holds, in_order, may_be_left_out
from crcc_reference.readings import QUESTIONS, check_readings
from crcc_steps.expectation import EXACT, FEWEST_DECIMALS, MOST_DECIMALS, Precision


class Statement(msgspec.Struct, frozen=True, omit_defaults=True):
    """Each default declares nothing."""

    profiles: tuple[str, ...] = EVERY_PROFILE
    """Each is `SEGMENT:ROLE`."""
    left_out: tuple[str, ...] = ()
    """Optional operations."""
    readings: dict[str, str] = {}
    precision: Precision = EXACT
    inputs: Literal["all", "realistic"] = "all"

    def __post_init__(self) -> None:
        """One that comes from an export or a report is held to the same limits as a vendor's."""
        check_readings(self.readings)
        if not self.profiles or self.profiles != in_order(self.profiles):
            raise ValueError("the profiles must be SEGMENT:ROLE, one for each segment, in order")
        if not all(map(may_be_left_out, self.left_out)):
            raise ValueError("only an optional operation may be left out")
        for key, fewest in FEWEST_DECIMALS.items():
            decimals = getattr(self.precision, key)
            if decimals is not None and not fewest <= decimals <= MOST_DECIMALS:
                raise ValueError(f"{key} must be from {fewest} to {MOST_DECIMALS}")

    @property
    def departs(self) -> bool:
        """Whether it asks less, or other, than a run without it."""
        declared = {q: r for q, r in self.readings.items() if r not in QUESTIONS[q].undeclared}
        return msgspec.structs.replace(self, readings=declared) != Statement()

    def has(self, operation: str, input: Mapping[str, Any] | None = None) -> bool:
        if self.profiles == EVERY_PROFILE or operation in self.left_out:
            return operation not in self.left_out
        return any(holds(profile, operation, input) for profile in self.profiles)

    def covers(self, other: "Statement") -> bool:
        """Whether the cases asked under this statement are enough for a full run of the other."""
        return (
            in_order([*self.profiles, *other.profiles]) == self.profiles
            and not any(map(other.has, self.left_out))
            and self.inputs == other.inputs
        )


class Decision(msgspec.Struct, frozen=True):
    """A question settled by someone with the authority. It outranks any statement."""

    question: str
    reading: str
    by: str
    date: datetime.date
    source: str

    @property
    def binds(self) -> bool:
        """No case tells apart the readings of a question that cannot be selected."""
        return self.question in QUESTIONS
