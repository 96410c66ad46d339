"""The flags that several commands share."""

import argparse
import re
from collections.abc import Callable, Iterable
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING

from crcc_conformance.errors import InputError
from crcc_conformance.files import read_text
from crcc_reference.readings import check_readings
from crcc_reference.refusal import Refusal
from crcc_steps.case import CENTAVO

if TYPE_CHECKING:
    from crcc_reference.figures import Figures
    from crcc_reference.law import Law


def add_law_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--reading",
        action="append",
        default=[],
        metavar="Q=R",
        help="follow reading R of question Q, such as spot-penalty-basis=per-day-360; repeatable",
    )
    add_figures_option(parser)


def add_figures_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--figures", type=Path, metavar="FILE", help="dated figures that this release lacks (TOML)"
    )


def law_from(arguments: argparse.Namespace) -> "Law":
    """`.readings` holds only the readings that were pinned."""
    from crcc_reference.law import Law

    return Law(readings_from(arguments.reading), figures_from(arguments.figures))


def readings_from(pairs: Iterable[str]) -> dict[str, str]:
    readings: dict[str, str] = {}
    for pair in pairs:
        question, _, reading = pair.partition("=")
        try:
            check_readings({question: reading})
        except Refusal as refusal:
            raise InputError(f"--reading takes QUESTION=READING: {refusal}") from None
        if readings.setdefault(question, reading) != reading:
            raise InputError(f"--reading: {question} is given two different readings")
    return readings


def figures_from(path: Path | None) -> "Figures":
    from crcc_reference.figures import published_figures

    try:
        return published_figures().extended(read_text(path)) if path else published_figures()
    except Refusal as refusal:
        raise InputError(f"{path}: {refusal}") from None


def add_tolerance_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--tolerance",
        type=_pesos,
        default=CENTAVO,
        metavar="PESOS",
        help="the margin for each rounded term of an amount (default: 0.01)",
    )


def _pesos(text: str) -> Decimal:
    # "1.000" could be one peso or a thousand.
    if not re.fullmatch(r"[0-9]{1,12}(\.[0-9]{1,12})?", text) or re.fullmatch(
        r"[1-9].*\.\d{3}", text
    ):
        raise argparse.ArgumentTypeError(f"{text!r} is not an amount such as 1 or 0.05")
    if not Decimal(text):
        raise argparse.ArgumentTypeError(
            "must be above zero: a division by 360 has no last decimal"
        )
    return Decimal(text)


def whole_number(least: int, most: int) -> Callable[[str], int]:
    """An argparse type."""

    def parse(text: str) -> int:
        if not re.fullmatch(r"[0-9]{1,20}", text) or not least <= int(text) <= most:
            raise argparse.ArgumentTypeError(
                f"{text!r} is not a whole number from {least} to {most}"
            )
        return int(text)

    return parse
