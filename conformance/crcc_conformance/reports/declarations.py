"""What was declared, decided or left unexamined, and what would have to be declared."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any, NamedTuple

from msgspec.structs import asdict

from crcc_conformance.reports.wording import Wording
from crcc_conformance.suite.profiles import EVERY_PROFILE
from crcc_conformance.suite.statement import Statement
from crcc_conformance.support.text import json_text
from crcc_conformance.verdict.report import Report, Stake
from crcc_reference.readings import QUESTIONS
from crcc_steps.expectation import EXACT
from crcc_steps.notation import DATE
from crcc_steps.translation import translated


class Entry(NamedTuple):
    """One line of a statement, and what it means. `table` is empty for the top of the file."""

    table: str
    key: str
    value: Any
    meaning: str

    @property
    def line(self) -> str:
        value = json_text(self.value).replace('","', '", "')
        return f"{self.table}{'.' * bool(self.table)}{self.key} = {value}"


def entries(statement: Statement, stakes: Sequence[Stake], say: Wording) -> Iterator[Entry]:
    """The profiles, and then whatever departs from a run without a statement."""
    profiles = "; ".join(_profile(profile, say) for profile in statement.profiles)
    yield Entry("", "profiles", list(statement.profiles), say("declared.profiles", names=profiles))
    if statement.left_out:
        yield Entry("", "left_out", list(statement.left_out), say("declared.left_out"))
    if statement.inputs != "all":
        yield Entry("", "inputs", statement.inputs, say("declared.inputs"))
    at_stake = {(stake.question, stake.reading): _stake(stake, say) for stake in stakes}
    for question, reading in statement.readings.items():
        meaning = _opening(question, reading, say) + at_stake.get((question, reading), "")
        yield Entry("readings", question, reading, meaning.rstrip())
    for key, value in asdict(statement.precision).items():
        if value != getattr(EXACT, key):
            yield Entry("precision", key, value, say(f"declared.{key}", n=value))


def sections(report: Report, say: Wording) -> dict[str, list[tuple[str, str]]]:
    """Under each heading, lines as a statement spells them, each with its meaning."""
    scope = report.scope
    declared = _departures(scope.statement, report, say)
    needed = _departures(report.borne_out, report, say) if report.borne_out else []
    if not any(cause.lawful for cause in report.causes):
        needed = declared
    found = {
        "declared": [(e.line, _overruled(e, report, say) or e.meaning) for e in declared],
        "decisions": [
            (
                f"{each.question}={each.reading}",
                _opening(each.question, each.reading, say)
                + say(
                    "declared.decision" if each.binds else "declared.unbinding_decision",
                    by=each.by,
                    date=_figure(("date", str(each.date)), say),
                    source=each.source,
                ),
            )
            for each in scope.decisions
        ],
        "to_declare": [
            *((each.line, each.meaning) for each in needed if each not in declared),
            *(
                (each.line, say("declared.withdraw"))
                for each in declared
                if each[:2] not in [other[:2] for other in needed]
            ),
        ],
        "not_examined": [
            (", ".join(say.abridged(name, 60) for name in names), say(f"declared.{key}"))
            for key, names in (
                ("offered", report.offered_not_declared),
                ("optional", report.not_examined),
            )
            if names
        ],
    }
    return {say(f"heading.{key}"): lines for key, lines in found.items() if lines}


def in_brief(report: Report, say: Wording) -> list[str]:
    """What was declared and decided, in as few words as a badge holds."""
    statement = report.scope.statement
    money = {(each.question, each.reading): each.money for each in report.stakes}
    words = []
    for each in _departures(statement, report, say):
        if each.key == "profiles":
            words += [profile.removesuffix(":clearing-house") for profile in each.value]
        elif each.table == "readings" and not _overruled(each, report, say):
            amount = Decimal(money.get((each.key, each.value)) or 0).to_integral_value()
            stake = say("brief.stake", amount=say.pesos(amount)) if amount else ""
            words.append(f"{each.key}={each.value}{stake}")
        elif each.table != "readings":
            value = ", ".join(each.value) if each.key == "left_out" else each.value
            words.append(say(f"brief.{each.key}", n=value))
    if decisions := len(report.scope.decisions):
        words.append(say("brief.decisions", n=decisions))
    return words


def _departures(statement: Statement, report: Report, say: Wording) -> list[Entry]:
    found = list(entries(statement, report.stakes, say))
    return found[1:] if statement.profiles == EVERY_PROFILE else found


def _opening(question: str, reading: str, say: Wording) -> str:
    """The reading in words, as a sentence that another follows."""
    words = say.reading(question, reading)
    return f"{words[0].upper()}{words[1:]}. " if words else ""


def _overruled(entry: Entry, report: Report, say: Wording) -> str:
    decided = report.scope.decided.get(entry.key, entry.value)
    if decided == entry.value:
        return ""
    return say("declared.overruled", reading=decided + say.gloss(entry.key, decided))


def _profile(profile: str, say: Wording) -> str:
    return ", ".join(say(f"profile.{part}") for part in profile.split(":"))


def _stake(stake: Stake, say: Wording) -> str:
    if stake.reading == QUESTIONS[stake.question].first:
        return ""
    return say(
        "declared.money" if Decimal(stake.money or 0) else "declared.no_money",
        amount=say.pesos(Decimal(stake.money or 0)),
        caption=translated(stake.caption, say.lang),
        first=_figure(stake.first, say),
        declared=_figure(stake.declared, say),
    )


def _figure(figure: tuple[str, str], say: Wording) -> str:
    kind, text = figure
    if kind == "amount":
        return say.pesos(Decimal(text))
    if kind == "rate":
        return f"{say.number(Decimal(text).scaleb(2).normalize())} %"
    return DATE.write(text) if kind == "date" and say.is_spanish else translated(text, say.lang)
