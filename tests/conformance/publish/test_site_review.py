"""Decisions and sign-offs on the site, the form that writes them, and the consultation."""

import re
from dataclasses import replace
from datetime import date
from decimal import Decimal

import pytest
from playwright.sync_api import expect

from crcc_conformance.publish.site.dossier import Dossier
from crcc_conformance.publish.site.language import SPANISH
from crcc_conformance.publish.site.pages import Edition, article_page
from crcc_conformance.publish.site.results import results
from crcc_conformance.publish.site.signoffs import rule_digest, standings
from crcc_conformance.verdict.review import SignOff, read_review
from crcc_reference.articles import articles
from crcc_reference.formula import replaced
from crcc_reference.questions import register
from crcc_reference.registry import formulas
from crcc_steps.outline import read_features
from places import STORED

DECIDED = {"total-payment", "cover-two"}
FEATURE = (STORED / "review-page" / "signed.feature").read_text("utf-8")


def dossier_of(text, folder):
    folder.mkdir()
    (folder / "a.feature").write_text(text, "utf-8")
    [feature] = read_features(folder)
    return {
        "4.5.3.13": Dossier(articles()["4.5.3.13"], feature, results(folder)["4.5.3.13"], None, {})
    }


def current(text, folder):
    """Of the two rules, as the stored review file signed them."""
    signoffs = read_review(STORED / "review-page" / "revision.toml").signoffs
    found = standings(signoffs, dossier_of(text, folder))
    return [each.is_current for each in sorted(found, key=lambda each: each.signoff.rule)]


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("", "", [True, True]),
        ("\n  Regla: A", "\n\n  # Una nota.\n  Regla: A", [True, True]),
        ("Vale para", "Vale\n    para", [True, True]),
        ("Vale para", "No vale para", [False, True]),
        ("es de 19,92 %", "es de 19,93 %", [False, True]),
        ("| julio de 2026 ", "| junio de 2026 ", [True, False]),
        ("Escenario: Uno", "Escenario: Otro", [False, True]),
        ("Regla: B", "Regla: C", [True, False]),
    ],
)
def test_an_edit_makes_its_own_rules_signoff_stale_and_no_others(tmp_path, old, new, expected):
    assert old in FEATURE
    assert current(FEATURE.replace(old, new), tmp_path / "edited") == expected


def test_a_changed_formula_makes_stale_the_rules_that_apply_it(tmp_path):
    formula = formulas()["long_haircut"]
    with replaced(formula, replace(formula, expression=formula.expression.expand())):
        assert current(FEATURE, tmp_path / "changed") == [False, True]


def test_signing_again_replaces_ones_stale_signoff(tmp_path):
    gathered = dossier_of(FEATURE, tmp_path / "features")
    rule = gathered["4.5.3.13"].feature.rules[0]
    digests = [("Ana", rule_digest(gathered["4.5.3.13"], rule)), ("Ana", "00"), ("Luis", "00")]
    signed = [SignOff("4.5.3.13", "A", by, date(2026, 1, 1), digest) for by, digest in digests]
    found = {each.signoff.by: each.is_current for each in standings(signed, gathered)}
    assert found == {"Ana": True, "Luis": False}


def test_software_checks_are_folded_away_unless_one_fails(tmp_path):
    tagged = FEATURE.replace("    Escenario: Uno", "    @software\n    Escenario: Uno")
    for name, text in [("sound", tagged), ("failing", tagged.replace("19,92", "20"))]:
        page = article_page(SPANISH, Edition(dossier_of(text, tmp_path / name)), "4.5.3.13")
        [(state, inside)] = re.findall(r'(?s)class="working software"(.*?)>(.*?)</section>', page)
        assert ("<h4>Uno</h4>" in inside, state) == (True, " open" * (name == "failing"))
        assert page.count("<h4>Uno</h4>") == 1
        assert 'class="decision"' not in page
        assert 'class="signoff"' not in page


@pytest.mark.slow
def test_the_site_shows_the_review_as_text_and_the_calculator_follows_it(page, visit):
    visit("articulos/6.5.3.4.html")
    expect(page.locator(".decision")).to_contain_text("Dirección <b>Jurídica</b>, el 30 de nov")
    expect(page.locator(".decision")).to_contain_text("Radicado *0000* | [uno](ninguno.md)")
    expect(page.locator('select:has([value="cumulative"])').first).to_have_value("cumulative")
    visit("articulos/4.6.1.1.html")
    expect(page.locator(".signoff .badge")).to_have_text(
        ["Visto bueno", "Visto bueno desactualizado"]
    )
    expect(page.locator(".record")).to_contain_text("Desactualizados: 2")
    visit("en/revision.html")
    expect(page.locator("table")).to_contain_text("no longer has a rule of that name")


