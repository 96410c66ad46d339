import pytest
from msgspec.structs import replace

from crcc_conformance.cli import main
from crcc_conformance.reports import write_reports
from crcc_conformance.suite.scope import Scope
from crcc_conformance.suite.statement import Statement
from crcc_conformance.support.text import json_bytes
from crcc_conformance.verdict.report import ReadingFollowed
from places import STORED
from report_samples import examined, sample, wrong_penalties


@pytest.fixture
def compare(tmp_path, capsys):
    def run(*reports, options=()):
        folders = [tmp_path / str(place) for place in range(len(reports))]
        for folder, report in zip(folders, reports, strict=True):
            write_reports(sample(report) if isinstance(report, str) else report, folder, "en")
        status = main(["compare", *map(str, [*folders, *options])])
        return status, capsys.readouterr().out

    return run


@pytest.mark.slow
@pytest.mark.parametrize(
    ("runs", "status", "ending"),
    [
        (["conforms"], 0, "No case ends differently, of 16."),
        (["conforms", "conforms"], 0, "No case ends differently, of 16."),
        (["failing", "known"], 0, "No case ends differently, of 16."),
        (["failing", "conforms"], 1, "6 cases end differently, of 16: 6 mended."),
        (["conforms", "failing"], 1, "6 cases end differently, of 16: 6 broke."),
        (["conforms", "stopped"], 1, "13 not examined in every run."),
        (["conforms", "failing", "conforms"], 1, "6 passed in one run and failed in another."),
    ],
)
def test_runs_are_compared_case_by_case(compare, runs, status, ending):
    found, printed = compare(*runs)
    assert found == status
    assert printed.rstrip().endswith(ending)


def test_other_terms_are_pointed_out(compare):
    assert "different readings, statements or tolerances" in compare("conforms", "tolerant")[1]


def test_other_seeds_come_with_their_remedy(compare):
    other = examined(scope=Scope(seed=8))
    assert "run each system with the same --seed" in compare("conforms", other)[1]


def test_nothing_breaks_between_two_systems_and_each_has_its_causes(compare):
    other = examined(wrong_penalties(), name="other")
    printed = compare("conforms", other)[1]
    assert printed.rstrip().endswith("6 passed in one run and failed in another.")
    assert other.causes[0].en in printed


def following(question, reading, basis):
    return replace(sample("conforms"), readings=(ReadingFollowed(question, reading, basis),))


def test_two_conforming_systems_are_told_apart_by_their_readings(compare, tmp_path):
    runs = [following("spot-penalty-basis", r, "shown") for r in ("as-printed", "per-day-360")]
    status, printed = compare(*runs, options=["--out", tmp_path / "m.html", "--lang", "es"])
    assert status == 0
    assert "[2] spot-penalty-basis=per-day-360 «tasa anual dividida entre 360»" in printed
    assert "tasa anual dividida entre 360" in (tmp_path / "m.html").read_text("utf-8")


def test_a_reading_that_the_answers_leave_open_is_no_difference(compare):
    runs = following("year-end", "open", "shown"), following("year-end", "closed", "undetermined")
    assert "year-end" not in compare(*runs)[1]


def test_a_reading_of_another_release_is_shown_by_its_id(compare, tmp_path):
    for name in ("old", "new"):
        (tmp_path / name).write_bytes(json_bytes(following("gone", name, "shown")))
    options = [tmp_path / "old", tmp_path / "new", "--lang", "es", "--out", tmp_path / "m.html"]
    assert "[2] gone=new (" in compare(options=options)[1]


def test_a_lawful_difference_is_not_shown_as_a_breach(compare):
    failing, adopted = sample("failing"), following("cure-day", "not-charged", "adopted")
    differing = replace(
        failing,
        causes=tuple(replace(cause, lawful=True) for cause in failing.causes),
        readings=adopted.readings,
        borne_out=Statement(readings={"cure-day": "charged"}),
    )
    status, printed = compare(adopted, differing)
    assert status == 1
    assert "6 of 16 to declare" in printed
    assert "[1] passed, [2] differs lawfully" in printed
    assert "[2] cure-day=charged (shown by the answers)" in printed


def test_the_page_holds_each_case_and_escapes_a_name(compare, tmp_path):
    hostile, page = examined(wrong_penalties(), name="<script>x</script>"), tmp_path / "m.html"
    for _ in range(2):
        assert compare("conforms", hostile, options=["--out", page, "--lang", "es"])[0] == 1
    text = page.read_text()
    assert all(case.id in text for case in hostile.cases)
    assert "1.234.567,89" in text
    assert "<script" not in text


def test_reports_of_the_first_release_are_read(capsys):
    assert main(["compare", str(STORED / "outputs-0.1"), str(STORED / "report-v1.json")]) == 1
    assert "not examined in every run" in capsys.readouterr().out


@pytest.mark.parametrize(
    "content", [None, b"", b'{"format": "other"}', b"\xff", b"[" * 99_999], ids=range(5)
)
def test_what_is_no_report_is_refused(tmp_path, capsys, content):
    if content is not None:
        (tmp_path / "report.json").write_bytes(content)
    assert main(["compare", str(tmp_path)]) == 2
    assert capsys.readouterr().err.startswith(f"crcc-spec: {tmp_path}")
