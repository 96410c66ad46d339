"""Printing a feature, so that a test can read it back."""

from collections.abc import Sequence

from crcc_steps.narration import table_lines
from crcc_steps.outline import Feature, Rule, Step


def gherkin(feature: Feature) -> str:
    """An English feature as the text of its file."""
    lines = [f"@articulo:{feature.article}", *_head("Feature", feature.name, feature.description)]
    lines += _indented(_body(feature))
    for rule in feature.rules:
        tags = [f"@numeral:{item}" for item in rule.items]
        head = _head("Rule", rule.name, rule.description)
        lines += _indented(["", *tags, *head, *_indented(_body(rule))])
    return "\n".join(lines) + "\n"


def _body(part: Feature | Rule) -> list[str]:
    lines = ["Background:", *_step_lines(part.background)] if part.background else []
    for scenario in part.scenarios:
        lines += ["", *(f"@{tag}" for tag in scenario.tags)]
        lines += _head(scenario.keyword, scenario.title, scenario.description)
        lines += _step_lines(scenario.steps)
        for examples in scenario.examples:
            table = table_lines([examples.header, *(row.cells for row in examples.rows)])
            head = _head("Examples", examples.name, examples.description)
            lines += _indented(["", *(f"@{tag}" for tag in examples.tags), *head, *table])
    return lines


def _head(keyword: str, name: str, description: str) -> list[str]:
    """A description that opens with "When" or "And" would be read as a step, so it is a comment."""
    return [f"{keyword}: {name}".strip(), *(f"  # {line}" for line in description.splitlines())]


def _step_lines(steps: Sequence[Step]) -> list[str]:
    return _indented(
        [line for s in steps for line in (f"{s.keyword} {s.text}", *table_lines(s.table))]
    )


def _indented(lines: Sequence[str]) -> list[str]:
    return [f"  {line}".rstrip() for line in lines]
