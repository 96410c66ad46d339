"""The pytest-bdd step, which reads each sentence into the `story` fixture."""

import pytest
from pytest_bdd import parsers, step
from pytest_bdd.parser import Step

from crcc_steps.binding import telling_of
from crcc_steps.phrasebook import Line
from crcc_steps.phrases import phrasebooks
from crcc_steps.story import Story

_CURRENT = pytest.StashKey[Step]()


@pytest.fixture
def story() -> Story:
    return Story(phrasebooks().values())


def pytest_bdd_apply_tag(tag: str) -> bool | None:
    """Our tags are for readers and the site, not pytest marks."""
    return tag == "software" or tag.startswith(("articulo:", "numeral:")) or None


def pytest_bdd_before_step(request: pytest.FixtureRequest, step: Step) -> None:
    # pytest-bdd tells a step function neither its keyword nor its line.
    request.node.stash[_CURRENT] = step


# One definition for all sentences: pytest-bdd tries every definition on every step.
@step(parsers.re(".*"))
def _record(request: pytest.FixtureRequest, story: Story) -> None:
    current = request.node.stash[_CURRENT]
    line = Line(current.name, current.datatable.raw() if current.datatable else ())
    telling_of(request.node).tell(story, current.type, line, current.line_number)
