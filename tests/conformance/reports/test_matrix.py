import pytest

from crcc_conformance.cli import main
from crcc_conformance.reports import write_reports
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
