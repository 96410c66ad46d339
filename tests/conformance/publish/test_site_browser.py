"""The built site, opened from disk in Chromium."""

import json
import re
from html.parser import HTMLParser
from urllib.parse import unquote, urljoin, urlsplit

import pytest
from playwright.sync_api import expect

from crcc_conformance.publish.site.language import LANGUAGES
from crcc_reference.articles import articles
from crcc_reference.registry import formulas, operations

pytestmark = pytest.mark.slow


class Links(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.ids, self.links, self.resources = {""}, set(), set()
        self.feed(path.read_text(encoding="utf-8"))

    def handle_starttag(self, tag, attributes):
        named = dict(attributes)
        self.ids.add(named.get("id"))
        if target := named.get("href") or named.get("src"):
            (self.links if tag == "a" else self.resources).add(target)


def test_no_link_or_anchor_is_dead_and_every_resource_is_in_the_site(site):
    pages = {path.as_uri(): Links(path) for path in site.rglob("*.html")}
    files = {path.as_uri() for path in site.rglob("*") if path.is_file()}
    assert len(pages) > len(articles())
    for folder in (site / language.folder for language in LANGUAGES):
        index = (folder / "assets" / "search-index.js").read_text(encoding="utf-8")
        home = pages[(folder / "index.html").as_uri()]
        for path, _, sections in json.loads(index.partition("=")[2].rstrip(";\n")):
            home.links |= {f"{path}#{each[0]}" for each in sections}
    dead = []
    for address, found in pages.items():
        for link in found.resources | {x for x in found.links if not x.startswith("https://")}:
            parts = urlsplit(urljoin(address, link))
            target, anchor = f"{parts.scheme}://{parts.path}", parts.fragment
            if target not in files or (anchor and unquote(anchor) not in pages[target].ids):
                dead.append((address, link))
    assert dead == []


def test_every_formula_is_on_its_page_and_every_schema_is_published(site):
    for number in articles():
        html = (site / "articulos" / f"{number}.html").read_text(encoding="utf-8")
        own = [formula for formula in formulas().values() if formula.article == number]
        assert html.count('display="block"') >= len(own)
    for name in operations():
        for side in ("input", "output"):
            assert json.loads((site / "schemas" / f"{name}.{side}.json").read_bytes())["properties"]


def test_one_click_from_home_shows_what_a_late_repo_costs_with_its_formula_typeset(page, visit):
    visit("index.html")
    page.get_by_role("link", name="tarde en un repo").click()
    expect(page.locator("h1")).to_contain_text("4.6.1.1")
    expect(page.locator(".scenario").first).to_contain_text("$17.509.050,00")
    expect(page.locator(".scenario .badge").first).to_have_text("Se cumple")
    above, below = page.locator(".formula mfrac").first.locator("> *").all()
    assert (above.text_content(), below.text_content()) == ("IE×i×n", "360")
    top = above.bounding_box()
    assert top["y"] + top["height"] <= below.bounding_box()["y"]


@pytest.mark.parametrize(
    ("query", "number"),
    [
        ("prima", "2.4.2.1"),
        ("COMPENSACION activos", "2.4.1.2"),
        ("4.6.1.3", "4.6.1.3"),
        ("art.4.6.1.1", "4.6.1.1"),
        ("Artículo 4.5.3.8", "4.5.3.8"),
        ("ca\u0301mara recompra", "4.6.1.4"),
    ],
)
def test_search_finds_the_article_first(page, site, query, number):
    page.goto((site / "manual" / "site.html").as_uri())
    page.get_by_role("searchbox").fill(query)
    page.locator(".search-results a").first.click()
    expect(page.locator("h1")).to_contain_text(number)


def test_the_circular_stands_beside_the_scenarios_as_text(page, site):
    page.goto((site / "articulos" / "4.5.3.14.html").as_uri())
    source, scenario = page.locator(".source"), page.locator(".scenario").first
    expect(source).to_contain_text('<script>document.title = "ran"</script> y *asteriscos* y [cor')
    expect(source.locator("p mark", has_text="Fluctuación")).to_have_count(1)
    expect(page.locator(".admonition")).to_contain_text("no coincide")
    scenario.scroll_into_view_if_needed()
    expect(source).to_be_in_viewport()
    page.locator("h3 .quoted", has_text="Fluctuación Total").first.click()
    expect(source.locator("mark.shown")).to_contain_text("Fluctuación")
    assert (
        source.bounding_box()["x"] > scenario.bounding_box()["x"] + scenario.bounding_box()["width"]
    )


@pytest.mark.parametrize("number", ["2.4.1.1", "4.5.3.13", "4.6.1.4"])
def test_an_article_and_its_picture_fit_a_phone(page, site, number):
    page.set_viewport_size({"width": 360, "height": 700})
    page.goto((site / "articulos" / f"{number}.html").as_uri())
    assert page.locator(".picture").evaluate("picture => picture.naturalWidth") > 0
    assert page.evaluate("document.documentElement.scrollWidth") <= 360


def test_no_table_is_cut_off_on_paper(page, site):
    page.emulate_media(media="print")
    page.set_viewport_size({"width": 660, "height": 900})  # A4 less its margins
    page.goto((site / "articulos" / "2.4.2.2.html").as_uri())
    edges = page.locator("table").evaluate_all(
        "all => all.map(t => t.getBoundingClientRect().right)"
    )
    assert max(edges) <= 660


def test_each_page_declares_its_language(page, site, visit):
    visit("en/preguntas.html")
    expect(page.locator("html")).to_have_attribute("lang", "en")
    visit("index.html")
    expect(page.locator("html")).to_have_attribute("lang", "es")
    expect(page.locator(".page")).to_have_attribute("lang", "es")
    page.goto((site / "manual" / "operations.html").as_uri())
    expect(page.locator(".page")).to_have_attribute("lang", "en")


def test_every_page_has_its_english_twin_which_says_whose_translation_it_is(site):
    english = {path.relative_to(site / "en") for path in (site / "en").rglob("*.html")}
    spanish = {path.relative_to(site) for path in site.rglob("*.html")}
    assert english == {path for path in spanish if path.parts[0] != "en"}
    for path in english:
        says = "This translation is a language model" in (site / "en" / path).read_text("utf-8")
        assert says == (path.parts[0] != "manual")


def test_the_switch_keeps_the_place_and_search_keeps_the_language(page, site, visit):
    visit("articulos/4.6.1.1.html#regla-2")
    page.get_by_role("link", name="English", exact=True).click()
    expect(page).to_have_url(f"{site.as_uri()}/en/articulos/4.6.1.1.html#regla-2")
    expect(page.locator(".scenario").first).to_contain_text("COP 17,509,050.00")
    expect(page.locator(".md-nav--primary")).not_to_contain_text("Cobertura")
    page.get_by_role("searchbox").fill("omnibus account")
    page.locator(".search-results a").first.click()
    expect(page).to_have_url(re.compile("/en/articulos/4.6.1.5.html"))


def test_a_link_of_the_manual_leads_to_the_generated_page_in_its_own_language(site):
    for folder in (site, site / "en"):
        links = Links(folder / "manual" / "protocol.html").links
        assert "operations.html" in links
        assert not any("generated-pages" in link for link in links)


def test_entonces_stays_on_one_line_in_a_wide_serif(page, visit):
    visit("articulos/4.6.1.1.html")
    page.add_style_tag(content='.page { font-family: "Noto Serif", "DejaVu Serif" !important }')
    then, given = (page.locator(f".step.{part} b").first for part in ("then", "given"))
    expect(then).to_have_text("Entonces")
    assert then.bounding_box()["height"] == given.bounding_box()["height"]


def test_an_outlines_table_that_fits_the_page_stays_a_table(page, visit):
    visit("articulos/4.5.3.8.html")
    scenario = page.locator(".scenario", has_text="mayor riesgo cambian durante el año")
    expect(scenario.get_by_role("columnheader", name="Delta")).to_be_visible()
