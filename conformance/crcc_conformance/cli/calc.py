"""`crcc-spec calc`: an operation on your own values or tables."""

import argparse
import textwrap
from pathlib import Path

from crcc_conformance.cli.options import add_law_options, add_tolerance_option, law_from
from crcc_conformance.support.errors import InputError
from crcc_reference.articles import articles

_USAGE = "%(prog)s {}[NAME=VALUE]... [options]"
_ONE_FILE = "; FILE=... applies to that file only"
_REPEATABLE = {
    "--table": ("NAME=FILE", "an input table, as CSV, TSV or a workbook"),
    "--compare": ("NAME=FILE", "reconcile your system's output table; exit 1 if any row differs"),
    "--output": ("[NAME=]FILE", "also write the result: FILE.xlsx, FILE.csv or a FOLDER/ of CSV"),
    "--decimal": ("point|comma", f"the decimal mark, where 1.200 is ambiguous{_ONE_FILE}"),
    "--dates": ("day-first|month-first", f"the order, where 03/04/2026 is ambiguous{_ONE_FILE}"),
    "--encoding": ("CODEC", f"for text that is not Unicode or Windows-1252{_ONE_FILE}"),
    "--sheet": ("NAME=SHEET", "the sheet that holds a table"),
}


def configure(parser: argparse.ArgumentParser) -> None:
    parser.usage = _USAGE.format("OPERATION ")
    parser.formatter_class = argparse.RawDescriptionHelpFormatter
    # From the index, since the registry would load SymPy.
    names = dict.fromkeys(name for article in articles().values() for name in article.operations)
    listed = textwrap.indent(textwrap.fill(", ".join(names), 76), "  ")
    parser.epilog = (
        f"operations:\n{listed}\n\n"
        "`crcc-spec calc OPERATION --help` lists an operation's fields, with an example."
    )
    parser.add_argument("operation", nargs="?", metavar="OPERATION", help="one of those below")
    # Left for the operation's own parser, which lets values and options come in any order.
    parser.add_argument("rest", nargs=argparse.REMAINDER, metavar="NAME=VALUE", help="an input")
    _add_options(parser)


def _add_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--input", action=_Once, metavar="FILE", help="the input as JSON; - for standard input"
    )
    parser.add_argument(
        "--tables",
        action=_Once,
        type=Path,
        metavar="PATH",
        help="a folder or workbook with a file or sheet named after each input table",
    )
    for option, (metavar, summary) in _REPEATABLE.items():
        parser.add_argument(option, action="append", default=[], metavar=metavar, help=summary)
    parser.add_argument(
        "--force", action="store_true", help="let --output replace a file that holds other work"
    )
    parser.add_argument("--explain", action="store_true", help="show each formula and step")
    parser.add_argument(
        "--json", action="store_true", help="print the output object; all else to standard error"
    )
    add_law_options(parser)
    add_tolerance_option(parser)


class _Once(argparse.Action):
    """By default the second would silently replace the first."""

    def __call__(
        self, _: argparse.ArgumentParser, given: argparse.Namespace, value: object, *__: object
    ) -> None:
        if getattr(given, self.dest) is not None:
            raise argparse.ArgumentError(self, "is given twice")
        setattr(given, self.dest, value)


def execute(arguments: argparse.Namespace) -> int:
    from crcc_conformance.calc.inputs import Sources
    from crcc_conformance.calc.names import unknown
    from crcc_conformance.calc.session import Request, calculate
    from crcc_conformance.calc.styles import Styles
    from crcc_conformance.calc.usage import describe
    from crcc_reference.registry import operations

    if arguments.operation is None:
        raise InputError(f"name an operation: {', '.join(operations())}")
    if not (operation := operations().get(arguments.operation)):
        raise InputError(unknown(arguments.operation, list(operations()), "operation"))
    parser = argparse.ArgumentParser(
        prog=f"crcc-spec calc {operation.name}",
        usage=_USAGE.format(""),
        description=describe(operation),
        formatter_class=argparse.RawDescriptionHelpFormatter,
        allow_abbrev=False,
    )
    parser.add_argument("values", nargs="*", help=argparse.SUPPRESS)
    _add_options(parser)
    given = parser.parse_intermixed_args(arguments.rest, arguments)
    request = Request(
        law=law_from(given),
        sources=Sources(given.values, given.input, given.table, given.tables),
        styles=Styles(given.decimal, given.dates, given.encoding, given.sheet),
        outputs=given.output,
        compared=given.compare,
        tolerance=given.tolerance,
        explain=given.explain,
        as_json=given.json,
        force=given.force,
    )
    return calculate(operation, request)
