"""Each scenario, and each row of its examples, as the steps that are really told."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import cache
from pathlib import Path

from crcc_steps import FEATURES
from crcc_steps.case import Origin
from crcc_steps.outline import Feature, FeatureError, Scenario, Step, read_features
from crcc_steps.phrasebook import Line, StepError
from crcc_steps.phrases import phrasebooks
from crcc_steps.story import Claim, Story

PLACEHOLDER = re.compile(r"<([^<>]+)>")
_KINDS = {
    **dict.fromkeys(["Dado", "Dada", "Dados", "Dadas", "Given"], "given"),
    **dict.fromkeys(["Cuando", "When"], "when"),
    **dict.fromkeys(["Entonces", "Then"], "then"),
}


def kinds(steps: Sequence[Step]) -> Iterator[str]:
    """Whether each step is a given, a when or a then. «Y» is what the step before it is."""
    kind = "given"
    for step in steps:
        yield (kind := _KINDS.get(step.keyword, kind))


@dataclass(frozen=True)
class Telling:
    article: str
    path: Path
    title: str
    """The scenario's own, which its rows share."""
    origin: Origin
    steps: tuple[Step, ...]
    lang: str = "es"

    def claims(self) -> list[Claim]:
        """What the steps claim, read without pytest."""
        story = Story(phrasebooks(self.lang).values(), self.lang)
        for step, kind in zip(self.steps, kinds(self.steps), strict=True):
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
            raise StepError.at(f"{self.origin.feature}:{line_number}", error) from None

    def finish(self, story: Story) -> None:
        try:
            story.finish()
        except StepError as error:
            raise StepError.at(f"{self.origin.feature}:{self.origin.line}", error) from None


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
        steps = (*background, *(filled(step, values) for step in scenario.steps))
        origin = Origin(name, line, title)
        return Telling(feature.article, feature.path, scenario.title, origin, steps, feature.lang)

    if not any(examples.rows for examples in scenario.examples):
        yield telling(scenario.line, scenario.title, {})
    for examples in scenario.examples:
        for row in examples.rows:
            values = dict(zip(examples.header, row.cells, strict=True))
            yield telling(row.line, f"{scenario.title} · {row.cells[0]}", values)


def fill(text: str, values: Mapping[str, str]) -> str:
    return PLACEHOLDER.sub(lambda name: values.get(name[1], name[0]), text)


def filled(step: Step, values: Mapping[str, str]) -> Step:
    table = tuple(tuple(fill(cell, values) for cell in row) for row in step.table)
    return replace(step, text=fill(step.text, values), table=table) if values else step
