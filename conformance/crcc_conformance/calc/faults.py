"""Gathering the faults of several values and files, to tell them at once."""

from collections.abc import Iterator
from contextlib import contextmanager

from crcc_conformance.support.errors import InputError
from crcc_conformance.tables.cells import PROBLEMS_SHOWN, Problems


class Faults:
    def __init__(self) -> None:
        self._shown: list[str] = []
        self._count = 0

    def add(self, fault: str) -> None:
        self._count += 1
        if len(self._shown) < PROBLEMS_SHOWN:
            self._shown.append(fault)

    @contextmanager
    def collecting(self) -> Iterator[None]:
        try:
            yield
        except Problems as several:
            self._shown += several.problems
            self._count += several.count
        except InputError as error:
            self.add(str(error))

    def refuse(self) -> None:
        if self._count:
            raise Problems(self._shown, self._count)
