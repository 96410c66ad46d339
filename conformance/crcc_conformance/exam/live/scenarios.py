"""Running the features with pytest-bdd, untouched by the pytest set-up of the user's folder.

It gives the input of each «Cuando». Asking and judging are done apart, as for any other case.
"""

import io
import os
from collections.abc import Callable, Iterable, Sequence
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any
from unittest import mock

import pytest
from msgspec.structs import replace

from crcc_conformance.support.errors import InputError
from crcc_steps import FEATURES
from crcc_steps.binding import telling_of
from crcc_steps.case import Origin
from crcc_steps.story import Claim
from crcc_steps.tellings import Telling

# pytest-bdd looks through every plugin's fixtures on each step.
_UNUSED_PLUGINS = (
    *("cacheprovider", "capture", "doctest", "faulthandler", "junitxml", "legacypath", "logging"),
    *("monkeypatch", "recwarn", "subtests", "threadexception", "tmpdir", "unittest", "warnings"),
    "unraisableexception",
)


class _Recorder:
    def __init__(self, origins: Iterable[Origin]) -> None:
        self._wanted = {replace(origin, round=1) for origin in origins}
        self.inputs: dict[Origin, dict[str, Any]] = {}

    def pytest_collection_modifyitems(self, items: list[pytest.Item]) -> None:
        items[:] = [item for item in items if telling_of(item).origin in self._wanted]

    @pytest.fixture
    def crcc_examine(self) -> Callable[[Telling, Sequence[Claim]], None]:
        def record(telling: Telling, claims: Sequence[Claim]) -> None:
            for round, claim in enumerate(claims, start=1):
                self.inputs[replace(telling.origin, round=round)] = claim.input

        return record


def run_scenarios(origins: Iterable[Origin]) -> dict[Origin, dict[str, Any]]:
    arguments = [
        str(FEATURES / "test_features.py"),
        *("-c", str(Path(__file__).with_name("pytest.ini")), "--rootdir", str(FEATURES)),
        *("--confcutdir", str(FEATURES), "--noconftest", "--disable-plugin-autoload"),
        *("--import-mode=importlib", "--assert=plain", "--tb=short", "-qq"),
        *(f"-pno:{plugin}" for plugin in _UNUSED_PLUGINS),
        *("-p", "pytest_bdd.plugin", "-p", "crcc_steps.bdd"),
    ]
    environment = {k: v for k, v in os.environ.items() if not k.startswith("PYTEST_")}
    recorder, printed = _Recorder(origins), io.StringIO()
    with mock.patch.dict(os.environ, environment, clear=True), redirect_stdout(printed):
        status = pytest.main(arguments, [recorder])
    if status == pytest.ExitCode.INTERRUPTED and "KeyboardInterrupt" in printed.getvalue():
        raise KeyboardInterrupt
    if status != pytest.ExitCode.OK:
        raise InputError(f"pytest could not run the scenarios:\n{printed.getvalue()[-2000:]}")
    return recorder.inputs
