"""`run --features`: finding a reviewer's files, and reading them as Word or Notepad saves text."""

import codecs
from collections.abc import Iterator, Sequence
from pathlib import Path

from crcc_conformance.suite.own import OwnCase, OwnFeatures, numbered, own_case, said_in
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import MIB, decoded, read_bytes
from crcc_conformance.support.text import printable, shortened
from crcc_reference.figures import Figures
from crcc_steps.loose import loose_tellings
from crcc_steps.phrasebook import StepError
from crcc_steps.sentences import example_of

MAX_BYTES = MIB
MAX_ENTRIES = 2_000
"""Files and folders under one `--features`."""
MAX_CASES = 5_000
_FAULTS_SHOWN = 10
_TEXT = (".feature", ".txt")
_DOCUMENTS = (".doc", ".docx", ".odt", ".pages", ".rtf")
_SYSTEM_FILES = ("desktop.ini", "thumbs.db", "__pycache__")
_MARKS = (codecs.BOM_UTF8, codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)


def read_own(places: Sequence[Path], scope: Scope, figures: Figures, lang: str) -> OwnFeatures:
    """Raises `InputError`, in `lang`, with the first fault of each scenario."""
    cases: list[OwnCase] = []
    faults: list[StepError] = []
    try:
        files, unread = _files(places)
        for path in files:
            _read(path, scope, figures, cases, faults)
    except StepError as fault:
        faults.append(fault)
    if faults:
        told = list(dict.fromkeys(_told(fault, lang) for fault in faults))
        more = [f"… (+{len(told) - _FAULTS_SHOWN})"] if len(told) > _FAULTS_SHOWN else []
        raise InputError("\n".join([*told[:_FAULTS_SHOWN], *more]))
    return OwnFeatures(list(numbered(cases)), [str(path) for path in unread])


def _read(
    path: Path, scope: Scope, figures: Figures, cases: list[OwnCase], faults: list[StepError]
) -> None:
    for telling in loose_tellings(_text(path), str(path)):
        try:
            cases += [own_case(said, scope, figures) for said in said_in(telling)]
        except StepError as fault:
            faults.append(fault)
        if len(cases) + len(faults) > MAX_CASES:
            raise StepError(
                f"{path}: there are more than {MAX_CASES} cases, the limit",
                f"{path}: hay más de {MAX_CASES} casos, que es el límite",
            )


def _told(fault: StepError, lang: str) -> str:
    text = printable(shortened(fault.told_in(lang), 1500))
    if example := fault.nearest and example_of(fault.nearest):
        return f"{text}\n  {'Por ejemplo' if lang == 'es' else 'For example'}: {example}"
    return text


def _text(path: Path) -> str:
    content = read_bytes(path, MAX_BYTES)
    try:
        text = decoded(content, path)
    except InputError:
        text = "\0" if content.startswith(_MARKS) else content.decode("cp1252", errors="replace")
    if "\0" in text or text.startswith(("{\\rtf", "%PDF")):
        raise _not_text(path)
    return text


def _not_text(path: Path) -> StepError:
    return StepError(
        f"{path}: is not plain text; save it as plain text (.txt), in UTF-8",
        f"{path}: no es texto sin formato; guárdelo como «Texto sin formato (.txt)», en UTF-8",
    )


def _files(places: Sequence[Path]) -> tuple[list[Path], list[Path]]:
    """Those to read, each once, and the others."""
    found: dict[Path, Path] = {}
    unread: list[Path] = []
    for place in places:
        entries = _entries(place) if place.is_dir() else [place]
        texts = [p for p in entries if p == place or (p.suffix.lower() in _TEXT and not p.is_dir())]
        saved = {path.with_suffix("") for path in texts}
        for path in entries:
            if path.suffix.lower() in _DOCUMENTS and (
                path == place or path.with_suffix("") not in saved
            ):
                raise _not_text(path)
        if not texts:
            raise StepError(
                f"{place}: holds no .feature or .txt file",
                f"{place}: no contiene archivos .feature ni .txt",
            )
        for path in texts:
            if not path.is_file():
                raise StepError(
                    f"{path}: is no file or folder", f"{path}: no es un archivo ni una carpeta"
                )
            found.setdefault(path.resolve(), path)
        unread += [path for path in entries if path not in texts]
    return list(found.values()), list(dict.fromkeys(p for p in unread if p.resolve() not in found))


def _entries(top: Path) -> list[Path]:
    """A link to a folder is listed and not entered."""
    entries: list[Path] = []
    folders = [top]
    for folder in folders:
        for path in _children(folder):
            (folders if path.is_dir() and not path.is_symlink() else entries).append(path)
        if len(entries) + len(folders[1:]) > MAX_ENTRIES:
            raise StepError(
                f"{top}: holds more than {MAX_ENTRIES} files and folders, the limit",
                f"{top}: contiene más de {MAX_ENTRIES} archivos y carpetas, que es el límite",
            )
    return entries


def _children(folder: Path) -> Iterator[Path]:
    try:
        paths = sorted(folder.iterdir())
    except OSError as error:
        raise InputError(f"{folder}: cannot be read: {error.strerror}") from None
    # Word keeps a ~$ file beside each one that is open.
    return (
        path
        for path in paths
        if not path.name.startswith((".", "~$")) and path.name.lower() not in _SYSTEM_FILES
    )
