"""Failures as a reader meets them: grouped by cause, with a few examples of each."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import count

from crcc_conformance.reports import values
from crcc_conformance.reports.wording import Wording
from crcc_conformance.suite.cases import PACK_PREFIX
from crcc_conformance.support.text import json_text, printable
from crcc_conformance.verdict.report import CaseResult, Failure, Report
from crcc_reference.registry import operations
from crcc_steps.judge import Difference
from crcc_steps.narration import narrate

_EXAMPLES = 3
_DIFFERENCES = 5
_LOG_LINES = 8
_WORKING_LINES = 60
_ROWS_TOLD = 12
_OF_CELLS = ("refused at ", "left blank: ")
"""How the examiner words a workbook's refusal and its blanks."""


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
    def id(self) -> str:
        return printable(self.case.id)

    @property
    def place(self) -> str:
        origin = self.case.origin
        where = f"{origin.feature}:{origin.line}" if origin else self.say("failure.generated")
        if self.case.id.startswith(PACK_PREFIX):
            where = self.say("failure.session", day=self.case.id.split("/")[1])
        return f"{self.say.article(self.case.article)} · {printable(where)}"

    @property
    def title(self) -> str:
        return self.say.title(self.case.id, self.case.origin) if self.case.origin else ""

    @property
    def readings(self) -> str:
        return ", ".join(self.say.glossed(*each) for each in self.failure.readings.items())

    @property
    def message(self) -> str:
        """What came in place of an answer, if anything did."""
        reply = self.failure.reply
        if reply.kind == "output":
            return ""
        is_from_files = self.case.id.startswith(PACK_PREFIX) or reply.message.startswith(_OF_CELLS)
        is_its_own = reply.kind in ("refusal", "error") and not is_from_files
        text = reply.message if is_its_own else self.say.message(reply.message)
        return self.say.abridged(text, 600) or self.say("failure.no_message")

    @property
    def log(self) -> list[str]:
        return self.say.tail(self.failure.reply.log, _LOG_LINES)

    @property
    def mismatches(self) -> list[Mismatch]:
        return [self._mismatch(each) for each in self.failure.differences[:_DIFFERENCES]]

    @property
    def more(self) -> str:
        left_out = len(self.failure.differences) + self.failure.left_out - _DIFFERENCES
        return self.say("failure.more_differences", n=left_out) if left_out > 0 else ""

    @property
    def scenario(self) -> list[str]:
        """The case in Gherkin, with the right answer. None for one of many rows."""
        failure, say = self.failure, self.say
        if self.case.id.startswith(PACK_PREFIX):
            return []  # It expects only the rows that its session asks for.
        rows = sum(len(value) for value in failure.input.values() if isinstance(value, list))
        if not (failure.input and failure.expected) or rows > _ROWS_TOLD:
            return []
        title = self.title or self.id
        try:
            text = narrate(
                self.case.operation,
                failure.input,
                failure.expected,
                failure.readings,
                title,
                say.lang,
            )
        except (ValueError, ArithmeticError, LookupError):
            return []  # A secret was hidden in one of its values.
        return [printable(line.removeprefix("  ")) for line in text.rstrip("\n").split("\n")]

    def told(self) -> list[str]:
        """The failure, and then its scenario."""
        return [*self.lines(), *self.scenario]

    def lines(self) -> list[str]:
        """The whole failure as plain text. No line starts with a candidate's words."""
        given = self.say.abridged(json_text(self.failure.input), 1200)
        return [
            self.place,
            *([f"  {self.title}"] if self.title else []),
            self.field("case", self.id),
            *([self.field("input", given)] if self.failure.input else []),
            *self.outcome(),
        ]

    def outcome(self) -> list[str]:
        """The lines that say what went wrong."""
        lines = [self.field("readings", self.readings)] if self.readings else []
        lines += [self.field(self.failure.reply.kind, self.message)] if self.message else []
        lines += [self.field("log", f"| {line}") for line in self.log]
        for each in self.mismatches:
            lines.append(self.field("path", ": ".join(filter(None, (each.path, each.remark)))))
            lines += [self.field(key, text, "    ") for key, text in each.figures.items()]
        return [*lines, f"  {self.more}"] if self.more else lines

    def field(self, key: str, text: str, indent: str = "  ") -> str:
        return f"{indent + self.say(f'failure.{key}'):<15} {text}"

    def _mismatch(self, difference: Difference) -> Mismatch:
        say, kind = self.say, difference.kind
        field, path = values.locate(
            difference.path, operations()[self.case.operation].output_fields, say
        )
        compared = {"expected": difference.expected, "received": difference.received}
        if kind == "malformed":
            figures = {k: values.as_sent(v, say) for k, v in compared.items() if v is not None}
        else:
            figures = {key: values.shown(value, field, say) for key, value in compared.items()}
        if kind == "repeated":
            del figures["expected"]
        if difference.off_by:
            size = values.shown(difference.off_by.removeprefix("+"), field, say)
            figures["off_by"] = f"+{size}" if difference.off_by.startswith("+") else size
            figures["allowance"] = say(
                "failure.less_than" if difference.allowance else "failure.exact",
                allowance=values.shown(difference.allowance, field, say),
            )
        if difference.cell:
            figures["cell"] = printable(say.message(difference.cell))
        remark = (
            ""
            if kind == "value"
            else say(f"failure.{kind}", wanted=say.message(difference.wanted or ""))
        )
        return Mismatch(path, remark, figures)


