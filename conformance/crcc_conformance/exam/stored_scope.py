"""The scope of an export, as a case file or a workbook keeps it."""

from decimal import Decimal
from typing import Annotated, Self, TypeAlias

import msgspec

from crcc_conformance.suite.scope import Scope
from crcc_conformance.suite.statement import Statement

Margin: TypeAlias = Annotated[
    str, msgspec.Meta(pattern=r"\A(?=.*[1-9])[0-9]{1,20}(\.[0-9]{1,12})?\Z")
]
"""A decimal string above zero."""


class StoredScope(msgspec.Struct, frozen=True, gc=False, omit_defaults=True):
    """Apart from `Scope`, so that the files' format stays when the run's options change."""

    articles: tuple[str, ...]
    operations: tuple[str, ...]
    generated: Annotated[int, msgspec.Meta(ge=0, le=100_000)]
    seed: Annotated[int, msgspec.Meta(ge=0, lt=2**53)]
    pinned: dict[str, str]
    statement: Statement = Statement()
    profiles: tuple[str, ...] = ()

    @classmethod
    def of(cls, scope: Scope) -> Self:
        kept = {name: getattr(scope, name) for name in cls.__struct_fields__}
        if scope.statement == Statement():
            del kept["statement"]  # Only the default itself is left out of the file.
        return cls(**kept)

    def restored(self, tolerance: Decimal) -> Scope:
        return Scope(tolerance=tolerance, **msgspec.structs.asdict(self))
