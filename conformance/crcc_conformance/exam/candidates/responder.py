"""The candidate's side of the protocol, for the reference and for a vendor's Python object."""

import json
import traceback
from collections.abc import Iterable, Mapping
from decimal import Decimal
from importlib.metadata import version
from typing import IO, TYPE_CHECKING, Any, Protocol

from crcc_conformance.exam.candidates.messages import PROTOCOL, read_message
from crcc_conformance.exam.candidates.transport import Breakdown, Meanwhile
from crcc_reference.refusal import Refusal

if TYPE_CHECKING:
    from crcc_reference.law import Law


class System(Protocol):
    name: str
    version: str
    operations: Iterable[str]

    def call(self, operation: str, input: Any) -> Any: ...


class Reference:
    def __init__(self, law: "Law") -> None:
        from crcc_reference.registry import find_operation, operations

        self.name = "crcc-spec reference"
        self.version = version("crcc-spec")
        self.operations: Iterable[str] = operations()
        self._find, self._law = find_operation, law

    def call(self, operation: str, input: Any) -> Any:
        return self._find(operation).call(input, self._law)


class LocalTransport:
    """A system in this process, which gets the same bytes as any other."""

    def __init__(self, system: System) -> None:
        self._system = system

    def exchange(self, message: bytes, timeout: float, meanwhile: Meanwhile = None) -> bytes:
        return respond(self._system, message)

    def log(self) -> str:
        return ""

    def abort(self) -> None:
        """Its calls are brief."""

    def close(self, grace: float) -> None:
        """It holds nothing open."""


def serve_lines(system: System, requests: Iterable[bytes], replies: IO[bytes]) -> None:
    for line in filter(bytes.strip, requests):
        replies.write(respond(system, line) + b"\n")
        replies.flush()


def respond(system: System, line: bytes) -> bytes:
    try:
        message = read_message(line)
    except Breakdown as breakdown:
        return _encode({"id": None, "error": f"the caller {breakdown}"})
    try:
        return _encode(_reply(system, message))
    except Refusal as refusal:
        details = {"message": str(refusal), "code": refusal.code, "field": refusal.field}
        said = {name: value for name, value in details.items() if value}
        return _encode({"id": message.get("id"), "refusal": said})
    except Exception as error:  # Whatever the system raises is its breakdown, and not ours.
        traceback.print_exc()
        return _encode({"id": message.get("id"), "error": f"{type(error).__name__}: {error}"})


def _reply(system: System, message: Mapping[str, Any]) -> dict[str, Any]:
    if message.get("type") == "hello":
        return {
            "protocol": PROTOCOL,
            "name": system.name,
            "version": system.version,
            "operations": list(system.operations),
        }
    if message.get("type") != "call" or not isinstance(message.get("operation"), str):
        return {"id": message.get("id"), "error": 'expected a "hello", or a "call" of an operation'}
    output = system.call(message["operation"], message.get("input"))
    if isinstance(output, dict) and list(output) == ["refusal"]:
        return {"id": message.get("id"), **output}
    return {"id": message.get("id"), "output": output}


def _encode(message: Mapping[str, Any]) -> bytes:
    return json.dumps(message, default=_decimal_text).encode()


def _decimal_text(value: Any) -> str:
    if not isinstance(value, Decimal):
        raise TypeError(f"a {type(value).__name__} is not a JSON value")
    return str(value)
