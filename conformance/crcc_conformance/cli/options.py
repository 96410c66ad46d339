"""The flags that several commands share."""

import argparse
import re
import secrets
from collections.abc import Callable
from decimal import Decimal
from pathlib import Path
from typing import TYPE_CHECKING

from crcc_conformance.suite.law import figures_from, readings_from
from crcc_conformance.suite.scope import GENERATED, SEED, Scope
from crcc_steps.case import CENTAVO

if TYPE_CHECKING:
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


def add_scope_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--article",
        action="append",
        default=[],
        metavar="N",
        help="only this article, or all under a prefix such as 4.6; repeatable",
    )
    parser.add_argument(
        "--operation",
        action="append",
        default=[],
        metavar="NAME",
        help="only this operation; repeatable",
    )
    parser.add_argument(
        "--generated",
        type=whole_number(0, 100_000),
        metavar="N",
        help=f"generated cases for each operation; 0 for none (default: {GENERATED})",
    )
    parser.add_argument(
        "--seed",
        type=seed,
        metavar="N",
        help=f"the seed of the generated cases, or `random` (default: {SEED})",
    )
    add_tolerance_option(parser)


def scope_from(arguments: argparse.Namespace, pinned: dict[str, str]) -> Scope:
    return Scope(
        articles=tuple(dict.fromkeys(article.rstrip(".") for article in arguments.article)),
        operations=tuple(dict.fromkeys(arguments.operation)),
        generated=GENERATED if arguments.generated is None else arguments.generated,
        seed=SEED if arguments.seed is None else arguments.seed,
        tolerance=arguments.tolerance,
        pinned=pinned,
        figures_file=str(arguments.figures) if arguments.figures else None,
    )


def add_statement_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--statement",
        type=Path,
        metavar="FILE",
        help="what the vendor declares: profiles, readings, precision and inputs (TOML)",
    )
    parser.add_argument(
        "--profile",
        action="append",
        default=[],
        metavar="SEGMENT[:ROLE]",
        help="derivatives, equities or fx, as clearing-house (default) or member; repeatable",
    )


def declared_scope(scope: Scope, arguments: argparse.Namespace) -> Scope:
    """`scope` under --statement, --profile and --review."""
    from crcc_conformance.verdict.declaration import declared

    return declared(scope, arguments.statement, arguments.profile, vars(arguments).get("review"))


def repeating_words(arguments: argparse.Namespace) -> list[str]:
    """Those flags and the language, for the command that repeats a run."""
    flags = [("--statement", arguments.statement), ("--review", vars(arguments).get("review"))]
    flags += [("--profile", profile) for profile in arguments.profile]
    flags += [("--lang", arguments.lang)] if arguments.lang != "en" else []
    return [str(word) for flag in flags if flag[1] for word in flag]


def seed(text: str) -> int:
    return secrets.randbelow(10**9) if text == "random" else whole_number(0, 2**53 - 1)(text)
