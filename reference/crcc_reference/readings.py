"""The questions on which the text can be read in more than one executable way."""

import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from crcc_reference.refusal import Refusal

STORED_REGISTER = tomllib.loads(
    (Path(__file__).parent / "data" / "questions.toml").read_text(encoding="utf-8")
)


@dataclass(frozen=True)
class Question:
    """An adopted question is one on which we take the first reading to be the right one."""

    kind: Literal["open", "adopted"]
    readings: Mapping[str, str]
    """Each reading, and the Spanish label by which scenarios name it."""
    undeclared: tuple[str, ...]
    """The readings that a system may follow without declaring them, from the first."""

    @cached_property
    def first(self) -> str:
        return next(iter(self.readings))


def _question(doubt: Mapping[str, Any]) -> Question:
    readings = doubt["readings"]
    free = readings if doubt["kind"] == "open" else readings[:1]
    return Question(
        doubt["kind"],
        {reading["id"]: reading["label"] for reading in readings},
        tuple(reading["id"] for reading in free if not reading.get("declared")),
    )


QUESTIONS: Mapping[str, Question] = {
    doubt["id"]: _question(doubt) for doubt in STORED_REGISTER["doubts"] if doubt.get("selectable")
}


def check_readings(readings: Mapping[str, str]) -> None:
    for question, reading in readings.items():
        if question not in QUESTIONS:
            raise Refusal(
                f"no question {question!r}; the questions are {', '.join(QUESTIONS)}",
                code="unknown_reading",
            )
        if reading not in QUESTIONS[question].readings:
            raise Refusal(
                f"{question} has no reading {reading!r}; "
                f"its readings are {', '.join(QUESTIONS[question].readings)}",
                code="unknown_reading",
            )
