"""The `crcc-spec` command. Only the chosen command is imported, which keeps `--help` quick."""

import argparse
import atexit
import gc
import io
import os
import signal
import sys
from collections.abc import Sequence
from importlib import import_module
from pathlib import Path
from typing import NoReturn

from crcc_conformance.cli.endings import ended_by
from crcc_conformance.support.secrets import hide, note_words
from crcc_conformance.support.spanish import language

COMMANDS = {
    "run": "judge a system against the circular",
    "serve": "offer the reference as a candidate",
    "calc": "calculate an operation on your own values or tables",
    "export": "write the cases as JSON Lines, or as a workbook to fill in",
    "simulate": "write a market over several sessions, for a back office to load",
    "grade": "judge a filled-in workbook, a pack's answers or a stored run",
    "compare": "lay stored runs side by side, and say where they differ",
    "adapter": "start an adapter in Python, JavaScript or Java",
    "strength": "measure how many wrong implementations the suite catches",
    "prove": "check the theorems about the formulas",
    "circular": "check a copy of the circular for changes and false quotations",
    "docs": "build or serve the documentation site",
}


class _Parser(argparse.ArgumentParser):
    def error(self, message: str) -> NoReturn:
        super().error(hide(message))


class _ShowVersion(argparse.Action):
    def __call__(self, parser: argparse.ArgumentParser, *_: object, **__: object) -> None:
        from importlib.metadata import version

        print(f"crcc-spec {version('crcc-spec')}")
        parser.exit()


def _parser(chosen: str | None) -> argparse.ArgumentParser:
    parser = _Parser(
        prog="crcc-spec",
        description="Executable reference and conformance suite for the CRCC's Circular Única.",
        epilog="Exit status: 0 conforms or agrees, 1 does not, 2 wrong usage or input, "
        "3 the candidate could not be reached.",
    )
    parser.add_argument("--version", action=_ShowVersion, nargs=0, help="show the version")
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for name, summary in COMMANDS.items():
        command = commands.add_parser(
            name,
            help=summary,
            description=f"{summary[0].upper()}{summary[1:]}.",
            allow_abbrev=False,
        )
        if name == chosen:
            module = import_module(f"crcc_conformance.cli.{name}")
            module.configure(command)
            command.set_defaults(execute=module.execute)
    return parser


def main(argv: Sequence[str] | None = None) -> int:
    words = list(sys.argv[1:] if argv is None else argv)
    for name in ("stdout", "stderr"):
        if (stream := getattr(sys, name)) is None:
            setattr(sys, name, Path(os.devnull).open("w", encoding="utf-8"))  # noqa: SIM115
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    # A cancelled CI job or a closed terminal must clean up as Ctrl-C does.
    for name in ("SIGTERM", "SIGHUP"):
        if hasattr(signal, name) and signal.getsignal(getattr(signal, name)) == signal.SIG_DFL:
            signal.signal(getattr(signal, name), signal.default_int_handler)
    # Our data has few cycles, and looking for them as often as Python does costs a fifth of a run.
    gc.set_threshold(2_000_000)
    atexit.register(gc.freeze)
    try:
        note_words(words)
        arguments = _parsed(words)
        language.set(arguments.lang if words[0] in ("run", "grade", "compare") else "en")
        status = int(arguments.execute(arguments))
        sys.stdout.flush()
        return status
    except (Exception, KeyboardInterrupt) as error:
        return ended_by(error)
    finally:
        language.set("en")


def _parsed(words: list[str]) -> argparse.Namespace:
    try:
        return _parser(words[0] if words else None).parse_args(words)
    except BaseException as ending:
        sys.stdout.flush()
        # A command that is misspelt may have been one of the two that write reports.
        is_other = words and words[0] in COMMANDS.keys() - {"run", "grade"}
        if getattr(ending, "code", None) != 0 and not is_other and "--report-dir" in str(words):
            from crcc_conformance.cli.delivery import withdraw_reports

            withdraw_reports(words)
        raise
