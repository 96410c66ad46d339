"""`crcc-spec circular`: check a copy of the circular, and accept a reviewed change."""

import argparse
from pathlib import Path

from crcc_conformance.publish.circular.acceptance import accept
from crcc_conformance.publish.circular.fingerprints import (
    PACKAGED,
    load_fingerprints,
    save_fingerprints,
)
from crcc_conformance.publish.circular.review import citations, review, shown
from crcc_conformance.publish.circular.summary import summarize
from crcc_conformance.support.errors import Exit, InputError
from crcc_steps.outline import FeatureError, read_features


def configure(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(dest="action", metavar="ACTION", required=True)
    summaries = {
        "check": "compare each article with its fingerprint, and confirm every quotation",
        "accept": "record a reviewed copy as the text to compare with",
    }
    for name, summary in summaries.items():
        action = actions.add_parser(name, help=summary, description=f"{summary.capitalize()}.")
        action.add_argument("path", type=Path, metavar="PATH", help="a text file, PDF or folder")
        action.add_argument(
            "--fingerprints",
            type=Path,
            metavar="FILE",
            help="your own fingerprint file, in place of the package's",
        )
    actions.choices["check"].add_argument(
        "--strict",
        action="store_true",
        help="exit 1 also if a covered article is absent or cut short, or a page is unread",
    )
    actions.choices["accept"].add_argument(
        "--article",
        action="append",
        default=[],
        metavar="N",
        help="accept only this article; may be repeated (default: each covered one that differs)",
    )


def execute(arguments: argparse.Namespace) -> int:
    if arguments.action == "check":
        return _check(arguments.path, arguments.fingerprints or PACKAGED, arguments.strict)
    return _accept(arguments.path, arguments.fingerprints, arguments.article)


def _check(path: Path, fingerprints: Path, is_strict: bool) -> int:
    try:
        features = read_features()
    except FeatureError as error:
        raise InputError(str(error)) from None
    result = review(path, load_fingerprints(fingerprints), citations(features))
    print(*summarize(result, features, is_strict=is_strict), sep="\n")
    fails = result.changed or result.amended or result.false or (is_strict and result.has_gaps)
    return Exit.DOES_NOT_CONFORM if fails else Exit.CONFORMS


def _accept(path: Path, own_file: Path | None, chosen: list[str]) -> int:
    if own_file is None and {"site-packages", "dist-packages"} & set(PACKAGED.parts):
        raise InputError(
            "an upgrade would undo a change to the installed package; "
            "name a file of your own with --fingerprints FILE"
        )
    target = own_file or PACKAGED
    known = load_fingerprints(target if target.exists() else PACKAGED)
    outcome = accept(path, known, [number.rstrip(".") for number in chosen])
    if outcome.refused:
        reasons = "".join(f"\n  {number}: {why}" for number, why in outcome.refused.items())
        raise InputError(f"{path}: nothing was accepted, because of these articles:{reasons}")
    if outcome.accepted or not target.exists():
        save_fingerprints(target, known | outcome.accepted)
    if outcome.accepted:
        print(f"Accepted {', '.join(outcome.accepted)} into {shown(target)}.")
        print("Run `crcc-spec circular check` again to confirm the quotations.")
    else:
        print("Nothing to accept: no article in this copy differs from its fingerprint.")
    return Exit.CONFORMS
