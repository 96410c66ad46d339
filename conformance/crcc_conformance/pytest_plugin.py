"""Plain `pytest` against a candidate. Every pytest session loads this, so it stays light."""

import json
from collections.abc import Generator, Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Any

import pytest

if TYPE_CHECKING:
    from crcc_conformance.exam.candidates.candidate import Candidate
    from crcc_conformance.exam.candidates.target import Target
    from crcc_conformance.suite.scope import Scope
    from crcc_steps.binding import Examine

_ROUTE = ("proxy", "ca_file", "client_cert", "client_key")
_SCOPE: "pytest.StashKey[Scope]" = pytest.StashKey()
_TARGET = pytest.StashKey["Target"]()


def pytest_addoption(parser: pytest.Parser) -> None:
    group = parser.getgroup("crcc", "the candidate for crcc-spec's features, as in `crcc-spec run`")
    for name, value in (("command", "CMD"), ("url", "URL"), ("python", "MODULE:OBJECT")):
        group.addoption(f"--crcc-{name}", metavar=value, help=f"as --{name}")
    for name in _ROUTE:
        group.addoption(f"--crcc-{name.replace('_', '-')}", help=f"as --{name.replace('_', '-')}")
    for name in ("statement", "review"):
        group.addoption(f"--crcc-{name}", type=Path, metavar="FILE", help=f"as --{name}")
    group.addoption("--crcc-timeout", type=float, metavar="SECONDS", help="as --timeout")
    for name, value in (
        ("header", "'NAME: VALUE'"),
        ("reading", "Q=R"),
        ("profile", "SEGMENT[:ROLE]"),
    ):
        group.addoption(
            f"--crcc-{name}", action="append", default=[], metavar=value, help=f"as --{name}"
        )


def pytest_configure(config: pytest.Config) -> None:
    if not hasattr(config, "workerinput"):
        config.pluginmanager.register(_OneReadingThroughout(config))


def pytest_sessionstart(session: pytest.Session) -> None:
    option = session.config.option
    ways = (option.crcc_command, option.crcc_url, option.crcc_python)
    terms = (option.crcc_reading, option.crcc_statement, option.crcc_profile, option.crcc_review)
    if ways == (None, None, None) and not any(terms):
        return
    from crcc_conformance.exam.candidates.candidate import Unreachable
    from crcc_conformance.support.errors import Exit
    from crcc_conformance.support.text import printable

    target = _target(session.config)
    if not hasattr(session.config, "workerinput"):
        with target.candidate() as candidate:
            try:
                candidate.greet()
            except Unreachable as error:
                pytest.exit(printable(f"{error}\n{error.log}", keep_lines=True), Exit.UNREACHABLE)


@pytest.hookimpl(wrapper=True)
def pytest_runtest_makereport(item: pytest.Item) -> Generator[None, Any, Any]:
    """A traceback, or `--showlocals`, would show the options and the environment."""
    report = yield
    if report.failed and "crcc_examine" in getattr(item, "fixturenames", ()):
        from crcc_conformance.support.secrets import hide

        if (hidden := hide(report.longreprtext)) != report.longreprtext:
            report.longrepr = hidden
    return report


def _target(config: pytest.Config) -> "Target":
    from crcc_conformance.exam.candidates.route import Route
    from crcc_conformance.exam.candidates.target import TIMEOUT, Target, headers_from
    from crcc_conformance.suite.law import readings_from
    from crcc_conformance.suite.scope import Scope
    from crcc_conformance.support.errors import InputError
    from crcc_conformance.verdict.declaration import declared

    option = config.option
    try:
        chosen = Scope(pinned=readings_from(option.crcc_reading))
        scope = declared(chosen, option.crcc_statement, option.crcc_profile, option.crcc_review)
        target = Target(
            command=option.crcc_command,
            url=option.crcc_url,
            python=option.crcc_python,
            headers=headers_from(option.crcc_header),
            route=Route(*(getattr(option, f"crcc_{name}") for name in _ROUTE)),
            timeout=TIMEOUT if option.crcc_timeout is None else option.crcc_timeout,
            readings=scope.pinned,
        ).checked()
    except InputError as error:
        raise pytest.UsageError(str(error)) from None
    config.stash[_SCOPE] = scope
    return config.stash.setdefault(_TARGET, target)


@pytest.fixture(scope="session")
def _crcc_candidate(pytestconfig: pytest.Config) -> Iterator["Candidate"]:
    with _target(pytestconfig).candidate() as candidate:
        candidate.greet()
        yield candidate


@pytest.fixture
def crcc_examine(request: pytest.FixtureRequest, _crcc_candidate: "Candidate") -> "Examine":
    from crcc_conformance.exam.live.assertion import asserting

    stash = request.config.stash
    return asserting(request.node, _crcc_candidate, stash[_TARGET], stash[_SCOPE])


class _OneReadingThroughout:
    """A scenario passes under any allowed reading. Only the whole session shows a mixture."""

    def __init__(self, config: pytest.Config) -> None:
        self._config = config
        self._fits: list[Any] = []
        self._lines: list[str] = []

    def pytest_runtest_logreport(self, report: pytest.TestReport) -> None:
        if report.when == "call":
            found = [text for name, text in report.user_properties if name == "crcc-readings"]
            self._fits += [json.loads(str(text)) for text in found]

    def pytest_sessionfinish(self, session: pytest.Session) -> None:
        if self._fits:
            from crcc_conformance.exam.live.assertion import readings_summary

            self._lines, is_mixed = readings_summary(self._fits, _target(self._config).readings)
            if is_mixed and session.exitstatus == pytest.ExitCode.OK:
                session.exitstatus = pytest.ExitCode.TESTS_FAILED

    def pytest_terminal_summary(self, terminalreporter: Any) -> None:
        for line in self._lines:
            terminalreporter.write_line(line)
