import json
import re
import tomllib
from decimal import Decimal
from importlib.resources import files
from typing import get_args
from xml.etree import ElementTree

import jsonschema
import msgspec
import pytest
from msgspec.structs import replace

from crcc_conformance.reports import clear_reports, print_report, report_schema, write_reports
from crcc_conformance.suite.scope import Narrowing
from crcc_conformance.support.errors import InputError
from crcc_conformance.verdict.report import Report
from places import STORED
from report_samples import COMMAND, SAMPLES, answer, cases, examined, first, sample

READABLE = ("junit.xml", "summary.md", "report.html", "badge.svg")
NOTICES = {"en": "independent of the CRCC", "es": "independiente de la CRCC"}
DECODER = msgspec.json.Decoder(Report, float_hook=Decimal)
VERSION_1 = STORED / "report-v1.json"


@pytest.fixture
def written(tmp_path):
    def write(report, lang="en"):
        write_reports(report, tmp_path, lang)
        return {path.name: path.read_text("utf-8") for path in tmp_path.iterdir()}

    return write


@pytest.mark.slow
@pytest.mark.parametrize("lang", ["en", "es"])
@pytest.mark.parametrize("name", SAMPLES)
def test_only_full_conformance_looks_like_it(written, capsys, name, lang):
    report = sample(name)
    texts = written(report, lang)
    print_report(report, [], lang)
    for text in (capsys.readouterr().out, *(texts[each] for each in READABLE)):
        affirmed = re.search(r"(?i)(?<!no )\b(conforms|conforme)\b", text)
        assert bool(affirmed) == (name == "conforms")
    assert ("#1a7f37" in texts["badge.svg"]) == (name == "conforms")
    junit = ElementTree.fromstring(texts["junit.xml"])
    kinds = ("failures", "errors", "skipped")
    counted = {key: sum(int(suite.get(key)) for suite in junit) for key in kinds}
    # Jenkins' xUnit rejects any other attribute.
    assert junit.attrib.keys() == {"name", "tests", "failures", "errors"}
    assert all(test.attrib.keys() == {"classname", "name"} for test in junit.iter("testcase"))
    assert bool(counted["failures"] + counted["errors"]) == bool(report.exit_status)
    assert any(counted.values()) == (name != "conforms")
    jsonschema.validate(json.loads(texts["report.json"]), json.loads(texts["report.schema.json"]))


@pytest.mark.parametrize("lang", ["en", "es"])
def test_each_file_states_the_run(written, lang):
    report = DECODER.decode(VERSION_1.read_bytes())
    texts = written(report, lang)
    stated = [
        report.candidate.name,
        report.candidate.version,
        report.suite.version,
        report.suite.digest,
        report.known_failures.file,
        *report.scope.operations,
        *(each.article for each in report.articles),
        *(each.reading for each in report.readings),
        *(getattr(cause, lang) for cause in report.causes),
    ]
    for name in (*READABLE, "report.json"):
        text = texts[name].replace("&#39;", "'").replace("\\_", "_")
        text = re.sub("</?span>", "", text)
        assert [each for each in stated if each not in text] == [], name
        assert text.count(NOTICES[lang]) == 1
        assert (report.command in text) == (name != "badge.svg")


@pytest.mark.parametrize("ending", ["complete", "stopped", "unreachable"])
def test_the_badge_holds_neither_command_nor_address(written, ending):
    address = "https://inside.invalid/crcc"
    report = sample("conforms")
    report = replace(
        report,
        candidate=replace(report.candidate, via=address),
        command=f"crcc-spec run --url {address}",
        ending=ending,
        ending_reason=f"{address} hung up",
    )
    texts = written(report)
    assert address in texts["report.html"]
    assert "inside.invalid" not in texts["badge.svg"]


def test_a_report_of_version_1_is_still_read_and_a_newer_one_is_not():
    stored = VERSION_1.read_text("utf-8")
    assert DECODER.decode(stored).verdict == "does_not_conform"
    jsonschema.validate(json.loads(stored), report_schema())
    with pytest.raises(jsonschema.ValidationError):
        jsonschema.validate(json.loads(stored) | {"version": 2}, report_schema())


