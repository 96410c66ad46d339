"""The pytest plugin that reads steps into the `story` fixture, from this package's phrasebooks.

PYTEST_DONT_REWRITE: narration may import this module before pytest does.
"""

import importlib
import pkgutil
from collections.abc import Mapping
from functools import cache

import pytest
from pytest_bdd import parsers, step
from pytest_bdd.parser import Scenario, Step

from crcc_steps.phrasebook import Line, Phrasebook, StepError
from crcc_steps.story import Story

_CURRENT = pytest.StashKey[tuple[Scenario, Step]]()


@cache
def phrasebooks() -> Mapping[str, Phrasebook]:
    """Every phrasebook in this package's modules, by operation."""
    return {
        value.operation: value
        for module in pkgutil.iter_modules(__path__, f"{__name__}.")
        for value in vars(importlib.import_module(module.name)).values()
        if isinstance(value, Phrasebook)
    }


@pytest.fixture
def story() -> Story:
    return Story(phrasebooks().values())


def pytest_bdd_before_step(request: pytest.FixtureRequest, scenario: Scenario, step: Step) -> None:
    # pytest-bdd tells a step function neither its keyword nor its line.
    request.node.stash[_CURRENT] = scenario, step


# One definition for all sentences: pytest-bdd tries every definition on every step.
@step(parsers.re(".*"))
def _record(request: pytest.FixtureRequest, story: Story) -> None:
    scenario, current = request.node.stash[_CURRENT]
    line = Line(current.name, current.datatable.raw() if current.datatable else ())
    try:
        if current.docstring is not None:
            raise StepError(f"«{line.text}» takes no block of text")
        if current.type == "given":
            story.given(line)
        elif current.type == "when":
            story.when(line, current.line_number)
        else:
            story.then(line)
        if current is scenario.steps[-1]:
            story.finish()
    except StepError as error:
        place = f"{scenario.feature.rel_filename}:{current.line_number}"
        raise StepError(f"{place}: {error}") from None
