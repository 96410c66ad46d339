"""What a run examines."""

from datetime import date
from decimal import Decimal
from typing import Literal

import msgspec
from msgspec.structs import replace

from crcc_conformance.suite.statement import Decision, Statement
from crcc_reference.figures import ChangedDay
from crcc_reference.readings import QUESTIONS
from crcc_steps.case import CENTAVO

GENERATED = 100
SEED = 0

Narrowing = Literal[
    "articles",
    "operations",
    "generated",
    "replay",
    "tolerance",
    "reading",
    "earlier_suite",
    "calendar",
    "profiles",
    "other_statement",
    "tables",
]


class Explored(msgspec.Struct, frozen=True):
    """What `--explore` did. `found` are the ids of the failures that the command `replay` asks."""

    seconds: int
    operations: int
    tried: int
    found: tuple[str, ...]
    replay: str


class PackScope(msgspec.Struct, frozen=True):
    """The sessions of a pack that was graded. `unexamined` are tables that none of them has."""

    segment: str
    role: str
    first: date
    last: date
    sessions: int
    unexamined: tuple[str, ...] = ()
    simulated: bool = False
    """A user's own days have no seed."""


class Scope(msgspec.Struct, frozen=True):
    """No articles, or no operations, means all of them."""

    articles: tuple[str, ...] = ()
    operations: tuple[str, ...] = ()
    generated: int = GENERATED
    seed: int = SEED
    tolerance: Decimal = CENTAVO
    pinned: dict[str, str] = {}
    """The readings that are required: those decided, declared, or chosen by the examiner."""
    cases_file: str | None = None
    figures_file: str | None = None
    earlier_suite: str | None = None
    """The release that exported a workbook, if this one has other cases for the same scope."""
    explored: Explored | None = None
    changed_days: tuple[ChangedDay, ...] = ()
    """Those that the figures file closes or opens."""
    statement: Statement = Statement()
    statement_file: str | None = None
    profiles: tuple[str, ...] = ()
    """If only some of the statement's are examined."""
    other_statement: bool = False
    """Whether the cases were chosen under a statement that asks less, or other, than this one."""
    decisions: tuple[Decision, ...] = ()
    review_file: str | None = None
    pack: PackScope | None = None

    @property
    def decided(self) -> dict[str, str]:
        return {each.question: each.reading for each in self.decisions if each.binds}

    @property
    def chosen(self) -> dict[str, str]:
        """The readings of `--reading`."""
        return {q: reading for q, reading in self.pinned.items() if self.basis(q) == "pinned"}

    def basis(self, question: str) -> Literal["decided", "declared", "pinned"] | None:
        if question in self.decided:
            return "decided"
        if question in self.statement.readings:
            return "declared"
        return "pinned" if question in self.pinned else None

    @property
    def asked(self) -> Statement:
        """The statement, with just the profiles that are examined."""
        return replace(self.statement, profiles=self.profiles) if self.profiles else self.statement

    def narrowings(self) -> list[Narrowing]:
        """The ways in which this asks less, or other, than the default run."""
        departs = any(
            reading not in QUESTIONS[question].undeclared
            for question, reading in self.chosen.items()
        )
        found: dict[Narrowing, bool] = {
            "articles": bool(self.articles),
            "operations": bool(self.operations),
            "generated": self.generated < GENERATED and self.cases_file is None,
            "replay": self.cases_file is not None,
            "tolerance": self.tolerance > CENTAVO,
            "reading": departs,
            "earlier_suite": self.earlier_suite is not None,
            "profiles": bool(self.profiles),
            "other_statement": self.other_statement,
            "tables": bool(self.pack and self.pack.unexamined),
            "calendar": bool(self.changed_days),
        }
        return [name for name, applies in found.items() if applies]

    def has_article(self, article: str) -> bool:
        return not self.articles or any(f"{article}.".startswith(f"{a}.") for a in self.articles)

    def has(self, article: str, operation: str) -> bool:
        return self.has_article(article) and (not self.operations or operation in self.operations)
