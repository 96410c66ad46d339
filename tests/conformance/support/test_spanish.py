import ast
import html
import re
import string

import pytest

from crcc_conformance.reports.folder import write_reports
from crcc_conformance.reports.terminal import print_report
from crcc_conformance.suite.cases import all_written
from crcc_conformance.suite.nonsense import nonsense_inputs
from crcc_conformance.suite.working import step_lines, steps_of
from crcc_conformance.support.spanish import BETWEEN_CLAUSES, spanish, spanish_working, wordings
from crcc_reference.holiday_rules import holiday_rules
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operations
from crcc_steps.case import CENTAVO
from english_words import english_in
from examining import System, examined, late_fee
from places import ROOT

# What these are given reaches a report, or the terminal beside it.
SPEAKERS = {"note", "Breakdown", "Reply", "progress"}
# Their commands have no --lang for what they say.
ENGLISH_ONLY = ("docs", "export", "simulate", "writing")


@pytest.mark.parametrize(
    ("english", "expected"),
    [
        (
            "2026-07-10 + 1 business day = 2026-07-14, skipping 2026-07-12 (weekend), "
            "2026-07-13 (Epiphany)",
            "2026-07-10 + 1 día hábil = 2026-07-14, sin contar 2026-07-12 (fin de semana); "
            "2026-07-13 (Reyes Magos)",
        ),
        (
            "2030-06-28 + 1 business day = 2030-07-02, skipping 2030-06-30 (weekend), "
            "2030-07-01 (Sacred Heart (observed); Saint Peter and Saint Paul's Day (observed))",
            "2030-06-28 + 1 día hábil = 2030-07-02, sin contar 2030-06-30 (fin de semana); "
            "2030-07-01 (Sagrado Corazón (trasladado) y San Pedro y San Pablo (trasladado))",
        ),
        ("1200.5 paid in time of 1,300 owed", "1.200,5 pagados a tiempo, de 1.300 debidos"),
        ("Trades in F1, by account: 1001", "Operaciones en F1, por Cuenta: 1001"),
        ("a.csv, row 3: B 7 is repeated", "a.csv, fila 3: B 7 está repetido"),
        (
            "the candidate sent JSON that is not an object: price is missing; weekend",
            "el sistema envió JSON que no es un objeto: price is missing; weekend",
        ),
        ("no form {0} fits", "no form {0} fits"),
    ],
)
def test_a_message_is_translated_but_for_names_and_what_the_candidate_sent(english, expected):
    assert spanish(english) == expected


def test_each_wording_has_every_slot_of_its_form():
    for english, wording in wordings().items():
        used = sorted(int(name) for _, name, *_ in string.Formatter().parse(wording) if name)
        assert used == list(range(len(re.findall(r"\{.?\}", english)))), english


def test_every_holiday_and_advisory_has_its_spanish():
    names = [each.name for place in holiday_rules().values() for each in place]
    assert {name for name in names if spanish(name) == name} == {"Corpus Christi"}
    assert [each.reason for each in nonsense_inputs() if spanish(each.reason) == each.reason] == []


@pytest.mark.slow
def test_the_working_of_every_written_case_keeps_no_english():
    lines = set()
    for case in all_written(CENTAVO):
        try:
            steps = steps_of(operations()[case.operation], case.given(Law({})), Law({}))
        except Refusal:
            continue
        lines |= set(step_lines(steps))
    assert len(lines) > 1000
    assert english_in("\n".join(map(spanish_working, lines))) == []


@pytest.mark.slow
def test_whatever_is_said_in_a_report_has_a_form():
    """Mend it in support/spanish.toml."""
    known = "\n".join(wordings())
    said = [
        clause.strip(" ,")
        for package in ("reference", "conformance")
        for path in (ROOT / package).rglob("*.py")
        if not {"calc", "publish"} & set(path.parts) and path.stem not in ENGLISH_ONLY
        for call in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(call, ast.Call) and getattr(call.func, "id", "") in SPEAKERS
        for node in ast.walk(call)
        if isinstance(node, ast.Constant) and isinstance(node.value, str) and " " in node.value
        for clause in BETWEEN_CLAUSES.split(node.value)
    ]
    assert len(said) > 80
    assert [each for each in said if re.search("[a-z]{2}", each) and each not in known] == []


@pytest.mark.slow
@pytest.mark.parametrize(
    ("system", "said"),
    [
        (System(fault=late_fee), "Escenario: "),
        (System({"cure-day": "charged"}, places=0), "diferencia admisible"),
        (System(unrealistic=Refusal), "En el primero, multiplier no es el de un contrato real."),
    ],
)
def test_a_spanish_report_keeps_no_english_but_the_systems_own(system, said, tmp_path, capsys):
    report = examined(system, "option_premium", "repo_delay_penalty")
    write_reports(report, tmp_path, "es")
    print_report(report, [], "es")
    texts = [(tmp_path / name).read_text("utf-8") for name in ("summary.md", "junit.xml")]
    page = (tmp_path / "report.html").read_text("utf-8").partition("</style>")[2]
    told = "\n".join([capsys.readouterr().out, *texts, html.unescape(re.sub("<[^>]+>", "", page))])
    assert said in told
    assert english_in(told.replace("cannot be loaded", "")) == []
