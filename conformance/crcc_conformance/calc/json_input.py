"""An input written as in the protocol."""

import json
import sys
from collections import Counter
from decimal import Decimal, InvalidOperation
from pathlib import Path
from typing import Any

from crcc_conformance.calc.faults import Faults
from crcc_conformance.support.errors import InputError
from crcc_conformance.tables.source import MAX_FILE_BYTES, find_encoding, read_limited
from crcc_reference.fields import Field
from crcc_reference.refusal import Refusal
from crcc_reference.wire import decode, decode_value


def read_object(name: str, encoding: str | None) -> dict[str, Any]:
    """From the file of that name, or from standard input for `-`."""
    content = sys.stdin.buffer.read(MAX_FILE_BYTES) if name == "-" else read_limited(Path(name))
    document = parse_json(content.decode(find_encoding(content, name, encoding)), name)
    if not isinstance(document, dict):
        raise InputError(f"{name}: must hold one JSON object, the operation's input")
    return document


def parse_json(text: str, source: str) -> Any:
    """Numbers are read digit for digit."""

    def unrepeated(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        if len(members := dict(pairs)) < len(pairs):
            [(name, _)] = Counter(name for name, _ in pairs).most_common(1)
            raise InputError(f"{source}: an object gives {name!r} twice")
        return members

    try:
        document = json.loads(text, parse_float=Decimal, object_pairs_hook=unrepeated)
        # Half a surrogate pair is valid JSON, but could never be written out again.
        json.dumps(document, default=str, ensure_ascii=False).encode()
    except UnicodeEncodeError:
        raise InputError(f"{source}: holds a name that is not valid Unicode") from None
    except json.JSONDecodeError as error:
        raise InputError(
            f"{source}, line {error.lineno}, column {error.colno}: not valid JSON: {error.msg}"
        ) from None
    except RecursionError:
        raise InputError(f"{source}: is nested too deeply") from None
    except (ValueError, InvalidOperation):
        raise InputError(f"{source}: holds a number with too many digits") from None
    return document


def decoded(field: Field, value: Any, source: str, faults: Faults) -> Any:
    """The typed value. Each faulty row of a table is a fault of its own."""
    try:
        return decode_value(field, value, field.name)
    except Refusal as refusal:
        if not (field.row and isinstance(value, list)):
            faults.add(f"{source}{refusal}")
            return None
    for n, row in enumerate(value):
        try:
            decode(field.row, row, f"{field.name}[{n}].")
        except Refusal as refusal:
            faults.add(f"{source}{refusal}")
    return None
