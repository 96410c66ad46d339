"""`crcc-spec simulate`: a market over consecutive sessions, for a back office to load."""

import argparse
import dataclasses
from pathlib import Path
from typing import TYPE_CHECKING

from crcc_conformance.cli.options import seed, whole_number
from crcc_conformance.suite.profiles import profile_named
from crcc_conformance.support.errors import Exit, InputError
from crcc_conformance.support.notes import note
from crcc_conformance.support.text import command_line, counted, printable

if TYPE_CHECKING:
    from crcc_conformance.suite.market.pack import Order

SESSIONS, TRADES = 10, 60
MOST_SESSIONS = 100
"""The longest pack ends before the year does, and with it the fund's known figures."""
MOST_TRADES = 2_000_000


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("folder", type=Path, metavar="DIR", help="a new or empty folder")
    parser.add_argument(
        "--profile",
        required=True,
        metavar="SEGMENT[:ROLE]",
        help="derivatives, equities or fx; for a clearing-house (the default) or a member",
    )
    parser.add_argument(
        "--sessions",
        type=whole_number(1, MOST_SESSIONS),
        default=SESSIONS,
        metavar="N",
        help=f"consecutive sessions (default: {SESSIONS}, the fewest that hold every situation)",
    )
    parser.add_argument(
        "--trades",
        type=whole_number(1, MOST_TRADES),
        default=TRADES,
        metavar="N",
        help=f"trades in each session (default: {TRADES})",
    )
    parser.add_argument(
        "--seed", type=seed, default=0, metavar="N", help="a number, or `random` (default: 0)"
    )
    parser.add_argument(
        "--master", type=Path, metavar="DIR", help="your own members, accounts and contracts"
    )
    parser.add_argument(
        "--member", metavar="NAME", help="for the member role: which, if --master has several"
    )
    parser.add_argument(
        "--lang", choices=["es", "en"], default="en", help="es writes as a Spanish Excel does"
    )


def execute(arguments: argparse.Namespace) -> int:
    from crcc_conformance.exam.packs.guide import lacks
    from crcc_conformance.exam.packs.writing import GUIDES, write_pack
    from crcc_conformance.suite.market import MARKETS
    from crcc_conformance.support.folders import protect_folder
    from crcc_conformance.support.progress import progress

    folder: Path = arguments.folder
    order = _order(arguments)
    protect_folder(folder, "pack")
    market = MARKETS[order.segment]
    with progress("Simulating"):
        pack = market.simulate(order)
        lacking = [name for name, is_held in market.situations(pack).items() if not is_held]
    write_pack(folder, pack, order.seed, lacking, arguments.lang)
    sessions = (
        f"{counted(len(pack.sessions), 'session')}, {min(pack.sessions)} to {max(pack.sessions)}"
    )
    print(f"Wrote {sessions}, to {folder} ({order.segment}:{order.role}, seed {order.seed}).")
    if lacking:
        print(lacks(lacking, "en"))
    print(f"{folder / GUIDES[arguments.lang]} says what to load, and what to save.")
    print(f"Then grade it with: {command_line(['crcc-spec', 'grade', str(folder)])} --answers DIR")
    return Exit.CONFORMS


def _order(arguments: argparse.Namespace) -> "Order":
    from crcc_conformance.exam.packs.reading import read_master
    from crcc_conformance.suite.market.pack import Order

    try:
        segment, role = profile_named(arguments.profile).split(":")
    except ValueError as error:
        raise InputError(f"--profile: {error}") from None
    if arguments.sessions * arguments.trades > MOST_TRADES:
        raise InputError(
            f"--trades counts those of each session, and a pack holds at most {MOST_TRADES:,}; "
            f"with {arguments.sessions} sessions, give {MOST_TRADES // arguments.sessions} or fewer"
        )
    order = Order(segment, role, arguments.sessions, arguments.trades, arguments.seed)
    if arguments.member and not (arguments.master and role == "member"):
        raise InputError(f"--member goes with --master and --profile {segment}:member")
    if not arguments.master:
        return order
    if arguments.master.resolve().is_relative_to(arguments.folder.resolve()):
        raise InputError(f"--master: {arguments.master} is inside the folder to be written")
    master, notices = read_master(arguments.master, segment)
    for notice in notices:
        note(printable(notice))
    members = [row.clearing_member for row in master["members"]]
    if arguments.member and arguments.member not in members:
        raise InputError(printable(f"--member: {arguments.member!r} is not among {members[:20]}"))
    return dataclasses.replace(order, master=master, member=arguments.member)
