import json
from decimal import Decimal

import pytest

from crcc_conformance.cli import main
from crcc_conformance.exam.case_files.case_file import read_cases, write_cases
from crcc_conformance.suite.cases import cases_in
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_reference.figures import published_figures
from places import STORED

VERSION_1 = STORED / "cases-v1.jsonl"
SCOPE = Scope(generated=2, seed=7)


def read(path, tolerance=None):
    return read_cases(path, tolerance, published_figures())


def lines_of(path):
    return [json.loads(line) for line in path.read_text("utf-8").splitlines()]


def told(cases, scope=None):
    return [(c.id, c.article, c.input, c.origin, c.expectations) for c in cases], scope


def save(path, lines):
    path.write_text("".join(json.dumps(line) + "\n" for line in lines))
    return path


@pytest.fixture(scope="module")
def cases():
    return cases_in(SCOPE, published_figures())


@pytest.fixture(scope="module")
def exported(cases, tmp_path_factory):
    path = tmp_path_factory.mktemp("export") / "cases.jsonl"
    write_cases(path, cases, SCOPE)
    return path


@pytest.fixture
def penalty(exported):
    """A line with alternatives."""
    return next(line for line in lines_of(exported) if line["operation"] == "spot_delay_penalty")


def test_every_case_and_the_scope_come_back(cases, exported):
    assert told(*read(exported)) == told(cases, SCOPE)


@pytest.mark.slow
def test_the_same_export_in_two_processes_has_the_same_bytes(crcc_spec, tmp_path):
    for name in ("a.jsonl", "b.jsonl"):
        done = crcc_spec("export", name, "--article", "4.6.1.2", "--generated", 3, cwd=tmp_path)
        assert done.returncode == 0, done.stderr
    assert (tmp_path / "a.jsonl").read_bytes() == (tmp_path / "b.jsonl").read_bytes()


def test_expected_follows_the_reading_of_the_export(cases, tmp_path):
    scope = Scope(pinned={"spot-penalty-basis": "per-day-360"})
    case = next(case for case in cases if case.operation == "spot_delay_penalty")
    write_cases(tmp_path / "cases.jsonl", [case], scope)
    [line] = lines_of(tmp_path / "cases.jsonl")
    assert line["readings"]["spot-penalty-basis"] == "per-day-360"
    assert line["expected"] == case.expectation(scope.pinned).output != case.expectation({}).output
    assert told(*read(tmp_path / "cases.jsonl")) == told([case], scope)


def test_a_line_states_the_margin_of_a_rate(exported):
    line = next(line for line in lines_of(exported) if line["operation"] == "repo_haircut")
    assert line["allowances"] == {"haircut": "0.000001"}


def test_another_tolerance_gives_the_allowances_of_a_live_run(exported):
    scope = Scope(generated=2, seed=7, tolerance=Decimal(1))
    assert told(*read(exported, Decimal(1))) == told(cases_in(scope, published_figures()), scope)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_reads_the_same(cases, exported, tmp_path, encoding):
    text = exported.read_text("utf-8").replace("\n", "\r\n\r\n")
    (tmp_path / "cases.jsonl").write_bytes(text.encode(encoding))
    assert told(read(tmp_path / "cases.jsonl")[0]) == told(cases)


FAULTS = {
    "version: is 2, and this release reads 1; upgrade": lambda c: c.update(version=2, input=[]),
    "missing required field `expected`": lambda c: c.pop("expected"),
    "id: Expected an id such as": lambda c: c.update(id="a b"),
    "operation: no operation 'swap'": lambda c: c.update(operation="swap"),
    "article: spot_delay_penalty belongs to 4.6.1.2": lambda c: c.update(article="9.9"),
    "input.days[0].ibr: Expected `str`": lambda c: c["input"]["days"][0].update(ibr=0.08),
    "input: Object contains unknown field `x`": lambda c: c["input"].update(x=1),
    "expected: Object missing required field `total`": lambda c: c["expected"].pop("total"),
    "expected.total: Expected a decimal string": lambda c: c["expected"].update(total="NaN"),
    "expected.charges: Expected `array`": lambda c: c["expected"].update(charges={}),
    "alternatives[1].expected.total": lambda c: c["alternatives"][1]["expected"].update(total=1),
    "alternatives: there is none for spot-penalty-basis=per-day-365": lambda c: c[
        "alternatives"
    ].pop(),
    "are given twice": lambda c: c["alternatives"].append(c["alternatives"][0]),
    "readings: spot-penalty-basis has no reading 'x'": lambda c: c["readings"].update(
        {"spot-penalty-basis": "x"}
    ),
    "readings: must be about": lambda c: c["readings"].update({"cover-two": "annual-pair"}),
    "is null under every reading": lambda c: c.update(expected=None, readings={}, alternatives=[]),
    "tolerance: Expected a decimal string above zero": lambda c: c.update(tolerance="0"),
    "tolerance: differs from the first": lambda c: c.update(tolerance="1"),
    "allowances[...]: Expected a decimal": lambda c: c.update(allowances={"total": "Infinity"}),
    "scope: differs from the first": lambda c: c["scope"].update(seed=8),
}


@pytest.mark.parametrize("message", FAULTS)
def test_a_malformed_line_is_named_with_its_field(penalty, tmp_path, message):
    sound = json.loads(json.dumps(penalty)) | {"id": "my/own/case"}
    FAULTS[message](penalty)
    with pytest.raises(InputError) as error:
        read(save(tmp_path / "cases.jsonl", [sound, penalty]))
    assert "cases.jsonl, line 2: " in str(error.value)
    assert message in str(error.value)


def test_a_repeated_id_names_both_lines(penalty, tmp_path):
    with pytest.raises(InputError, match=r"line 2: id: .* is also on line 1"):
        read(save(tmp_path / "cases.jsonl", [penalty, penalty]))


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "holds no case"),
        (b"\n \n", "holds no case"),
        (b'{"version":1,"id":"a/b/c","arti', "line 1: is not one whole JSON object"),
        (b"[1]", "line 1: Expected `object`"),
        (b'{"version":1,"article":"\xf1"}', "line 1: .*(?i:utf-8)"),
        pytest.param(b'{"input":{"a":' + b"[" * 200_000, "line 1: is not one whole", id="deep"),
    ],
)
def test_what_is_no_case_file_is_refused(tmp_path, content, message):
    (tmp_path / "cases.jsonl").write_bytes(content)
    with pytest.raises(InputError, match=message):
        read(tmp_path / "cases.jsonl")


def test_a_file_of_version_1_still_replays(capsys):
    assert main(["run", "--cases", str(VERSION_1)]) == 0
    assert "CONFORMS" not in capsys.readouterr().out


def test_replay_trusts_the_expected_value_of_the_file(tmp_path, capsys):
    line = next(line for line in lines_of(VERSION_1) if line["operation"] == "futures_adjustment")
    line["expected"]["amount"] = "123.45"
    assert main(["run", "--cases", str(save(tmp_path / "cases.jsonl", [line]))]) == 1
    assert "123.45" in capsys.readouterr().out


def test_export_needs_a_known_suffix(tmp_path, capsys):
    assert main(["export", str(tmp_path / "cases.csv")]) == 2
    assert ".jsonl" in capsys.readouterr().err
    assert not list(tmp_path.iterdir())
