"""What the user says about how the files are written: --decimal, --dates, --encoding, --sheet."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any, get_args

from crcc_conformance.calc.names import once_each, split_pair
from crcc_conformance.support.errors import InputError
from crcc_conformance.tables.dates import Order
from crcc_conformance.tables.grid import Settings
from crcc_conformance.tables.numbers import Mark
from crcc_conformance.tables.values import Style

_EVERYWHERE = ""


class _Option:
    """Its values: one for everything, or each for the file or table named before an = sign."""

    def __init__(self, option: str, words: Sequence[str], allowed: Sequence[str] = ()):
        self.option = option
        self.values = once_each((word.rpartition("=")[::2] for word in words), option)
        for value in self.values.values():
            if allowed and value not in allowed:
                raise InputError(f"{option} takes {' or '.join(allowed)}, not {value!r}")

    def value(self, *targets: str) -> Any:
        return next((self.values[t] for t in (*targets, _EVERYWHERE) if t in self.values), None)


class Styles:
    def __init__(
        self,
        decimal: Sequence[str],
        dates: Sequence[str],
        encoding: Sequence[str],
        sheet: Sequence[str],
    ):
        self._decimal = _Option("--decimal", decimal, get_args(Mark))
        self._dates = _Option("--dates", dates, get_args(Order))
        self._encoding = _Option("--encoding", encoding)
        self._sheets = once_each((split_pair(s, "--sheet NAME=SHEET") for s in sheet), "--sheet")
        self._targets = {_EVERYWHERE}

    @property
    def typed(self) -> Style:
        return Style(self._decimal.value(), self._dates.value())

    def settings(self, name: str, path: Path, titled_only: bool = False) -> Settings:
        targets = (str(path), f"./{path}", path.name, name)
        self._targets.update(targets)
        style = Style(self._decimal.value(*targets), self._dates.value(*targets))
        return Settings(style, self._encoding.value(*targets), self._sheets.get(name), titled_only)

    def refuse_unused(self) -> None:
        """A misspelt target must not pass for a setting that took effect."""
        options = {o.option: o.values for o in (self._decimal, self._dates, self._encoding)}
        for option, values in {**options, "--sheet": self._sheets}.items():
            for target in values.keys() - self._targets:
                raise InputError(f"{option}: {target!r} is none of the files or tables given")
