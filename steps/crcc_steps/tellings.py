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
            self.tell(story, kind, Line(step.text, step.table, step.line), step.line)
        self.finish(story)
        return story.claims

    def tell(self, story: Story, kind: str, line: Line, line_number: int) -> None:
        try:
            if kind == "when":
                story.when(line, line_number)
            else:
                (story.given if kind == "given" else story.then)(line)
        except StepError as error:
            raise StepError.at(
                f"{self.origin.feature}:{error.line or line_number}", error
            ) from None

    def finish(self, story: Story) -> None:
        try:
            story.finish()
        except StepError as error:
            raise StepError.at(f"{self.origin.feature}:{self.origin.line}", error) from None


def tellings(folder: Path = FEATURES) -> list[Telling]:
    """In the order of the articles. Raises `FeatureError`."""
    return _tellings(folder)


@cache
def _tellings(folder: Path) -> list[Telling]:
    found: list[Telling] = []
    for feature in read_features(folder):
        name = f"features/{feature.path.relative_to(folder).as_posix()}"
        titles = set()
        for background, scenario in scenarios_of(feature):
            # pytest-bdd would silently keep only the last of them.
            if scenario.title in titles:
                raise FeatureError(f"{feature.path}:{scenario.line}: the title is already in use")
            titles.add(scenario.title)
            found += tellings_of(feature, name, background, scenario)
    return found


def scenarios_of(feature: Feature) -> Iterator[tuple[Sequence[Step], Scenario]]:
    """Each with the steps that come before its own."""
    groups = [((), feature.scenarios), *((r.background, r.scenarios) for r in feature.rules)]
    for background, scenarios in groups:
        for scenario in scenarios:
            yield (*feature.background, *background), scenario


def tellings_of(
    feature: Feature, name: str, background: Sequence[Step], scenario: Scenario
) -> Iterator[Telling]:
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