def test_json_keeps_every_digit(written):
    case, figure = first("repo_haircut"), "0.123456789012345678901234567890123456789000"
    report = examined({case.id: answer(case, haircut=Decimal(figure))})
    text = written(report)["report.json"]
    assert f'"received": {figure},' in text
    assert replace(DECODER.decode(text), notice="", proves="") == report


def test_junit_has_a_test_of_its_own_for_each_case(written):
    junit = ElementTree.fromstring(written(sample("failing"))["junit.xml"])
    names = {(test.get("classname"), test.get("name")) for test in junit.iter("testcase")}
    assert len(names) == int(junit.get("tests")) == len(cases()) + 1
    details = [each.text for each in junit.iterfind("*[@name='Article 4.6.1.1']/*/failure")]
    assert len(details) == 6
    assert all("1234567.890" in text for text in details)


@pytest.mark.parametrize("narrowing", get_args(Narrowing))
def test_junit_shows_each_narrowing_as_a_skipped_test(written, narrowing):
    report = replace(sample("narrowed"), narrowed=[narrowing])
    skipped = ElementTree.fromstring(written(report)["junit.xml"]).findall("*/*[skipped]")
    assert [test.get("name").partition(":")[0] for test in skipped] == [
        "Verdict",
        "Limit of this run",
    ]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("operation", "change", "words"),
    [
        ("repo_delay_penalty", {"to_holders": "-1234567.8"}, "−1.234.567,8"),
        ("repo_delay_penalty", {"to_holders": "1"}, "A favor de los titulares (to_holders)"),
        ("repo_delay_penalty", {"payment_date": "2026-07-13"}, "lunes 13 de julio de 2026"),
        ("repo_delay_penalty", {"payment_date": "20260713"}, "&#34;20260713&#34;"),
        ("repo_delay_penalty", {"days": "3"}, "&#34;3&#34;"),
        ("repo_haircut", {"haircut": "0.98731"}, "98,731 %"),
        ("cash_netting", {"members": []}, "<th>Miembro Liquidador</th>"),
    ],
)
def test_a_spanish_reader_meets_spanish_values(written, operation, change, words):
    case = first(operation)
    assert words in written(examined({case.id: answer(case, **change)}), "es")["report.html"]


def test_both_languages_fill_in_the_same_values():
    wording = tomllib.loads((files("crcc_conformance.reports") / "wording.toml").read_text("utf-8"))
    del wording["failure"]["malformed"]  # What the judge wanted is worded in English only.
    for group in wording.values():
        for english, spanish in group.values() if isinstance(group, dict) else [group]:
            assert set(re.findall(r"\{(\w+)", english)) == set(re.findall(r"\{(\w+)", spanish))


def test_thousands_of_failures_make_no_huge_page(written):
    report = sample("failing")
    many = [replace(report.cases[0], id=f"generated/repo_delay_penalty/{n}") for n in range(3000)]
    cause = replace(report.causes[0], cases=tuple(case.id for case in many))
    texts = written(replace(report, cases=many, causes=[cause], articles=report.articles[-1:]))
    assert len(texts["report.html"]) < 30_000
    assert len(texts["summary.md"]) < 10_000
    assert texts["junit.xml"].count("<failure") == 3001
    assert texts["junit.xml"].count("1234567.890") == 500


def test_clearing_removes_our_files_and_no_other(written, tmp_path):
    assert COMMAND in written(sample("conforms"))["junit.xml"]
    (tmp_path / "coverage.xml").touch()
    clear_reports(tmp_path)
    assert [path.name for path in tmp_path.iterdir()] == ["coverage.xml"]


def test_a_folder_is_made_or_refused_before_the_run(tmp_path):
    clear_reports(tmp_path / "new" / "badge.svg")
    with pytest.raises(InputError, match=r"badge\.svg: cannot be written"):
        clear_reports(tmp_path / "new")
    (tmp_path / "file").touch()
    with pytest.raises(InputError, match="file: is not a folder"):
        clear_reports(tmp_path / "file")


def test_a_failed_write_leaves_no_badge_and_no_fragment(tmp_path):
    (tmp_path / "junit.xml").mkdir()
    with pytest.raises(InputError, match=r"junit\.xml"):
        write_reports(sample("conforms"), tmp_path, "en")
    left = {path.name for path in tmp_path.iterdir()}
    assert left == {"report.json", "report.schema.json", "junit.xml"}
