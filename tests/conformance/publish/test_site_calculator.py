"""The calculator as a person uses it: typing, mistyping, links, scenarios, keyboard and phone."""

import json
import re
from urllib.parse import quote

import pytest
from playwright.sync_api import expect

from crcc_conformance.publish.site.calculator.bundle import bundled
from crcc_conformance.support.errors import InputError

pytestmark = pytest.mark.slow

REPO = "articulos/4.6.1.1.html"
AMOUNT, RATE, DAY, TERM = "Importe inicial", "Tasa de usura", "Fecha del retardo", "Plazo en días"
UNDERSTOOD = [
    (AMOUNT, "1.234.567,89", "$1.234.567,89"),
    (AMOUNT, " $ 1234567,89 ", "$1.234.567,89"),
    (AMOUNT, "500'000.000", "$500.000.000"),
    (AMOUNT, "1.500", "$1.500"),
    (AMOUNT, "COP 2,5 mil millones", "$2.500.000.000"),
    (AMOUNT, "9007199254740993,01", "$9.007.199.254.740.993,01"),
    (RATE, "8,731", "8,731 %"),
    (RATE, "0,25 %", "0,25 %"),
    (RATE, "24,36%", "24,36 %"),
    (DAY, "3/2/2026", "3 de febrero de 2026"),
    (DAY, "2026-02-03", "3 de febrero de 2026"),
    (DAY, "Miercoles, 4 feb. del 2026", "4 de febrero de 2026"),
    (TERM, "1.080", "1.080"),
]
REFUSED = [
    (AMOUNT, "", "Falta este dato"),
    (AMOUNT, "1,234,567.89", "Los decimales van tras una coma"),
    (AMOUNT, "1234.56", "Los decimales van tras una coma"),
    (AMOUNT, "0.500", "Los decimales van tras una coma"),
    (AMOUNT, "US$ 1.000", "otra moneda"),
    (AMOUNT, "−$5", "No puede ser menor que $0"),
    (AMOUNT, "1e9", "No se entiende"),
    (AMOUNT, "5 constructor", "No se entiende"),
    (AMOUNT, "9" * 41, "demasiadas cifras"),
    (RATE, "8.731", "Los decimales van tras una coma"),
    (RATE, "0,2436", "¿Es 0,2436 % o 24,36 %?"),
    (RATE, "24,36 % E.A.", "sin E.A."),
    (DAY, "30/02/2026", "no existe"),
    (DAY, "07/01/26", "No se entiende"),
    (DAY, "lunes 7 de enero de 2026", "cae en miércoles"),
    (TERM, "2,5", "número entero"),
    (TERM, "0", "mayor que 0"),
]


def calculator(page, operation):
    return page.locator(f'.calculator[data-operation="{operation}"]')


def enter(form, label, text):
    box = form.get_by_label(label, exact=True).last
    box.fill(text)
    box.press("Enter")
    return box


def fault(box):
    return box.page.locator(f"#{box.get_attribute('aria-describedby')}")


def test_it_starts_from_the_worked_example_and_takes_figures_as_colombians_write_them(page, visit):
    visit(REPO)
    form = calculator(page, "repo_delay_penalty")
    expect(form.locator(".result")).to_contain_text("$1.015.000,00")
    expect(form).to_contain_text("500.000.000 × 0,2436 × 3 ÷ 360 = 1.015.000")
    for label, typed, meant in UNDERSTOOD:
        expect(enter(form, label, typed)).to_have_value(meant)
    expect(form.locator(".caution")).to_have_count(0)
    enter(form, DAY, "15/01/2019")
    expect(form.locator(".caution")).to_contain_text("rige desde el martes 2 de junio de 2020")


def test_bad_input_gets_a_sentence_beside_its_box_and_no_result(page, visit):
    visit(REPO)
    form = calculator(page, "repo_delay_penalty")
    for label, typed, sentence in REFUSED:
        good = form.get_by_label(label, exact=True).input_value()
        box = enter(form, label, typed)
        expect(fault(box)).to_contain_text(sentence)
        assert "$" not in form.locator(".result").inner_text()
        expect(fault(enter(form, label, good))).to_be_empty()


def test_english_has_its_own_notation_and_refuses_what_is_ambiguous_there(page, visit):
    visit(f"en/{REPO}")
    form = calculator(page, "repo_delay_penalty")
    expect(enter(form, "Initial amount", "1,500")).to_have_value("COP 1,500")
    expect(fault(enter(form, "Initial amount", "$1,500"))).to_contain_text("another currency")
    expect(fault(enter(form, "Date of the delay", "03/02/2026"))).to_contain_text("14 July 2026")


