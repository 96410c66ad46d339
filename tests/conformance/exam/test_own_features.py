"""`run --features`: a reviewer's scenarios, and the verdicts that they may and may not bring."""

import json
import re

import pytest

from crcc_conformance.exam.own_features import read_own
from crcc_conformance.suite.cases import cases_in
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.verdict.conclusion import conclude
from crcc_conformance.verdict.declaration import declared
from crcc_conformance.verdict.examination import Examination
from crcc_conformance.verdict.report import Identity
from crcc_reference.figures import published_figures
from examining import System, late_fee, reply_of
from places import ROOT

FIGURES = published_figures()
# 720.000.000 × 25 % × 3 ÷ 360
REPO = """Escenario: Mi repo
Dada una Operación Repo a 30 días con un importe efectivo inicial de $720.000.000
Y una tasa máxima legal de 25 % y una tasa de usura de 25 %
Y un salario mínimo mensual de $1.750.905
Cuando el Enajenante no entrega el Activo el miércoles 7 de enero de 2026
Entonces debe $1.500.000 a los titulares de cuenta
"""
MISTAKEN = REPO.replace("1.500.000", "1.600.000")
# 360.000.000 × (9 % + 3 %) is 43.200.000 as printed, and 120.000 over 360 days.
SPOT = """Escenario: Mi retardo
{reading}
Dado que el miércoles 7 de enero de 2026 las acciones en retardo valen $360.000.000, \
con IBR de 9 % y tasa máxima legal de 25 %
Cuando la Cámara calcula la consecuencia pecuniaria del retardo de contado
Entonces las consecuencias pecuniarias suman ${amount}
"""
OVER_360 = "Dado que se sigue la lectura «tasa anual dividida entre 360»"
PER_DAY = {"spot-penalty-basis": "per-day-360"}
DECLARED = 'version = 1\nprofiles = ["equities"]\n[readings]\nspot-penalty-basis = "per-day-360"\n'
DECIDED = """version = 1
[[decisions]]
question = "spot-penalty-basis"
reading = "per-day-360"
by = "Dirección Jurídica"
date = 2026-11-30
source = "Radicado 1"
"""


@pytest.fixture
def saved(tmp_path):
    def save(content, name="casos/caso.txt"):
        path = tmp_path / name
        path.parent.mkdir(exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    return save


@pytest.fixture
def judged(saved):
    def judge(text, system, operation, statement=None, review=None):
        files = [each and saved(each, f"{len(each)}.toml") for each in (statement, review)]
        scope = declared(Scope(operations=(operation,), generated=0), files[0], (), files[1])
        own = read_own([saved(text).parent], scope, FIGURES, "en")
        cases = cases_in(scope, FIGURES) + own.within(scope)
        replies = {case.id: reply_of(system, case) for case in cases}
        identity = Identity("acme", "1", tuple(system.operations), "test")
        report = conclude(Examination(identity, scope, FIGURES, cases, replies, "", own=own))
        [result] = report.own_scenarios.cases
        return report, result

    return judge


def only_mine(amount):
    def fault(operation, input, output):
        if (input["initial_amount"], input["term_days"]) == ("720000000", 30):
            output["to_holders"] = amount

    return System(fault=fault)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("text", "system", "verdict", "status"),
    [
        (REPO, System(), "passes_in_scope", "passed"),
        (REPO, only_mine("1600000"), "does_not_conform", "failed"),
        (REPO, System(operations=("cash_netting",)), "does_not_conform", "failed"),
        (MISTAKEN, System(fault=late_fee), "does_not_conform", "disputed"),
        (SPOT.format(reading="", amount=1), System(), "passes_in_scope", "out_of_scope"),
    ],
)
def test_a_scenario_counts_against_a_candidate_only_if_the_reference_bears_it_out(
    judged, text, system, verdict, status
):
    report, result = judged(text, system, "repo_delay_penalty")
    assert (report.verdict, result.status) == (verdict, status)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("amount", "side"),
    [("1500000", "with_reference"), ("1600000", "with_scenario"), ("7", "with_neither")],
)
def test_a_dispute_blames_no_vendor_and_shows_the_working(judged, amount, side):
    report, result = judged(MISTAKEN, only_mine(amount), "repo_delay_penalty")
    assert (report.verdict, report.exit_status) == ("disputed", 1)
    assert (report.tally.failed, report.causes, result.dispute.candidate) == (0, [], side)
    assert any(line.endswith("= 1,500,000") for line in result.dispute.working)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("reading", "amount", "follows", "terms", "status"),
    [
        ("", "43.200.000", PER_DAY, {}, "other_reading"),
        ("", "43.200.000", PER_DAY, {"statement": DECLARED}, "other_reading"),
        ("", "43.200.000", PER_DAY, {"review": DECIDED}, "disputed"),
        ("", "120.000", PER_DAY, {}, "passed"),
        ("", "120.000", {}, {}, "disputed"),
        (OVER_360, "120.000", {}, {}, "other_reading"),
        (OVER_360, "43.200.000", {}, {}, "disputed"),
    ],
)
def test_a_lawful_reading_neither_fails_nor_is_disputed(
    judged, reading, amount, follows, terms, status
):
    text = SPOT.format(reading=reading, amount=amount)
    report, result = judged(text, System(follows), "spot_delay_penalty", **terms)
    assert result.status == status
    assert report.verdict == ("disputed" if status == "disputed" else "passes_in_scope")
    if (reading, amount, status) == ("", "120.000", "disputed"):
        assert result.dispute.holds_under == PER_DAY


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_text_reads_the_same_however_word_or_notepad_saved_it(saved, encoding):
    typed = REPO.replace("25 %", "25\xa0%").replace("\n", ".\r\n\r\n")
    [plain], [other] = (
        read_own([saved(content)], Scope(), FIGURES, "en").cases
        for content in (REPO, typed.encode(encoding))
    )
    assert other.case.id == plain.case.id
    assert other.case.input["initial_amount"] == "720000000"


