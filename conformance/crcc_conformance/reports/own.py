"""A reviewer's own scenarios in a report: what became of each, and the grounds of each dispute."""

from collections import Counter
from dataclasses import dataclass

from crcc_conformance.reports.failures import Example, Mismatch
from crcc_conformance.reports.wording import Wording
from crcc_conformance.support.text import printable
from crcc_conformance.verdict.own_result import Dispute, OwnResult, OwnResults
from crcc_conformance.verdict.report import CaseResult, Failure
from crcc_steps.language import KEYWORDS
from crcc_steps.reply import Reply
from crcc_steps.story import READING

_LISTED = 40
_EXPLAINED = 20
_SIDES = {"expected": "reference", "received": "scenario"}


@dataclass(frozen=True)
class Disputed:
    example: Example
    mismatches: list[Mismatch]
    remarks: list[str]
    reading_steps: list[str]
    """What the scenario would have to say for the reference to agree."""
    working: list[str]

    def lines(self) -> list[str]:
        example, say = self.example, self.example.say
        lines = [example.place, f"  {example.title}"]
        lines += [example.field("readings", example.readings)] if example.readings else []
        for each in self.mismatches:
            lines.append(example.field("path", each.path))
            lines += [example.field(key, text, "    ") for key, text in each.figures.items()]
        lines += [f"  {line}" for line in filter(None, [example.more, *self.remarks])]
        lines += [f"    {step}" for step in self.reading_steps]
        working = [say("failure.own_working"), *self.working] if self.working else []
        return [*lines, *(f"  {line}" for line in working)]


@dataclass(frozen=True)
class OwnSection:
    results: OwnResults
    say: Wording

    @property
    def heading(self) -> str:
        counts = Counter(each.status for each in self.results.cases)
        parts = (
            f"{self.say(f'own.{status}')}: {self.say.number(n)}" for status, n in counts.items()
        )
        return f"{self.say('own.heading')} ({'; '.join(parts)})"

    @property
    def listing(self) -> list[str]:
        """Those that did not simply pass come first, and are never the ones left out."""
        ordered = sorted(self.results.cases, key=lambda each: each.status == "passed")
        notable = sum(each.status != "passed" for each in ordered)
        unread = [self.say("own.unread", file=name) for name in self.results.unread]
        return [
            *self.say.first([self._line(each) for each in ordered], max(_LISTED, notable)),
            *self.say.first(unread, _LISTED),
        ]

    def _line(self, result: OwnResult) -> str:
        place = printable(f"{result.origin.feature}:{result.origin.line}")
        title = self.say.title(result.id, result.origin)
        return f"{self.say(f'own.{result.status}')} · {place} · {title}"

    @property
    def disputes(self) -> list[Disputed]:
        shown = self.results.disputed[:_EXPLAINED]
        return [self._disputed(each, each.dispute) for each in shown if each.dispute]

    def _disputed(self, result: OwnResult, dispute: Dispute) -> Disputed:
        say = self.say
        case = CaseResult(result.id, result.article, result.operation, result.origin, "failed")
        failure = Failure(
            dispute.input, dispute.readings, None, Reply("output"), dispute.differences
        )
        example = Example(case, failure, say)
        sentence, keyword = READING.in_lang(dispute.lang), KEYWORDS[dispute.lang]["given"]
        steps = [
            f"{keyword} {line.text}"
            for pair in dispute.holds_under.items()
            for line in sentence.write({"reading": pair}, tidy=False)
        ]
        return Disputed(
            example,
            mismatches=[
                Mismatch(
                    each.path,
                    "",
                    {
                        _SIDES.get(k, k): text
                        for k, text in each.figures.items()
                        if k != "allowance"
                    },
                )
                for each in example.mismatches
            ],
            remarks=[say(f"own.{dispute.candidate}"), *([say("own.holds_under")] if steps else [])],
            reading_steps=steps,
            working=say.working(dispute.working),
        )
