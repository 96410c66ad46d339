"""A Spanish feature printed in English. It says the same, so its cases have the same ids."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from crcc_steps.english_steps import Piece, english_pieces
from crcc_steps.outline import Examples, Feature, Row, Rule, Scenario, Step
from crcc_steps.tellings import PLACEHOLDER, kinds
from crcc_steps.translation import english

_KEYWORDS = {"Y": "And", "E": "And", "Pero": "But", "*": "*"}


def in_english(feature: Feature) -> Feature:
    """Lines, tags and quotations stay those of the Spanish. Raises `StepError`."""
    return replace(
        feature,
        lang="en",
        name=english(feature.name),
        description=english(feature.description),
        background=_steps(feature.background, _Outline()),
        scenarios=tuple(map(_scenario, feature.scenarios)),
        rules=tuple(map(_rule, feature.rules)),
    )


def prose_columns(scenario: Scenario) -> set[str]:
    """The columns of examples that no step uses, such as the reason for each row."""
    texts = [t for step in scenario.steps for row in [(step.text,), *step.table] for t in row]
    used = {name for text in texts for name in PLACEHOLDER.findall(text)}
    return {name for examples in scenario.examples for name in examples.header} - used


def _rule(rule: Rule) -> Rule:
    return replace(
        rule,
        name=english(rule.name),
        description=english(rule.description),
        background=_steps(rule.background, _Outline()),
        scenarios=tuple(map(_scenario, rule.scenarios)),
    )


class _Outline:
    """The English columns of a scenario's examples, made as its steps ask for them."""

    def __init__(self, examples: Sequence[Examples] = ()) -> None:
        self.rows = [
            dict(zip(each.header, row.cells, strict=True)) for each in examples for row in each.rows
        ] or [{}]
        self.columns: dict[str, tuple[str, Sequence[str]]] = {}
        """By English heading: the Spanish heading whose place it takes, and its cells."""

    def text(self, pieces: Sequence[Piece]) -> str:
        return "".join(
            f"<{self.column(piece.names, piece.texts)}>" if piece.names else piece.texts[0]
            for piece in pieces
        )

    def column(self, names: Sequence[str], cells: Sequence[str]) -> str:
        """One Spanish column may need two in English, where two steps word it differently."""
        name = heading = " and ".join(map(english, names))
        count = 1
        while self.columns.setdefault(heading, (names[0], cells))[1] != cells:
            count += 1
            heading = f"{name} {count}"
        return heading

    def examples(self, spanish: Sequence[Examples]) -> Iterator[Examples]:
        first = 0
        for examples in spanish:
            header = [
                h for name in examples.header for h, c in self.columns.items() if c[0] == name
            ]
            rows = [
                Row(tuple(self.columns[heading][1][place] for heading in header), row.line)
                for place, row in enumerate(examples.rows, first)
            ]
            first += len(rows)
            yield replace(
                examples,
                name=english(examples.name),
                description=english(examples.description),
                header=tuple(header),
                rows=tuple(rows),
            )


def _scenario(scenario: Scenario) -> Scenario:
    outline = _Outline(scenario.examples)
    for name in sorted(prose_columns(scenario)):
        outline.column([name], [english(row.get(name, "")) for row in outline.rows])
    steps = _steps(scenario.steps, outline)
    return replace(
        scenario,
        keyword="Scenario Outline" if scenario.examples else "Scenario",
        title=english(scenario.title),
        description=english(scenario.description),
        steps=steps,
        examples=tuple(outline.examples(scenario.examples)),
    )


def _steps(steps: Sequence[Step], outline: _Outline) -> tuple[Step, ...]:
    return tuple(
        Step(
            keyword=_KEYWORDS.get(step.keyword, kind.capitalize()),
            text=outline.text(text),
            line=step.line,
            table=tuple(tuple(map(outline.text, row)) for row in table),
        )
        for step, kind, (text, table) in zip(
            steps, kinds(steps), english_pieces(steps, outline.rows), strict=True
        )
    )
