"""Each starter is written by the command, started by the line it prints, and spoken to."""

import json
import os
import shlex
import shutil
import subprocess
import threading
from contextlib import contextmanager
from fractions import Fraction

import pytest

from crcc_conformance.cli import main

pytestmark = pytest.mark.slow

LAUNCHERS = {"python": "python3", "node": "node", "java": "java"}

# Long 2, then sells 5: (3420.50 − 3400) × 50,000 × 2 + (3420.50 − 3410.25) × 50,000 × −5.
FLIP = {
    "multiplier": "50000",
    "settlement_price": "3420.50",
    "previous_settlement_price": "3400",
    "open_position": 2,
    "trades": [{"side": "sell", "quantity": 5, "price": "3410.25"}],
}
NEW = {**FLIP, "previous_settlement_price": None, "open_position": 0}
# 0.01 × 123,456,789,012,345,678,901,234,567,891 has more digits than a double or a Decimal.
HUGE = {
    **FLIP,
    "multiplier": "123456789012345678901234567891",
    "previous_settlement_price": "3420.49",
    "open_position": 1,
    "trades": [],
}
WORKED = [
    (FLIP, "-512500", -3),
    (NEW, "-2562500", -5),
    ({**NEW, "trades": []}, "0", 0),
    ({**HUGE, "multiplier": "1", "open_position": -1}, "-0.01", -1),
    (HUGE, "1234567890123456789012345678.91", 1),
    # A price may be zero: (0 − 3410.25) × 50,000 × −5.
    ({**NEW, "settlement_price": "0"}, "852562500", -5),
]
(SALE,) = FLIP["trades"]
REFUSED = [
    ({**NEW, "open_position": 1}, "previous_settlement_price is missing"),
    ({**FLIP, "settlement_price": "-3420.50"}, "settlement_price is negative"),
    ({**FLIP, "previous_settlement_price": "-3400"}, "previous_settlement_price is negative"),
    ({**FLIP, "trades": [{**SALE, "price": "-0.01"}]}, "price is negative"),
    ({**FLIP, "trades": [{**SALE, "side": "other"}]}, "side is neither buy nor sell"),
]


def init(language, folder):
    return main(["adapter", "init", language, str(folder)])


def printed_command(text):
    """The value of --command, as a real shell passes it on."""
    line = next(line.strip() for line in text.splitlines() if "crcc-spec run" in line)
    words = subprocess.check_output(["sh", "-c", f"printf '%s\\n' {line}"], text=True).splitlines()
    assert words[:3] == ["crcc-spec", "run", "--command"]
    assert words[4:] == ["--operation", "futures_adjustment"]
    return shlex.split(words[3])


@contextmanager
def conversation(command):
    """Waits for each reply before the next message, so a starter that doesn't flush fails."""
    environment = {**os.environ, "LC_ALL": "C", "PYTHONIOENCODING": "ascii", "PYTHONUNBUFFERED": ""}
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment
    ) as process:
        watchdog = threading.Timer(120, process.kill)
        watchdog.start()

        def ask(message):
            line = message if isinstance(message, str) else json.dumps(message, ensure_ascii=False)
            process.stdin.write(f"{line}\n".encode())
            process.stdin.flush()
            return json.loads(process.stdout.readline().decode())

        try:
            yield ask
            process.stdin.close()
            assert process.stdout.read() == b""
            assert process.wait() == 0
        finally:
            watchdog.cancel()
            process.kill()


def call(values, operation="futures_adjustment"):
    return {"type": "call", "id": 7, "operation": operation, "input": values}


@pytest.mark.parametrize("language", LAUNCHERS)
def test_starter_speaks_the_protocol(language, tmp_path, capsys):
    if not shutil.which(LAUNCHERS[language]):
        pytest.skip(f"{LAUNCHERS[language]} is not installed")
    assert init(language, tmp_path / "new" / "my adapter") == 0

    with conversation(printed_command(capsys.readouterr().out)) as ask:
        assert ask({"type": "hello", "protocol": 1}) == {
            "protocol": 1,
            "name": "my-system",
            "version": "0.1",
            "operations": ["futures_adjustment"],
        }

        for values, message in REFUSED:
            assert ask(call(values)) == {"id": 7, "refusal": {"message": message}}
        broken = ask(call({**FLIP, "multiplier": "many"}))
        assert broken.keys() == {"id", "error"}
        assert broken["id"] == 7
        assert ask('{"type": "call", ').keys() == {"id", "error"}

        name = 'Muñoz "Peñón" \\ \t 💱'
        assert name in ask(call({}, name))["error"]
        assert name in ask(json.dumps(call({}, name), ensure_ascii=True))["error"]

        for values, amount, position in WORKED:
            reply = ask(call(values))
            assert reply["id"] == 7
            assert Fraction(reply["output"]["amount"]) == Fraction(amount)
            assert reply["output"]["closing_position"] == position


@pytest.mark.parametrize("language", LAUNCHERS)
def test_readme_runs_the_program_beside_it(language, tmp_path):
    init(language, tmp_path)
    launcher, program = printed_command((tmp_path / "README.md").read_text(encoding="utf-8"))
    assert launcher == LAUNCHERS[language]
    assert {path.name for path in tmp_path.iterdir()} == {program, "README.md"}


@pytest.mark.parametrize("language", LAUNCHERS)
def test_a_starter_takes_a_statement_as_its_readme_says(language, tmp_path, capsys, monkeypatch):
    if not shutil.which(LAUNCHERS[language]):
        pytest.skip(f"{LAUNCHERS[language]} is not installed")
    monkeypatch.chdir(tmp_path)
    init(language, tmp_path)
    assert "--write-statement" in capsys.readouterr().out
    lines = (tmp_path / "README.md").read_text("utf-8").splitlines()
    write, gate = (shlex.split(line)[1:] for line in lines if line.endswith(" statement.toml"))
    narrowed = ["--operation", "futures_adjustment", "--generated", "0", "--timeout", "60"]
    assert main([*write, *narrowed]) == main([*gate, *narrowed]) == 0
    printed = capsys.readouterr().out
    assert 'profiles = ["derivatives:member"]' in printed
    assert "Advisories" not in printed


@pytest.mark.parametrize("name", ["plain", "two words", "it's", "$HOME", 'a"b', "compensación"])
def test_printed_line_survives_the_shell(name, tmp_path, capsys, monkeypatch):
    monkeypatch.chdir(tmp_path)
    init("node", name)
    program = tmp_path / name / "adapter.mjs"
    assert printed_command(capsys.readouterr().out) == ["node", str(program)]


@pytest.mark.parametrize("name", ["adapter.py", "README.md"])
def test_nothing_is_written_when_a_file_is_in_the_way(name, tmp_path, capsys):
    (tmp_path / name).write_text("mine")
    assert init("python", tmp_path) == 2
    assert str(tmp_path / name) in capsys.readouterr().err
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {name: "mine"}


def test_a_file_is_no_folder(tmp_path, capsys):
    (tmp_path / "notes").write_text("mine")
    assert init("python", tmp_path / "notes") == 2
    assert "cannot be written" in capsys.readouterr().err


def test_a_missing_runtime_is_named(tmp_path, capsys, monkeypatch):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert init("java", tmp_path) == 0
    assert "It needs JDK 17 or later" in capsys.readouterr().out
