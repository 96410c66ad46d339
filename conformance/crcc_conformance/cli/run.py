"""`crcc-spec run`: judge a live system."""

import argparse
from collections.abc import Sequence
from contextlib import nullcontext
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING

from msgspec.structs import replace

from crcc_conformance.cli.delivery import add_verdict_options, deliver, prepare
from crcc_conformance.cli.options import (
    add_law_options,
    add_scope_options,
    declared_scope,
    repeating_words,
    scope_from,
    whole_number,
)
from crcc_conformance.exam.candidates.route import FLAGS, Route
from crcc_conformance.exam.candidates.target import TIMEOUT, Target, headers_from
from crcc_conformance.suite.law import figures_from, readings_from
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.text import command_line
from crcc_steps.case import CENTAVO, Case, digest

if TYPE_CHECKING:
    from crcc_conformance.verdict.examination import Examination
    from crcc_reference.figures import Figures


def configure(parser: argparse.ArgumentParser) -> None:
    candidate = parser.add_argument_group("the candidate (default: the reference)")
    way = candidate.add_mutually_exclusive_group()
    way.add_argument("--command", metavar="CMD", help="a shell command that speaks the protocol")
    way.add_argument("--url", help="a URL to which each message is posted")
    way.add_argument("--python", metavar="MODULE:OBJECT", help="a Python object")
    candidate.add_argument(
        "--header",
        action="append",
        default=[],
        metavar="'NAME: VALUE'",
        help="an HTTP header, such as a token; its value is never shown; repeatable",
    )
    for flag, (value, summary) in FLAGS.items():
        candidate.add_argument(f"--{flag}", metavar=value, help=summary)
    candidate.add_argument(
        "--timeout",
        type=float,
        default=TIMEOUT,
        metavar="SECONDS",
        help=f"the limit on each reply (default: {TIMEOUT:g})",
    )
    candidate.add_argument(
        "--jobs",
        type=whole_number(1, 64),
        default=1,
        metavar="N",
        help="examine N copies of a slow candidate at once",
    )
    add_scope_options(parser)
    parser.add_argument(
        "--cases", type=Path, metavar="FILE", help="replay a file from `crcc-spec export` instead"
    )
    parser.add_argument(
        "--explore",
        type=whole_number(1, 86_400),
        default=0,
        metavar="SECONDS",
        help="then search this long for an input that fails; what is found counts",
    )
    parser.add_argument(
        "--features",
        type=Path,
        action="append",
        default=[],
        metavar="DIR",
        help="also run your own scenarios (.feature and .txt), in Spanish or English; repeatable",
    )
    add_law_options(parser)
    add_verdict_options(parser)


def execute(arguments: argparse.Namespace) -> int:
    known = prepare(arguments)
    if arguments.explore and (arguments.cases or arguments.write_known_failures):
        other = "--cases" if arguments.cases else "--write-known-failures"
        raise InputError(f"--explore asks other inputs on each run, so it cannot go with {other}")
    scope = declared_scope(scope_from(arguments, readings_from(arguments.reading)), arguments)
    target = Target(
        command=arguments.command,
        url=arguments.url,
        python=arguments.python,
        headers=headers_from(arguments.header),
        route=Route(
            arguments.proxy, arguments.ca_file, arguments.client_cert, arguments.client_key
        ),
        timeout=arguments.timeout,
        readings=scope.pinned,
        figures=scope.figures_file,
    ).checked()
    figures = figures_from(arguments.figures)

    own = None
    if arguments.features:
        from crcc_conformance.exam.own_features import read_own

        own = read_own(arguments.features, scope, figures, arguments.lang)

    from crcc_conformance.exam.live.source import LiveRun, running_scenarios
    from crcc_conformance.suite.cases import cases_in

    with nullcontext(dict) if arguments.cases else running_scenarios(scope) as scenarios:
        if arguments.cases:
            cases, scope = _replayed(arguments, scope, figures)
        else:
            cases = cases_in(scope, figures)
        cases += own.within(scope) if own else []
        run = LiveRun(
            *(target, scope, figures, cases, _command(target, scope, arguments), known),
            jobs=arguments.jobs,
            explore=arguments.explore,
            save=partial(_saved, target, arguments),
            replaces=not (known or arguments.write_known_failures),
            scenarios=scenarios,
            own=own,
        )
        with run.examination() as examination:
            return deliver(examination, arguments, partial(_to_store, examination))


def _to_store(examination: "Examination") -> bytes:
    from crcc_conformance.exam.stored.replies_file import replies_bytes

    return replies_bytes(examination)


def _replayed(
    arguments: argparse.Namespace, scope: Scope, figures: "Figures"
) -> tuple[list[Case], Scope]:
    from crcc_conformance.exam.case_files.case_file import read_cases
    from crcc_conformance.suite.cases import within

    if arguments.generated or arguments.seed is not None:
        raise InputError("--generated and --seed belong to `export`; --cases replays its file")
    cases, exported = read_cases(arguments.cases, scope.tolerance, figures)
    replay = replace(
        scope, generated=exported.generated, seed=exported.seed, cases_file=str(arguments.cases)
    )
    if exported.statement.departs and not arguments.statement:
        # The file's own statement stands, unless another is given.
        chosen = replace(replay, statement=exported.statement, pinned=scope.chosen)
        replay = declared_scope(chosen, arguments)
    return within(replay, cases), replay


def _saved(
    target: Target, arguments: argparse.Namespace, cases: Sequence[Case], scope: Scope
) -> str:
    """The command that replays these cases. The file's name spares an earlier run's finds."""
    from crcc_conformance.exam.case_files.case_file import write_cases

    name = f"explored-{digest(*(case.id for case in cases))}.jsonl"
    path = (arguments.report_dir or Path()) / name
    try:
        write_cases(path, cases, scope)
    except InputError as error:
        return str(error)
    replay = replace(scope, articles=(), operations=(), cases_file=str(path))
    return _command(target, replay, arguments)


def _command(target: Target, scope: Scope, arguments: argparse.Namespace) -> str:
    """The command that repeats this run, with the seed that was drawn."""
    flags: dict[str, Sequence[object]] = {
        "--article": scope.articles,
        "--operation": scope.operations,
        "--reading": [f"{question}={reading}" for question, reading in scope.chosen.items()],
        "--figures": [scope.figures_file],
        "--cases": [scope.cases_file],
        "--generated": [] if scope.cases_file else [scope.generated],
        "--seed": [] if scope.cases_file else [scope.seed],
        "--explore": [] if scope.cases_file else [arguments.explore or None],
        "--tolerance": [] if scope.tolerance == CENTAVO else [f"{scope.tolerance:f}"],
        "--features": arguments.features,
        "--known-failures": [arguments.known_failures],
    }
    words = [
        str(word)
        for flag, values in flags.items()
        for value in values
        if value is not None
        for word in (flag, value)
    ]
    return command_line(["crcc-spec", "run", *target.flags(), *words, *repeating_words(arguments)])
