from pathlib import Path

import pytest

from crcc_conformance.cli import main
from crcc_conformance.suite import cases
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import (
    KEY_PARTS,
    MIB,
    MOST_LINES,
    lines_of,
    read_bytes,
    read_toml,
)
from crcc_conformance.support.toml_document import TomlDocument
from crcc_reference.figures import published_figures


def test_a_file_is_read_up_to_its_limit(tmp_path):
    (path := tmp_path / "file").write_bytes(bytes(MIB))
    assert len(read_bytes(path, MIB)) == MIB
    path.write_bytes(bytes(MIB + 1))
    with pytest.raises(InputError, match="file: is larger than 1 MiB"):
        read_bytes(path, MIB)


@pytest.mark.skipif(not Path("/dev/zero").exists(), reason="needs an endless device")
def test_an_endless_file_meets_the_limit():
    with pytest.raises(InputError, match="larger than 1 MiB"):
        read_bytes(Path("/dev/zero"), MIB)


@pytest.mark.parametrize("part", ["a", '"a b"', " 'a.' "])
@pytest.mark.parametrize("line", ["{} = 1", "[{}]", "x = {{ {} = 1 }}"])
def test_a_dotted_key_has_a_limit(tmp_path, part, line):
    (path := tmp_path / "f.toml").write_text("\n" + line.format(".".join([part] * KEY_PARTS)))
    assert read_toml(path)[0]
    path.write_text("\n" + line.format(".".join([part] * (KEY_PARTS + 1))))
    with pytest.raises(InputError, match="line 2: a key has more than 12 parts"):
        read_toml(path)


@pytest.mark.parametrize("value", ["[" * 9000, "9" * 9000, "1e" + "9" * 30, '"'], ids=len)
def test_toml_that_cannot_be_read_is_refused(tmp_path, value):
    (path := tmp_path / "f.toml").write_text(f"a = {value}")
    with pytest.raises(InputError, match=r"f\.toml: "):
        read_toml(path)


@pytest.mark.parametrize("end", [b"\n", b"\r\n", b"\r"])
def test_lines_have_a_limit(end):
    assert len(lines_of(end * MOST_LINES, Path("f"))) == MOST_LINES
    with pytest.raises(InputError, match="f: has more than 1,000,000 lines"):
        lines_of(end * (MOST_LINES + 1), Path("f"))


@pytest.mark.parametrize(
    ("command", "name", "mebibytes"),
    [
        ("run --figures {}", "a.toml", 1),
        ("run --statement {}", "a.toml", 1),
        ("run --review {}", "a.toml", 1),
        ("run --features {}", "a.feature", 1),
        ("grade . --answers .", "pack.toml", 1),
        ("run --known-failures {}", "a.txt", 16),
        ("circular check {}", "a.pdf", 128),
        ("run --cases {}", "a.jsonl", 256),
        ("grade {}", "replies.jsonl", 512),
        ("compare {}", "report.json", 512),
    ],
)
def test_each_reader_refuses_a_byte_past_its_limit(
    tmp_path, monkeypatch, capsys, command, name, mebibytes
):
    """benchmarks/limits.py also gives each a file at its limit."""
    monkeypatch.chdir(tmp_path)
    with Path(name).open("wb") as file:
        file.truncate(mebibytes * MIB + 1)
    assert main(command.format(name).split()) == 2
    assert f"{name}: is larger than {mebibytes} MiB" in capsys.readouterr().err


def test_a_fault_is_placed_past_a_very_long_line(tmp_path):
    (path := tmp_path / "f.toml").write_text(f"{' ' * 500_000}\nversion = 2")
    with pytest.raises(InputError, match="line 2: version"):
        TomlDocument(path, 1)


def test_many_generated_cases_are_announced(monkeypatch, capsys):
    monkeypatch.setattr(cases, "generated_cases", lambda *_: [])
    four = ("repo_haircut", "ttv_haircut", "cash_netting", "fx_netting")
    cases.cases_in(Scope(operations=four, generated=100_000), published_figures())
    assert "400,000 cases, of 4 operations: roughly 9 min and 7 GB" in capsys.readouterr().err
