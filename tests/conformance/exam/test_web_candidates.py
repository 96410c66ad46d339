"""Candidates behind loopback servers."""

import json
import shutil
import socket
import ssl
import subprocess
import threading
import time
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest

from crcc_conformance.exam.candidates.candidate import Unreachable
from crcc_conformance.exam.candidates.target import Target, headers_from
from crcc_conformance.support.errors import InputError

TOKEN = "s3cr3t/t0ken-" + "z" * 40


class Handler(BaseHTTPRequestHandler):
    protocol_version = "HTTP/1.1"

    def do_POST(self):
        message = json.loads(self.rfile.read(int(self.headers["Content-Length"])))
        with suppress(OSError):
            if message["type"] == "hello":
                name = f"web {self.headers.get('Authorization', '')}"
                hello = {"protocol": 1, "name": name, "version": "1", "operations": ["ttv_haircut"]}
                self.reply(hello)
            else:
                self.server.on_call(self, message)

    def reply(self, body, status=200):
        data = body if isinstance(body, bytes) else json.dumps(body).encode()
        self.send_response(status)
        self.send_header("Content-Length", str(len(data)))
        self.send_header("Location", "/elsewhere")
        self.end_headers()
        self.wfile.write(data)

    def log_message(self, *_):
        pass


def rightly(handler, message):
    output = {"haircut": message["input"]["total_fluctuation"]}
    handler.reply({"id": message["id"], "output": output})


@pytest.fixture
def serve():
    servers = []

    def start(on_call, context=None):
        server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        server.on_call = on_call
        if context:
            server.socket = context.wrap_socket(server.socket, server_side=True)
        threading.Thread(target=server.serve_forever, args=[0.01], daemon=True).start()
        servers.append(server)
        return f"{'https' if context else 'http'}://127.0.0.1:{server.server_port}/crcc"

    yield start
    for server in servers:
        server.shutdown()
        server.server_close()


def replies(url, count=1, timeout=30):
    with Target(url=url, timeout=timeout).candidate() as candidate:
        candidate.greet()
        return [candidate.call("ttv_haircut", {"total_fluctuation": "0.5"}) for _ in range(count)]


def stream(handler, start, piece, pause):
    handler.wfile.write(start)
    while True:
        handler.wfile.write(piece)
        time.sleep(pause)


@pytest.mark.parametrize(
    ("on_call", "words"),
    [
        (lambda h, m: time.sleep(3), "timed out"),
        (lambda h, m: stream(h, b"HTTP/1.1 200 OK\r\nX: ", b"x", 0.05), "timed out"),
        (lambda h, m: stream(h, b"HTTP/1.1 200 OK\r\n\r\n", b" ", 0.05), "timed out"),
        (lambda h, m: stream(h, b"HTTP/1.1 200 OK\r\n\r\n", b"x" * 2**20, 0), "more than 8 MiB"),
        (lambda h, m: h.connection.shutdown(socket.SHUT_RDWR), "hung up"),
        (lambda h, m: h.wfile.write(b"SSH-2.0\r\n"), "broken HTTP response"),
        (lambda h, m: h.reply(b"<h1>Bad gateway</h1>", 502), "HTTP status 502: <h1>Bad gateway"),
        (lambda h, m: h.reply(b"", 307), "redirects are not followed"),
        (lambda h, m: h.reply({"id": m["id"], "output": {}}, 500), "HTTP status 500"),
        (lambda h, m: h.reply(b"<html>"), "not one line of JSON"),
        (lambda h, m: h.reply({"id": 99, "output": {}}), "wrong id"),
    ],
)
def test_a_breakdown_is_explained(serve, on_call, words):
    [reply] = replies(serve(on_call), timeout=0.5 if words == "timed out" else 30)
    assert reply.kind == "breakdown"
    assert words in reply.message


def test_a_refusal_may_come_with_an_error_status(serve):
    url = serve(lambda h, m: h.reply({"id": m["id"], "refusal": {"message": "no"}}, 422))
    assert replies(url)[0].kind == "refusal"


def test_a_server_may_close_a_kept_connection_without_saying_so(serve):
    def answer_and_close(handler, message):
        rightly(handler, message)
        handler.close_connection = True

    assert [reply.kind for reply in replies(serve(answer_and_close), 20)] == ["output"] * 20


def test_nobody_listening_exits_3(crcc_spec):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{unused.getsockname()[1]}/"
        result = crcc_spec("run", "--url", url, "--operation", "ttv_haircut")
    assert result.returncode == 3
    assert "refused" in result.stdout


@pytest.mark.skipif(shutil.which("openssl") is None, reason="needs openssl to make a certificate")
def test_certificates_are_verified(serve, tmp_path, monkeypatch):
    key, certificate = tmp_path / "key.pem", tmp_path / "certificate.pem"
    request = "openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext"
    names = ["subjectAltName=IP:127.0.0.1", "-keyout", key, "-out", certificate]
    subprocess.run([*request.split(), *names], check=True, capture_output=True)
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    context.load_cert_chain(certificate, key)
    url = serve(rightly, context)
    with pytest.raises(Unreachable, match="certificate that could not be verified"):
        replies(url)
    monkeypatch.setenv("SSL_CERT_FILE", str(certificate))
    assert replies(url)[0].output == {"haircut": "0.5"}


def test_a_token_is_sent_and_never_shown_even_when_it_is_echoed(serve, crcc_spec, tmp_path):
    received = set()

    def echo(handler, message):
        said = f"{handler.headers['Authorization']} at {handler.path}"
        received.add(said)
        handler.reply(
            [
                {"id": message["id"], "error": "x" * 970 + said},
                {"id": message["id"], "refusal": {"message": said}},
                {"id": message["id"], "output": {"haircut": said, said: 1}},
                ("x" * 170 + said).replace("/", "\\/").encode(),
            ][message["id"] % 4]
        )

    result = crcc_spec(
        *("run", "--url", f"{serve(echo)}?key=qu3ry-k3y", "--operation", "ttv_haircut"),
        *("--header", f"Authorization: Bearer {TOKEN}", "--report-dir", tmp_path),
    )
    shown = result.stdout + result.stderr + "".join(f.read_text() for f in tmp_path.iterdir())
    assert result.returncode == 1
    assert received == {f"Bearer {TOKEN} at /crcc?key=qu3ry-k3y"}
    assert "[hidden]" in shown
    assert "s3cr3t" not in shown
    assert "qu3ry" not in shown


@pytest.mark.parametrize(
    "make",
    [
        lambda: headers_from(["Bearer s3cr3t"]),
        lambda: headers_from(["A: s3cr3t\r\nB: c"]),
        lambda: Target(url="http://user:s3cr3t@localhost/").checked(),
        lambda: Target(url="localhost/s3cr3t").checked(),
        lambda: Target(url="http://localhost:s3cr3t/").checked(),
        lambda: Target(command="x", headers={"A": "s3cr3t"}).checked(),
    ],
)
def test_a_wrong_url_or_header_is_refused_without_repeating_it(make):
    with pytest.raises(InputError) as caught:
        make()
    assert "s3cr3t" not in str(caught.value)
