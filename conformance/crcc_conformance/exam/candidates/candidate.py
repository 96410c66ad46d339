"""A conversation with one candidate, which goes on whatever the candidate does."""

from collections.abc import Mapping
from typing import Any, Self

from crcc_conformance.exam.candidates.messages import ANSWERS, PROTOCOL, read_message
from crcc_conformance.exam.candidates.transport import (
    CHUNK,
    Breakdown,
    Meanwhile,
    Transport,
    Unavailable,
)
from crcc_conformance.support.secrets import hide
from crcc_conformance.support.text import json_bytes, json_text, printable, shortened
from crcc_steps.reply import Reply

BREAKDOWNS_IN_A_ROW = 5
OUTAGES_IN_A_ROW = 2
"""Each has outlasted its retries."""
START_SECONDS = 10
"""The least time allowed for `hello`: a program may be slow to start and quick to answer."""

_GRACE_SECONDS = 2
_LOG_CHARACTERS = 4000


class Unreachable(Exception):
    def __init__(self, reason: str, log: str) -> None:
        super().__init__(reason)
        self.log = log


class Candidate:
    def __init__(self, transport: Transport, timeout: float) -> None:
        self.name = self.version = ""
        self.operations: tuple[str, ...] = ()
        self._transport, self._timeout = transport, timeout
        self._is_greeted = False
        self._calls = self._breakdowns = self._outages = 0

    def __enter__(self) -> Self:
        return self

    def __exit__(self, error_type: object, *_: object) -> None:
        self._transport.close(0 if error_type else _GRACE_SECONDS)

    @property
    def has_given_up(self) -> bool:
        return self._breakdowns >= BREAKDOWNS_IN_A_ROW or self._outages >= OUTAGES_IN_A_ROW

    @property
    def is_unavailable(self) -> bool:
        """Its last reply is then no answer, right or wrong."""
        return self._outages > 0

    def log(self) -> str:
        return hide(self._transport.log())[-_LOG_CHARACTERS:]

    def abort(self) -> None:
        self._transport.abort()

    def greet(self) -> None:
        """Learn its name and operations. Raises `Unreachable`."""
        try:
            self.name, self.version, self.operations = self._hello()
        except Breakdown as breakdown:
            reply = self._after(breakdown)
            raise Unreachable(reply.message, reply.log) from None

    def call(self, operation: str, input: Mapping[str, Any], meanwhile: Meanwhile = None) -> Reply:
        if operation not in self.operations:
            return Reply("not_offered", message=f"the candidate does not offer {operation}")
        self._calls += 1
        request = {"type": "call", "id": self._calls, "operation": operation, "input": input}
        try:
            if not self._is_greeted:
                self._hello()
            reply = self._reply(
                self._transport.exchange(json_bytes(request), self._timeout, meanwhile)
            )
        except Breakdown as breakdown:
            return self._after(breakdown)
        self._breakdowns = self._outages = 0
        return reply

    def _hello(self) -> tuple[str, str, tuple[str, ...]]:
        request = json_bytes({"type": "hello", "protocol": PROTOCOL})
        try:
            line = self._transport.exchange(request, max(self._timeout, START_SECONDS))
            hello = read_message(line)
            offered = hello.get("operations")
            if type(hello.get("protocol")) is not int or hello["protocol"] != PROTOCOL:
                raise Breakdown(f'did not answer with "protocol": {PROTOCOL}', line)
            if not isinstance(offered, list) or not all(isinstance(o, str) for o in offered):
                raise Breakdown('did not give "operations" as a list of names', line)
            if hello.get("name") is None or hello.get("version") is None:
                raise Breakdown('did not give its "name" and "version"', line)
        except Breakdown as breakdown:
            raise Breakdown(f"was sent hello and {breakdown}", breakdown.evidence) from None
        self._is_greeted = True
        return self._text(hello["name"], 200), self._text(hello["version"], 200), tuple(offered)

    def _reply(self, line: bytes) -> Reply:
        message = read_message(line)
        if isinstance(message.get("id"), bool) or message.get("id") != self._calls:
            raise Breakdown(
                f"answered with the wrong id, or none: it should be {self._calls}", line
            )
        match [kind for kind in ANSWERS if message.get(kind) is not None]:
            case ["output"]:
                return Reply("output", message["output"])
            case ["refusal"]:
                refusal = message["refusal"]
                said = refusal.get("message", refusal) if isinstance(refusal, dict) else refusal
                return Reply("refusal", message=self._text(said, 1000))
            case ["error"]:
                return Reply("error", message=self._text(message["error"], 1000), log=self.log())
        raise Breakdown('did not send exactly one of "output", "refusal" and "error"', line)

    def _after(self, breakdown: Breakdown) -> Reply:
        """Its next line could be anything, so it is stopped, and started anew for the next call."""
        if isinstance(breakdown, Unavailable):
            self._outages += 1
        else:
            self._breakdowns, self._outages = self._breakdowns + 1, 0
        self._is_greeted = False
        self._transport.close(0)
        sent = self._text(breakdown.evidence.decode(errors="backslashreplace").strip(), 200)
        quotation = f": {printable(sent)}" if sent else ""
        return Reply(
            "breakdown", message=hide(f"the candidate {breakdown}{quotation}"), log=self.log()
        )

    def _text(self, value: Any, limit: int) -> str:
        """Secrets are hidden before the cut, which could leave half of one."""
        text = value if isinstance(value, str) else json_text(value)
        if len(text) > CHUNK:
            return f"{hide(text[:CHUNK])[:limit]}… ({len(text):,} characters)"
        return shortened(hide(text), limit)
