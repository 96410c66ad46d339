"""A candidate's process: one line in, one line out, and nothing left running."""

import os
import select
import signal
import subprocess
import time
import uuid
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from crcc_conformance.exam.candidates.transport import (
    MAX_REPLY_BYTES,
    Breakdown,
    too_late,
    too_long,
)

LOG_BYTES = 4000
_AWAKE_SECONDS = 0.0005
"""Most replies come sooner than this, and going to sleep for them takes longer than they do."""
_CHUNK = 2**16
_MARK = "CRCC_SPEC_PROCESS"


class _Family:
    """A command, and whatever it starts."""

    def __init__(self, command: str, environment: Mapping[str, str]) -> None:
        self._mark = uuid.uuid4().hex
        # It leads the process group, and kills it when our pipe closes: even if we are killed.
        self._guard = subprocess.Popen(
            "read _; kill -s KILL 0",
            shell=True,
            stdin=subprocess.PIPE,
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
            process_group=0,
        )
        self.process = subprocess.Popen(
            command,
            shell=True,
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env={**environment, _MARK: self._mark},
            process_group=self._guard.pid,
        )
        assert self.process.stdin and self.process.stdout and self.process.stderr
        self.pipes = self.process.stdin, self.process.stdout, self.process.stderr
        self.stdin, self.stdout, self.stderr = (pipe.fileno() for pipe in self.pipes)
        for pipe in self.pipes:
            os.set_blocking(pipe.fileno(), False)

    def kill(self) -> None:
        with suppress(OSError):
            os.killpg(self._guard.pid, signal.SIGKILL)
        self.process.kill()
        # One that left the group still carries the mark. Only Linux lets us look.
        for environ in Path("/proc").glob("[0-9]*/environ"):
            with suppress(OSError):
                if f"{_MARK}={self._mark}".encode() in environ.read_bytes():
                    os.kill(int(environ.parent.name), signal.SIGKILL)

    def bury(self) -> None:
        self.kill()
        self._guard.communicate()
        self.process.wait()
        for pipe in self.pipes:
            pipe.close()


class ProcessTransport:
    def __init__(self, command: str, environment: Mapping[str, str]) -> None:
        self._command, self._environment = command, environment
        self._family: _Family | None = None
        self._received = bytearray()
        self._log = b""

    def exchange(self, message: bytes, timeout: float) -> bytes:
        family = self._family or self._start()
        deadline = time.monotonic() + timeout
        unsent = self._send(family, message + b"\n")
        while (line := self._take_line()) is None:
            remaining = deadline - time.monotonic()
            if remaining <= 0:
                raise too_late(timeout, bytes(self._received.strip()))
            if unsent:
                self._events.register(family.stdin, select.POLLOUT)
            is_early = timeout - remaining < _AWAKE_SECONDS
            if is_early:
                os.sched_yield()
            ready = self._events.poll(0 if is_early else remaining * 1000)
            if unsent:
                self._events.unregister(family.stdin)
            for descriptor, _ in ready:
                if descriptor == family.stdin:
                    unsent = self._send(family, unsent)
                elif descriptor == family.stderr:
                    self._read_log(family)
                elif chunk := os.read(descriptor, _CHUNK):
                    self._received += chunk
                elif self._received.strip():
                    self._received += b"\n"
                else:
                    raise Breakdown(_ending(family.process))
        return line

    def log(self) -> str:
        if self._family:
            self._read_log(self._family)
        return self._log.decode(errors="replace")

    def abort(self) -> None:
        if family := self._family:
            family.kill()

    def close(self, grace: float) -> None:
        if (family := self._family) is None:
            return
        try:
            family.pipes[0].close()
            deadline = time.monotonic() + grace
            while family.process.poll() is None and time.monotonic() < deadline:
                self._read_log(family)
                time.sleep(0.005)
            self._read_log(family)
        finally:
            self._family = None
            family.bury()

    def _start(self) -> _Family:
        try:
            self._family = family = _Family(self._command, self._environment)
        except OSError as error:
            raise Breakdown(f"could not be started: {error.strerror}") from None
        self._received.clear()
        self._log = b""
        self._events = select.poll()
        self._events.register(family.stdout, select.POLLIN)
        self._events.register(family.stderr, select.POLLIN)
        return family

    def _send(self, family: _Family, unsent: bytes) -> bytes:
        try:
            return unsent[os.write(family.stdin, unsent) :]
        except BlockingIOError:
            return unsent
        except BrokenPipeError:  # Its output, or the end of it, will say why.
            return b""

    def _take_line(self) -> bytes | None:
        if self._received[:1].isspace():
            self._received[:] = self._received.lstrip()
        end = self._received.find(b"\n", 0, MAX_REPLY_BYTES + 1)
        if end < 0:
            if len(self._received) > MAX_REPLY_BYTES:
                raise too_long(bytes(self._received[:_CHUNK]))
            return None
        line = bytes(self._received[:end])
        del self._received[: end + 1]
        return line

    def _read_log(self, family: _Family) -> None:
        with suppress(BlockingIOError, KeyError):
            if chunk := os.read(family.stderr, _CHUNK):
                self._log = (self._log + chunk)[-LOG_BYTES:]
            else:
                self._events.unregister(family.stderr)


def _ending(process: "subprocess.Popen[bytes]") -> str:
    try:
        status = process.wait(1)
    except subprocess.TimeoutExpired:
        return "closed its standard output without answering"
    how = f"was killed by signal {-status}" if status < 0 else f"exited with status {status}"
    return f"{how} without answering"
