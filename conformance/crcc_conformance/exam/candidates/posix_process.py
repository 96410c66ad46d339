"""A command and whatever it starts, on Linux and macOS."""

import os
import select
import signal
import subprocess
import time
import uuid
from collections.abc import Mapping
from contextlib import suppress
from pathlib import Path

from crcc_conformance.exam.candidates.transport import CHUNK, LOG_BYTES

_AWAKE_SECONDS = 0.0005
"""Most replies come sooner than this, and going to sleep for them takes longer than they do."""
_MARK = "CRCC_SPEC_PROCESS"


class Family:
    def __init__(self, command: str | list[str], environment: Mapping[str, str]) -> None:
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
            shell=isinstance(command, str),
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            env={**environment, _MARK: self._mark},
            process_group=self._guard.pid,
        )
        assert self.process.stdin and self.process.stdout and self.process.stderr
        self._pipes = self.process.stdin, self.process.stdout, self.process.stderr
        self._stdin, self._stdout, self._stderr = (pipe.fileno() for pipe in self._pipes)
        for pipe in self._pipes:
            os.set_blocking(pipe.fileno(), False)
        self._unsent = self._log = b""
        self._events = select.poll()
        self._events.register(self._stdout, select.POLLIN)
        self._events.register(self._stderr, select.POLLIN)

    def send(self, data: bytes) -> None:
        """Never waits: `receive` sends what the pipe could not yet take."""
        try:
            data = data[os.write(self._stdin, data) :]
        except BlockingIOError:
            pass
        except BrokenPipeError:  # Its output, or the end of it, will say why.
            data = b""
        if data:
            self._events.register(self._stdin, select.POLLOUT)
        elif self._unsent:
            self._events.unregister(self._stdin)
        self._unsent = data

    def receive(self, seconds: float) -> bytes | None:
        """Some of its output; empty at the end of it, and None if none has come yet."""
        awake_until = time.monotonic() + _AWAKE_SECONDS
        while not (ready := self._events.poll(0)) and time.monotonic() < awake_until:
            os.sched_yield()
        received = None
        for descriptor, _ in ready or self._events.poll(seconds * 1000):
            if descriptor == self._stdin:
                self.send(self._unsent)
            elif descriptor == self._stderr:
                self.log()
            else:
                received = os.read(descriptor, CHUNK)
        return received

    def log(self) -> bytes:
        with suppress(BlockingIOError, KeyError):
            if chunk := os.read(self._stderr, CHUNK):
                self._log = (self._log + chunk)[-LOG_BYTES:]
            else:
                self._events.unregister(self._stderr)
        return self._log

    def end_input(self) -> None:
        self._pipes[0].close()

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
        for pipe in self._pipes:
            pipe.close()
