"""What a pack calls things, and those names as a database or a spreadsheet gives them back."""

from collections import defaultdict
from collections.abc import Collection, Iterable

from crcc_conformance.suite.market.pack import Pack
from crcc_conformance.suite.realism import bare_name

_OF_SESSIONS = {"instructions": "instruction", "repos": "repo", "brokers": "broker"}
_PARTIES = ("clearing_member", "payment_agent", "broker")
_SAME_NAMES = {
    "cud_account": ("clearing_member", "payment_agent"),
    "subject": _PARTIES,
    "counterparty": _PARTIES,
    "matter": ("instruction", "repo"),
}


def names_in(pack: Pack) -> dict[str, set[str]]:
    """By the column that names them."""
    found: dict[str, set[str]] = defaultdict(set)
    for row in (row for rows in pack.master.values() for row in rows):
        for column in row.__struct_fields__:
            if isinstance(value := getattr(row, column), str):
                found[column].add(value)
    for table, column in _OF_SESSIONS.items():
        found[column] = {getattr(row, column) for row in pack.rows(table)}
    shared = {name: set().union(*(found[n] for n in own)) for name, own in _SAME_NAMES.items()}
    return {**found, **shared}


def respelt(cells: Iterable[str | None], known: Collection[str]) -> dict[str, str]:
    """The known name of each cell that differs from it alone by case, accents or leading zeros."""
    strange = [cell for cell in dict.fromkeys(cells) if cell and cell not in known]
    alike: dict[str, list[str]] = defaultdict(list)
    for name in known if strange else ():
        alike[bare_name(name)].append(name)
    return {cell: own[0] for cell in strange if len(own := alike[bare_name(cell)]) == 1}
