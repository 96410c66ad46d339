"""The pytest-bdd steps. They read a scenario, and hand its claims to the `examine` fixture."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import TypeAlias

import pytest
from pytest_bdd import parsers, step
from pytest_bdd.parser import Scenario, Step

from crcc_steps.phrasebook import Line
from crcc_steps.phrases import phrasebooks
from crcc_steps.story import Claim, Story
from crcc_steps.tellings import Telling, tellings

Examine: TypeAlias = Callable[[Telling, Sequence[Claim]], None]

_CURRENT = pytest.StashKey[tuple[Scenario, Step]]()


@pytest.fixture
def story() -> Story:
    return Story(phrasebooks().values())


def pytest_bdd_apply_tag(tag: str) -> bool | None:
    """Our tags are references to the circular, not pytest marks."""
    return tag.startswith(("articulo:", "numeral:")) or None


def pytest_bdd_before_step(request: pytest.FixtureRequest, scenario: Scenario, step: Step) -> None:
    # pytest-bdd tells a step function neither its keyword nor its line.
    request.node.stash[_CURRENT] = scenario, step


@cache
def _rows() -> dict[tuple[str, int], list[Telling]]:
    rows = defaultdict(list)
    for telling in tellings():
        rows[telling.path.name, telling.scenario_line].append(telling)
    return rows


def telling_of(item: pytest.Item, feature_file: str, scenario_line: int) -> Telling:
    """pytest-bdd makes each row of examples a parameter, in order, and keeps no line for it."""
    [row] = item.callspec.indices.values() if hasattr(item, "callspec") else [0]
    found: Telling = _rows()[Path(feature_file).name, scenario_line][row]
    return found


# One definition for all sentences: pytest-bdd tries every definition on every step.
@step(parsers.re(".*"))
def _record(request: pytest.FixtureRequest, story: Story, examine: Examine) -> None:
    __tracebackhide__ = True
    scenario, current = request.node.stash[_CURRENT]
    telling = telling_of(request.node, scenario.feature.filename, scenario.line_number)
    line = Line(current.name, current.datatable.raw() if current.datatable else ())
    telling.tell(story, current.type, line, current.line_number)
    if current is scenario.steps[-1]:
        telling.finish(story)
        examine(telling, story.claims)
