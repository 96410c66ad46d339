"""`crcc-spec serve`: the reference, as a candidate."""

import argparse
import sys

from crcc_conformance.errors import Exit
from crcc_conformance.options import add_law_options, law_from, whole_number


def configure(parser: argparse.ArgumentParser) -> None:
    add_law_options(parser)
    parser.add_argument(
        "--http",
        type=whole_number(0, 65535),
        metavar="PORT",
        help="listen on 127.0.0.1 instead of standard input; 0 picks a free port",
    )


def execute(arguments: argparse.Namespace) -> int:
    from crcc_conformance.candidates.responder import Reference, serve_lines
    from crcc_conformance.candidates.web_server import serve_http

    reference = Reference(law_from(arguments))
    if arguments.http is None:
        serve_lines(reference, sys.stdin.buffer, sys.stdout.buffer)
    else:
        serve_http(reference, arguments.http)
    return Exit.CONFORMS
