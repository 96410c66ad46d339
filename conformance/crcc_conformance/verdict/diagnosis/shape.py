"""Answers that are wrong in their form alone: a field left out, misnamed or of another type."""

from collections.abc import Mapping, Sequence

from crcc_steps.judge import Difference, Outcome


def misshapen_fields(outcomes: Sequence[Outcome]) -> tuple[str, ...]:
    """The fields to blame, or none if any answer has a wrong value."""
    blamed = [_field(d, outcome.reply.output) for outcome in outcomes for d in outcome.differences]
    return () if "" in blamed else tuple(dict.fromkeys(blamed))


def _field(difference: Difference, output: object) -> str:
    table, _, rest = difference.path.partition("[")
    if difference.kind not in ("missing", "malformed"):
        return ""
    if not rest:
        return table
    if not rest.endswith("]"):
        return f"{table}.{rest.rpartition('.')[2]}"
    # A missing row is a wrong answer, unless its whole table is absent.
    return table if isinstance(output, Mapping) and table not in output else ""
