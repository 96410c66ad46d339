"""The templates. A value is always text: neither Markdown nor HTML finds markup in it."""

import json
import re
from collections.abc import Callable, Mapping, Sequence
from functools import cache, partial
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markdown.extensions.toc import slugify
from markupsafe import Markup, escape

from crcc_conformance.publish.site import formulas, names, stakes
from crcc_conformance.publish.site.language import Language
from crcc_conformance.support.text import json_text
from crcc_reference.articles import articles, parts

_MARKDOWN_SIGNS = {ord(sign): f"&#{ord(sign)};" for sign in "\\`*_|[]{}"}
_FITS_A_PHONE, _FITS_A_PAGE, _ADDED_COLUMN = 40, 88, 15
_QUOTATION = r'<span class="quoted" lang="es">\g<0></span>'
_ARTICLE = re.compile(r"(?<![\d.])\d\.\d\.\d\.\d+")


def text(value: Any) -> Markup:
    if isinstance(value, Markup):
        return value
    return Markup(
        str(escape(re.sub(r"\s+", " ", str(value), flags=re.ASCII))).translate(_MARKDOWN_SIGNS)
    )


def _prose(words: str, root: str) -> Markup:
    """With quotations set off, and a link for each article that has a page."""

    def link(found: re.Match[str]) -> str:
        if found[0] not in articles():
            return found[0]
        return f'<a href="{root}articulos/{found[0]}.html">{found[0]}</a>'

    return Markup(_ARTICLE.sub(link, str(_quoting(words))))


def _quoting(words: str) -> Markup:
    return Markup(re.sub("«[^«»]*»", _QUOTATION, str(text(words))))


def _paragraphs(description: str) -> list[str]:
    """A quoted formula, on a line that starts with `> `, is a paragraph of its own."""
    apart = re.sub(r"(?m)^[ \t]*(> .*)$", r"\n\1\n", description)
    return [part.strip() for part in re.split(r"\n\s*\n", apart) if part.strip()]


def _filled(step: str, example: Mapping[str, str]) -> Markup:
    """An outline reads as prose with one of its examples in place of its <names>."""
    pieces = re.split("<([^<>]+)>", step)
    return Markup("").join(
        Markup('<var title="{}">{}</var>').format(text(piece), text(example.get(piece, piece)))
        if place % 2
        else text(piece)
        for place, piece in enumerate(pieces)
    )


def _girth(table: Sequence[Sequence[str]], added: int = 0) -> str:
    """A table's class, by the characters that it needs once its cells are wrapped.

    `added` leaves room, in columns, for what the template adds: a result, or an example's values.
    """
    columns = [" ".join(column).split() for column in zip(*table, strict=True)]
    width = sum(max(map(len, words), default=0) + 2 for words in columns) + added * _ADDED_COLUMN
    return "wide" if width > _FITS_A_PAGE else "medium" if width > _FITS_A_PHONE else "narrow"


def _json_by_rows(record: Mapping[str, Any]) -> Markup:
    """A line for each field, and for each row of a table."""

    def written(value: Any) -> str:
        if value and isinstance(value, list) and isinstance(value[0], dict):
            return "[\n" + ",\n".join(f"    {json_text(row)}" for row in value) + "\n  ]"
        return json_text(value)

    fields = ",\n".join(f'  "{name}": {written(value)}' for name, value in record.items())
    return Markup(f"{{\n{fields}\n}}")


@cache
def _environment(language: Language) -> Environment:
    environment = Environment(
        loader=PackageLoader(__package__),
        autoescape=True,
        finalize=text,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )

    def say(spanish: str, /, **values: Any) -> Markup:
        """A template's own text may hold markup; the values in it may not."""
        return Markup(language.wording(spanish)).format(**{k: text(v) for k, v in values.items()})

    environment.globals.update(
        lang=language.code, say=say, articles=articles(), parts=parts, zip=zip
    )
    in_language: list[Callable[..., Any]] = [
        *(names.part_name, names.rule_name, names.item_name, names.stated),
        *(formulas.typeset, formulas.substituted, stakes.figure, stakes.at_stake),
        *(Language.tell, Language.number, Language.pesos, Language.day),
    ]
    environment.filters.update(
        {each.__name__: partial(each, language) for each in in_language},
        prose=_prose,
        quoting=_quoting,
        paragraphs=_paragraphs,
        girth=_girth,
        filled=_filled,
        json=lambda value: Markup(json_text(value)),
        json_attribute=lambda value: text(json.dumps(value).replace("  ", r" \u0020")),
        json_by_rows=_json_by_rows,
        typeset_symbol=formulas.typeset_symbol,
        capitalised=names.capitalised,
        slug=partial(slugify, separator="-"),
    )
    figure = r"[−-]?(US\$|\$|COP |USD )?(?!0\d)[\d.,]+( ?%)?"
    environment.tests["numeric"] = re.compile(figure).fullmatch
    return environment


def render(language: Language, template: str, /, **values: Any) -> str:
    return _environment(language).get_template(f"{template}.jinja").render(values)
