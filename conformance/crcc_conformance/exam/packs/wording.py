"""What a pack's guide and its causes say, in English or Spanish."""

import tomllib
from functools import cache
from importlib.resources import files
from typing import Any


@cache
def _entries() -> dict[str, Any]:
    return tomllib.loads((files(__package__) / "wording.toml").read_text("utf-8"))


def say(key: str, lang: str, **values: object) -> str:
    group, name = key.split(".")
    return str(_entries()[group][name][lang == "es"].format(**values))
