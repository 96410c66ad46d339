"""Writing a whole folder. Its manifest lists what we wrote, and nothing else is ever removed."""

import hashlib
from contextlib import suppress
from pathlib import Path
from typing import Literal

import msgspec

from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import read_bytes
from crcc_conformance.support.writing import write_whole, writing_to

_ADVICE = "give a new or empty folder"


class _Manifest(msgspec.Struct):
    version: Literal[1]
    files: set[str]
    digests: dict[str, set[str]] = {}
    """What each file may hold. It has two while it is being replaced, in case that is cut short."""


def protect_folder(folder: Path, kind: str) -> None:
    """Raises unless `folder` is new, empty, or an unedited output of this kind: `site`, `pack`."""
    _earlier(folder, kind)


def mark_folder(folder: Path, kind: str) -> None:
    """Records as ours what another program has just written in `folder`."""
    _record(folder, kind, _digests(folder))


def install_folder(draft: Path, folder: Path, kind: str) -> None:
    """Puts the files of `draft` in `folder`, in place of an earlier output."""
    earlier, new = _earlier(folder, kind), _digests(draft)
    with writing_to(folder):
        for name in sorted(new.keys() - earlier.keys()):
            if (folder / name).exists():
                raise InputError(f"{folder / name}: was not written by crcc-spec; move it")
        both = {name: earlier.get(name, set()) | new.get(name, set()) for name in earlier | new}
        _record(folder, kind, both)
        for name in earlier.keys() - new.keys():
            (folder / name).unlink()
            with suppress(OSError):
                (folder / name).parent.rmdir()
        for name in new:
            write_whole(folder / name, (draft / name).read_bytes())
    _record(folder, kind, new)


def _earlier(folder: Path, kind: str) -> dict[str, set[str]]:
    """The files of the earlier output that are still there."""
    path = _manifest(folder, kind)
    with writing_to(folder):
        if not folder.exists() or not any(folder.iterdir()):
            return {}
        if not path.is_file():
            raise InputError(
                f"{folder}: is not empty and is not an earlier build, so it was left alone; "
                f"{_ADVICE}"
            )
        try:
            manifest = msgspec.json.decode(read_bytes(path), type=_Manifest)
        except (msgspec.DecodeError, RecursionError):
            raise InputError(f"{path}: is damaged or from a newer crcc-spec; {_ADVICE}") from None
        found = {name: {_digest(folder / name)} for name in manifest.files & _files(folder)}
    for name in sorted(found):
        if not found[name] <= manifest.digests.get(name, found[name]):
            raise InputError(
                f"{folder / name}: was edited after crcc-spec wrote it; move it, or {_ADVICE}"
            )
    return found


def _record(folder: Path, kind: str, digests: dict[str, set[str]]) -> None:
    manifest = _Manifest(1, set(digests), digests)
    write_whole(_manifest(folder, kind), msgspec.json.encode(manifest, order="sorted"))


def _manifest(folder: Path, kind: str) -> Path:
    return folder / f".crcc-spec-{kind}.json"


def _digests(folder: Path) -> dict[str, set[str]]:
    return {name: {_digest(folder / name)} for name in _files(folder) if not name.startswith(".")}


def _digest(path: Path) -> str:
    with path.open("rb") as file:
        return hashlib.file_digest(file, "sha256").hexdigest()[:16]


def _files(folder: Path) -> set[str]:
    return {path.relative_to(folder).as_posix() for path in folder.rglob("*") if path.is_file()}
