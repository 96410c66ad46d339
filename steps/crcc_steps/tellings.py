"""Each scenario, and each row of its examples, as the steps that are really told."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from crcc_steps import FEATURES
from crcc_steps.case import Origin
from crcc_steps.outline import Feature, FeatureError, Scenario, Step, read_features
from crcc_steps.phrasebook import Line, StepError
from crcc_steps.phrases import phrasebooks
from crcc_steps.story import Claim, Story

_KINDS = {
    **dict.fromkeys(["Dado", "Dada", "Dados", "Dadas"], "given"),
    "Cuando": "when",
    "Entonces": "then",
}


@dataclass(frozen=True)
class Telling:
    article: str
    path: Path
    title: str
    """The scenario's own, which its rows share."""
    origin: Origin
    steps: tuple[Step, ...]

    def claims(self) -> list[Claim]:
        """What the steps claim, read without pytest."""
        story = Story(phrasebooks().values())
        kind = "given"
        for step in self.steps:
            kind = _KINDS.get(step.keyword, kind)
            self.tell(story, kind, Line(step.text, step.table), step.line)
        self.finish(story)
        return story.claims

    def tell(self, story: Story, kind: str, line: Line, line_number: int) -> None:
        try:
            if kind == "when":
                story.when(line, line_number)
            else:
                (story.given if kind == "given" else story.then)(line)
        except StepError as error:
            raise StepError(f"{self.origin.feature}:{line_number}: {error}") from None

    def finish(self, story: Story) -> None:
        try:
            story.finish()
        except StepError as error:
            raise StepError(f"{self.origin.feature}:{self.origin.line}: {error}") from None


@cache
def tellings(folder: Path = FEATURES) -> list[Telling]:
    """In the order of the articles. Raises `FeatureError`."""
    return [
        telling
        for feature in read_features(folder)
        for background, scenario in _scenarios(feature)
        for telling in _tellings(feature, folder, background, scenario)
    ]


def _scenarios(feature: Feature) -> Iterator[tuple[Sequence[Step], Scenario]]:
    groups = [((), feature.scenarios), *((r.background, r.scenarios) for r in feature.rules)]
    titles = set()
    for background, scenarios in groups:
        for scenario in scenarios:
            # pytest-bdd would silently keep only the last of them.
            if scenario.title in titles:
                raise FeatureError(f"{feature.path}:{scenario.line}: the title is already in use")
            titles.add(scenario.title)
            yield (*feature.background, *background), scenario


def _tellings(
    feature: Feature, folder: Path, background: Sequence[Step], scenario: Scenario
) -> Iterator[Telling]:
    name = f"features/{feature.path.relative_to(folder).as_posix()}"

    def telling(line: int, title: str, values: dict[str, str]) -> Telling:
        steps = (*background, *(_filled(step, values) for step in scenario.steps))
        origin = Origin(name, line, title)
        return Telling(feature.article, feature.path, scenario.title, origin, steps)

    if not any(examples.rows for examples in scenario.examples):
        yield telling(scenario.line, scenario.title, {})
    for examples in scenario.examples:
        for row in examples.rows:
            values = dict(zip(examples.header, row.cells, strict=True))
            yield telling(row.line, f"{scenario.title} · {row.cells[0]}", values)


def _filled(step: Step, values: dict[str, str]) -> Step:
    def fill(text: str) -> str:
        return re.sub(r"<([^<>]+)>", lambda name: values.get(name[1], name[0]), text)

    table = tuple(tuple(map(fill, row)) for row in step.table)
    return replace(step, text=fill(step.text), table=table) if values else step
