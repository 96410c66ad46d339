"""Which candidate to examine and how to reach it, as the flags say."""

import json
import os
import re
import shlex
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Self
from urllib.parse import parse_qsl, quote, urlsplit

import msgspec

from crcc_conformance.exam.candidates.candidate import Candidate
from crcc_conformance.exam.candidates.transport import Transport
from crcc_conformance.suite.law import figures_from
from crcc_conformance.support.errors import InputError

TIMEOUT = 10.0
HIDDEN = "[hidden]"

_HEADER = re.compile(r"([\w!#$%&'*+.^`|~-]+):[ \t]*([!-~][ -~]*)", re.ASCII)


class Target(msgspec.Struct, frozen=True):
    """With no command, URL or object it is the reference, under `readings` and `figures`."""

    command: str | None = None
    url: str | None = None
    python: str | None = None
    headers: dict[str, str] = {}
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
            _check_url(self.url)
        elif (self.command, self.python) != (None, None) and os.name != "posix":
            raise InputError("--command and --python need Linux, macOS or WSL; --url does not")
        if self.command is not None and not self.command.strip():
            raise InputError("--command is empty")
        if self.python is not None and not re.fullmatch(r"\w[\w.-]*:[\w.]+", self.python):
            raise InputError("--python takes MODULE:OBJECT, such as acme.adapter:system")
        return self

    def flags(self) -> list[str]:
        """The flags that name it, without its secrets."""
        ways = {"--command": self.command, "--url": self._public_url(), "--python": self.python}
        return [
            *(word for flag, way in ways.items() if way for word in (flag, way)),
            *(word for name in self.headers for word in ("--header", f"{name}: {HIDDEN}")),
            *(["--timeout", f"{self.timeout:g}"] if self.timeout != TIMEOUT else []),
        ]

    def via(self) -> str:
        return self.command or self._public_url() or self.python or "built in"

    def secrets(self) -> list[str]:
        """Each value that may be a credential, as a server might spell it back; longest first."""
        query = urlsplit(self.url or "").query
        values = {query, *(value for _, value in parse_qsl(query))}
        values |= {w for value in self.headers.values() for w in (value, value.split()[-1])}
        spellings = {
            spelling
            for value in values
            if len(value) > 3
            for escaped in [json.dumps(value)[1:-1]]
            for spelling in (value, escaped, escaped.replace("/", "\\/"), quote(value, safe=""))
        }
        return sorted(spellings, key=len, reverse=True)

    def hide(self, text: str) -> str:
        for secret in self.secrets():
            text = text.replace(secret, HIDDEN)
        return text

    def candidate(self) -> Candidate:
        """Nothing is started until it is greeted."""
        return Candidate(self._transport(), self.timeout, self.hide)

    def _public_url(self) -> str | None:
        return self.url and re.sub(r"\?.*", f"?{HIDDEN}", self.url)

    def _transport(self) -> Transport:
        if self.url:
            from crcc_conformance.exam.candidates.web import WebTransport

            return WebTransport(self.url, self.headers)
        host = [sys.executable, "-u", "-P", "-m", "crcc_conformance.exam.candidates.python_host"]
        if command := self.command or (self.python and f"exec {shlex.join([*host, self.python])}"):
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


def _check_url(url: str) -> None:
    try:
        parts = urlsplit(url)
        is_sound = parts.scheme in ("http", "https") and parts.hostname and parts.port != 0
    except ValueError:
        is_sound = False
    if not is_sound or re.search(r"[\s\0-\x1f\x7f]", url):
        raise InputError("--url must be like http://localhost:8000/crcc or https://host/path")
    if "@" in parts.netloc:
        raise InputError("--url must not hold a user or password; send them with --header")
