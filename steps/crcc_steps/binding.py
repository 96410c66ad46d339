"""A pytest test for each scenario. When its steps are read, its claims are put to the candidate."""

import re
import unicodedata
from collections.abc import Callable, Sequence
from itertools import groupby
from typing import Any, TypeAlias

import pytest
from pytest_bdd import scenario

from crcc_steps.story import Claim, Story
from crcc_steps.tellings import Telling, tellings

Examine: TypeAlias = Callable[[Telling, Sequence[Claim]], None]
"""The `crcc_examine` fixture, which whoever runs the features provides."""


def scenario_tests() -> dict[str, Any]:
    """Each is named by its article and title, so that `-k 2.4.2.2` and `-k prima` select."""
    tests: dict[str, Any] = {}
    for _, group in groupby(tellings(), lambda telling: (telling.path, telling.title)):
        rows = list(group)
        plain = unicodedata.normalize("NFKD", rows[0].title).encode("ascii", "ignore").decode()
        name = "_".join(["test", rows[0].article, *re.findall(r"\w+", plain.lower())])
        tests[f"{name}_{rows[0].origin.line}" if name in tests else name] = _test(rows)
    return tests


def _test(rows: list[Telling]) -> Any:
    def examine(request: pytest.FixtureRequest, story: Story, crcc_examine: Examine) -> None:
        telling = telling_of(request.node)
        telling.finish(story)
        crcc_examine(telling, story.claims)

    path = rows[0].path
    test: Any = scenario(path.name, rows[0].title, features_base_dir=str(path.parent))(examine)
    test.tellings = rows
    return test


def telling_of(item: Any) -> Telling:
    """pytest-bdd makes each row of examples a parameter, in order, and keeps no line for it."""
    [row] = item.callspec.indices.values() if hasattr(item, "callspec") else [0]
    telling: Telling = item.function.tellings[row]
    return telling
