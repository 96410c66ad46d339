"""Blanking a token that a server echoed. Done after judging, so that it changes no verdict."""

from collections.abc import Callable
from typing import Any

import msgspec

from crcc_conformance.verdict.report import Identity, Report
from crcc_steps.judge import Difference
from crcc_steps.reply import Reply

_CANDIDATE_TEXT = {
    Reply: {"output", "message", "log"},
    Difference: {"path", "received"},
    Identity: {"name", "version", "operations"},
    Report: {"ending_reason", "log"},
}


def without_secrets(value: Any, hide: Callable[[str], str], is_theirs: bool = False) -> Any:
    if isinstance(value, msgspec.Struct):
        theirs = _CANDIDATE_TEXT.get(type(value), set())
        fields = msgspec.structs.asdict(value).items()
        return type(value)(**{k: without_secrets(v, hide, k in theirs) for k, v in fields})
    if isinstance(value, list | tuple):
        return type(value)(without_secrets(item, hide, is_theirs) for item in value)
    if isinstance(value, dict) and is_theirs:
        return {hide(key): without_secrets(item, hide, True) for key, item in value.items()}
    return hide(value) if is_theirs and isinstance(value, str) else value
