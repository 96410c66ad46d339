import re
from collections import Counter
from dataclasses import replace
from datetime import date

import pytest
from sympy import Min, Piecewise, Rational

from crcc_conformance import cli
from crcc_conformance.suite.cases import all_written
from crcc_conformance.suite.misreadings import Misreading, catalogue, faults
from crcc_conformance.suite.mutants import is_equivalent, mutations, unlawful_mutants
from crcc_conformance.verdict import strength
from crcc_reference.articles import articles
from crcc_reference.registry import formulas, operations
from crcc_reference.rules.repo_penalty import IE, T, i, iL, iU, n, repo_days
from crcc_reference.rules.spot_penalty import spot_penalty
from crcc_steps.case import CENTAVO


@pytest.fixture(scope="module")
def written():
    return strength.trials(all_written(CENTAVO))


def variant(fault, *names, readings=None):
    names = names or tuple(operations())
    return Misreading("trial", "4.6.1.1", names, "Trying.", "Probar.", fault, readings or {})


@pytest.mark.slow
def test_the_written_scenarios_catch_every_misreading_and_mutant_and_no_statement_hides_one():
    measured = strength.measure()
    assert [each.id for each in measured.hidden] == []
    assert [survivor.id for survivor, _ in measured.survivors] == []
    assert measured.misreadings.written == len(catalogue()) >= 130
    assert measured.mutants.written == sum(a.mutants.total for a in measured.articles) > 300


def test_a_misreading_is_caught_in_each_operation_alone(written):
    """A system may have a fault in one place only. Its calendar is taken to be shared."""
    missed = [
        (each.id, name)
        for each in catalogue()
        if articles()[each.article].in_circular
        for name in each.operations
        if not strength.is_caught(replace(each, operations=(name,)), written)
    ]
    assert missed == []


def test_the_catalogue_covers_every_operation_and_has_its_words():
    own = Counter(name for m in catalogue() if len(m.operations) <= 2 for name in m.operations)
    assert all(own[name] >= 4 for name in operations())
    for words in ("id", "en", "es"):
        assert len({getattr(each, words) for each in catalogue()}) == len(catalogue())
    for each in catalogue():
        assert each.article in articles()
        assert all(re.fullmatch(r"[A-Z][^;{}]+; [^;{}]+\.", s) for s in (each.en, each.es))
        assert not re.search(r"\b(de|a) el ", each.es)


@pytest.mark.parametrize(
    "readings", [{}, {"spot-penalty-basis": "per-day-365", "year-end": "open"}]
)
def test_a_lawful_system_is_not_caught(written, readings):
    assert not strength.is_caught(variant(faults.faultless, readings=readings), written)


def test_rounding_to_the_centavo_is_not_caught(written):
    rounding = faults.answer(to_holders=lambda call: faults.rounded(call.right.to_holders, 2))
    assert not strength.is_caught(variant(rounding, "repo_delay_penalty"), written)


def test_a_system_that_mixes_open_readings_is_caught(written):
    def mixing(rule, given, law):
        reading = "open" if given.date.year == 2026 else "closed"
        return faults.under(readings={"year-end": reading})(rule, given, law)

    assert strength.is_caught(variant(mixing, "business_day"), written)


def test_mutations_change_operators_constants_terms_and_symbols():
    assert {IE * i * n / 361, IE * i / 360, IE * i / n / 360, IE * i * i / 360} <= set(
        mutations(IE * i * n / 360)
    )
    assert {iL, iU, -Min(iL, iU)} <= set(mutations(Min(iL, iU)))
    assert {iL + iU, iU - iL, -iL * iU} <= set(mutations(iL - iU))
    assert Piecewise((3, T < 3), (T, True)) in mutations(repo_days.expression)
    assert all(mutations(formula.expression) for formula in formulas().values())


@pytest.mark.parametrize(
    ("condition", "same"),
    [(T >= 3, True), (T > 2, True), (Rational(7, 2) < T, True), (T > 4, False), (T > 1, False)],
)
def test_equivalence_is_decided_on_whole_days(condition, same):
    assert is_equivalent(Piecewise((3, condition), (T, True)), repo_days.expression) is same


def test_a_mutant_that_is_a_lawful_reading_is_discarded_and_no_other():
    kept = {m.id.split(": ")[1]: m.readings for m in unlawful_mutants(spot_penalty, ())}
    assert "VMA*Min(iL, IBR + 3*nd/100)" not in kept
    assert kept["B*VMA*Min(iL, IBR + 3*nd/100)"]["spot-penalty-basis"] == "per-day-360"


def test_the_command_names_what_a_statement_would_hide(monkeypatch, capsys):
    def only_when_huge(rule, given, law):
        is_huge = given.initial_amount >= 10**13
        return (faults.answer(days=9) if is_huge else faults.faultless)(rule, given, law)

    planted = {
        "pesos": faults.answer(to_holders=lambda call: faults.rounded(call.right.to_holders, 0)),
        "reading": faults.under(readings={"repo-effective-rate": "converted"}),
        "capacity": only_when_huge,
        "tens": faults.answer(to_holders=lambda call: round(call.right.to_holders, -1)),
    }
    variants = [replace(variant(f, "repo_delay_penalty"), id=name) for name, f in planted.items()]
    monkeypatch.setattr(strength, "catalogue", lambda: variants)
    monkeypatch.setattr(strength, "formulas", dict)
    assert cli.main(["strength", "--generated", "0"]) == 1
    hidden = re.findall(r"A statement hides ([a-z]+)$", capsys.readouterr().out, re.MULTILINE)
    assert hidden == ["pesos", "reading", "capacity"]


def test_the_command_names_survivors_and_fails(monkeypatch, capsys):
    def after_2028(rule, given, law):
        late = given.delay_date > date(2028, 12, 31)
        return (faults.answer(days=9) if late else faults.faultless)(rule, given, law)

    planted = [
        replace(variant(faults.answer(days=9), "repo_delay_penalty"), id="always"),
        replace(variant(after_2028, "repo_delay_penalty"), id="late"),
        replace(variant(faults.faultless, "repo_delay_penalty"), id="never"),
    ]
    monkeypatch.setattr(strength, "catalogue", lambda: planted)
    monkeypatch.setattr(strength, "formulas", dict)
    assert cli.main(["strength"]) == 1
    shown = capsys.readouterr().out
    assert re.search(r"^4\.6\.1\.1 +3 +1 +2 ", shown, re.MULTILINE)
    assert "Only generated cases catch late" in shown
    assert "Nothing catches never" in shown

    del planted[1:]
    assert cli.main(["strength", "--generated", "0"]) == 0
