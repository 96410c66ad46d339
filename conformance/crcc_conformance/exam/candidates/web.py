"""A candidate behind a URL. Certificates are verified, and no redirect or proxy is followed."""

import http.client
import io
import socket
import ssl
import time
from collections.abc import Mapping
from contextlib import suppress
from typing import Any
from urllib.parse import quote, urlsplit

from crcc_conformance.exam.candidates.transport import (
    MAX_REPLY_BYTES,
    Breakdown,
    too_late,
    too_long,
)


class _UntilDeadline(io.RawIOBase):
    """A socket's timeout starts again with each byte, so a dripping server would never meet it."""

    def __init__(self, connection: socket.socket, deadline: float) -> None:
        self._socket, self._deadline = connection, deadline
        self._stream = connection.makefile("rb", buffering=0)

    def makefile(self, _mode: str) -> io.BufferedReader:
        return io.BufferedReader(self)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int | None:
        remaining = self._deadline - time.monotonic()
        if remaining <= 0:
            raise TimeoutError
        self._socket.settimeout(remaining)
        if hasattr(socket, "TCP_QUICKACK"):  # Saves 40 ms where headers and body are sent apart.
            self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_QUICKACK, 1)
        return self._stream.readinto(buffer)

    def close(self) -> None:
        self._stream.close()
        super().close()


class WebTransport:
    def __init__(self, url: str, headers: Mapping[str, str]) -> None:
        parts = urlsplit(url)
        target = (parts.path or "/") + (f"?{parts.query}" if parts.query else "")
        self._target = quote(target, safe="/?&=%:@!$'()*+,;")
        defaults = {"Content-Type": "application/json", "Accept": "application/json"}
        self._headers = defaults | {name.title(): value for name, value in headers.items()}
        self._connection = (
            http.client.HTTPSConnection(parts.netloc, context=ssl.create_default_context())
            if parts.scheme == "https"
            else http.client.HTTPConnection(parts.netloc)
        )
        self._socket: socket.socket | None = None
        self._aborted = False

    def exchange(self, message: bytes, timeout: float) -> bytes:
        deadline = time.monotonic() + timeout
        is_reused = self._connection.sock is not None
        try:
            try:
                status, body = self._post(message, timeout, deadline)
            except (ConnectionError, ssl.SSLEOFError):
                if not is_reused or self._aborted:
                    raise
                # A server may close an idle connection at any time. A call can be sent twice.
                self._connection.close()
                status, body = self._post(message, timeout, deadline)
        except TimeoutError:
            raise too_late(timeout) from None
        except ssl.SSLCertVerificationError as error:
            raise Breakdown(
                f"has a certificate that could not be verified ({error.verify_message}); "
                "name your own authority's file in SSL_CERT_FILE"
            ) from None
        except (OSError, UnicodeError) as error:
            raise Breakdown(f"could not be reached or hung up: {error}") from None
        except http.client.HTTPException as error:
            raise Breakdown("sent a broken HTTP response", repr(error).encode()) from None
        # A server may well send a refusal or an error with a status of 4xx or 5xx.
        if status // 100 != 2 and (b'"id"' not in body or b'"output"' in body):
            hint = ", and redirects are not followed" if status // 100 == 3 else ""
            raise Breakdown(f"answered with HTTP status {status}{hint}", body)
        return body

    def _post(self, message: bytes, timeout: float, deadline: float) -> tuple[int, bytes]:
        connection = self._connection
        connection.timeout = timeout
        if connection.sock is None:
            connection.connect()
        self._socket = connection.sock
        connection.sock.settimeout(timeout)
        connection.response_class = lambda sock, *more, **named: http.client.HTTPResponse(  # type: ignore[assignment]
            _UntilDeadline(sock, deadline),  # type: ignore[arg-type]
            *more,
            **named,
        )
        connection.request("POST", self._target, message, self._headers)
        with connection.getresponse() as response:
            body = response.read(MAX_REPLY_BYTES + 1)
        if len(body) > MAX_REPLY_BYTES:
            raise too_long(body)
        return response.status, body

    def log(self) -> str:
        return ""

    def abort(self) -> None:
        self._aborted = True
        if self._socket:
            with suppress(OSError):
                self._socket.shutdown(socket.SHUT_RDWR)

    def close(self, grace: float) -> None:
        self._connection.close()
