"""`crcc-spec grade`: judge a filled-in workbook, a pack's answers or a stored run."""

import argparse
import shlex
from pathlib import Path
from typing import get_args

from msgspec.structs import replace

from crcc_conformance.cli.delivery import add_verdict_options, deliver, prepare
from crcc_conformance.cli.grade_pack import add_pack_options, pack_examination
from crcc_conformance.cli.options import (
    add_law_options,
    add_tolerance_option,
    declared_scope,
    repeating_words,
)
from crcc_conformance.suite.law import figures_from, readings_from
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.notes import note
from crcc_conformance.support.text import printable
from crcc_conformance.tables.dates import Order
from crcc_conformance.tables.numbers import Mark

_REPEATED = (
    "answers",
    "map",
    "encoding",
    "decimal",
    "dates",
    "tolerance",
    "figures",
    "known_failures",
)


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file",
        type=Path,
        metavar="PATH",
        help="a workbook from `export`, filled in; a pack from `simulate`, with --answers; "
        "or the --report-dir of a `run`",
    )
    add_pack_options(parser)
    parser.add_argument(
        "--decimal", choices=get_args(Mark), help="the decimal mark, where 1.200 is ambiguous"
    )
    parser.add_argument(
        "--dates", choices=get_args(Order), help="the order, where 03/04/2026 is ambiguous"
    )
    add_tolerance_option(parser)
    add_law_options(parser)
    add_verdict_options(parser)
    # Unless it is given, the tolerance is that of the export.
    parser.set_defaults(tolerance=None)


def execute(arguments: argparse.Namespace) -> int:
    known = prepare(arguments)
    path: Path = arguments.file
    if arguments.answers or arguments.map or (path / "master").is_dir():
        return deliver(pack_examination(arguments, known, _command(arguments)), arguments)
    if path.is_dir() or path.name == "replies.jsonl":
        from crcc_conformance.cli.regrade import regrade

        return regrade(arguments, known, _command(arguments))
    if path.suffix.lower() == ".jsonl":
        raise InputError(f"{path}: a case file is not graded; use `crcc-spec run --cases`")

    from crcc_conformance.exam.workbook.book import Book
    from crcc_conformance.exam.workbook.source import examination_of
    from crcc_conformance.tables.values import Style

    figures = figures_from(arguments.figures)
    book = Book(path)
    if book.added_sheets:
        added = printable(", ".join(book.added_sheets))
        note(f"{path}: added sheets are not read: {added}")
    for notice in book.notices:
        note(notice)
    scope = _chosen(book.control.scope, arguments)
    style = Style(arguments.decimal, arguments.dates)
    return deliver(
        examination_of(book, scope, figures, style, known, _command(arguments)), arguments
    )


def _chosen(exported: Scope, arguments: argparse.Namespace) -> Scope:
    pinned = readings_from(arguments.reading)
    for question, reading in exported.chosen.items():
        if pinned.setdefault(question, reading) != reading:
            raise InputError(f"--reading: {arguments.file} asks for {question}={reading}")
    scope = replace(
        exported,
        pinned=pinned,
        tolerance=arguments.tolerance or exported.tolerance,
        figures_file=str(arguments.figures) if arguments.figures else None,
    )
    return declared_scope(scope, arguments)


def _command(arguments: argparse.Namespace) -> str:
    words = ["crcc-spec", "grade", str(arguments.file)]
    words += [word for pair in arguments.reading for word in ("--reading", pair)]
    for name in _REPEATED:
        if value := getattr(arguments, name):
            words += [f"--{name.replace('_', '-')}", str(value)]
    return shlex.join([*words, *repeating_words(arguments)])
