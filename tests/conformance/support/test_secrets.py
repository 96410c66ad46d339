import base64
import os
import subprocess
import sys

import pytest

from crcc_conformance.support.secrets import hide, masked_command, masked_url, note_header
from echoing import ENCODINGS
from places import ROOT

TOKEN = 'Zq7kXw/+<&"9%41 pLm4RvT='
PLAIN = "Zq7kXwpLm4RvT"


@pytest.mark.parametrize("inner", ENCODINGS)
def test_a_secret_is_hidden_in_any_two_encodings(inner):
    note_header(TOKEN)
    for outer in (str, *ENCODINGS.values()):
        spelt = outer(ENCODINGS[inner](TOKEN))
        shown = hide(f"before: {spelt} (after)")
        assert shown.startswith("before: ") and shown.endswith(" (after)")
        assert "[hidden]" in shown
        # What is left is the quotation marks that JSON adds.
        assert len(shown) < 100


@pytest.mark.parametrize(
    ("header", "echoed"),
    [
        ("Basic " + base64.b64encode(b"ana:w0rd-of-ana").decode(), "w0rd-of-ana"),
        ("theme=1; sid=c00kie-crumb==; b=2", "c00kie-crumb"),
        ('Digest username="ana", response="d1gested"', "d1gested"),
        ("Bearer b3arer-part", "B3ARER-PART"),
    ],
)
def test_a_part_of_a_header_is_hidden_alone(header, echoed):
    note_header(header)
    assert hide(f"got {echoed}!") == "got [hidden]!"


@pytest.mark.parametrize(
    "command",
    [
        "API_TOKEN={} ./adapter --mode fast",
        "env DB_PASSWORD='{}' ./adapter --mode fast",
        'set "API_KEY={}" && adapter.cmd --mode fast',
        "./adapter --api-key {} --mode fast",
        "./adapter --clientSecret={} --mode fast",
        "java -Dapi.token={} Adapter --mode fast",
        "./adapter -H 'X-Tenant: {}' --mode fast",
        "./adapter -u ana:{} --mode fast",
        "./adapter postgres://ana:{}@db/crcc --mode fast",
        "./adapter 'Server=db;Pwd={}' --mode fast",
        """./adapter '{{"password": "{}"}}' --mode fast""",
    ],
)
def test_a_command_is_shown_without_its_secret(command):
    assert masked_command(command.format("x9")).replace("ana:", "") == command.format(
        "[hidden]"
    ).replace("ana:", "")


@pytest.mark.parametrize(
    "command",
    [
        "node examples/javascript/candidate.mjs --reading year-end=open",
        'API_TOKEN="$TOKEN" ./adapter --key-file id.pem --no-auth adapter.py',
        r'"C:\Program Files\Acme\adapter.cmd" --author ana',
    ],
)
def test_a_command_with_no_secret_is_shown_whole(command):
    assert masked_command(command) == command


def test_a_secret_that_a_message_cuts_short_is_hidden():
    note_header("Bearer eyJh.long-enough-to-be-cut")
    assert hide("'eyJh.long-en…' is no number") == "'[hidden]…' is no number"


def test_a_url_keeps_its_plain_words():
    shown = masked_url("https://host:8443/api/v1/4f9a77c2e1/conformance?k=v")
    assert shown == "https://host:8443/api/v1/[hidden]/conformance?[hidden]"


def outputs(result, folder):
    files = "".join(path.read_text() for path in folder.rglob("*") if path.is_file())
    return result.stdout + result.stderr + files


@pytest.mark.slow
def test_a_token_is_sent_and_never_shown_even_when_it_is_echoed(serve, crcc_spec, tmp_path):
    received = set()
    spellings = [encode(f"Bearer {PLAIN}") for encode in ENCODINGS.values()]

    def echo(handler, message):
        received.add(f"{handler.headers['Authorization']} at {handler.path}")
        said = f"{spellings[message['id'] % len(spellings)]} {PLAIN} at {handler.path}"
        handler.reply(
            [
                {"id": message["id"], "error": "x " * 495 + said},
                {"id": message["id"], "refusal": {"message": said}},
                {"id": message["id"], "output": {"haircut": said, said: 1}},
                {"id": message["id"], "output": said},
                ("x " * 95 + said).encode(),
            ][message["id"] % 5]
        )

    result = crcc_spec(
        *("run", "--url", f"{serve(echo)}/p4th-t0ken?key=qu3ry-k3y", "--operation", "ttv_haircut"),
        *("--header", f"Authorization: Bearer {PLAIN}", "--report-dir", tmp_path),
    )
    shown = outputs(result, tmp_path)
    assert result.returncode == 1
    assert received == {f"Bearer {PLAIN} at /crcc/p4th-t0ken?key=qu3ry-k3y"}
    assert "[hidden]" in shown
    assert [each for each in (PLAIN[:4], "qu3ry", "p4th", *spellings) if each in shown] == []
    assert "127.0.0.1" not in (tmp_path / "badge.svg").read_text()


@pytest.mark.slow
@pytest.mark.parametrize(
    "words",
    [
        ["--command", f"API_TOKEN={PLAIN} sh -c 'echo $API_TOKEN $DB_PASSWORD >&2'"],
        ["--headers", f"Authorization: Bearer {PLAIN}"],
        [f"--haeder=X-Tenant: {PLAIN}", "--token", f"{PLAIN}2"],
        ["--uri", f"https://ana:{PLAIN}@host.invalid/"],
    ],
)
def test_a_token_in_the_command_or_its_environment_is_never_shown(crcc_spec, tmp_path, words):
    result = crcc_spec(
        *("run", "--operation", "ttv_haircut", "--report-dir", tmp_path, *words),
        env=os.environ | {"DB_PASSWORD": "fr0m-environment"},
    )
    shown = outputs(result, tmp_path)
    assert "[hidden]" in shown
    assert PLAIN not in shown
    assert "fr0m" not in shown


@pytest.mark.slow
def test_plain_pytest_shows_no_header_among_its_locals(serve, tmp_path):
    url = serve(lambda h, m: h.reply({"id": m["id"], "error": h.headers["X-Key"]}))
    options = ["-k", "ttv", "-x", "-l", "-vv", "--full-trace", f"--junitxml={tmp_path}/junit.xml"]
    candidate = ["--crcc-url", url, "--crcc-header", f"X-Key: {PLAIN}"]
    command = [sys.executable, "-m", "pytest", ROOT / "features", *options, *candidate]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 1
    assert PLAIN not in outputs(result, tmp_path)
