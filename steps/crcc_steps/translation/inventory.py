"""Every Spanish paragraph that needs an English one, by the file that keeps its translation."""

from collections.abc import Iterator

from crcc_reference.articles import articles, parts
from crcc_reference.fields import Field, spanish_choice
from crcc_reference.figures import published_figures
from crcc_reference.formula import DEFINITIONS
from crcc_reference.holiday_rules import holiday_rules
from crcc_reference.questions import register
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_steps.english_features import prose_columns
from crcc_steps.glossary import glossary
from crcc_steps.outline import Feature, read_features
from crcc_steps.translation import key, paragraphs


def inventory() -> dict[str, list[str]]:
    """A paragraph that several subjects say belongs to the first."""
    subjects = {
        "readings": (label for each in QUESTIONS.values() for label in each.readings.values()),
        "glossary": _glossary(),
        "fields": _fields(),
        "figures": _figures(),
        "articles": _articles(),
        "questions": _questions(),
        **{feature.article: _feature(feature) for feature in read_features()},
    }
    owners: dict[str, str] = {}
    for subject, texts in subjects.items():
        for paragraph in (key(each) for text in texts for each in paragraphs(text or "")):
            if any(map(str.isalpha, paragraph)) and not paragraph.startswith("> "):
                owners.setdefault(paragraph, subject)
    return {name: [text for text, owner in owners.items() if owner == name] for name in subjects}


def _glossary() -> Iterator[str]:
    for section in glossary():
        yield section.title
        yield from (term.meaning for term in section.terms)


def _fields() -> Iterator[str]:
    for operation in operations().values():
        for field in (*operation.input_fields, *operation.output_fields):
            yield from _labels(field)
    yield from (definition.meaning for definition in DEFINITIONS.values())


def _labels(field: Field) -> Iterator[str]:
    yield field.spanish
    yield from map(spanish_choice, field.choices)
    for column in field.columns:
        yield from _labels(column)


def _figures() -> Iterator[str]:
    yield from (each.source for period in published_figures().periods.values() for each in period)
    yield from (holiday.source for place in holiday_rules().values() for holiday in place)


def _articles() -> Iterator[str | None]:
    for article in articles().values():
        yield from (article.heading, article.summary, article.held_note)
        yield from (amendment.note for amendment in article.amendments)
        for item in article.items:
            yield from (item.name, item.description, item.unchecked, *item.refers_to)
    yield from parts().values()


def _questions() -> Iterator[str]:
    yield "no se calcula"
    for doubt in register():
        yield from (doubt.title, *(words.text for words in doubt.words))
        yield from (doubt.problem, doubt.reason, doubt.why_fixed)
        probes = [probe for reading in doubt.readings for probe in reading.figures]
        for reading in doubt.readings:
            yield from (reading.label, reading.how)
        if doubt.example:
            yield doubt.example.caption
            probes += doubt.example.figures
        for probe in probes:
            yield from (probe.caption, *probe.says.values())


def _feature(feature: Feature) -> Iterator[str]:
    yield from (feature.name, feature.description)
    groups = [("", "", feature.scenarios)]
    groups += [(rule.name, rule.description, rule.scenarios) for rule in feature.rules]
    for name, description, scenarios in groups:
        yield from (name, description)
        for scenario in scenarios:
            yield from (scenario.title, scenario.description)
            prose = prose_columns(scenario)
            for examples in scenario.examples:
                yield from (examples.name, examples.description, *examples.header)
                for row in examples.rows:
                    cells = zip(examples.header, row.cells, strict=True)
                    yield from (cell for heading, cell in cells if heading in prose)
