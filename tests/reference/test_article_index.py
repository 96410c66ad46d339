"""The article index against the features, the operations and the circular's own notes."""

import re
from datetime import date

import pytest

from crcc_conformance.publish.circular import quotation_spans, read_circular
from crcc_reference.articles import articles
from crcc_reference.registry import operations
from crcc_steps.outline import read_features

MONTHS = ["ene", "feb", "mar", "abr", "may", "jun", "jul", "ago", "sep", "oct", "nov", "dic"]
DATE = r"(\d+) de (\w+) de (\d{4})"


@pytest.fixture(scope="module")
def features():
    return read_features()


@pytest.fixture(scope="module")
def texts(shared):
    return read_circular(shared / "circular")


def items_with(*statuses):
    return {
        (article.number, item.id)
        for article in articles().values()
        for item in article.items
        if item.status in statuses
    }


def items_shown(features):
    return {
        (feature.article, item)
        for feature in features
        for rule in feature.rules
        if rule.scenarios
        for item in rule.items
    }


def as_date(day, month, year):
    return date(int(year), MONTHS.index(month[:3]) + 1, int(day))


def test_no_executable_item_is_without_a_scenario(features):
    assert items_with("executable") - items_shown(features) == set()


def test_every_scenario_shows_an_item_that_we_hold(features):
    assert items_shown(features) - items_with("executable", "referral") == set()
    assert [feature.path for feature in features if feature.scenarios] == []
    assert [rule.name for feature in features for rule in feature.rules if not rule.items] == []


def test_articles_and_operations_name_each_other():
    listed = {(a.number, name) for a in articles().values() for name in a.operations}
    declared = {(number, name) for name, op in operations().items() for number in op.articles}
    assert declared - listed == set()
    assert {name for _, name in listed} == set(operations())


@pytest.mark.parametrize("article", articles().values(), ids=list(articles()))
def test_an_entry_agrees_with_itself(article):
    statuses = {item.status for item in article.items}
    assert len({item.id for item in article.items}) == len(article.items)
    assert article.operations or "executable" not in statuses
    assert ("lacking" in statuses) == (article.held in ("part", "heading"))
    assert (article.heading is None) == article.number_inferred
    assert article.held == "whole" or article.held_note
    assert all(item.refers_to for item in article.items if item.status == "referral")
    issued = [amendment.issued for amendment in article.amendments]
    assert issued == sorted(issued)


def test_the_index_lists_the_circulars_articles_in_order(texts):
    assert [a.number for a in articles().values() if a.in_circular] == list(texts)


def test_headings_are_as_printed(texts):
    for number, text in texts.items():
        printed = re.match(rf"Artículo {number}\. (.+?)\.", " ".join(text.split()))
        assert articles()[number].heading == (printed and printed[1])


def test_amendments_and_their_dates_of_effect_are_as_printed(texts):
    for number, text in texts.items():
        # A note once calls the bulletin that published a circular a "Circular" too.
        notes = re.split(r"(?<!publicada )mediante Circular (?:No\. ?)?", " ".join(text.split()))
        printed = set()
        for note in notes[1:]:
            circular, *issued = re.match(rf"(\d+) del {DATE}", note).groups()
            effect = re.search(rf"[Rr]ige a partir del {DATE}", note)
            printed.add((int(circular), as_date(*issued), effect and as_date(*effect.groups())))
        indexed = {(a.circular, a.issued, a.effective) for a in articles()[number].amendments}
        assert indexed == printed, number


def test_an_item_refers_only_to_what_its_article_cites(texts):
    uncited = [
        (number, target)
        for number, text in texts.items()
        for item in articles()[number].items
        for target in item.refers_to
        if target not in articles() and not quotation_spans(text, target)
    ]
    assert uncited == []


def test_an_item_is_unchecked_only_where_the_index_says_why(features):
    shown = items_shown(features)
    for article in articles().values():
        for item in article.items:
            is_shown = (article.number, item.id) in shown
            is_checked_elsewhere = item.refers_to and all(
                target in articles() and articles()[target].operations for target in item.refers_to
            )
            needs_no_reason = is_shown or is_checked_elsewhere or item.status == "lacking"
            assert bool(item.unchecked) != bool(needs_no_reason), (article.number, item.id)


@pytest.mark.parametrize(
    ("number", "since"),
    [
        ("4.6.1.3", "2020-08-18"),
        pytest.param("4.5.3.13", "2020-06-02", id="renumbering changes no word"),
        pytest.param("4.5.3.14", "2023-06-09", id="no date of effect is printed"),
        pytest.param("4.6.1.2", "2026-01-07", id="the printed date looks misprinted"),
        ("2.4.2.2", "None"),
    ],
)
def test_the_date_from_which_we_hold_a_wording(number, since):
    assert str(articles()[number].wording_since) == since
