"""The words of a workbook."""

import tomllib
from functools import cache
from importlib.resources import files
from typing import Any

from crcc_conformance.exam.workbook.layout import Page, pages_of
from crcc_reference.articles import articles
from crcc_reference.fields import Field, spanish_choice
from crcc_reference.registry import Operation

_MOST_CHOICES = 8
"""More would fill the screen, since the header does not scroll."""


@cache
def words() -> dict[str, Any]:
    return tomllib.loads((files(__package__) / "wording.toml").read_text("utf-8"))


def label(field: Field) -> str:
    return words()["labels"].get(field.name) or field.spanish


def hint(field: Field, is_answer: bool) -> str:
    """What may stand in the column."""
    if field.name in words()["labels"]:
        return ""
    listed = field.choices if len(field.choices) <= _MOST_CHOICES else ()
    choices = (" = ".join(dict.fromkeys((c, spanish_choice(c)))) for c in listed)
    nothing = "o «ninguno» · or none" if is_answer else "o vacío · or empty"
    return "\n".join(
        [*(list(choices) or [words()["hints"][field.kind]]), *[nothing] * field.optional]
    )


def subject(operation: Operation) -> str:
    article = articles()[operation.articles[0]]
    number = f"Artículo {article.number}" if article.in_circular else ""
    return " · ".join(filter(None, (number, article.heading)))


def title(operation: Operation, page: Page) -> str:
    if page.table is None:
        return subject(operation)
    role = "Respuestas · Answers" if page.answers else "Datos · Inputs"
    return f"{role}: {page.table.spanish} ({page.table.name})"


def subtitle(operation: Operation, page: Page) -> str:
    if page.table:
        return page.table.description
    lists = ", ".join(each.name for each in pages_of(operation)[1:])
    return f"Sigue en · Continued on: {lists}" if lists else summary(operation)


def summary(operation: Operation) -> str:
    return " ".join(operation.summary.replace("`", "").split())
