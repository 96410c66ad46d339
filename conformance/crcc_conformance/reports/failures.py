"""Failures as a reader meets them: grouped by cause, with a few examples of each."""

from dataclasses import dataclass

from crcc_conformance.reports.wording import Wording
from crcc_conformance.text import json_text, printable
from crcc_conformance.verdict.report import CaseResult, Failure, Report
from crcc_steps.judge import Difference

EXAMPLES = 3
_DIFFERENCES = 5
_LOG_LINES = 8


@dataclass(frozen=True)
class Mismatch:
    """One difference. `figures` pairs a key of wording.toml's [failure] with its text."""

    path: str
    remark: str
    figures: dict[str, str]


@dataclass(frozen=True)
class Example:
    """One failure, in text that is safe to show."""

    case: CaseResult
    failure: Failure
    say: Wording

    @property
    def place(self) -> str:
        origin = self.case.origin
        where = f"{origin.feature}:{origin.line}" if origin else self.say("failure.generated")
        return printable(where)

    @property
    def title(self) -> str:
        origin = self.case.origin
        if origin is None:
            return ""
        which = f" ({self.say('failure.round', n=origin.round)})" if origin.round > 1 else ""
        return self.say.abridged(origin.title, 300) + which

    @property
    def readings(self) -> str:
        return ", ".join(map("=".join, self.failure.readings.items()))

    @property
    def message(self) -> str:
        """What came in place of an answer, if anything did."""
        reply = self.failure.reply
        if reply.kind == "output":
            return ""
        return self.say.abridged(reply.message, 600) or self.say("failure.no_message")

    @property
    def mismatches(self) -> list[Mismatch]:
        return [self._mismatch(each) for each in self.failure.differences[:_DIFFERENCES]]

    @property
    def more(self) -> str:
        left_out = len(self.failure.differences) - _DIFFERENCES
        return self.say("failure.more_differences", n=left_out) if left_out > 0 else ""

    def lines(self) -> list[str]:
        """The whole failure as plain text. No line starts with a candidate's words."""
        say, failure = self.say, self.failure
        fields = {
            "case": printable(self.case.id),
            "operation": self.case.operation,
            "readings": self.readings,
            "input": say.abridged(json_text(failure.input), 1200),
            failure.reply.kind: self.message,
        }
        lines = [f"{say('failure.article', article=self.case.article)} · {self.place}"]
        lines += [f"  {self.title}"] if self.title else []
        lines += [self._field(key, text) for key, text in fields.items() if text]
        lines += [self._field("log", f"| {line}") for line in log_tail(failure.reply.log, say)]
        for each in self.mismatches:
            lines.append(self._field("path", ": ".join(filter(None, (each.path, each.remark)))))
            lines += [self._field(key, text, "    ") for key, text in each.figures.items()]
        return [*lines, f"  {self.more}"] if self.more else lines

    def _field(self, key: str, text: str, indent: str = "  ") -> str:
        return f"{indent + self.say(f'failure.{key}'):<15} {text}"

    def _mismatch(self, difference: Difference) -> Mismatch:
        say = self.say
        figures = {
            key: say("value.nothing") if value is None else say.abridged(json_text(value), 300)
            for key, value in (("expected", difference.expected), ("received", difference.received))
        }
        if difference.off_by:
            figures["off_by"] = difference.off_by
            allowance = difference.allowance
            figures["allowance"] = (
                say("failure.less_than", allowance=allowance) if allowance else say("failure.exact")
            )
        kind, wanted = difference.kind, difference.wanted or ""
        remark = "" if kind == "value" else say(f"failure.{kind}", wanted=wanted)
        return Mismatch(say.abridged(difference.path, 300), remark, figures)


@dataclass(frozen=True)
class Group:
    """A cause. `extent` says how many cases it explains, and of which articles."""

    label: str
    extent: str
    sentence: str
    examples: list[Example]
    more: str


def groups(report: Report, say: Wording, *, illustrated: int) -> list[Group]:
    """Every cause. The first `illustrated` that have something to show carry examples."""
    failed = {case.id: case for case in report.cases if case.failure}
    found = []
    for number, cause in enumerate(report.causes, start=1):
        examples = []
        if illustrated and cause.kind != "not_offered":
            illustrated -= 1
            cases = sorted((failed[each] for each in cause.cases), key=lambda c: c.origin is None)
            examples = [Example(c, c.failure, say) for c in cases[:EXAMPLES] if c.failure]
        left_out = len(cause.cases) - len(examples)
        found.append(
            Group(
                label=say("failure.cause", n=number),
                extent=f"{say('count.cases', n=len(cause.cases))} · {', '.join(cause.articles)}",
                sentence=say.abridged(cause.es if say.is_spanish else cause.en, 1000),
                examples=examples,
                more=say("failure.more_cases", n=left_out) if examples and left_out else "",
            )
        )
    return found


def log_tail(log: str, say: Wording, lines: int = _LOG_LINES) -> list[str]:
    kept = log.rstrip().replace("\r\n", "\n").split("\n")[-lines:] if log.strip() else []
    return [say.abridged(line.expandtabs(4), 300) for line in kept]
