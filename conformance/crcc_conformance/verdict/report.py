"""Everything that a run found. This is also the shape of report.json."""

from datetime import date
from typing import Any, Literal

import msgspec

from crcc_conformance.suite.scope import Narrowing, Scope
from crcc_conformance.suite.statement import Statement
from crcc_conformance.support.errors import Exit
from crcc_conformance.verdict.own_result import OwnResults
from crcc_steps.case import Origin
from crcc_steps.judge import Difference, Outcome
from crcc_steps.reply import Reply

Verdict = Literal[
    "conforms",
    "conforms_as_declared",
    "passes_in_scope",
    "passes_with_known_failures",
    "known_failures_outdated",
    "differs",
    "does_not_conform",
    "disputed",
    "incomplete",
    "unreachable",
]
"""Only `conforms` is full conformance. `incomplete` is a run cut short before any failure."""

Ending = Literal["complete", "stopped", "interrupted", "unreachable"]
"""A run is `stopped` after several breakdowns in a row."""

Status = Literal["passed", "failed", "known_failure", "not_required", "not_run"]
"""`not_required`: an optional operation that is not offered, or an input that the candidate's
reading puts outside the articles."""


class Identity(msgspec.Struct, frozen=True):
    """The candidate, as it names itself. `via` says how it was reached, without secrets."""

    name: str
    version: str
    operations: tuple[str, ...]
    via: str


class Suite(msgspec.Struct, frozen=True):
    version: str
    digest: str
    """SHA-256 of the features and the reference."""


class ReadingFollowed(msgspec.Struct, frozen=True):
    """`shown`: the answers single it out. `undetermined`: they fit another one as well."""

    question: str
    reading: str
    basis: Literal["decided", "declared", "pinned", "adopted", "shown", "undetermined"]


class Failure(msgspec.Struct, frozen=True):
    input: dict[str, Any]
    readings: dict[str, str]
    """The readings on which `expected` depends."""
    expected: dict[str, Any] | None
    reply: Reply
    differences: list[Difference]
    left_out: int = 0
    """Further differences. A pack's failure keeps only the first, with their rows."""


def failure_of(outcome: Outcome) -> Failure:
    expectation = outcome.expectation
    return Failure(
        outcome.case.input,
        expectation.readings,
        expectation.output,
        outcome.reply,
        outcome.differences,
    )


class CaseResult(msgspec.Struct, frozen=True):
    id: str
    article: str
    operation: str
    origin: Origin | None
    """None for a generated case."""
    status: Status
    failure: Failure | None = None


class Tally(msgspec.Struct, frozen=True):
    """How many cases have each status."""

    passed: int = 0
    failed: int = 0
    known_failure: int = 0
    not_required: int = 0
    not_run: int = 0


class ArticleResult(msgspec.Struct, frozen=True):
    article: str
    heading: str
    tally: Tally


class Divergence(msgspec.Struct, frozen=True):
    """Where an error in a pack's answers begins, and how the reference reaches that figure."""

    session: date
    table: str
    subject: str
    accounts: tuple[str, ...]
    fault: str | None
    following: tuple[str, ...]
    """The cases that fail only because of it."""
    working: tuple[str, ...]


class Cause(msgspec.Struct, frozen=True):
    """Why a group of cases failed, in a few sentences. Every failed case has exactly one cause."""

    kind: Literal[
        "misreading",
        "other_reading",
        "mixed_readings",
        "malformed",
        "imprecise",
        "pattern",
        "unknown",
        "not_offered",
        "refusal",
        "error",
        "breakdown",
        "profile",
        "left_out",
        "precision",
        "unrealistic",
        "decision",
        "divergence",
    ]
    en: str
    es: str
    articles: tuple[str, ...]
    operations: tuple[str, ...]
    cases: tuple[str, ...]
    lawful: bool = False
    """Whether a statement accounts for it. Any other cause is a breach."""
    divergence: Divergence | None = None
    fit: Literal["reproduces", "describes"] | None = None
    """How a diagnosed cause stands to all of its operations' answers."""


class Counterexample(msgspec.Struct, frozen=True):
    """A failure, made small, and told as a Spanish scenario that can go into a feature."""

    case: str
    article: str
    operation: str
    failure: Failure
    scenario: str
    scenario_en: str = ""
    working: list[str] = []
    """The reference's steps to the right answer, as lines of text."""


class Advisory(msgspec.Struct, frozen=True):
    """What the candidate did with nonsense. It has no bearing on the verdict."""

    operation: str
    nonsense: str
    input: dict[str, Any]
    reply: Reply


class Stake(msgspec.Struct, frozen=True):
    """A figure of the register's example, under a question's first reading and under another.

    Each is its kind and its value. `money` is the pesos between them, if they are amounts.
    """

    question: str
    reading: str
    money: str | None
    caption: str
    first: tuple[str, str]
    declared: tuple[str, str]


class KnownFailures(msgspec.Struct, frozen=True):
    file: str
    listed: int
    now_passing: tuple[str, ...]
    gone: tuple[str, ...]
    """Listed cases that no longer exist."""


class Report(msgspec.Struct, frozen=True, kw_only=True):
    format: Literal["crcc-spec report"] = "crcc-spec report"
    version: Literal[1] = 1
    notice: str = ""
    """That this is not the CRCC's, nor legal advice. Filled in when the file is written."""
    proves: str = ""
    """What a run is evidence of. Filled in likewise."""
    verdict: Verdict
    ending: Ending
    ending_reason: str = ""
    narrowed: list[Narrowing]
    candidate: Identity
    suite: Suite
    finished: str
    """In UTC."""
    command: str
    """Repeats the run."""
    scope: Scope
    readings: list[ReadingFollowed]
    borne_out: Statement | None = None
    """The smallest statement that the answers bear out."""
    stakes: list[Stake] = []
    """Of the readings that are declared, or would have to be."""
    offered_not_declared: tuple[str, ...] = ()
    not_examined: tuple[str, ...] = ()
    """The optional operations in scope that are not offered."""
    known_failures: KnownFailures | None = None
    tally: Tally
    articles: list[ArticleResult]
    causes: list[Cause]
    own_scenarios: OwnResults | None = None
    """Those of `--features`. A disputed one is here alone, and not in `cases` or the tallies."""
    counterexamples: list[Counterexample] = []
    advisories: list[Advisory] = []
    log: str = ""
    """The tail of the candidate's log."""
    cases: list[CaseResult]

    def lawful_cases(self) -> set[str]:
        """The ids of the failed cases that a statement would account for."""
        return {case for cause in self.causes if cause.lawful for case in cause.cases}

    @property
    def exit_status(self) -> Exit:
        if self.ending == "interrupted":
            return Exit.INTERRUPTED
        if self.verdict == "unreachable":
            return Exit.UNREACHABLE
        passes = self.verdict in (
            "conforms",
            "conforms_as_declared",
            "passes_in_scope",
            "passes_with_known_failures",
        )
        return Exit.CONFORMS if passes else Exit.DOES_NOT_CONFORM
