import json
import shlex
import shutil
import subprocess
import sys

import pytest

import web_candidate
from places import ROOT


@pytest.fixture(scope="session")
def shared():
    """The folder beside the checkout that holds the circular's text and sample files."""
    folder = ROOT.parent / "shared"
    if not (folder / "circular").is_dir():
        pytest.skip("the circular's text is not beside the checkout")
    return folder


@pytest.fixture(scope="session")
def crcc_spec():
    """Runs the command in a process of its own, as a user does."""

    def run(*arguments, **options):
        command = [sys.executable, "-m", "crcc_conformance", *map(str, arguments)]
        return subprocess.run(
            command, capture_output=True, encoding="utf-8", timeout=600, **options
        )

    return run


@pytest.fixture(scope="session")
def node_candidate():
    """The command of the JavaScript example; with flags, of its lawful variations."""
    if shutil.which("node") is None:
        pytest.skip("Node is not installed")

    def command(*flags):
        script = "tests/candidates/lawful.mjs" if flags else "examples/javascript/candidate.mjs"
        return shlex.join(["node", str(ROOT / script), *flags])

    return command


@pytest.fixture(scope="session")
def outputs_of():
    """What one run of a candidate's command answers to each pair of operation and input."""

    def outputs(command, asked):
        calls = ({"type": "call", "id": 1, "operation": o, "input": given} for o, given in asked)
        replies = subprocess.run(
            shlex.split(command),
            input="".join(f"{json.dumps(call)}\n" for call in calls),
            capture_output=True,
            encoding="utf-8",
        ).stdout.splitlines()
        return [json.loads(reply).get("output") for reply in replies]

    return outputs


@pytest.fixture
def serve():
    """Starts a candidate on loopback, and returns its URL."""
    servers = []

    def start(on_call, context=None, **more):
        servers.append(web_candidate.start(on_call, context, **more))
        return f"{'https' if context else 'http'}://127.0.0.1:{servers[-1].server_port}/crcc"

    yield start
    for server in servers:
        server.shutdown()
        server.server_close()
