"""`crcc-spec serve`: the reference, as a candidate."""

import argparse
import sys

from crcc_conformance.cli.options import add_law_options, law_from, whole_number
from crcc_conformance.support.errors import Exit


def configure(parser: argparse.ArgumentParser) -> None:
    add_law_options(parser)
    parser.add_argument(
        "--http",
        type=whole_number(0, 65535),
        metavar="PORT",
        help="listen on 127.0.0.1 instead of standard input; 0 picks a free port",
    )


def execute(arguments: argparse.Namespace) -> int:
    from crcc_conformance.exam.candidates.responder import Reference, serve_lines
    from crcc_conformance.exam.candidates.web_server import serve_http

    reference = Reference(law_from(arguments))
    if arguments.http is None:
        serve_lines(reference, sys.stdin.buffer, sys.stdout.buffer)
    else:
        serve_http(reference, arguments.http)
    return Exit.CONFORMS
