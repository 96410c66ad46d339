"""What must hold on Windows too. These use nothing that only POSIX has, so they run there."""

import os
import socket
import sys
from contextlib import suppress

import pytest

from crcc_conformance.support.text import command_line

pytestmark = pytest.mark.slow

TTV = ["run", "--operation", "ttv_haircut", "--generated", "5"]
SYSTEM = """
import os, subprocess, sys, time
from crcc_conformance.exam.candidates.responder import Reference, serve_lines
from crcc_reference.law import Law

CHILD = "import socket, time; s = socket.create_connection(('127.0.0.1', %s)); time.sleep(300)"

class System:
    name, version, operations = "Peña", "1", ["ttv_haircut"]

    def call(self, operation, input):
        if os.environ["HABIT"] == "hang":
            subprocess.run([sys.executable, "-c", CHILD % os.environ["PORT"]])
        if os.environ["HABIT"] == "die":
            print("last words", file=sys.stderr, flush=True)
            os._exit(7)
        if os.environ["HABIT"] == "wrong":
            return {"haircut": "0.123"}
        return Reference(Law()).call(operation, input)

if __name__ == "__main__":
    serve_lines(System(), sys.stdin.buffer, sys.stdout.buffer)
"""


@pytest.fixture(params=["--command", "--python"])
def run(request, tmp_path, crcc_spec):
    """Through a wrapper script in a folder with spaces, or as a Python object."""
    (folder := tmp_path / "Mis programas").mkdir()
    (folder / "acme.py").write_text(SYSTEM, encoding="utf-8")
    wrapper = folder / "start it.cmd"
    opening = "@echo off" if os.name == "nt" else "#!/bin/sh"
    wrapper.write_text(f"{opening}\n{command_line([sys.executable, str(folder / 'acme.py')])}\n")
    wrapper.chmod(0o755)
    way = [
        request.param,
        "acme:System" if request.param == "--python" else command_line([str(wrapper)]),
    ]

    def start(*more, **variables):
        environment = os.environ | variables | {"PYTHONIOENCODING": "utf-8"}
        return crcc_spec(*TTV, *way, *more, cwd=folder, env=environment)

    return start


@pytest.mark.parametrize(
    ("habit", "status", "words"),
    [("right", 0, "Peña"), ("wrong", 1, "DOES NOT CONFORM"), ("die", 1, "last words")],
)
def test_an_adapter_is_judged(run, habit, status, words):
    result = run(HABIT=habit)
    assert (result.returncode, words in result.stdout) == (status, True), result


def test_an_adapter_that_hangs_is_stopped_with_its_children(run):
    with socket.create_server(("127.0.0.1", 0)) as server:
        server.settimeout(20)
        result = run("--timeout", "1", HABIT="hang", PORT=str(server.getsockname()[1]))
        assert result.returncode == 1
        assert "timed out" in result.stdout
        with server.accept()[0] as child:
            child.settimeout(20)
            # Its end of the connection closes only when the child dies.
            with suppress(ConnectionResetError):
                assert child.recv(1) == b""
