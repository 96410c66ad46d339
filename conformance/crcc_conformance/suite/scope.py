"""What a run examines."""

from decimal import Decimal
from typing import Literal

import msgspec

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
]


class Explored(msgspec.Struct, frozen=True):
    """What `--explore` did. `found` are the ids of the failures that the command `replay` asks."""

    seconds: int
    operations: int
    tried: int
    found: tuple[str, ...]
    replay: str


class Scope(msgspec.Struct, frozen=True):
    """No articles, or no operations, means all of them."""

    articles: tuple[str, ...] = ()
    operations: tuple[str, ...] = ()
    generated: int = GENERATED
    seed: int = SEED
    tolerance: Decimal = CENTAVO
    pinned: dict[str, str] = {}
    """The readings that the examiner chose."""
    cases_file: str | None = None
    figures_file: str | None = None
    earlier_suite: str | None = None
    """The release that exported a workbook, if this one has other cases for the same scope."""
    explored: Explored | None = None
    changed_days: tuple[ChangedDay, ...] = ()
    """Those that the figures file closes or opens."""

    def narrowings(self) -> list[Narrowing]:
        """The ways in which this asks less, or other, than the default run."""
        departs = any(
            reading not in QUESTIONS[question].undeclared
            for question, reading in self.pinned.items()
        )
        found: dict[Narrowing, bool] = {
            "articles": bool(self.articles),
            "operations": bool(self.operations),
            "generated": self.generated < GENERATED and self.cases_file is None,
            "replay": self.cases_file is not None,
            "tolerance": self.tolerance > CENTAVO,
            "reading": departs,
            "earlier_suite": self.earlier_suite is not None,
            "calendar": bool(self.changed_days),
        }
        return [name for name, applies in found.items() if applies]

    def has_article(self, article: str) -> bool:
        return not self.articles or any(f"{article}.".startswith(f"{a}.") for a in self.articles)

    def has(self, article: str, operation: str) -> bool:
        return self.has_article(article) and (not self.operations or operation in self.operations)
