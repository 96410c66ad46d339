"""Writing a file whole or not at all, and never over someone's work.

A file that can hold a comment is sealed with its own digest, which shows any later edit.
"""

import hashlib
import os
import re
import shutil
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import MIB, read_bytes

IsOurs = Callable[[bytes], bool]
"""Whether content without a seal is this command's own output, with nothing added."""

_LARGEST_OUTPUT = 1024 * MIB
_SEAL = re.compile(rb"<!-- crcc-spec ([0-9a-f]{16}) -->\r?\n")
_SEAL_BYTES = len("<!-- crcc-spec  -->\n") + 16


@contextmanager
def writing_to(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise InputError(f"{path}: cannot be written: {error.strerror or error}") from None


def write_whole(path: Path, content: str | bytes) -> None:
    """Replace `path` in one step, keeping its links and mode. Call `protect` first."""
    content = content.encode() if isinstance(content, str) else content
    with writing_to(path):
        exists = path.exists()
        if exists and (not path.is_file() or path.stat().st_nlink > 1):
            # Renaming would replace a device, or part a file from its other names.
            path.write_bytes(content)
            return
        if exists and not os.access(path, os.W_OK):
            raise InputError(f"{path}: cannot be written: it is read-only")
        real = Path(os.path.realpath(path))
        if real.is_symlink():
            raise InputError(f"{path}: cannot be written: it is a link that leads to itself")
        real.parent.mkdir(parents=True, exist_ok=True)
        draft = real.with_name(f".crcc-spec.{os.getpid()}.part")
        try:
            draft.touch()
            if exists:
                shutil.copymode(real, draft)
            draft.write_bytes(content)
            draft.replace(real)
        finally:
            with suppress(OSError):
                draft.unlink()


def protect(path: Path, is_ours: IsOurs, advice: str = "write to another name, or move it") -> None:
    """Raises unless replacing `path` loses nothing that a person wrote."""
    with writing_to(path):
        if not path.is_file() or not path.stat().st_size:
            return
    content = read_bytes(path, _LARGEST_OUTPUT)
    if seal := _SEAL.search(content, max(0, content.rfind(b"<!-- crcc-spec "))):
        if seal.end() == len(content) and seal[1] == _digest(content[: seal.start()]):
            return
        raise InputError(f"{path}: was edited after crcc-spec wrote it; {advice}")
    if not is_ours(content):
        raise InputError(f"{path}: exists, and is not an untouched output of crcc-spec; {advice}")


def withdraw(path: Path) -> None:
    """Remove a file's content. Where a link or a mode would be lost, an empty file stays."""
    with writing_to(path):
        if not path.is_file():
            return
        status, umask = path.stat(), os.umask(0)
        os.umask(umask)
        is_usual = os.name == "nt" or status.st_mode & 0o777 == 0o666 & ~umask
        if is_usual and status.st_nlink == 1 and not path.is_symlink():
            path.unlink()
        else:
            path.write_bytes(b"")


def sealed(content: str | bytes) -> bytes:
    """XML, HTML or Markdown, or a workbook: the seal is then the comment of its archive."""
    content = content.encode() if isinstance(content, str) else content
    if content.startswith(b"PK"):
        content = content[:-2] + _SEAL_BYTES.to_bytes(2, "little")
    return b"%b<!-- crcc-spec %b -->\n" % (content, _digest(content))


def _digest(content: bytes) -> bytes:
    # Git may change the line ends of a committed file.
    return hashlib.sha256(content.replace(b"\r\n", b"\n")).hexdigest()[:16].encode()