@dataclass(frozen=True)
class Group:
    """A cause. `extent` says how many cases it explains, and of which articles."""

    label: str
    extent: str
    sentence: str
    examples: list[Example]
    more: str
    lawful: bool
    is_plain: bool
    """Whether its sentence says enough for a terminal."""
    working: list[str]
    """Under its heading, how the reference reaches the first figure that diverges in a pack."""


@dataclass(frozen=True)
class Shrunk:
    """A counterexample. What the candidate did is in Gherkin comments, harmless when pasted."""

    comments: list[str]
    working: list[str]
    scenario: str

    @property
    def text(self) -> str:
        return "\n".join([*self.comments, *self.working, self.scenario])


def groups(report: Report, say: Wording, *, illustrated: int) -> list[Group]:
    """Every cause. The first `illustrated` that have something to show carry examples."""
    failed = {case.id: case for case in report.cases if case.failure}
    other = "breach" if any(cause.lawful for cause in report.causes) else "cause"
    found = []
    for number, cause in enumerate(report.causes, start=1):
        examples = []
        is_absence = cause.kind in ("not_offered", "profile", "left_out")
        if illustrated and not is_absence:
            illustrated -= 1
            cases = _varied([failed[each] for each in cause.cases])
            examples = [
                Example(c, c.failure, say)
                for c in cases[: 1 if cause.lawful or cause.divergence else _EXAMPLES]
                if c.failure
            ]
        steps = cause.divergence.working if cause.divergence and examples else ()
        left_out = len(cause.cases) - len(examples)
        found.append(
            Group(
                label=say("failure.lawful" if cause.lawful else f"failure.{other}", n=number),
                extent=f"{say('count.cases', n=len(cause.cases))} · {', '.join(cause.articles)}",
                sentence=say.abridged(cause.es if say.is_spanish else cause.en, 2000),
                examples=examples,
                more=say("failure.more_cases", n=left_out) if examples and left_out else "",
                lawful=cause.lawful,
                is_plain=cause.kind in ("precision", "unrealistic"),
                working=[say("failure.working"), *say.working(steps)] if steps else [],
            )
        )
    return found


def _varied(cases: list[CaseResult]) -> list[CaseResult]:
    """Written cases first, and one of each operation before a second of any."""
    turns: defaultdict[str, Iterator[int]] = defaultdict(count)
    return sorted(cases, key=lambda case: (case.origin is None, next(turns[case.operation])))


def shrunk(report: Report, say: Wording) -> list[Shrunk]:
    found = []
    for each in report.counterexamples:
        case = CaseResult(each.case, each.article, each.operation, None, "failed")
        example = Example(case, each.failure, say)
        lines = [f"{say.article(each.article)} · {example.id}", *example.outcome()]
        working = (
            [say("failure.own_working"), *say.working(each.working[:_WORKING_LINES])]
            if each.working
            else []
        )
        if left_out := each.working[_WORKING_LINES:]:
            working.append(say("failure.more_working", n=len(left_out)))
        told = each.scenario if say.is_spanish else each.scenario_en or each.scenario
        scenario = printable(told.rstrip("\n"), keep_lines=True)
        comments, working = ([f"# {printable(line)}" for line in part] for part in (lines, working))
        found.append(Shrunk(comments, working, scenario))
    return found
