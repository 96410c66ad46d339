import re
import subprocess
import sys
from decimal import Decimal

import pytest
from msgspec.structs import replace

from crcc_conformance.reports import print_report
from crcc_conformance.support.text import json_bytes
from crcc_conformance.verdict.report import Advisory, Counterexample
from crcc_steps.narration import narrate
from crcc_steps.reply import Reply
from crcc_steps.written import written_cases
from report_samples import COMMAND, FULL, answer, cases, examined, first, sample


@pytest.fixture
def printed(capsys):
    def show(report, lang="en"):
        print_report(report, ["A note"], lang)
        return capsys.readouterr().out

    return show


@pytest.mark.parametrize(
    ("name", "last_line", "also"),
    [
        ("conforms", "CONFORMS: 16 cases passed.", COMMAND),
        ("narrowed", "PASSES A NARROWED RUN: 16 cases passed.", "articles were examined: 4.6."),
        ("tolerant", "PASSES A NARROWED RUN: 16 cases passed.", "widened to COP 1 from COP 0.01"),
        ("known", "PASSES WITH KNOWN FAILURES: 10 cases passed, 6 known failures.", "known.txt"),
        ("failing", "DOES NOT CONFORM: 6 of 16 cases failed (4.6.1.1).", "Cause 1 · 6 cases"),
        ("stopped", "INCOMPLETE: 3 cases passed, 13 not run, stopped.", "five breakdowns"),
        ("interrupted", "INCOMPLETE: 16 cases passed, interrupted.", "A note"),
        ("unreachable", "UNREACHABLE: no case was run.", "no hello"),
    ],
)
def test_the_last_line_is_the_verdict(printed, name, last_line, also):
    text = printed(sample(name))
    assert text.splitlines()[-1] == last_line
    assert also in text
    assert ("Total" in text) == (name != "unreachable")


def test_a_stricter_tolerance_is_stated_although_it_narrows_nothing(printed):
    assert "COP 0.001" in printed(examined(scope=replace(FULL, tolerance=Decimal("0.001"))))
    assert "Tolerance" not in printed(sample("conforms"))


def test_outdated_known_failures_are_named(printed):
    text = printed(sample("outdated"))
    advice = "remove them from known.txt, as --write-known-failures does"
    assert f"now pass: {advice}\n  {cases()[1].id}\n" in text
    assert f"exist: {advice}\n  2.4.1.1/cash_netting/000000000000\n" in text


@pytest.mark.slow
def test_a_failure_says_where_what_and_by_how_much(printed):
    case = first("repo_delay_penalty")
    expected = Decimal(case.expectations[0].output["to_holders"])
    text = printed(examined({case.id: answer(case, to_holders=str(expected - 7))}))
    assert f"Article 4.6.1.1 · {case.origin.feature}:{case.origin.line}\n" in text
    assert "A repo for 30 days pays" in text and case.origin.title not in text
    assert f'"initial_amount": "{case.input["initial_amount"]}"' in text
    assert (
        f"value to_holders expected {expected} received {expected - 7} "
        "difference -7 allowance less than 0.01"
    ) in " ".join(text.split())


def test_three_written_failures_stand_for_their_cause(printed):
    text = printed(sample("failing"))
    assert len(re.findall(r"case +4\.6\.1\.1/", text)) == 3
    assert not re.search(r"case +generated/", text)
    assert "… and 3 more cases with this cause" in text


def test_a_breakdown_shows_its_message_and_the_end_of_the_log(printed):
    log = "".join(f"step {number}\n" for number in range(100))
    text = printed(examined({cases()[1].id: Reply("breakdown", None, "x" * 5000, log)}))
    assert "x… (abridged from 5,000 characters)" in text
    assert "| step 99" in text
    assert "step 50" not in text


def test_an_operation_that_is_not_offered_needs_no_example(printed):
    text = printed(examined({cases()[1].id: Reply("not_offered")}))
    assert "Cause 1 · 1 case · 2.4.1.1" in text
    assert cases()[1].id not in text


def test_only_nonsense_that_was_not_refused_is_advised(printed):
    advisories = [
        Advisory("repo_haircut", f"met with {kind}", {}, Reply(kind))
        for kind in ("output", "refusal", "breakdown")
    ]
    text = printed(replace(sample("conforms"), advisories=advisories))
    assert "no bearing on the verdict" in text
    assert re.findall(r"met with (\w+)", text) == ["output", "breakdown"]


@pytest.mark.parametrize("on_terminal", [False, True])
def test_a_counterexample_runs_as_printed(printed, tmp_path, monkeypatch, on_terminal):
    monkeypatch.setattr(sys.stdout, "isatty", lambda: on_terminal)
    monkeypatch.setenv("COLUMNS", "40")
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    report = sample("failing")
    case = report.cases[0]
    failure = case.failure
    scenario = narrate(case.operation, failure.input, failure.expected, {}, "Contraejemplo")
    found = [Counterexample(case.id, case.article, case.operation, failure, scenario)]
    text = printed(replace(report, counterexamples=found))
    assert ("\x1b[" in text) == on_terminal
    assert scenario.rstrip() in text
    assert COMMAND in text

    block = re.search(r"(?s)# Article.*?\n\n", re.sub("\x1b.*?m", "", text))[0]
    heading = "# language: es\n@articulo:4.6.1.1\nCaracterística: Artículo 4.6.1.1 · Prueba\n"
    (tmp_path / "4.6.1.1.feature").write_text(f"{heading}\n{block}", encoding="utf-8")
    assert [pasted.input for pasted in written_cases(tmp_path)] == [failure.input]


@pytest.mark.slow
def test_printing_loads_no_template_engine():
    script = (
        "import sys, msgspec; from crcc_conformance.reports import print_report;"
        "from crcc_conformance.verdict.report import Report;"
        "print_report(msgspec.json.decode(sys.stdin.buffer.read(), type=Report), []);"
        "sys.exit('jinja2' in sys.modules)"
    )
    passing = json_bytes(sample("conforms"))
    subprocess.run([sys.executable, "-c", script], input=passing, check=True)
