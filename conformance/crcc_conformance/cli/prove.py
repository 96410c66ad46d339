"""`crcc-spec prove`: check each theorem on the formulas that run."""

import argparse
import shutil
import textwrap

from crcc_conformance.support.errors import Exit

_INDENT = " " * 12
_WIDEST = 100


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--lang", choices=("en", "es"), default="en", help="of the statements (default: en)"
    )
    parser.epilog = "Exit status: 0 if SymPy proves every theorem, 1 if not."


def execute(arguments: argparse.Namespace) -> int:
    from crcc_reference.theorems import theorems

    width = max(min(shutil.get_terminal_size().columns, _WIDEST), 2 * len(_INDENT))
    proved = []
    for theorem in theorems():
        proved.append(theorem.holds())
        status = "proved" if proved[-1] else "NOT PROVED"
        statement = theorem.statement_es if arguments.lang == "es" else theorem.statement
        print(f"{status:{len(_INDENT)}}{', '.join(theorem.articles)}  {theorem.name}")
        print(textwrap.fill(statement, width, initial_indent=_INDENT, subsequent_indent=_INDENT))
    print(f"\n{sum(proved)} of {len(proved)} theorems proved by SymPy on the formulas that run.")
    return Exit.CONFORMS if all(proved) else Exit.DOES_NOT_CONFORM
