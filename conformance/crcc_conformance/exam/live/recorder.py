"""The pytest plugin of `crcc-spec run`. It only asks: a reading is known after all the answers."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from typing import Any

import msgspec
import pytest
from msgspec.structs import replace

from crcc_conformance.exam.candidates.candidate import Candidate
from crcc_conformance.exam.candidates.target import Target
from crcc_conformance.exam.live.sitting import Answer, ask
from crcc_conformance.support.text import json_bytes
from crcc_steps.binding import Examine, telling_of
from crcc_steps.case import Origin
from crcc_steps.story import Claim
from crcc_steps.tellings import Telling


class Brief(msgspec.Struct):
    wanted: list[tuple[Origin, str]]
    """Each case to ask, and its id."""
    operations: tuple[str, ...]
    target: Target


BRIEF = pytest.StashKey[Brief]()
CANDIDATE = pytest.StashKey[Candidate]()
_ANSWERS = msgspec.json.Decoder(Answer, float_hook=Decimal)


def answers_in(report: pytest.TestReport) -> list[Answer]:
    return [_ANSWERS.decode(str(text)) for name, text in report.user_properties if name == "crcc"]


def pytest_configure(config: pytest.Config) -> None:
    if worker := getattr(config, "workerinput", None):
        config.stash[BRIEF] = msgspec.json.decode(worker["crcc"], type=Brief)


def pytest_collection_modifyitems(config: pytest.Config, items: list[pytest.Item]) -> None:
    scenarios = {replace(origin, round=1) for origin, _ in config.stash[BRIEF].wanted}
    items[:] = [item for item in items if telling_of(item).origin in scenarios]


@pytest.fixture(scope="session")
def _candidate(pytestconfig: pytest.Config) -> Iterator[Candidate]:
    if CANDIDATE in pytestconfig.stash:
        yield pytestconfig.stash[CANDIDATE]
        return
    brief = pytestconfig.stash[BRIEF]
    with brief.target.candidate() as candidate:
        candidate.operations = brief.operations
        yield candidate


@pytest.fixture(scope="session")
def _wanted(pytestconfig: pytest.Config) -> dict[Origin, str]:
    return dict(pytestconfig.stash[BRIEF].wanted)


@pytest.fixture
def crcc_examine(request: Any, _candidate: Candidate, _wanted: dict[Origin, str]) -> Examine:
    def examine(telling: Telling, claims: Sequence[Claim]) -> None:
        for round, claim in enumerate(claims, start=1):
            case_id = _wanted.get(replace(telling.origin, round=round))
            if case_id and not _candidate.has_given_up:
                answer = ask(_candidate, case_id, claim.operation, claim.input)
                request.node.user_properties.append(("crcc", json_bytes(answer).decode()))
        if _candidate.has_given_up:
            request.session.shouldstop = "the candidate keeps breaking down"

    return examine
