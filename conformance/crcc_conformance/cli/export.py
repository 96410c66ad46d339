"""`crcc-spec export`: the cases in a scope, as a file."""

import argparse
import shlex
from pathlib import Path

from crcc_conformance.cli.options import (
    add_law_options,
    add_scope_options,
    add_statement_options,
    declared_scope,
    scope_from,
)
from crcc_conformance.suite.law import figures_from, readings_from
from crcc_conformance.support.errors import Exit, InputError
from crcc_conformance.support.files import MIB
from crcc_conformance.support.notes import note
from crcc_conformance.support.text import counted


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "path",
        type=Path,
        metavar="PATH",
        help=".jsonl: one case a line, with its answer; .xlsx: a workbook to fill in",
    )
    add_scope_options(parser)
    add_law_options(parser)
    add_statement_options(parser)


def execute(arguments: argparse.Namespace) -> int:
    path: Path = arguments.path
    suffix = path.suffix.lower()
    if suffix not in (".jsonl", ".xlsx"):
        raise InputError(f"{path}: the name must end in .jsonl (cases) or .xlsx (a workbook)")
    scope = declared_scope(scope_from(arguments, readings_from(arguments.reading)), arguments)

    from crcc_conformance.suite.cases import cases_in

    cases = cases_in(scope, figures_from(arguments.figures))
    if suffix == ".jsonl":
        from crcc_conformance.exam.case_files.case_file import LIMIT, write_cases

        write_cases(path, cases, scope)
        if path.stat().st_size > LIMIT:
            note(f"{path}: is above {LIMIT // MIB} MiB, so `run --cases` will refuse it")
        advice, command = "Replay them", ["run", "--cases", str(path)]
        command += [f"--reading={question}={r}" for question, r in scope.chosen.items()]
    else:
        from crcc_conformance.exam.workbook.writing import write_workbook

        write_workbook(path, cases, scope)
        advice, command = "Fill in the yellow cells, then grade it", ["grade", str(path)]
    command += ["--figures", scope.figures_file] if scope.figures_file else []
    seed = f" (seed {scope.seed})" if scope.generated else ""
    print(f"Wrote {counted(len(cases), 'case')} to {path}{seed}.")
    print(f"{advice} with: {shlex.join(['crcc-spec', *command])}")
    return Exit.CONFORMS
