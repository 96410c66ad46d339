"""Cases that were settled before a figures file closed or opened a day."""

from collections.abc import Iterable, Iterator
from dataclasses import replace

from msgspec.structs import replace as replace_fields

from crcc_reference.figures import Figures
from crcc_reference.registry import operations
from crcc_steps.case import Case
from crcc_steps.expect import expected


def under_changed_days(cases: Iterable[Case], figures: Figures) -> list[Case]:
    """A scenario that the days make untrue is left out. Other cases get the new answer."""
    return list(_honouring(cases, figures) if figures.days else cases)


def _honouring(cases: Iterable[Case], figures: Figures) -> Iterator[Case]:
    published = replace(figures, days=())
    for case in cases:
        operation, tolerance = operations()[case.operation], case.expected.reference.tolerance
        before, now = (expected(operation, case.input, f, tolerance) for f in (published, figures))
        is_changed = any(
            before.worked(each.readings).output != now.worked(each.readings).output
            for each in (*before.table({}), *now.table({}), *case.expected.stated)
        )
        if not is_changed:
            now.stated = case.expected.stated
        if not (is_changed and case.origin):
            yield replace_fields(case, expected=now)
