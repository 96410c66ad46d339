"""The reference over HTTP, on this machine alone."""

import sys
from contextlib import suppress
from http import HTTPStatus
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from crcc_conformance.exam.candidates.responder import System, respond
from crcc_conformance.exam.candidates.transport import MAX_REPLY_BYTES
from crcc_conformance.support.errors import InputError


def serve_http(system: System, port: int) -> None:
    class Handler(BaseHTTPRequestHandler):
        protocol_version = "HTTP/1.1"
        disable_nagle_algorithm = True

        def handle(self) -> None:
            with suppress(ConnectionError):
                super().handle()

        def do_POST(self) -> None:
            length = self.headers.get("Content-Length", "")
            if not (length.isascii() and length.isdigit()):
                self.send_error(HTTPStatus.LENGTH_REQUIRED)
            elif len(length) > 20 or int(length) > MAX_REPLY_BYTES:
                self.send_error(HTTPStatus.REQUEST_ENTITY_TOO_LARGE)
            else:
                body = respond(system, self.rfile.read(int(length)))
                self.send_response(HTTPStatus.OK)
                self.send_header("Content-Type", "application/json")
                self.send_header("Content-Length", str(len(body)))
                self.end_headers()
                self.wfile.write(body)

        def log_message(self, *_: object) -> None:
            """A run makes thousands of requests."""

    try:
        server = ThreadingHTTPServer(("127.0.0.1", port), Handler)
    except OSError as error:
        raise InputError(f"--http {port}: cannot listen: {error.strerror}") from None
    with server, suppress(KeyboardInterrupt):
        address = f"http://127.0.0.1:{server.server_port}/"
        print(f"Serving the reference at {address} until Ctrl-C", file=sys.stderr, flush=True)
        server.serve_forever()
