"""Runs side by side: by article, and down to each case that does not end alike in all."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from crcc_conformance.reports.failures import Example
from crcc_conformance.reports.overview import Overview
from crcc_conformance.reports.wording import Wording
from crcc_conformance.support.layout import aligned
from crcc_conformance.support.text import printable
from crcc_conformance.verdict.report import CaseResult, Report
from crcc_reference.articles import articles
from crcc_reference.registry import article_order, operations

Fate = Literal["passed", "failed", "unexamined"]
"""How a case ended. Admitting a failure does not change it."""

_FATES: dict[str, Fate] = {"passed": "passed", "failed": "failed", "known_failure": "failed"}
_CHANGES = {("failed", "passed"): "mended", ("passed", "failed"): "broke"}
_LISTED = 8


@dataclass(frozen=True)
class Run:
    label: str
    folder: str
    overview: Overview


@dataclass(frozen=True)
class CaseRow:
    """One case in each run; None where a run did not have it."""

    case: CaseResult
    results: tuple[CaseResult | None, ...]

    @cached_property
    def fates(self) -> tuple[Fate, ...]:
        return tuple(_FATES.get(r.status if r else "", "unexamined") for r in self.results)

    @property
    def differs(self) -> bool:
        return len(set(self.fates)) > 1

    @property
    def change(self) -> str:
        if not {"passed", "failed"} <= set(self.fates):
            return "uneven"
        return _CHANGES[self.fates[0], self.fates[1]] if len(self.fates) == 2 else "split"


class Matrix:
    def __init__(self, reports: Sequence[tuple[str, Report]], say: Wording) -> None:
        self.say = say
        self.runs = [
            Run(str(number), printable(folder), Overview(report, say))
            for number, (folder, report) in enumerate(reports, start=1)
        ]
        by_id = [{case.id: case for case in report.cases} for _, report in reports]
        grouped = defaultdict(list)
        for case in {key: case for each in by_id for key, case in each.items()}.values():
            grouped[case.article].append(CaseRow(case, tuple(each.get(case.id) for each in by_id)))
        self.articles = {number: grouped[number] for number in sorted(grouped, key=article_order)}
        self.rows = [row for rows in self.articles.values() for row in rows]
        self.changes: dict[str, list[CaseRow]] = {
            change: rows
            for change in ("broke", "mended", "split", "uneven")
            if (rows := [row for row in self.rows if row.differs and row.change == change])
        }

    @property
    def summary(self) -> str:
        if not self.changes:
            return self.say("compare.alike", n=len(self.rows))
        parts = (self.say(f"compare.{key}", n=len(rows)) for key, rows in self.changes.items())
        differing = sum(map(len, self.changes.values()))
        return self.say("compare.differ", n=differing, total=len(self.rows), parts="; ".join(parts))

    @property
    def cautions(self) -> list[str]:
        """Why a difference may not be the systems' own."""
        reports = [run.overview.report for run in self.runs]
        terms: dict[str, set[object]] = {
            "suites": {report.suite.digest for report in reports},
            "seeds": {report.scope.seed for report in reports if report.scope.generated},
            "terms": {
                repr((sorted(s.pinned.items()), s.tolerance.normalize(), s.statement))
                for s in (report.scope for report in reports)
            },
        }
        return [self.say(f"compare.{key}") for key, values in terms.items() if len(values) > 1]

    def heading(self, number: str) -> str:
        return self.say.article(number) if number in articles() else printable(number)

    def cells(self, rows: Sequence[CaseRow]) -> Iterator[tuple[Fate, str]]:
        """For each run, the worst fate among these cases, and their count in words."""
        for place in range(len(self.runs)):
            count = Counter(row.fates[place] for row in rows)
            if examined := count["passed"] + count["failed"]:
                fate: Fate = "failed" if count["failed"] else "passed"
                yield fate, self.say(f"compare.all_{fate}", n=count[fate], total=examined)
            else:
                yield "unexamined", self.say("compare.unexamined")

    def details(self, result: CaseResult | None) -> list[str]:
        if not (result and result.failure and result.operation in operations()):
            return []
        return Example(result, result.failure, self.say).outcome()

    def lines(self) -> Iterator[str]:
        """For a terminal."""
        say = self.say
        for run in self.runs:
            yield f"[{run.label}] {run.folder}: {run.overview.facts['candidate']}"
            yield f"    {run.overview.verdict_line}"
        labelled = {**self.articles, say("column.total"): self.rows}.items()
        table = [
            [say("column.article"), *(f"[{r.label}]" for r in self.runs), say("compare.column")]
        ]
        for label, rows in labelled:
            differing = say.number(sum(row.differs for row in rows))
            table.append([printable(label), *(text for _, text in self.cells(rows)), differing])
        yield from ("", *aligned(table, [False, *[True] * (len(self.runs) + 1)]))
        for change, rows in self.changes.items():
            yield from ("", f"{say(f'compare.{change}', n=len(rows))}:")
            yield from (f"  {line}" for line in say.first(list(map(self._line, rows)), _LISTED))
        yield from ("", *self.cautions, self.summary)

    def _line(self, row: CaseRow) -> str:
        fates = zip(self.runs, row.fates, strict=True)
        said = ", ".join(f"[{run.label}] {self.say(f'compare.{fate}')}" for run, fate in fates)
        return f"{printable(row.case.id)}  {said}"
