import pytest
from sympy import Max, Min, Piecewise, Rational, Symbol

from crcc_conformance.cli import main
from crcc_reference import calculate
from crcc_reference.formula import Formula, replaced
from crcc_reference.registry import formulas, operations
from crcc_reference.rules.haircuts import F
from crcc_reference.rules.repo_penalty import T
from crcc_reference.theorems import theorems
from crcc_reference.theorems.proof import at_least, equal, from_zero_to_one, theorem

THEOREMS = {each.name: each for each in theorems()}
each_theorem = pytest.mark.parametrize("name", THEOREMS)


def falsified(name, change):
    formula = formulas()[name]
    return replaced(formula, Formula(formula.article, formula.result, change(formula.expression)))


def formulas_behind(name, monkeypatch):
    used, symbolic = set(), Formula.symbolic
    with monkeypatch.context() as patch:
        patch.setattr(Formula, "symbolic", lambda f, **given: used.add(f) or symbolic(f, **given))
        THEOREMS[name].holds()
    return [known for known, formula in formulas().items() if formula in used]


@each_theorem
def test_it_holds_and_cites_articles_that_run(name):
    assert THEOREMS[name].holds()
    executable = {article for each in operations().values() for article in each.articles}
    assert set(THEOREMS[name].articles) <= executable


@each_theorem
def test_each_formula_behind_it_breaks_it_when_falsified(name, monkeypatch):
    behind = formulas_behind(name, monkeypatch)
    assert behind
    for formula in behind:
        outcomes = []
        for change in (lambda right: right + 1, lambda right: -right):
            with falsified(formula, change):
                outcomes.append(THEOREMS[name].holds())
        assert not all(outcomes), formula


@pytest.mark.parametrize(
    ("name", "formula", "change"),
    [
        ("repo-haircut-factors", "long_haircut", lambda e: e.subs(Rational(3, 4), Rational(7, 10))),
        ("repo-haircut-rises", "long_haircut", lambda e: e + F * (1 - F) / 3),
        ("haircuts-stay-within-bounds", "long_haircut", lambda e: e + F / 10**9),
        ("repo-haircut-is-never-below-ttv", "long_haircut", lambda e: e - F / 10**9),
        ("repo-days-agree-at-three", "repo_days", lambda _: Piecewise((3, T > 3), (T - 1, True))),
        ("repo-penalty-is-capped", "repo_days", lambda _: T),
        ("repo-penalty-is-capped", "repo_rate", lambda e: e.replace(Min, Max)),
        ("spot-penalty-is-capped", "spot_penalty", lambda e: e.replace(Min, Max)),
        ("contributions-cover-the-fund", "contribution", lambda e: e.replace(Max, Min)),
        ("adjustments-telescope", "position_adjustment", lambda e: 2 * e),
    ],
)
def test_a_plausible_slip_breaks_its_theorem(name, formula, change):
    with falsified(formula, change):
        assert not THEOREMS[name].holds()


def test_the_formula_that_is_proved_about_is_the_one_that_runs():
    with falsified("long_haircut", lambda _: F / 2):
        assert calculate("repo_haircut", {"total_fluctuation": "0.5"}) == {"haircut": "0.25"}
        assert formulas()["long_haircut"].symbolic(F=1) == Rational(1, 2)


def test_what_is_undecided_or_unclaimed_is_not_proved():
    x = Symbol("x", real=True)
    assert not equal(abs(x), x)
    assert not at_least(x, 0)
    assert not from_zero_to_one(x > 0, x)
    assert not theorem(articles=["2.4.1.1"], spanish="Nada.")(lambda: iter(())).holds()


def test_prove_prints_each_theorem_with_its_article(capsys):
    assert main(["prove"]) == 0
    printed = capsys.readouterr().out
    assert "proved      4.5.3.13  repo-haircut-factors\n" in printed
    assert f"{len(THEOREMS)} of {len(THEOREMS)} theorems proved" in printed


def test_prove_fails_and_names_the_broken_theorem(capsys):
    with falsified("ibr_median", lambda right: 2 * right):
        assert main(["prove", "--lang", "es"]) == 1
    printed = capsys.readouterr().out
    assert printed.count("NOT PROVED") == 1
    assert "NOT PROVED  4.6.1.2  ibr-lies-midway\n            El IBR queda" in printed
