"""A candidate behind a URL. Certificates are verified, and no redirect is followed."""

import email.utils
import json
import socket
import ssl
import threading
import time
import zlib
from collections.abc import Mapping
from contextlib import suppress
from typing import Any

import httpx

from crcc_conformance.exam.candidates.messages import is_a_reply, read_message
from crcc_conformance.exam.candidates.route import Route
from crcc_conformance.exam.candidates.transport import (
    MAX_REPLY_BYTES,
    Breakdown,
    Meanwhile,
    Unavailable,
    too_late,
    too_long,
)

WAITS = (0, 0.5, 1, 2, 4)
"""Seconds before each retry. The first is at once: a server may close an idle connection."""
LONGEST_WAIT = 60
"""That `Retry-After` may ask of one call, in all."""
_PASSING = {429, 502, 503, 504}


class _TryAgain(Breakdown):
    after: float = 0


class WebTransport:
    def __init__(self, url: str, headers: Mapping[str, str], route: Route) -> None:
        self._url, self._route = url, route
        self._headers = httpx.Headers(dict.fromkeys(("Content-Type", "Accept"), "application/json"))
        self._headers.update({"Accept-Encoding": "gzip"})
        self._headers.update(headers)
        self._client: httpx.HTTPTransport | None = None
        self._socket: socket.socket | None = None
        self._has_connected = False
        self._aborted = threading.Event()

    def exchange(self, message: bytes, timeout: float, meanwhile: Meanwhile = None) -> bytes:
        waits, asked = iter(WAITS), 0.0
        while True:
            try:
                return self._attempt(message, timeout)
            except _TryAgain as trouble:
                wait, asked = next(waits, None), asked + trouble.after
                if wait is None:
                    outcome = f"on each of {len(WAITS) + 1} tries"
                elif asked > LONGEST_WAIT:
                    outcome = f"and asked for a wait of more than {LONGEST_WAIT} s"
                elif self._aborted.wait(max(wait, trouble.after)):
                    outcome = "as the run ended"
                else:
                    continue
                raise Unavailable(f"{trouble} {outcome}", trouble.evidence) from None

    def _attempt(self, message: bytes, timeout: float) -> bytes:
        try:
            response, body = self._post(message, timeout)
        except (httpx.TransportError, httpx.InvalidURL, UnicodeError) as error:
            raise self._explained(error) from None
        status = response.status_code
        if response.is_success:
            return body
        said = f"answered with HTTP status {status}"
        if is_a_reply(body, json.loads(message).get("id")):
            # A refusal or an error may come with any status, but an answer needs 2xx.
            if read_message(body).get("output") is None:
                return body
        elif status in _PASSING:
            trouble = _TryAgain(said, body)
            trouble.after = _seconds_to_wait(response.headers.get("Retry-After", ""))
            raise trouble
        elif response.is_redirect:
            said += f", to {response.headers.get('Location')!r}, and redirects are not followed"
        raise Breakdown(said, body)

    def _post(self, message: bytes, timeout: float) -> tuple[httpx.Response, bytes]:
        self._client = self._client or httpx.HTTPTransport(
            verify=self._route.tls(self._url), proxy=self._route.proxy_for(self._url)
        )
        extensions = {"timeout": httpx.Timeout(timeout).as_dict(), "trace": self._trace}
        request = httpx.Request(
            "POST", self._url, headers=self._headers, content=message, extensions=extensions
        )
        # The client's timeout starts again with each byte: a dripping server would never meet it.
        deadline = time.monotonic() + timeout
        watchdog = threading.Timer(timeout, self._cut)
        watchdog.daemon = True
        watchdog.start()
        body = bytearray()
        try:
            response = self._client.handle_request(request)
            try:
                for chunk in response.iter_raw():
                    body += chunk
                    if len(body) > MAX_REPLY_BYTES:
                        raise too_long(bytes(body))
            finally:
                response.close()
        except httpx.TransportError as error:
            is_connecting = isinstance(error, httpx.ConnectTimeout | httpx.ConnectError)
            is_late = isinstance(error, httpx.TimeoutException) or time.monotonic() >= deadline
            if is_connecting or not is_late:
                raise
            raise too_late(timeout) from None
        finally:
            watchdog.cancel()
        if time.monotonic() >= deadline:
            raise too_late(timeout)
        return response, _inflated(bytes(body), response.headers.get("Content-Encoding", ""))

    def _trace(self, event: str, details: Mapping[str, Any]) -> None:
        if event.endswith(("connect_tcp.complete", "start_tls.complete")):
            self._socket = details["return_value"].get_extra_info("socket")
        elif event.endswith("receive_response_body.started") and self._socket:
            self._has_connected = True
            with suppress(AttributeError, OSError):  # Saves 40 ms where the body is sent apart.
                self._socket.setsockopt(socket.IPPROTO_TCP, socket.TCP_QUICKACK, 1)

    def _explained(self, error: Exception) -> Breakdown:
        cause: BaseException | None = error
        while cause and not isinstance(cause, ssl.SSLError):
            cause = cause.__cause__ or cause.__context__
        if isinstance(cause, ssl.SSLCertVerificationError):
            return Breakdown(
                f"has a certificate that could not be verified ({cause.verify_message}); "
                "name your own authority's file in --ca-file or SSL_CERT_FILE"
            )
        if cause and "ALERT" in (getattr(cause, "reason", None) or ""):
            return Breakdown(f"refused the TLS connection; does it want --client-cert? {error}")
        is_cut = any(words in str(error) for words in ("disconnected", "peer closed"))
        if isinstance(error, httpx.RemoteProtocolError) and not is_cut:
            return Breakdown("sent a broken HTTP response", str(error).encode())
        said = f"could not be reached or hung up ({error}){self._route.advice(self._url)}"
        is_lost = is_cut or isinstance(error, httpx.ReadError | httpx.WriteError)
        is_busy = isinstance(error, httpx.ProxyError) and str(error)[:3] in map(str, _PASSING)
        return (_TryAgain if self._has_connected or is_lost or is_busy else Breakdown)(said)

    def _cut(self) -> None:
        if self._socket:
            with suppress(OSError):
                socket.socket.shutdown(self._socket, socket.SHUT_RDWR)

    def log(self) -> str:
        return ""

    def abort(self) -> None:
        self._aborted.set()
        self._cut()

    def close(self, grace: float) -> None:
        if self._client:
            self._client.close()


def _inflated(body: bytes, encoding: str) -> bytes:
    """Here, because the client would inflate without a limit."""
    if not body or encoding.lower() not in ("gzip", "x-gzip", "deflate"):
        return body
    try:
        inflated = zlib.decompressobj(zlib.MAX_WBITS | 32).decompress(body, MAX_REPLY_BYTES + 1)
    except zlib.error:
        raise Breakdown(f"sent a body that is not the {encoding} that it claims to be") from None
    if len(inflated) > MAX_REPLY_BYTES:
        raise too_long(inflated)
    return inflated


def _seconds_to_wait(retry_after: str) -> float:
    if retry_after.isascii() and retry_after.isdigit():
        return int(retry_after[:9])
    with suppress(ValueError, OverflowError):
        return max(0, email.utils.parsedate_to_datetime(retry_after).timestamp() - time.time())
    return 0
