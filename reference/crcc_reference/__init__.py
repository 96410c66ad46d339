"""The Circular Única of the CRCC, executable.

>>> calculate("repo_haircut", {"total_fluctuation": "0.12"})
{'haircut': '0.1992'}
"""

from collections.abc import Mapping
from typing import Any

from crcc_reference.refusal import Refusal

__all__ = ["Refusal", "calculate", "operation_names"]


def calculate(
    operation: str,
    input: Mapping[str, Any],
    *,
    readings: Mapping[str, str] | None = None,
    figures: str | None = None,
) -> dict[str, Any]:
    """An operation's output for an input, both as the JSON values of the protocol.

    `readings` maps questions to readings; the others take their first. `figures` is the text of
    a figures file, for dates that this release lacks. Nonsense raises `Refusal`.
    """
    # Imported here so that the index and the readings can be used without loading SymPy.
    from crcc_reference.figures import published_figures
    from crcc_reference.law import Law
    from crcc_reference.registry import find_operation

    known = published_figures() if figures is None else published_figures().extended(figures)
    return find_operation(operation).call(input, Law(readings or {}, known))


def operation_names() -> list[str]:
    """The operations that `calculate` takes, in the order of their articles."""
    from crcc_reference.registry import operations

    return list(operations())
