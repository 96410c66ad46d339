"""A user's TOML file, whose faults are named by line."""

import re
from collections.abc import Collection
from pathlib import Path
from typing import Any, TypeVar

from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import read_toml
from crcc_conformance.support.text import printable, shortened

T = TypeVar("T")
Place = tuple[str | int, ...]
"""The keys that lead to a value, with a number for a place in a list."""

_HEADER = re.compile(r"\s*\[(\[?)([\w\s.\"'-]+)\]\]?\s*(#.*)?")
_KEY = re.compile(r"([\w\s.\"'-]++)=")
_KINDS = {"str": "text in quotes", "int": "a whole number", "list": "a list", "dict": "a table"}


class TomlDocument:
    def __init__(self, path: Path, version: int) -> None:
        self.path = path
        self._root, self._text = read_toml(path)
        if "version" not in self._root:
            raise InputError(f"{path}, line 1: the file must start with `version = {version}`")
        if (found := self.value(("version",), int)) != version:
            advice = "; upgrade crcc-spec" if found > version else ""
            raise self.fault(("version",), f"this release reads version {version}{advice}")

    def value(self, place: Place, kind: type[T], default: T | None = None) -> T:
        """Without a `default`, it must be there."""
        found = self._at(place)
        if found is None and default is not None:
            return default
        if type(found) is not kind:
            wanted = _KINDS.get(kind.__name__, "a date without quotes, such as 2026-11-30")
            raise self.fault(place, f"{'is missing; it ' if found is None else ''}must be {wanted}")
        return found

    def choice(self, place: Place, choices: Collection[str], default: str | None = None) -> str:
        found = self._at(place)
        if found is None and default is not None:
            return default
        if type(found) is not str or found not in choices:
            said = "is missing" if found is None else f"cannot be {shortened(repr(found), 60)}"
            raise self.fault(place, f"{said}; the choices are {', '.join(choices)}")
        return found

    def keys(self, place: Place, known: Collection[str]) -> list[str]:
        """Those of a table, which may be absent."""
        found = list(self.value(place, dict, {}))
        for key in found:
            if key not in known:
                is_misplaced = place and key in ("profiles", "left_out", "inputs", "version")
                advice = "move it above the first [table]; " if is_misplaced else ""
                reason = f"is not known here; {advice}the choices are {', '.join(known)}"
                raise self.fault((*place, key), reason)
        return found

    def items(self, name: str) -> list[Place]:
        """The places of a list, which may be absent."""
        return [(name, number) for number in range(len(self.value((name,), list, [])))]

    def fault(self, place: Place, reason: str) -> InputError:
        name = shortened(".".join(key for key in place if isinstance(key, str)), 80)
        return InputError(printable(f"{self.path}, line {self.line(place)}: {name}: {reason}"))

    def line(self, place: Place) -> int:
        """The line of the value, or else of the nearest key or table that leads to it."""
        lines = self._text.split("\n")
        table: Place = ()
        counts: dict[Place, int] = {}
        depth, best = 0, 1
        for number, text in enumerate(lines, start=1):
            here: Place = ()
            if header := _HEADER.fullmatch(text):
                here = _parts(header[2])
                counts[here] = counts.get(here, -1) + 1
                table = here = (*here, counts[here]) if header[1] else here
            elif key := _KEY.match(text):
                here = (*table, *_parts(key[1]))
            shared = min(len(here), len(place))
            if shared > depth and here[:shared] == place[:shared]:
                depth, best = shared, number
        # A list may run over several lines.
        if depth < len(place) and isinstance(item := self._at(place), str):
            later = enumerate(lines[best - 1 :], start=best)
            return next((n for n, text in later if item in text.partition("#")[0]), best)
        return best

    def _at(self, place: Place) -> Any:
        found: Any = self._root
        for key in place:
            if isinstance(key, int):
                found = found[key]
            else:
                found = found.get(key) if isinstance(found, dict) else None
        return found


def _parts(dotted: str) -> Place:
    return tuple(part.strip(" \t\"'") for part in dotted.split("."))
