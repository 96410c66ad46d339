"""Candidates behind loopback servers."""

import gzip
import json
import select
import socket
import ssl
import time
from email.utils import formatdate

import pytest
import trustme

from crcc_conformance.cli import main
from crcc_conformance.exam.candidates import web
from crcc_conformance.exam.candidates.candidate import Unreachable
from crcc_conformance.exam.candidates.route import Route
from crcc_conformance.exam.candidates.target import Target, headers_from
from crcc_conformance.support.errors import InputError
from web_candidate import Handler, rightly


@pytest.fixture(autouse=True)
def short_waits(monkeypatch):
    monkeypatch.setattr(web, "WAITS", (0,) * len(web.WAITS))


def replies(url, count=1, timeout=30, **route):
    with Target(url=url, timeout=timeout, route=Route(**route)).checked().candidate() as candidate:
        candidate.greet()
        return [candidate.call("ttv_haircut", {"total_fluctuation": "0.5"}) for _ in range(count)]


def stream(handler, start, piece, pause):
    handler.wfile.write(start)
    while True:
        handler.wfile.write(piece)
        time.sleep(pause)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("on_call", "words"),
    [
        (lambda h, m: time.sleep(3), "timed out"),
        (lambda h, m: stream(h, b"HTTP/1.1 200 OK\r\nX: ", b"x", 0.05), "timed out"),
        (lambda h, m: stream(h, b"HTTP/1.1 200 OK\r\n\r\n", b" ", 0.05), "timed out"),
        (lambda h, m: stream(h, b"HTTP/1.1 200 OK\r\n\r\n", b"x" * 2**20, 0), "more than 8 MiB"),
        (lambda h, m: h.connection.shutdown(socket.SHUT_RDWR), "hung up"),
        (lambda h, m: h.wfile.write(b"SSH-2.0\r\n\r\n"), "broken HTTP response"),
        (
            lambda h, m: h.reply(b"<h1>Bad gateway</h1>", 502),
            "502 on each of 6 tries: <h1>Bad gateway",
        ),
        (lambda h, m: h.reply(b"", 307, Location="/login"), "to '/login', and redirects are not"),
        (lambda h, m: h.reply(b'{"id": "a7"}', 503), "HTTP status 503"),
        (lambda h, m: h.reply(b"", 429, Retry_After="61"), "a wait of more than 60 s"),
        (lambda h, m: h.reply(gzip.compress(bytes(2**24)), Content_Encoding="gzip"), "8 MiB"),
        (lambda h, m: h.reply(b"{}", Content_Encoding="gzip"), "not the gzip"),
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


@pytest.mark.slow
def test_nobody_listening_exits_3(crcc_spec):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        url = f"http://127.0.0.1:{unused.getsockname()[1]}/"
        result = crcc_spec("run", "--url", url, "--operation", "ttv_haircut")
    assert result.returncode == 3
    assert "refused" in result.stdout


@pytest.mark.parametrize(
    "trouble",
    [
        *(lambda h, status=status: h.reply(b"busy", status) for status in (429, 502, 503, 504)),
        lambda h: h.reply({"id": "gateway-7", "error": "busy"}, 503),
        lambda h: h.connection.shutdown(socket.SHUT_RDWR),
    ],
)
def test_passing_trouble_is_retried(serve, trouble):
    turns = iter([trouble, trouble, None])
    url = serve(lambda h, m: each(h) if (each := next(turns)) else rightly(h, m))
    assert replies(url)[0].output == {"haircut": "0.5"}


@pytest.mark.parametrize("status", [429, 500, 503])
@pytest.mark.parametrize("kind", ["error", "refusal", "output"])
def test_a_valid_reply_is_never_retried(serve, status, kind):
    calls = []
    replies(serve(lambda h, m: (calls.append(m), h.reply({"id": m["id"], kind: {}}, status))))
    assert len(calls) == 1


@pytest.mark.parametrize(
    "retry_after", [lambda: "7", lambda: formatdate(time.time() + 8, usegmt=True)]
)
def test_retry_after_is_honoured(serve, retry_after, monkeypatch):
    turns, waits = iter([True, False]), []
    url = serve(
        lambda h, m: h.reply(b"", 429, Retry_After=retry_after()) if next(turns) else rightly(h, m)
    )
    transport = web.WebTransport(url, {}, Route())
    monkeypatch.setattr(transport._aborted, "wait", waits.append)
    transport.exchange(b'{"type": "call", "id": 1, "input": {"total_fluctuation": "1"}}', 30)
    transport.close(0)
    assert [4 < wait <= 8 for wait in waits] == [True]


def test_early_hints_and_gzip_are_understood(serve):
    def answer(handler, message):
        handler.wfile.write(b"HTTP/1.1 103 Early Hints\r\nLink: </a>\r\n\r\n")
        body = json.dumps({"id": message["id"], "output": {"haircut": "1"}}).encode()
        handler.reply(gzip.compress(body), Content_Encoding="gzip")

    assert replies(serve(answer))[0].output == {"haircut": "1"}


@pytest.mark.slow
@pytest.mark.parametrize("generated", [0, 5])
@pytest.mark.parametrize(
    ("first", "is_down", "verdict"),
    [
        (rightly, lambda call: call > 1, "incomplete"),
        (rightly, lambda call: call == 2, "incomplete"),
        (lambda h, m: h.reply({"id": m["id"], "output": {}}), lambda c: c > 1, "does_not_conform"),
    ],
)
def test_an_outage_is_no_failure(serve, tmp_path, generated, first, is_down, verdict):
    url = serve(lambda h, m: h.reply(b"", 503) if is_down(m["id"]) else first(h, m))
    scope = ["--operation", "ttv_haircut", "--generated", str(generated)]
    assert main(["run", "--url", url, *scope, "--report-dir", str(tmp_path)]) == 1
    report = json.loads((tmp_path / "report.json").read_text())
    assert (report["verdict"], report["ending"]) == (verdict, "stopped")
    assert "HTTP status 503" in report["ending_reason"]


@pytest.fixture
def bank(tmp_path):
    """A private authority, with a server's context, its own file and a client's."""
    authority, context = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert("127.0.0.1", "candidate.invalid").configure_cert(context)
    authority.configure_trust(context)
    authority.cert_pem.write_to_path(tmp_path / "ca.pem")
    client = authority.issue_cert("examiner.invalid")
    client.private_key_and_cert_chain_pem.write_to_path(tmp_path / "client.pem")
    return context, str(tmp_path / "ca.pem"), str(tmp_path / "client.pem")


def test_certificates_are_verified(serve, bank, monkeypatch):
    context, authority, _ = bank
    url = serve(rightly, context)
    with pytest.raises(Unreachable, match="certificate that could not be verified"):
        replies(url)
    assert replies(url, ca_file=authority)[0].output == {"haircut": "0.5"}
    monkeypatch.setenv("SSL_CERT_FILE", authority)
    assert replies(url)[0].output == {"haircut": "0.5"}
    monkeypatch.setenv("SSL_CERT_FILE", "gone.pem")
    with pytest.raises(InputError, match=r"SSL_CERT_FILE gone\.pem: No such file"):
        replies(url)


def test_a_client_certificate_is_presented(serve, bank):
    context, authority, client = bank
    context.verify_mode = ssl.CERT_REQUIRED
    url = serve(rightly, context)
    with pytest.raises(Unreachable):
        replies(url, ca_file=authority)
    assert replies(url, ca_file=authority, client_cert=client)[0].kind == "output"
    with pytest.raises(InputError, match="not a PEM certificate and its key"):
        replies(url, client_cert=authority)


class Proxy(Handler):
    """It leads every tunnel to the port on loopback that was asked for."""

    def do_CONNECT(self):
        self.server.on_call(self.path, self.headers["Proxy-Authorization"])
        with socket.create_connection(("127.0.0.1", int(self.path.split(":")[1]))) as far:
            self.wfile.write(b"HTTP/1.1 200 OK\r\n\r\n")
            other = {far: self.connection, self.connection: far}
            while data := (ready := select.select(list(other), [], [])[0][0]).recv(65536):
                other[ready].sendall(data)
        self.close_connection = True


@pytest.mark.parametrize("is_named", [True, False])
def test_a_proxy_is_used_when_asked_for_and_never_for_loopback(serve, bank, monkeypatch, is_named):
    context, authority, _ = bank
    url, tunnels = serve(rightly, context), []
    proxy = serve(lambda *asked: tunnels.append(asked), handler=Proxy).replace("//", "//ana:pw@")
    monkeypatch.setenv("https_proxy", proxy)
    monkeypatch.setenv("no_proxy", "other.invalid")
    route = {"proxy": proxy if is_named else "env", "ca_file": authority}
    assert replies(url, **route)[0].kind == "output"
    assert tunnels == []
    far = url.replace("127.0.0.1", "candidate.invalid")
    assert Route().proxy_for(far) is None
    assert replies(far, **route)[0].kind == "output"
    assert tunnels == [(far.split("/")[2], "Basic YW5hOnB3")]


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
