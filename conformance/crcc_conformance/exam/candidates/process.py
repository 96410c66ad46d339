"""A candidate's process: one line in, one line out, and nothing left running."""

import subprocess
import sys
import time
from collections.abc import Mapping

from crcc_conformance.exam.candidates.transport import (
    CHUNK,
    MAX_REPLY_BYTES,
    Breakdown,
    Meanwhile,
    too_late,
    too_long,
)

if sys.platform == "win32":
    from crcc_conformance.exam.candidates.windows_process import Family
else:
    from crcc_conformance.exam.candidates.posix_process import Family


class ProcessTransport:
    """`command` is a line for the shell, or a program and its arguments."""

    def __init__(self, command: str | list[str], environment: Mapping[str, str]) -> None:
        self._command, self._environment = command, environment
        self._family: Family | None = None
        self._received = bytearray()
        self._log = b""

    def exchange(self, message: bytes, timeout: float, meanwhile: Meanwhile = None) -> bytes:
        family = self._family or self._start()
        family.send(message + b"\n")
        if meanwhile:
            meanwhile()
        deadline = time.monotonic() + timeout
        while (line := self._take_line()) is None:
            remaining = deadline - time.monotonic()
            if remaining <= 0:
                raise too_late(timeout, bytes(self._received.strip()))
            if chunk := family.receive(remaining):
                self._received += chunk
            elif chunk is not None:
                if not self._received.strip():
                    raise Breakdown(_ending(family.process))
                self._received += b"\n"
        return line

    def log(self) -> str:
        return (self._family.log() if self._family else self._log).decode(errors="replace")

    def abort(self) -> None:
        if family := self._family:
            family.kill()

    def close(self, grace: float) -> None:
        if (family := self._family) is None:
            return
        try:
            family.end_input()
            deadline = time.monotonic() + grace
            while family.process.poll() is None and time.monotonic() < deadline:
                family.log()
                time.sleep(0.005)
            self._log = family.log()
        finally:
            self._family = None
            family.bury()

    def _start(self) -> Family:
        try:
            self._family = family = Family(self._command, self._environment)
        except OSError as error:
            raise Breakdown(f"could not be started: {error.strerror}") from None
        self._received.clear()
        return family

    def _take_line(self) -> bytes | None:
        if self._received[:1].isspace():
            self._received[:] = self._received.lstrip()
        end = self._received.find(b"\n", 0, MAX_REPLY_BYTES + 1)
        if end < 0:
            if len(self._received) > MAX_REPLY_BYTES:
                raise too_long(bytes(self._received[:CHUNK]))
            return None
        line = bytes(self._received[:end])
        del self._received[: end + 1]
        return line


def _ending(process: "subprocess.Popen[bytes]") -> str:
    try:
        status = process.wait(1)
    except subprocess.TimeoutExpired:
        return "closed its standard output without answering"
    how = f"was killed by signal {-status}" if status < 0 else f"exited with status {status}"
    return f"{how} without answering"