@pytest.mark.parametrize(
    ("name", "content", "reason"),
    [
        ("notas.md", REPO, "holds no .feature or .txt file"),
        ("caso.txt", "", "caso.txt: holds no scenario"),
        ("caso.txt", "Mis notas\n", "caso.txt: holds no scenario"),
        ("caso.docx", b"PK\3\4", "caso.docx: is not plain text"),
        ("caso.txt", REPO.rpartition("Entonces")[0], r"caso.txt:\d"),
        ("caso.txt", REPO.replace("Y un salario", "Y un sueldo"), "caso.txt:4: .*salario mínimo"),
        ("caso.txt", REPO.replace("a 30 días", "a 0 días"), "outside the articles: term_days"),
    ],
)
def test_nothing_is_passed_over_in_silence(saved, name, content, reason):
    with pytest.raises(InputError, match=reason):
        read_own([saved(content, f"casos/{name}").parent], Scope(), FIGURES, "en")


@pytest.fixture
def run(crcc_spec, tmp_path):
    def run(*words):
        scope = ["--operation", "repo_delay_penalty", "--generated", "3"]
        return crcc_spec("run", *scope, *words, cwd=tmp_path)

    return run


@pytest.mark.slow
def test_an_unknown_sentence_is_a_usage_error(run, saved):
    saved(REPO.replace("Y un salario", "Y un sueldo"))
    ran = run("--features", "casos", "--lang", "es")
    assert (ran.returncode, ran.stdout) == (2, "")
    assert re.search(
        r"caso.txt:4: .*Por ejemplo: .*un salario mínimo mensual", ran.stderr, re.DOTALL
    )


@pytest.mark.slow
def test_a_disputed_run_is_graded_again_without_its_files(run, saved, crcc_spec, tmp_path):
    files = saved(REPO), saved(MISTAKEN, "otros/otro.feature")
    ran = run("--features", "casos", "--features", "otros", "--report-dir", "first")
    assert (ran.returncode, "DISPUTED" in ran.stdout) == (1, True)
    for each in files:
        each.unlink()
    assert crcc_spec("grade", "first", "--report-dir", "again", cwd=tmp_path).returncode == 1
    first, again = (
        json.loads((tmp_path / name / "report.json").read_bytes()) for name in ("first", "again")
    )
    assert (again["verdict"], again["own_scenarios"]) == ("disputed", first["own_scenarios"])
    assert [each["status"] for each in again["own_scenarios"]["cases"]] == ["passed", "disputed"]
    assert crcc_spec("compare", "first", "again", cwd=tmp_path).returncode == 0


@pytest.mark.slow
def test_a_counterexample_pasted_from_an_english_report_runs_as_it_is(
    run, saved, tmp_path, monkeypatch
):
    monkeypatch.setenv("PYTHONPATH", str(ROOT / "tests/candidates"))
    faulty = ["--python", "differing:faulty_bank", "--timeout", "60"]
    printed = run(*faulty).stdout
    [pasted] = re.findall(
        r"^# Article .*?Scenario: Counterexample .*?\n\n", printed, re.MULTILINE | re.DOTALL
    )
    saved(pasted)
    for candidate, exit, status in (([], 0, "passed"), (faulty, 1, "failed")):
        assert run(*candidate, "--features", "casos", "--report-dir", "out").returncode == exit
        report = json.loads((tmp_path / "out/report.json").read_bytes())
        assert [each["status"] for each in report["own_scenarios"]["cases"]] == [status]


@pytest.mark.slow
def test_the_manuals_scenario_passes(judged):
    page = (ROOT / "docs/manual/own-scenarios.md").read_text("utf-8")
    [text] = re.findall("```gherkin\n(.*?)```", page, re.DOTALL)
    assert judged(text, System(), "repo_delay_penalty")[1].status == "passed"
