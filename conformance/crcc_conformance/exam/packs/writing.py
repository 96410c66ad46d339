"""A pack as a folder of CSV files, with its guide."""

import tempfile
from operator import attrgetter
from pathlib import Path
from typing import Any

import msgspec

from crcc_conformance.exam.packs import manifest
from crcc_conformance.exam.packs.guide import guide
from crcc_conformance.suite.market.pack import Pack, Tables
from crcc_conformance.suite.market.tables import Table, layout
from crcc_conformance.support.folders import install_folder
from crcc_conformance.support.progress import progress
from crcc_conformance.support.writing import write_whole
from crcc_conformance.tables.writers import plain_csv

GUIDES = {"en": "GUIDE.md", "es": "GUIA.md"}


def write_pack(folder: Path, pack: Pack, seed: int, lacking: list[str], lang: str) -> None:
    """`lacking` names the situations that the pack does not hold."""
    tables = layout(pack.segment, pack.role)
    facts = {"segment": pack.segment, "role": pack.role, "seed": seed, "sessions": [*pack.sessions]}
    with tempfile.TemporaryDirectory() as name, progress("Writing", len(pack.sessions)) as advance:
        draft = Path(name)
        described = msgspec.convert(facts, manifest.Manifest)
        write_whole(draft / manifest.NAME, manifest.manifest_text(described))
        for language, file in GUIDES.items():
            write_whole(draft / file, guide(pack, lacking, language))
        _write(draft / "master", tables.master, pack.master, lang)
        for day, rows in pack.sessions.items():
            _write(draft / str(day), tables.session, rows, lang)
            advance(1)
        install_folder(draft, folder, "pack")


def _write(folder: Path, tables: tuple[Table, ...], rows: Tables, lang: str) -> None:
    for table in tables:
        own: list[Any] = rows.get(table.name, [])
        if own or not table.occasional:
            columns = {c.name: list(map(attrgetter(c.name), own)) for c in table.columns}
            write_whole(folder / f"{table.name}.csv", plain_csv(columns, spanish=lang == "es"))
