"""`crcc-spec grade DIR --answers DIR`: judge a system's own files against a pack."""

import argparse
from pathlib import Path
from typing import TYPE_CHECKING

from msgspec.structs import replace

from crcc_conformance.suite.law import figures_from, readings_from
from crcc_conformance.suite.profiles import MEMBER, profile_named
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.notes import note
from crcc_steps.case import CENTAVO

if TYPE_CHECKING:
    from crcc_conformance.exam.packs.manifest import Manifest
    from crcc_conformance.verdict.examination import Examination
    from crcc_conformance.verdict.known import Known


def add_pack_options(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--answers", type=Path, metavar="DIR", help="for a pack: your system's files, by session"
    )
    parser.add_argument(
        "--map", type=Path, metavar="FILE", help="your own names for those files and their columns"
    )
    parser.add_argument(
        "--encoding", metavar="NAME", help="of a pack's files, if not Unicode or Windows-1252"
    )


def pack_examination(
    arguments: argparse.Namespace, known: "Known | None", command: str
) -> "Examination":
    from crcc_conformance.exam.packs.source import Submission, examination_of
    from crcc_conformance.tables.grid import Settings
    from crcc_conformance.tables.values import Style

    folder: Path = arguments.file
    if not arguments.answers:
        raise InputError(f"{folder}: a pack is graded with --answers DIR, your system's files")
    if not folder.is_dir():
        raise InputError(f"{folder}: is no folder; --answers goes with a pack")
    manifest, scope = _declared(folder, arguments)
    settings = Settings(Style(arguments.decimal, arguments.dates), arguments.encoding)
    return examination_of(
        Submission(folder, manifest, arguments.answers, arguments.map, settings),
        *(scope, figures_from(arguments.figures), known, command),
        notify=note,
    )


def _declared(folder: Path, arguments: argparse.Namespace) -> "tuple[Manifest, Scope]":
    """The pack's profile is the one declared. A member may answer a clearing house's pack."""
    from crcc_conformance.exam.packs.manifest import Manifest, read_manifest
    from crcc_conformance.exam.packs.reading import segment_of
    from crcc_conformance.verdict.declaration import declared

    manifest = read_manifest(folder) or Manifest(segment_of(folder))
    own, member = f"{manifest.segment}:{manifest.role}", f"{manifest.segment}:{MEMBER}"
    scope = Scope(
        tolerance=arguments.tolerance or CENTAVO,
        pinned=readings_from(arguments.reading),
        figures_file=str(arguments.figures) if arguments.figures else None,
    )
    scope = declared(scope, arguments.statement, (), arguments.review)
    try:
        chosen = set(map(profile_named, arguments.profile))
    except ValueError as error:
        raise InputError(f"--profile: {error}") from None
    if other := sorted(chosen - {own, member}):
        raise InputError(f"--profile {other[0]}: {folder} is a pack of {own}")
    if not any(p.startswith(f"{manifest.segment}:") for p in scope.statement.profiles):
        raise InputError(f"{arguments.statement}: declares no profile of {manifest.segment}")
    if chosen == {member} or member in scope.statement.profiles:
        manifest, own = replace(manifest, role="member"), member
    return manifest, declared(scope, None, [own], None)
