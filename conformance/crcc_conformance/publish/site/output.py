"""The folder that a site goes in. Only files that an earlier build wrote are ever removed."""

import shutil
from contextlib import suppress
from pathlib import Path
from typing import Literal

import msgspec

from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import read_bytes, write_whole

_MANIFEST = ".crcc-spec-site.json"


class _Manifest(msgspec.Struct):
    version: Literal[1]
    files: set[str]


def write_manifest(site: Path) -> None:
    # MkDocs leaves hidden files in place, and they are not ours.
    own = {name for name in _files(site) if not name.startswith(".")}
    write_whole(site / _MANIFEST, msgspec.json.encode(_Manifest(1, own), order="sorted"))


def earlier_build(folder: Path) -> set[str]:
    """The files that a new build replaces. Refuses a folder that holds anything but a build."""
    try:
        if not folder.exists() or not any(folder.iterdir()):
            return set()
    except OSError as error:
        raise InputError(f"{folder}: cannot hold the site: {error.strerror}") from None
    manifest = folder / _MANIFEST
    if not manifest.is_file():
        raise InputError(
            f"{folder}: is not empty and is not an earlier build, so it was left alone; "
            "give --out a new or empty folder"
        )
    try:
        return msgspec.json.decode(read_bytes(manifest), type=_Manifest).files
    except msgspec.DecodeError:
        raise InputError(
            f"{manifest}: is damaged or from a newer crcc-spec; give --out a new or empty folder"
        ) from None


def install(site: Path, folder: Path) -> None:
    """Puts a finished site in `folder`, in place of any earlier one."""
    outdated = earlier_build(folder) - _files(site)
    try:
        for name in outdated & _files(folder):
            (folder / name).unlink()
            with suppress(OSError):
                (folder / name).parent.rmdir()
        shutil.copytree(site, folder, dirs_exist_ok=True)
    except OSError as error:
        raise InputError(f"{folder}: cannot be written: {error.strerror or error}") from None


def _files(folder: Path) -> set[str]:
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}
