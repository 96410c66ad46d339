"""Runs side by side: by article, and down to each case that does not end alike in all."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from crcc_conformance.reports.failures import Example, Group, groups
from crcc_conformance.reports.overview import Overview
from crcc_conformance.reports.wording import Wording
from crcc_conformance.support.layout import aligned
from crcc_conformance.support.text import printable
from crcc_conformance.verdict.report import CaseResult, ReadingFollowed, Report
from crcc_reference.articles import articles
from crcc_reference.questions import register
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

    @cached_property
    def causes(self) -> list[Group]:
        return groups(self.overview.report, self.overview.say, illustrated=0)

    @cached_property
    def lawful(self) -> set[str]:
        return self.overview.report.lawful_cases()

    @cached_property
    def readings(self) -> dict[str, ReadingFollowed]:
        """By question. A reading that the answers bear out replaces the suite's own."""
        report = self.overview.report
        shown = report.borne_out.readings if report.borne_out else {}
        return {
            each.question: (
                ReadingFollowed(each.question, shown[each.question], "shown")
                if each.basis == "adopted" and each.question in shown
                else each
            )
            for each in report.readings
        }

    def outcome(self, result: CaseResult | None) -> str:
        """A case's fate, with a lawful difference told from a breach."""
        return "lawful" if result and result.id in self.lawful else _fate(result)


def _fate(result: CaseResult | None) -> Fate:
    return _FATES.get(result.status if result else "", "unexamined")


@dataclass(frozen=True)
class CaseRow:
    """One case in each run; None where a run did not have it."""

    case: CaseResult
    results: tuple[CaseResult | None, ...]

    @cached_property
    def fates(self) -> tuple[Fate, ...]:
        return tuple(map(_fate, self.results))

    @property
    def differs(self) -> bool:
        return len(set(self.fates)) > 1

    def change(self, *, is_one_system: bool) -> str:
        """Only between two runs of one system does a case break or get mended."""
        if not {"passed", "failed"} <= set(self.fates):
            return "uneven"
        return (
            _CHANGES[self.fates[0], self.fates[1]]
            if is_one_system and len(self.fates) == 2
            else "split"
        )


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
        is_one_system = len({report.candidate.name for _, report in reports}) == 1
        differing = [
            (row.change(is_one_system=is_one_system), row) for row in self.rows if row.differs
        ]
        self.changes: dict[str, list[CaseRow]] = {
            change: rows
            for change in ("broke", "mended", "split", "uneven")
            if (rows := [row for kind, row in differing if kind == change])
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
        """Why a difference may not be the systems' own, or may not show in the cases."""
        reports = [run.overview.report for run in self.runs]
        terms: dict[str, set[object]] = {
            "suites": {report.suite.digest for report in reports},
            "seeds": {report.scope.seed for report in reports if report.scope.generated},
            "terms": {
                repr((sorted(s.pinned.items()), s.tolerance.normalize(), s.statement))
                for s in (report.scope for report in reports)
            },
        }
        found = [self.say(f"compare.{key}") for key, values in terms.items() if len(values) > 1]
        return (
            [*found, self.say("compare.read_apart", n=len(self.readings))]
            if self.readings
            else found
        )

    @cached_property
    def readings(self) -> dict[str, list[ReadingFollowed | None]]:
        """Each run's reading of the questions on which they part, though every case may pass."""
        found = {}
        for question in dict.fromkeys(key for run in self.runs for key in run.readings):
            followed = [run.readings.get(question) for run in self.runs]
            if (
                len({each.reading for each in followed if each and each.basis != "undetermined"})
                > 1
            ):
                found[question] = followed
        return found

    def question(self, question: str) -> str:
        titles = {doubt.id: doubt.title for doubt in register()}
        return self.say.data(titles[question]) if question in titles else printable(question)

    def heading(self, number: str) -> str:
        return self.say.article(number) if number in articles() else printable(number)

    def cells(self, rows: Sequence[CaseRow]) -> Iterator[tuple[str, str]]:
        """For each run, the worst outcome among these cases, and their count in words."""
        for place, run in enumerate(self.runs):
            count = Counter(run.outcome(row.results[place]) for row in rows)
            examined, wrong = len(rows) - count["unexamined"], count["failed"] + count["lawful"]
            if worst := next((key for key in ("failed", "lawful", "passed") if count[key]), None):
                yield worst, self.say(f"compare.all_{worst}", n=wrong or examined, total=examined)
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
            causes = [f"{each.label} · {each.extent}: {each.sentence}" for each in run.causes]
            yield from (f"    {printable(line)}" for line in say.first(causes, _LISTED))
        labelled = {**self.articles, say("column.total"): self.rows}.items()
        table = [
            [say("column.article"), *(f"[{r.label}]" for r in self.runs), say("compare.column")]
        ]
        for label, rows in labelled:
            differing = say.number(sum(row.differs for row in rows))
            table.append([printable(label), *(text for _, text in self.cells(rows)), differing])
        yield from ("", *aligned(table, [False, *[True] * (len(self.runs) + 1)]))
        yield from self._reading_lines()
        for change, rows in self.changes.items():
            yield from ("", f"{say(f'compare.{change}', n=len(rows))}:")
            yield from (f"  {line}" for line in say.first(list(map(self._line, rows)), _LISTED))
        yield from ("", *self.cautions, self.summary)

    def _reading_lines(self) -> Iterator[str]:
        say = self.say
        yield from ("", f"{say('compare.readings')}:") if self.readings else ()
        for question, followed in self.readings.items():
            yield f"  {self.question(question)}"
            for run, each in zip(self.runs, followed, strict=True):
                said = (
                    f"{say.glossed(question, each.reading)} ({say(f'basis.{each.basis}')})"
                    if each
                    else say("compare.unexamined")
                )
                yield f"    [{run.label}] {said}"

    def _line(self, row: CaseRow) -> str:
        said = ", ".join(
            f"[{run.label}] {self.say(f'compare.{run.outcome(result)}')}"
            for run, result in zip(self.runs, row.results, strict=True)
        )
        return f"{printable(row.case.id)}  {said}"
