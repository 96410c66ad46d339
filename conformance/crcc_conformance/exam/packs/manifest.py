"""pack.toml: what a pack is of. A user's own days need none."""

from datetime import date
from pathlib import Path
from typing import Literal

import msgspec

from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import read_toml
from crcc_conformance.support.text import printable

NAME = "pack.toml"
VERSION = 1

Segment = Literal["derivatives", "equities", "fx"]


class Manifest(msgspec.Struct, frozen=True):
    segment: Segment
    role: Literal["clearing-house", "member"] = "clearing-house"
    seed: int = 0
    sessions: tuple[date, ...] = ()


def manifest_text(manifest: Manifest) -> str:
    return (
        f"# A pack of crcc-spec.\nversion = {VERSION}\n"
        f'segment = "{manifest.segment}"\nrole = "{manifest.role}"\nseed = {manifest.seed}\n'
        f"sessions = [{', '.join(map(str, manifest.sessions))}]\n"
    )


def versioned(path: Path) -> dict[str, object]:
    """A pack's or a map's TOML, less its version."""
    document, _ = read_toml(path)
    version = document.pop("version", None)
    if version is None:
        raise InputError(f"{path}: has no version; start it with version = {VERSION}")
    if version != VERSION or isinstance(version, bool):
        found = printable(repr(version)[:20])
        raise InputError(f"{path}: is of version {found}; this release reads version {VERSION}")
    return document


def read_manifest(folder: Path) -> Manifest | None:
    if not (path := folder / NAME).exists():
        return None
    try:
        return msgspec.convert(versioned(path), Manifest)
    except msgspec.ValidationError as error:
        raise InputError(f"{path}: {printable(str(error))}") from None
