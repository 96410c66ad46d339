"""`crcc-spec compare`: stored runs side by side."""

import argparse
from pathlib import Path

from crcc_conformance.support.errors import Exit, InputError
from crcc_conformance.support.writing import protect, sealed, write_whole


def configure(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "Exit status: 1 if any case ends differently between the runs, otherwise 0."
    parser.add_argument(
        "folders", nargs="+", type=Path, metavar="REPORT_DIR", help="earlier runs first"
    )
    parser.add_argument("--out", type=Path, metavar="FILE.html", help="also write it as one page")
    parser.add_argument("--lang", choices=["es", "en"], default="en", help="(default: en)")


def execute(arguments: argparse.Namespace) -> int:
    from crcc_conformance.reports.matrix import Matrix
    from crcc_conformance.reports.page import render_matrix
    from crcc_conformance.reports.record import read_report
    from crcc_conformance.reports.secrecy import without_secrets_of_its_own
    from crcc_conformance.reports.terminal import defused
    from crcc_conformance.reports.wording import Wording

    if out := arguments.out:
        if out.suffix.lower() not in (".html", ".htm") or out.name.lower() == "report.html":
            raise InputError(f"--out {out}: give a name that ends in .html, other than report.html")
        protect(out, lambda unsealed: False)
    reports = [
        (str(folder), without_secrets_of_its_own(read_report(folder)))
        for folder in arguments.folders
    ]
    matrix = Matrix(reports, Wording(arguments.lang))
    if out:
        write_whole(out, sealed(render_matrix(matrix)))
    print(defused("\n".join(matrix.lines())))
    return Exit.DOES_NOT_CONFORM if matrix.changes else Exit.CONFORMS
