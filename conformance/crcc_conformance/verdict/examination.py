"""What every source of replies hands to the verdict."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from crcc_conformance.suite.own import OwnFeatures
from crcc_conformance.suite.scope import Scope
from crcc_conformance.verdict.known import Known
from crcc_conformance.verdict.marks import Marks
from crcc_conformance.verdict.report import CaseResult, Cause, Ending, Identity, Report
from crcc_reference.figures import Figures
from crcc_reference.law import Law
from crcc_steps.case import Case
from crcc_steps.reply import Reply

INTERRUPTED = "the run was interrupted"

Ask = Callable[[str, Mapping[str, Any]], Reply]
"""Puts one more input of an operation to the candidate."""


@dataclass(frozen=True)
class Examination:
    """A case without a reply was not run."""

    candidate: Identity
    scope: Scope
    figures: Figures
    cases: Sequence[Case]
    replies: Mapping[str, Reply]
    command: str
    known: Known | None = None
    ending: Ending = "complete"
    ending_reason: str = ""
    ask: Ask | None = None
    """Only while a live candidate can be asked again."""
    log: Callable[[], str] = str
    locate: Callable[[str, str], str] | None = None
    """Where an answer stands in the user's files, from a case's id and a difference's path."""
    own_causes: Callable[[Sequence[CaseResult]], Iterable[Cause]] = lambda results: ()
    """Causes that only the source can know. They come first, and their cases get no other."""
    retell: Callable[[Report, Law], Report] = lambda report, law: report
    """Regroups and abridges the failures, under the readings that they follow. No verdict moves."""
    marks: Marks = field(default_factory=Marks)
    """Replies that the source judged as they arrived."""
    own: OwnFeatures | None = None
    """A reviewer's scenarios. Those in scope are among `cases` too."""
