"""A command and whatever it starts, on Windows, where a pipe can only be waited on by a thread."""

import ctypes
import queue
import struct
import subprocess
import sys
import threading
from collections.abc import Mapping
from contextlib import suppress
from ctypes import c_void_p
from typing import IO

from crcc_conformance.exam.candidates.transport import CHUNK, LOG_BYTES

assert sys.platform == "win32"

_KERNEL = ctypes.WinDLL("kernel32", use_last_error=True)
_KERNEL.CreateJobObjectW.restype = _KERNEL.OpenProcess.restype = c_void_p
_CREATE_SUSPENDED, _ALL_ACCESS, _EXTENDED_LIMITS, _KILL_ON_JOB_CLOSE = 4, 0x1F0FFF, 9, 0x2000
_LIMITS_BYTES = 144 if ctypes.sizeof(c_void_p) == 8 else 112
_WAIT_SECONDS = 0.2
"""Ctrl-C is only noticed between waits."""


class Family:
    """Has the methods of `posix_process.Family`. Its job object ends it, even if we are killed."""

    def __init__(self, command: str | list[str], environment: Mapping[str, str]) -> None:
        self._job = c_void_p(_checked(_KERNEL.CreateJobObjectW(None, None)))
        limits = struct.pack("16xI", _KILL_ON_JOB_CLOSE).ljust(_LIMITS_BYTES, b"\0")
        _checked(_KERNEL.SetInformationJobObject(self._job, _EXTENDED_LIMITS, limits, len(limits)))
        # Suspended, so that it starts nothing before it is in the job.
        self.process = process = subprocess.Popen(
            command,
            shell=isinstance(command, str),
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            bufsize=0,
            env=dict(environment),
            creationflags=_CREATE_SUSPENDED | subprocess.CREATE_NEW_PROCESS_GROUP,
        )
        try:
            handle = c_void_p(_checked(_KERNEL.OpenProcess(_ALL_ACCESS, False, process.pid)))
            _checked(_KERNEL.AssignProcessToJobObject(self._job, handle))
        except OSError:
            process.kill()
            raise
        ctypes.WinDLL("ntdll").NtResumeProcess(handle)
        _KERNEL.CloseHandle(handle)
        self._log = b""
        self._is_buried = False
        self._unsent: queue.SimpleQueue[bytes] = queue.SimpleQueue()
        self._received: queue.Queue[bytes] = queue.Queue(maxsize=64)
        work = {self._write: process.stdin, self._read: process.stdout, self._keep: process.stderr}
        self._threads = [threading.Thread(None, f, args=[p], daemon=True) for f, p in work.items()]
        for thread in self._threads:
            thread.start()

    def send(self, data: bytes) -> None:
        self._unsent.put(data)

    def receive(self, seconds: float) -> bytes | None:
        with suppress(queue.Empty):
            if not (chunk := self._received.get(timeout=min(seconds, _WAIT_SECONDS))):
                self._received.put(chunk)  # The end stays the end.
            return chunk
        return None

    def log(self) -> bytes:
        if self.process.poll() is not None:
            self._threads[-1].join(_WAIT_SECONDS)
        return self._log

    def end_input(self) -> None:
        self._unsent.put(b"")

    def kill(self) -> None:
        if not self._is_buried:
            _KERNEL.TerminateJobObject(self._job, 1)

    def bury(self) -> None:
        self.kill()
        self._is_buried = True
        self.process.wait()
        _KERNEL.CloseHandle(self._job)
        while not self._received.empty():
            self._received.get()

    def _write(self, pipe: IO[bytes]) -> None:
        with suppress(OSError), pipe:
            while data := self._unsent.get():
                while data:
                    data = data[pipe.write(data) :]

    def _read(self, pipe: IO[bytes]) -> None:
        with suppress(OSError), pipe:
            while not self._is_buried and (chunk := pipe.read(CHUNK)):
                self._received.put(chunk)
        self._received.put(b"")

    def _keep(self, pipe: IO[bytes]) -> None:
        with suppress(OSError), pipe:
            while chunk := pipe.read(CHUNK):
                self._log = (self._log + chunk)[-LOG_BYTES:]


def _checked(result: int | None) -> int:
    if not result:
        raise ctypes.WinError(ctypes.get_last_error())
    return result
