"""Running the features with pytest-bdd, untouched by the pytest set-up of the user's folder."""

import io
import os
from collections.abc import Sequence
from contextlib import redirect_stdout
from pathlib import Path
from typing import Any
from unittest import mock

import pytest

from crcc_conformance.exam.candidates.candidate import Candidate
from crcc_conformance.exam.candidates.target import Target
from crcc_conformance.exam.live import recorder
from crcc_conformance.exam.live.sitting import Sitting
from crcc_conformance.support.text import json_bytes
from crcc_steps import FEATURES
from crcc_steps.case import Case

_UNUSED_PLUGINS = ("cacheprovider", "faulthandler", "logging", "warnings", "unraisableexception")


class _Collector:
    """Briefs the recorder, here or in each xdist worker, and gathers what it recorded."""

    def __init__(self, cases: Sequence[Case], first: Candidate, target: Target, sitting: Sitting):
        self._first, self._sitting = first, sitting
        wanted = [(case.origin, case.id) for case in cases if case.origin]
        self._brief = recorder.Brief(wanted, first.operations, target)

    def pytest_configure(self, config: pytest.Config) -> None:
        config.stash[recorder.BRIEF] = self._brief
        config.stash[recorder.CANDIDATE] = self._first

    @pytest.hookimpl(optionalhook=True)
    def pytest_configure_node(self, node: Any) -> None:
        node.workerinput["crcc"] = json_bytes(self._brief)

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.when == "call":
            for answer in recorder.answers_in(report):
                self._sitting.record(answer)

    def pytest_keyboard_interrupt(self) -> None:
        self._sitting.interrupt()


def ask_scenarios(
    cases: Sequence[Case], first: Candidate, target: Target, jobs: int, sitting: Sitting
) -> None:
    arguments = [
        str(FEATURES / "test_features.py"),
        *("-c", str(Path(__file__).with_name("pytest.ini")), "--rootdir", str(FEATURES)),
        *("--confcutdir", str(FEATURES), "--noconftest", "--disable-plugin-autoload"),
        *("--import-mode=importlib", "--assert=plain", "--capture=no", "--tb=short", "-qq"),
        *(f"-pno:{plugin}" for plugin in _UNUSED_PLUGINS),
        *("-p", "pytest_bdd.plugin", "-p", "crcc_steps.bdd", "-p", recorder.__name__),
        *(("-p", "xdist.plugin", "-n", str(jobs), "--max-worker-restart=0") if jobs > 1 else ()),
    ]
    environment = {k: v for k, v in os.environ.items() if not k.startswith("PYTEST_")}
    environment["PYTHONSAFEPATH"] = "1"  # Or a worker would import from the user's folder.
    printed = io.StringIO()
    with mock.patch.dict(os.environ, environment, clear=True), redirect_stdout(printed):
        status = pytest.main(arguments, [_Collector(cases, first, target, sitting)])
    if status != pytest.ExitCode.OK:
        sitting.end("stopped", f"pytest could not run the scenarios:\n{printed.getvalue()[-2000:]}")
