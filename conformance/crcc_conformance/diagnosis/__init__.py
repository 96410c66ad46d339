"""Why a candidate failed: its failures grouped by cause, each told in one sentence."""

from collections import defaultdict
from collections.abc import Sequence

from crcc_conformance.diagnosis.causes import plain_cause
from crcc_conformance.verdict.report import Cause
from crcc_reference.law import Law
from crcc_steps.judge import Outcome


def diagnose(outcomes: Sequence[Outcome], failed: set[str], law: Law) -> list[Cause]:
    """One cause for each id in `failed`. `law` holds the readings in force."""
    groups: dict[tuple[str, str], list[Outcome]] = defaultdict(list)
    for outcome in outcomes:
        if outcome.case.id in failed:
            kind = outcome.reply.kind
            key = ("unknown", outcome.case.operation) if kind == "output" else (kind, "")
            groups[key].append(outcome)
    return [plain_cause(kind, failures) for (kind, _), failures in groups.items()]
