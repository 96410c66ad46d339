"""Reading one message of the protocol, within its limits, with every number digit for digit."""

import json
from decimal import Decimal, InvalidOperation
from typing import Any, NoReturn

from crcc_conformance.exam.candidates.transport import Breakdown
from crcc_steps.reply import MAX_DIGITS, is_within_limits

PROTOCOL = 1
MAX_DEPTH = 64
ANSWERS = ("output", "refusal", "error")


class _Refused(ValueError):
    """Well-formed enough for Python's parser, but not for the protocol."""


def read_message(line: bytes) -> dict[str, Any]:
    try:
        message = _DECODER.decode(line.decode().removeprefix("\ufeff"))
        if line.count(b"[") + line.count(b"{") > MAX_DEPTH:
            _check_depth(message)
        if b"\\ud" in line or b"\\uD" in line:
            json.dumps(message, ensure_ascii=False, default=str).encode()
    except UnicodeError:
        raise Breakdown("sent text that is not valid UTF-8", line) from None
    except RecursionError:
        raise Breakdown(f"sent JSON nested more than {MAX_DEPTH} levels deep", line) from None
    except _Refused as refused:
        raise Breakdown(str(refused), line) from None
    except ValueError:
        raise Breakdown("sent something that is not one line of JSON", line) from None
    if not isinstance(message, dict):
        raise Breakdown("sent JSON that is not an object", line)
    return message


def is_a_reply(line: bytes, call: int | None) -> bool:
    """To the call of that id, or with none to `hello`. A gateway's own JSON is neither."""
    try:
        message = read_message(line)
    except Breakdown:
        return False
    if call is None:
        return "protocol" in message and "operations" in message
    return message.get("id") == call and sum(message.get(k) is not None for k in ANSWERS) == 1


def _check_depth(value: Any) -> None:
    level = [value] if isinstance(value, dict | list) else []
    for _ in range(MAX_DEPTH):
        level = [
            inner
            for outer in level
            for inner in (outer.values() if isinstance(outer, dict) else outer)
            if isinstance(inner, dict | list)
        ]
    if level:
        raise RecursionError


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    members = dict(pairs)
    if len(members) < len(pairs):
        raise _Refused("sent an object with a repeated member")
    return members


def _decimal(text: str) -> Decimal:
    try:
        value = Decimal(text)
    except InvalidOperation:
        _too_large()
    return value if is_within_limits(value) else _too_large()


def _integer(text: str) -> int:
    return int(text) if len(text) <= MAX_DIGITS else _too_large()


def _too_large() -> NoReturn:
    raise _Refused(f"sent a number with more than {MAX_DIGITS} digits, or an exponent beyond that")


def _not_a_number(text: str) -> NoReturn:
    raise _Refused(f"sent {text}, which is not a number in JSON")


_DECODER = json.JSONDecoder(
    object_pairs_hook=_object,
    parse_float=_decimal,
    parse_int=_integer,
    parse_constant=_not_a_number,
)
