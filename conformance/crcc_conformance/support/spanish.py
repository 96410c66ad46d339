"""The examiner's own English messages in Spanish, for `--lang es`.

Stored reports keep them in English. A message is translated clause by clause, from `spanish.toml`.
"""

import re
import tomllib
from collections.abc import Callable
from contextvars import ContextVar
from functools import cache
from pathlib import Path

language = ContextVar("language", default="en")
"""Of what the command says beside its report: errors, notices and progress."""

BETWEEN_CLAUSES = re.compile(r"(\n *|: |; )")
_SLOT = re.compile(r"(\{[#=@,cn]?\})")
_NUMBER = re.compile(r"(?<![\w.])[0-9]+(?:,[0-9]{3})*(?:\.[0-9]+)?")
_PATTERNS = {"{#}": rf"(-?{_NUMBER.pattern}…?)", "{@}": r"([0-9]{4}-[0-9]{2}-[0-9]{2})"}
_QUOTES_CANDIDATE = re.compile(r'(the candidate .*?(?<!timed out)(?<!"protocol"))(: .*)', re.DOTALL)
_LONGEST = 3_000


def told(text: str) -> str:
    """What has «» was written in Spanish, and quotes someone's scenario."""
    return spanish(text) if language.get() == "es" and "«" not in text else text


def spanish(text: str) -> str:
    """A clause of no known form stays as it is, and so does whatever a candidate sent."""
    ours, theirs = match.groups() if (match := _QUOTES_CANDIDATE.fullmatch(text)) else (text, "")
    if "; " in ours:
        # The semicolon between two holidays of one date ends no clause.
        ours = _coinciding().sub(lambda both: " y ".join(map(_clause, both.groups())), ours)
    return "".join(map(_clause, BETWEEN_CLAUSES.split(ours))) + theirs


def spanish_working(line: str) -> str:
    """One line of `suite.working.step_lines`: a numbered step, or a formula below one."""
    if step := re.fullmatch(r"( *[0-9]+\. )(.*)", line):
        return step[1] + spanish(step[2])
    return _figures(line).replace(" if ", " si ").replace(" otherwise ", " si no, ")


@cache
def wordings() -> dict[str, str]:
    stored = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
    found: dict[str, str] = stored["clauses"] | stored["predicates"]
    for english, wording in stored["predicates"].items():
        moved = re.sub(r"\{([0-9])\}", lambda slot: f"{{{int(slot[1]) + 1}}}", wording)
        found[f"{{}} {english}"] = f"{{0}} {moved}"
    return found


@cache
def _coinciding() -> re.Pattern[str]:
    from crcc_reference.holiday_rules import MOVED, holiday_rules

    names = "|".join(re.escape(each.name) for place in holiday_rules().values() for each in place)
    holiday = f"((?:{names})(?:{re.escape(MOVED)})?)"
    return re.compile(f"{holiday}; {holiday}")


def _clause(text: str) -> str:
    for form, slots, wording in _forms() if len(text) <= _LONGEST else ():
        if match := form.fullmatch(text):
            values = zip(slots, match.groups(), strict=True)
            return wording.format(*(_FILLERS.get(slot, str)(value) for slot, value in values))
    return text


def _figures(text: str) -> str:
    def colombian(number: re.Match[str]) -> str:
        whole, point, decimals = number[0].replace(",", "").partition(".")
        return f"{int(whole):,}".replace(",", ".") + "," * bool(point) + decimals

    return _NUMBER.sub(colombian, text)


def _choice(text: str) -> str:
    from crcc_reference.fields import spanish_choice

    try:
        return spanish_choice(text)
    except KeyError:
        return text


def _nested(text: str) -> str:
    """Ours are short, and the limit bounds the depth that someone's long name could reach."""
    return _clause(text) if len(text) <= 400 else text


_FILLERS: dict[str, Callable[[str], str]] = {
    "{}": _nested,
    "{#}": _figures,
    "{n}": _figures,
    "{c}": _choice,
    "{,}": lambda items: "; ".join(
        _nested(item) for item in re.split(r"(?<=[0-9)]), (?=[0-9])", items)
    ),
}


@cache
def _forms() -> list[tuple[re.Pattern[str], list[str], str]]:
    """Those with most words of their own first."""
    forms = []
    for english in sorted(wordings(), key=lambda form: -len(_SLOT.sub("", form))):
        parts = _SLOT.split(english)
        pattern = "".join(
            _PATTERNS.get(part, "(.*?)") if index % 2 else re.escape(part)
            for index, part in enumerate(parts)
        )
        forms.append((re.compile(pattern), parts[1::2], wordings()[english]))
    return forms
