"""The examiner's own English messages in Spanish, for `--lang es`.

Stored reports keep them in English. `spanish.toml` gives each one's form, and its Spanish.
"""

import re
import tomllib
from functools import cache
from pathlib import Path

_SLOT = re.compile(r"(\{#?\})")
_PATTERNS = {"{}": "(.*?)", "{#}": r"(-?[0-9][0-9,]*(?:\.[0-9]+)?…?)"}
_NUMBER = re.compile(r"(?<![\w.])[0-9][0-9,]*(?:\.[0-9]+)?")
_LONGEST = 3_000


def spanish(text: str) -> str:
    """A text of no known form, such as a system's own error, stays as it is."""
    for form, slots, wording in _forms() if len(text) <= _LONGEST else ():
        if match := form.fullmatch(text):
            values = zip(slots, match.groups(), strict=True)
            return wording.format(*(_figures(v) if s == "{#}" else spanish(v) for s, v in values))
    return text


def spanish_working(line: str) -> str:
    """One line of `suite.working.step_lines`: a numbered step, or a formula below one."""
    if step := re.fullmatch(r"( *[0-9]+\. )(.*)", line):
        return step[1] + spanish(step[2])
    return _figures(line).replace(" if ", " si ").replace(" otherwise ", " si no, ")


def _figures(text: str) -> str:
    def colombian(number: re.Match[str]) -> str:
        whole, point, decimals = number[0].replace(",", "").partition(".")
        return f"{int(whole):,}".replace(",", ".") + "," * bool(point) + decimals

    return _NUMBER.sub(colombian, text)


@cache
def _forms() -> list[tuple[re.Pattern[str], list[str], str]]:
    """Those with most words of their own first."""
    stored = tomllib.loads(Path(__file__).with_suffix(".toml").read_text("utf-8"))
    forms = []
    for english in sorted(stored, key=lambda form: -len(_SLOT.sub("", form))):
        parts = _SLOT.split(english)
        pattern = "".join(_PATTERNS.get(part) or re.escape(part) for part in parts)
        forms.append((re.compile(pattern, re.DOTALL), parts[1::2], stored[english]))
    return forms
