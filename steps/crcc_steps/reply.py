"""What a candidate did with one call."""

from decimal import Decimal
from typing import Any, Literal

import msgspec

MAX_DIGITS = 400
"""In a number of a reply, and as its exponent."""

ReplyKind = Literal["output", "refusal", "error", "breakdown", "not_offered"]
"""An `error` is the candidate's own report of a fault. In a `breakdown` it broke the protocol."""


class Reply(msgspec.Struct, frozen=True):
    """`output` holds JSON values, with a Decimal for each number that is not written as whole."""

    kind: ReplyKind
    output: Any = None
    message: str = ""
    log: str = ""
    """The tail of the candidate's log, kept with an error or a breakdown."""


def is_within_limits(number: Decimal) -> bool:
    is_short = len(str(number)) <= MAX_DIGITS or len(number.as_tuple().digits) <= MAX_DIGITS
    return is_short and abs(number.adjusted()) <= MAX_DIGITS
