"""What every report says of the run as a whole. All text returned here is safe to show."""

from dataclasses import dataclass
from typing import Literal, get_args

from crcc_conformance.reports.declarations import sections
from crcc_conformance.reports.own import OwnSection
from crcc_conformance.reports.wording import Wording
from crcc_conformance.suite.scope import GENERATED
from crcc_conformance.support.text import printable
from crcc_conformance.verdict.report import Report, Status, Tally
from crcc_reference.readings import QUESTIONS
from crcc_steps.case import CENTAVO

Tone = Literal["good", "partial", "bad"]

_NAMED = 5
"""The most failing articles that the verdict's line names."""
_STATUSES: tuple[Status, ...] = get_args(Status)
_WORST_FIRST: tuple[Status, ...] = ("failed", "not_run", "known_failure", "passed", "not_required")
_TONES: dict[Status, Tone] = {"passed": "good", "failed": "bad"}


@dataclass(frozen=True)
class Row:
    """One line of the table by article."""

    article: str
    heading: str
    counts: list[str]
    result: str = ""
    tone: Tone | None = None


@dataclass(frozen=True)
class Overview:
    report: Report
    say: Wording

    @property
    def tone(self) -> Tone:
        if self.report.verdict in ("conforms", "conforms_as_declared"):
            return "good"
        if self.report.verdict in ("differs", "disputed"):
            return "partial"
        return "bad" if self.report.exit_status else "partial"

    @property
    def verdict(self) -> str:
        return self.say(f"verdict.{self.report.verdict}")

    @property
    def counts(self) -> str:
        """What follows the verdict, on its line."""
        report, say, tally = self.report, self.say, self.report.tally
        if report.verdict == "unreachable":
            return say("count.nothing")
        statuses: list[Status] = ["failed" if tally.failed else "passed"]
        statuses += [status for status in _STATUSES[2:] if getattr(tally, status)]
        parts = [
            say(f"count.{status}", n=getattr(tally, status), total=len(report.cases))
            for status in statuses
        ]
        if report.verdict == "differs":
            parts[0] = say("count.differs", n=tally.failed, total=len(report.cases))
        elif lawful := sum(len(cause.cases) for cause in report.causes if cause.lawful):
            parts.insert(1, say("count.lawful", n=lawful))
        if 0 < len(failing := self._breached) <= _NAMED:
            parts[0] += f" ({', '.join(failing)})"
        if disputed := report.own_scenarios and len(report.own_scenarios.disputed):
            parts.append(say("count.disputed", n=disputed))
        if outdated := sum(len(ids) for ids in self.outdated.values()):
            parts.append(say("count.outdated", n=outdated))
        return ", ".join([*parts, *self.qualifiers])

    @property
    def _breached(self) -> list[str]:
        """The articles with a failure that is no lawful difference."""
        lawful = self.report.lawful_cases()
        found = {
            c.article for c in self.report.cases if c.status == "failed" and c.id not in lawful
        }
        return [each.article for each in self.report.articles if each.article in found]

    @property
    def declarations(self) -> dict[str, list[tuple[str, str]]]:
        return sections(self.report, self.say)

    @property
    def own(self) -> OwnSection | None:
        results = self.report.own_scenarios
        return OwnSection(results, self.say) if results else None

    @property
    def verdict_line(self) -> str:
        return f"{self.verdict}: {self.counts}."

    @property
    def qualifiers(self) -> list[str]:
        """In a word or two each, how the run fell short of a full one, beyond its verdict."""
        report = self.report
        is_said = report.verdict in ("passes_in_scope", "unreachable")
        keys = ["narrowed"] if report.narrowed and not is_said else []
        if report.ending in ("stopped", "interrupted"):
            keys.append(report.ending)
        return [self.say(f"qualifier.{key}") for key in keys]

    @property
    def ending(self) -> str:
        """Why the run did not finish, if it did not."""
        if self.report.ending == "complete":
            return ""
        reason = self.say.abridged(self.say.message(self.report.ending_reason), 2500)
        return self.say(f"ending.{self.report.ending}", reason=reason)

    @property
    def narrowings(self) -> list[str]:
        scope, say = self.report.scope, self.say
        departures = [
            say.glossed(question, reading)
            for question, reading in scope.chosen.items()
            if reading not in QUESTIONS[question].undeclared
        ]
        values: dict[str, str | int] = {
            "articles": ", ".join(scope.articles),
            "operations": ", ".join(scope.operations),
            "generated": scope.generated,
            "full": GENERATED,
            "file": scope.cases_file or "",
            "release": scope.earlier_suite or "",
            "tolerance": say.pesos(scope.tolerance),
            "centavo": say.pesos(CENTAVO),
            "profiles": ", ".join(scope.profiles),
            "tables": ", ".join(scope.pack.unexamined if scope.pack else ()),
            "readings": ", ".join(departures),
            "days": "; ".join(
                say(
                    f"value.day_{'closed' if each.closed else 'opened'}",
                    day=str(each.day),
                    place=say(f"value.{each.calendar}"),
                    source=say.abridged(each.source, 120),
                )
                for each in scope.changed_days
            ),
        }
        return [say(f"narrowed.{name}", **values) for name in self.report.narrowed]

    @property
    def limits(self) -> list[str]:
        return [self.ending, *self.narrowings] if self.ending else self.narrowings

    @property
    def _explored(self) -> str:
        if not (done := self.report.scope.explored):
            return ""
        counts = {"tried": done.tried, "operations": done.operations, "found": len(done.found)}
        return self.say("value.explored", seconds=done.seconds, **counts)

    @property
    def facts(self) -> dict[str, str]:
        """Who was examined, by what, and how. Each key has its label in wording.toml."""
        report, say, scope = self.report, self.say, self.report.scope
        name = say.abridged(report.candidate.name, 120) or say("value.unnamed")
        version = say.abridged(report.candidate.version, 80)
        written = sum(case.origin is not None for case in report.cases)
        whole = "declared" if scope.statement.departs else "full"
        extent = say(f"value.{'narrowed' if report.narrowed else whole}_scope")
        cases = say("value.cases", written=written, generated=len(report.cases) - written)
        if pack := scope.pack:
            days = {"first": str(pack.first), "last": str(pack.last)}
            extent = say(
                "value.pack", profile=f"{pack.segment}:{pack.role}", n=pack.sessions, **days
            )
            cases = say("count.cases", n=len(report.cases))
        known = report.known_failures
        facts = {
            "candidate": say("value.candidate", name=name, version=version) if version else name,
            "via": printable(say.message(report.candidate.via)),
            "suite": f"crcc-spec {report.suite.version}",
            "digest": f"sha256:{report.suite.digest}",
            "finished": report.finished.replace("T", " ").replace("Z", " UTC"),
            "scope": f"{extent}; {cases}" if report.cases else extent,
            "tolerance": say("value.tolerance", amount=say.pesos(scope.tolerance)),
            "figures": printable(scope.figures_file or ""),
            "statement": printable(scope.statement_file or ""),
            "review": printable(scope.review_file or ""),
            "known": (
                say("value.known", n=known.listed, file=known.file) if known else say("value.none")
            ),
            "explored": self._explored,
            "seed": "" if scope.pack and not scope.pack.simulated else str(scope.seed),
            "replay": printable(scope.explored.replay if scope.explored else ""),
            "command": printable(report.command),
        }
        return {key: value for key, value in facts.items() if value}

    @property
    def readings(self) -> list[tuple[str, str, str]]:
        """Each `question=reading`, its gloss and its basis. The adopted ones are in report.json."""
        say = self.say
        return [
            (
                f"{each.question}={each.reading}",
                say.gloss(each.question, each.reading),
                say(f"basis.{each.basis}"),
            )
            for each in self.report.readings
            if each.basis != "adopted"
        ]

    @property
    def outdated(self) -> dict[str, list[str]]:
        """Under each heading, the ids that must leave the known-failures file."""
        known = self.report.known_failures
        if known is None:
            return {}
        return {
            self.say(f"heading.{key}", file=known.file): [printable(each) for each in ids]
            for key, ids in (("now_passing", known.now_passing), ("gone", known.gone))
            if ids
        }

    @property
    def id_lists(self) -> dict[str, list[str]]:
        """The outdated entries, and then the known failures that did fail."""
        known = [
            printable(case.id)
            + (f" · {self.say.title(case.id, case.origin)}" if case.origin else "")
            for case in self.report.cases
            if case.status == "known_failure"
        ]
        return self.outdated | ({self.say("heading.known"): known} if known else {})

    @property
    def log(self) -> list[str]:
        """The candidate's last words, when no failure is there to show them."""
        return self.say.tail(self.report.log, 20) if self.report.ending == "unreachable" else []

    @property
    def advisories(self) -> dict[str, list[str]]:
        """Under each sentence, the nonsense that was not refused."""
        groups: dict[str, list[str]] = {}
        for each in self.report.advisories:
            if each.reply.kind not in ("refusal", "not_offered"):
                key = "output" if each.reply.kind == "output" else "broke"
                groups.setdefault(key, []).append(
                    f"{each.operation} ({self.say.message(each.nonsense)})"
                )
        return {self.say(f"advisory.{key}", n=len(items)): items for key, items in groups.items()}

    @property
    def columns(self) -> list[Status]:
        """The statuses that the table by article counts."""
        return [s for s in _STATUSES if s in ("passed", "failed") or getattr(self.report.tally, s)]

    @property
    def rows(self) -> list[Row]:
        """Empty when no case was run."""
        if self.report.verdict == "unreachable":
            return []
        rows, breached = [], self._breached
        for each in self.report.articles:
            worst = next(status for status in _WORST_FIRST if getattr(each.tally, status))
            result, tone = self.say(f"result.{worst}"), _TONES.get(worst, "partial")
            if worst == "failed" and each.article not in breached:
                result, tone = self.say("result.differs"), "partial"
            heading = self.say.data(each.heading) or self.say("value.no_heading")
            rows.append(Row(each.article, heading, self._counted(each.tally), result, tone))
        return [*rows, Row(self.say("column.total"), "", self._counted(self.report.tally))]

    def _counted(self, tally: Tally) -> list[str]:
        return [self.say.number(getattr(tally, status)) for status in self.columns]