def test_by_keyboard_on_a_phone_a_late_delivery_is_priced_under_each_reading(page, visit):
    page.set_viewport_size({"width": 360, "height": 700})
    visit("articulos/4.6.1.2.html")
    form = calculator(page, "spot_delay_penalty")
    form.get_by_role("button", name="Añadir una fila").press("Enter")
    page.keyboard.type("6/1/2026")
    page.keyboard.press("Tab")
    page.keyboard.type("260 millones\n")
    expect(fault(form.get_by_label("Fecha", exact=True).last)).to_contain_text("en orden")
    page.keyboard.press("Control+a")
    page.keyboard.type("8/1/2026\n")
    # (100 + 260) millones × (8,731 % + 3 %), and that ÷ 360.
    expect(form.locator(".result")).to_contain_text("$42.231.600,00")
    expect(form.locator(".others li", has_text="entre 360")).to_contain_text("$117.310,00")
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_the_result_warns_of_a_holiday_a_missing_day_and_an_open_reading(page, visit):
    visit("articulos/4.6.1.2.html")
    form = calculator(page, "spot_delay_penalty")
    open_reading = re.compile("siguen abiertas: tasa anual completa cada día")
    enter(form, "Fecha", "20/07/2026")
    form.get_by_role("button", name="Añadir una fila").click()
    enter(form, "Fecha", "22/07/2026")
    expect(form.locator(".caution")).to_have_text(
        [
            "El lunes 20 de julio de 2026 no es hábil. Se cobra porque está en su lista.",
            "El martes 21 de julio de 2026 es hábil. No se cobra porque falta en su lista.",
            open_reading,
        ]
    )
    form.get_by_label("Fecha", exact=True).first.fill("17/07/2026")
    enter(form, "Fecha", "21/07/2026")
    expect(form.locator(".caution")).to_have_text([open_reading])
    expect(form).to_contain_text("titulares de cuenta · martes 21 de julio de 2026")


def test_the_command_beside_a_scenario_runs_its_file_in_spanish(page, visit, crcc_spec, tmp_path):
    visit("articulos/4.6.1.2.html")
    form = calculator(page, "spot_delay_penalty")
    form.get_by_role("button", name="Convertir en escenario").click()
    form.get_by_label("Título del escenario").fill("¿Peña & Cía. entregó?")
    with page.expect_download() as saved:
        form.get_by_role("button", name="Descargar").click()
    assert saved.value.suggested_filename == "pena-cia-entrego.feature"
    saved.value.save_as(tmp_path / saved.value.suggested_filename)
    ran = crcc_spec(*form.locator("code").inner_text().split()[1:], cwd=tmp_path)
    assert ran.returncode == 0, ran.stdout + ran.stderr
    assert "superado · pena-cia-entrego.feature" in ran.stdout


def test_a_link_keeps_the_figures_and_readings_in_either_language(page, visit):
    visit("articulos/4.6.1.2.html")
    form = calculator(page, "spot_delay_penalty")
    enter(form, "Valor de mercado", "360 millones")
    form.get_by_text("Elegir las lecturas").click()
    form.locator('select:has([value="per-day-360"])').select_option("per-day-360")
    form.get_by_role("button", name="Copiar el enlace").click()
    link = form.get_by_label("Enlace con estas cifras").input_value()
    visit("index.html")
    page.goto(link)
    expect(form.locator(".result")).to_contain_text("$117.310,00")
    page.locator(".switch").click()
    page.wait_for_load_state()
    expect(form.locator(".result")).to_contain_text("COP 117,310.00")


def test_a_links_text_stays_text_and_a_damaged_link_says_so(page, visit):
    name = '<img src="x" onerror="document.title = 1">'
    accounts = [{"account": "1", "holder": name, "clearing_member": "{name}"}]
    given = {"accounts": accounts, "flows": [{"account": "1", "amount": "5"}]}
    sound = {"operation": "cash_netting", "input": given, "readings": {}}
    visit(f"articulos/2.4.1.1.html#calculo={quote(json.dumps(sound))}")
    form = calculator(page, "cash_netting")
    expect(form.locator(".result")).to_contain_text(name)
    expect(form.locator("img")).to_have_count(0)
    for damaged in (
        json.dumps(sound)[:-9],
        json.dumps(sound | {"operation": "constructor"}),
        json.dumps(sound | {"readings": {"year-end": name}}),
        json.dumps(sound | {"input": given | {"flows": [{"account": "1", "amount": name}]}}),
    ):
        visit("index.html")
        visit(f"articulos/2.4.1.1.html#calculo={quote(damaged)}")
        expect(page.locator(".damaged-link")).to_be_visible()


def test_the_downloaded_scenario_runs_as_it_is(page, visit, crcc_spec, tmp_path):
    for address, button, download in [
        ("articulos/4.6.1.2.html", "Convertir en escenario", "Descargar"),
        ("en/articulos/4.6.1.2.html", "Turn into a scenario", "Download"),
    ]:
        visit(address)
        form = calculator(page, "spot_delay_penalty")
        form.get_by_role("button", name=button).click()
        with page.expect_download() as saved:
            form.get_by_role("button", name=download).click()
        saved.value.save_as(tmp_path / "casos" / saved.value.suggested_filename)
    scope = ["--operation", "spot_delay_penalty", "--generated", "0", "--report-dir", "informe"]
    ran = crcc_spec("run", "--features", "casos", *scope, cwd=tmp_path)
    assert ran.returncode == 0, ran.stdout + ran.stderr
    report = (tmp_path / "informe" / "junit.xml").read_text("utf-8")
    assert set(re.findall("Mi caso|My case", report)) == {"Mi caso", "My case"}


@pytest.mark.parametrize(
    ("source", "reason"),
    [("export default 1;\n", "cannot bundle"), ('import { a } from "./a.mjs";\n', "itself")],
)
def test_a_module_that_cannot_be_bundled_stops_the_build(source, reason):
    with pytest.raises(InputError, match=reason):
        bundled("a.mjs", lambda path: source)
