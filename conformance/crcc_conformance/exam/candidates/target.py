"""Which candidate to examine and how to reach it, as the flags say."""

import os
import re
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Self

import msgspec

from crcc_conformance.exam.candidates.candidate import Candidate
from crcc_conformance.exam.candidates.route import Route
from crcc_conformance.exam.candidates.transport import Transport
from crcc_conformance.suite.law import figures_from
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.secrets import HIDDEN, masked_command, masked_url, note_header

TIMEOUT = 10.0

_HEADER = re.compile(r"([\w!#$%&'*+.^`|~-]+):[ \t]*([!-~][ -~]*)", re.ASCII)


class Target(msgspec.Struct, frozen=True):
    """With no command, URL or object it is the reference, under `readings` and `figures`."""

    command: str | None = None
    url: str | None = None
    python: str | None = None
    headers: dict[str, str] = {}
    route: Route = Route()
    timeout: float = TIMEOUT
    readings: dict[str, str] = {}
    figures: str | None = None
    environment: dict[str, str] = msgspec.field(default_factory=lambda: dict(os.environ))
    """Taken before pytest adds the scenario's name to it."""

    def checked(self) -> Self:
        """No message repeats a URL or a header, since either may hold a secret."""
        if sum(way is not None for way in (self.command, self.url, self.python)) > 1:
            raise InputError("give only one of a command, a URL and a Python object")
        if self.headers and self.url is None:
            raise InputError("--header goes with --url")
        if not 0 < self.timeout <= 86_400:
            raise InputError("--timeout must be more than 0 seconds, and at most a day")
        if self.url is not None:
            self.route.check(self.url)
        elif flags := self.route.flags():
            raise InputError(f"{next(iter(flags))} goes with --url")
        if self.command is not None and not self.command.strip():
            raise InputError("--command is empty")
        if self.python is not None and not re.fullmatch(r"\w[\w.-]*:[\w.]+", self.python):
            raise InputError("--python takes MODULE:OBJECT, such as acme.adapter:system")
        return self

    def flags(self) -> list[str]:
        """The flags that name it, without its secrets."""
        return [
            *(word for flag, way in self._ways().items() if way for word in (flag, way)),
            *(word for name in self.headers for word in ("--header", f"{name}: {HIDDEN}")),
            *(["--timeout", f"{self.timeout:g}"] if self.timeout != TIMEOUT else []),
        ]

    def via(self) -> str:
        return next(filter(None, self._ways().values()), "built in")

    def __repr__(self) -> str:
        return f"Target({self.via()!r})"

    def candidate(self) -> Candidate:
        """Nothing is started until it is greeted."""
        self._ways()
        return Candidate(self._transport(), self.timeout)

    def _ways(self) -> dict[str, str | None]:
        """Masking notes the secrets too, so that they are hidden wherever they come back."""
        for value in self.headers.values():
            note_header(value)
        return {
            "--command": self.command and masked_command(self.command),
            "--url": self.url and masked_url(self.url),
            "--python": self.python,
            **self.route.flags(),
            "--proxy": self.route.proxy and masked_url(self.route.proxy),
        }

    def _transport(self) -> Transport:
        if self.url:
            from crcc_conformance.exam.candidates.web import WebTransport

            return WebTransport(self.url, self.headers, self.route)
        host = [sys.executable, "-u", "-P", "-m", "crcc_conformance.exam.candidates.python_host"]
        if command := self.command or (self.python and [*host, self.python]):
            from crcc_conformance.exam.candidates.process import ProcessTransport

            return ProcessTransport(command, self.environment)
        from crcc_conformance.exam.candidates.responder import LocalTransport, Reference
        from crcc_reference.law import Law

        figures = figures_from(Path(self.figures) if self.figures else None)
        return LocalTransport(Reference(Law(self.readings, figures)))


def headers_from(lines: Sequence[str]) -> dict[str, str]:
    headers = {}
    for place, line in enumerate(lines, start=1):
        if not (header := _HEADER.fullmatch(line.strip())):
            raise InputError(f'--header number {place} is not "Name: value" on one line of ASCII')
        headers[header[1]] = header[2]
    return headers
