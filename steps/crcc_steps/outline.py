"""The features as plain values: what the site prints and what the quotation check reads."""

import re
import textwrap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import takewhile
from pathlib import Path
from typing import Any

from gherkin.errors import ParserError
from gherkin.parser import Parser

from crcc_steps import FEATURES

Table = tuple[tuple[str, ...], ...]
_Node = Mapping[str, Any]

_QUOTED = re.compile(r"^[ \t]*> (?P<formula>.+)$|«(?P<words>[^«»]*)»", re.MULTILINE)


class FeatureError(ValueError):
    """A feature file that cannot be read. The message names the file."""


@dataclass(frozen=True)
class Quotation:
    """Words in «», or a formula on a line that starts with `> `."""

    text: str
    line: int
    is_formula: bool


@dataclass(frozen=True)
class Step:
    """`table` includes its header row, and is empty when the step has none."""

    keyword: str
    text: str
    line: int
    table: Table


@dataclass(frozen=True)
class Row:
    cells: tuple[str, ...]
    line: int


@dataclass(frozen=True)
class Examples:
    name: str
    description: str
    tags: tuple[str, ...]
    header: tuple[str, ...]
    rows: tuple[Row, ...]


@dataclass(frozen=True)
class Scenario:
    """`steps` are the scenario's own; those of a `background` above it run first.

    `quotations` are in its title and description, or in those of its examples.
    """

    keyword: str
    title: str
    description: str
    line: int
    tags: tuple[str, ...]
    steps: tuple[Step, ...]
    examples: tuple[Examples, ...]
    quotations: tuple[Quotation, ...] = ()


@dataclass(frozen=True)
class Rule:
    """`items` are the ids, in the article index, that its `@numeral:` tags name."""

    name: str
    description: str
    line: int
    items: tuple[str, ...]
    quotations: tuple[Quotation, ...]
    background: tuple[Step, ...]
    scenarios: tuple[Scenario, ...]


@dataclass(frozen=True)
class Feature:
    """`quotations` and `scenarios` are those outside any rule."""

    article: str
    path: Path
    name: str
    description: str
    quotations: tuple[Quotation, ...]
    background: tuple[Step, ...]
    scenarios: tuple[Scenario, ...]
    rules: tuple[Rule, ...]
    lang: str = "es"

    @property
    def all_scenarios(self) -> tuple[Scenario, ...]:
        return (*self.scenarios, *(s for rule in self.rules for s in rule.scenarios))

    @property
    def all_quotations(self) -> tuple[Quotation, ...]:
        parts: list[Feature | Rule | Scenario] = [self, *self.rules, *self.all_scenarios]
        return tuple(sorted((q for part in parts for q in part.quotations), key=lambda q: q.line))


def read_features(folder: Path = FEATURES) -> list[Feature]:
    """Every feature under `folder`, in the order of their articles."""
    features = [read_feature(path) for path in sorted(folder.rglob("*.feature"))]
    return sorted(features, key=_article_order)


def read_feature(path: Path) -> Feature:
    try:
        source = path.read_text(encoding="utf-8-sig")
        node: _Node | None = Parser().parse(source).get("feature")
    except (OSError, UnicodeDecodeError, ParserError) as error:
        raise FeatureError(f"{path}: {error}") from None
    numbers = _tag_values(node, "articulo") if node else ()
    if node is None or len(numbers) != 1:
        raise FeatureError(f"{path}: needs a feature with exactly one @articulo:N tag")
    return feature_of(node, path, numbers[0], source.split("\n"))


def feature_of(node: _Node, path: Path, article: str, lines: Sequence[str] = ()) -> Feature:
    """Quotations are found in `lines`, the text of the file."""
    return Feature(
        article=article,
        path=path,
        name=node["name"],
        description=_description(node),
        quotations=_quotations(node, lines),
        background=_background(node),
        scenarios=_scenarios(node, lines),
        rules=tuple(_rule(rule, lines) for rule in _children(node, "rule")),
        lang=node["language"],
    )


def _article_order(feature: Feature) -> tuple[bool, list[int]]:
    numbers = [int(digits) for digits in re.findall(r"\d+", feature.article)]
    return not numbers, numbers


def _rule(node: _Node, lines: Sequence[str]) -> Rule:
    return Rule(
        name=node["name"],
        description=_description(node),
        line=_line(node),
        items=_tag_values(node, "numeral"),
        quotations=_quotations(node, lines),
        background=_background(node),
        scenarios=_scenarios(node, lines),
    )


def _scenarios(parent: _Node, lines: Sequence[str]) -> tuple[Scenario, ...]:
    return tuple(
        Scenario(
            keyword=node["keyword"],
            title=node["name"],
            description=_description(node),
            line=_line(node),
            tags=_tags(node),
            steps=_steps(node),
            examples=tuple(_examples(examples) for examples in node["examples"]),
            quotations=tuple(
                quotation
                for part in (node, *node["examples"])
                for quotation in _quotations(part, lines)
            ),
        )
        for node in _children(parent, "scenario")
    )


def _examples(node: _Node) -> Examples:
    return Examples(
        name=node["name"],
        description=_description(node),
        tags=_tags(node),
        header=_cells(node["tableHeader"]) if node.get("tableHeader") else (),
        rows=tuple(Row(_cells(row), _line(row)) for row in node["tableBody"]),
    )


def _background(parent: _Node) -> tuple[Step, ...]:
    return tuple(step for node in _children(parent, "background") for step in _steps(node))


def _steps(parent: _Node) -> tuple[Step, ...]:
    return tuple(
        Step(
            keyword=node["keyword"].strip(),
            text=node["text"],
            line=_line(node),
            table=tuple(_cells(row) for row in node.get("dataTable", {}).get("rows", ())),
        )
        for node in parent["steps"]
    )


def _quotations(node: _Node, lines: Sequence[str]) -> tuple[Quotation, ...]:
    """Read from the file's own lines, because the parser gives a description no line numbers."""
    first = _line(node)
    description = set(node["description"].splitlines())
    below = takewhile(
        lambda line: line in description or line.lstrip()[:1] in ("", "#"), lines[first:]
    )
    own = [*lines[first - 1 : first], *below]
    text = "\n".join("" if line.lstrip().startswith("#") else line for line in own)
    return tuple(
        Quotation(
            text=" ".join((match["formula"] or match["words"]).split()),
            line=first + text.count("\n", 0, match.start()),
            is_formula=match["formula"] is not None,
        )
        for match in _QUOTED.finditer(text)
    )


def _children(node: _Node, kind: str) -> Iterator[_Node]:
    return (child[kind] for child in node["children"] if kind in child)


def _tags(node: _Node) -> tuple[str, ...]:
    return tuple(tag["name"].removeprefix("@") for tag in node["tags"])


def _tag_values(node: _Node, name: str) -> tuple[str, ...]:
    prefix = f"{name}:"
    return tuple(tag.removeprefix(prefix) for tag in _tags(node) if tag.startswith(prefix))


def _description(node: _Node) -> str:
    return textwrap.dedent(node["description"]).strip()


def _cells(row: _Node) -> tuple[str, ...]:
    return tuple(cell["value"] for cell in row["cells"])


def _line(node: _Node) -> int:
    return int(node["location"]["line"])