@pytest.mark.slow
def test_the_form_writes_a_file_that_the_command_reads(page, visit, site, gathered, tmp_path):
    def download():
        with page.expect_download() as saved:
            page.get_by_role("button", name="Descargar").click()
        saved.value.save_as(tmp_path / "revision.toml")
        return read_review(tmp_path / "revision.toml")

    visit("articulos/4.6.1.2.html")
    page.locator('a[href*="pregunta=spot-penalty-basis"]').click()
    page.wait_for_load_state()
    form = page.locator("#decisions")
    form.get_by_role("button").click()
    expect(form.get_by_text("Falta este dato.")).to_have_count(3)
    form.get_by_label("Tasa anual dividida entre 360").check()
    form.get_by_label("Quién decide").fill('Ana "Peña" \\ 1')
    form.get_by_label("Fundamento").fill("Radicado 7")
    form.get_by_role("button").click()
    form.get_by_role("button").click()
    expect(form.get_by_role("status")).to_contain_text("ya lo tiene")

    visit("articulos/4.5.3.13.html")
    page.get_by_role("link", name="Dar el visto bueno").nth(1).click()
    page.wait_for_load_state()
    expect(page.get_by_label("Quién la leyó")).to_have_value('Ana "Peña" \\ 1')
    page.get_by_label("Quién la leyó").fill("Ana")
    page.get_by_label("Quién la leyó").press("Enter")
    review, built = download(), read_review(site.parent / "review.toml")
    assert (review.decisions[:-1], review.signoffs[:-1]) == (built.decisions, built.signoffs)
    assert (review.decisions[-1].reading, review.decisions[-1].by) == (
        "per-day-360",
        'Ana "Peña" \\ 1',
    )
    [standing] = standings(review.signoffs[-1:], gathered)
    assert (standing.signoff.article, standing.place, standing.is_current) == ("4.5.3.13", 2, True)

    (tmp_path / "mine.toml").write_text("# Mi comentario, señor\nversion = 1\n", "utf-16")
    page.get_by_label("Abrir un archivo").set_input_files(tmp_path / "mine.toml")
    expect(page.locator("textarea")).to_have_value(re.compile("señor"))
    page.get_by_label("Quién la leyó").press("Enter")
    assert len(download().signoffs) == 1
    assert (tmp_path / "revision.toml").read_text("utf-8").startswith("# Mi comentario, señor\n")


@pytest.mark.slow
def test_the_consultation_asks_what_is_open_and_undecided_in_order_of_money(page, visit):
    visit("consulta.html")
    asked = page.locator(".asked h3").evaluate_all("all => all.map(each => each.id)")
    undecided = {doubt.id for doubt in register() if doubt.kind == "open"} - DECIDED
    assert sorted(asked) == sorted(undecided)
    stakes = page.locator("table").first.locator("td:last-child").all_inner_texts()
    pesos = [
        Decimal(s[1:].replace(".", "").replace(",", ".")) if s[0] == "$" else 0 for s in stakes
    ]
    assert pesos == sorted(pesos, reverse=True)
    for part in (".quoted", ".box", ".answer"):
        lacking = page.locator(f".asked:not(:has({part})) h3").all_inner_texts()
        assert lacking == []
    computed = page.locator(".asked:has(table) h3").evaluate_all("all => all.map(each => each.id)")
    assert set(computed) == undecided & {doubt.id for doubt in register() if doubt.example}


@pytest.mark.slow
def test_a_decision_outranks_the_reading_that_the_worked_example_names(page, visit, gathered):
    named = gathered["4.5.3.8"].worked_example("fund_minimum_size")["readings"]["cover-two"]
    visit("articulos/4.5.3.8.html")
    form = page.locator('.calculator[data-operation="fund_minimum_size"]')
    form.evaluate("form => form.open = true")
    readings = form.locator(f'select:has([value="{named}"])')
    expect(readings.locator("option:checked")).to_contain_text("(decidida)")
    expect(form.locator(".result")).not_to_contain_text("se aparta")
    form.get_by_text("Elegir las lecturas").click()
    readings.select_option(named)
    expect(form.locator(".result")).to_contain_text("se aparta de la lectura decidida: media")


@pytest.mark.slow
def test_the_printed_letter_has_the_senders_details_and_only_the_ticked_questions(page, visit):
    visit("consulta.html")
    page.get_by_label("Ciudad y fecha").fill("Bogotá, 15 de enero de 2027")
    page.get_by_label("Todas las preguntas").uncheck()
    page.get_by_label("¿Se cobra cada día la tasa anual completa?").check()
    page.emulate_media(media="print")
    expect(page.locator(".letter")).to_contain_text("Bogotá, 15 de enero de 2027")
    expect(page.locator(".asked:visible h3")).to_have_text([re.compile(r"^1\. ¿Se cobra cada día")])
    expect(page.locator("tr:visible .tick")).to_have_text(["1"])
    expect(page.locator("article input:visible")).to_have_count(0)
