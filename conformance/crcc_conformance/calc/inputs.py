"""An operation's input, gathered from typed values, a JSON file and tables."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from crcc_conformance.calc.faults import Faults
from crcc_conformance.calc.json_input import decoded, read_object
from crcc_conformance.calc.names import find_field, is_many, once_each, split_pair, titles, unknown
from crcc_conformance.calc.styles import Styles
from crcc_conformance.calc.typed import how_to_give, read_typed
from crcc_conformance.support.errors import InputError
from crcc_conformance.tables.grid import SUFFIXES
from crcc_conformance.tables.table import Table, read_table
from crcc_conformance.tables.words import fold
from crcc_reference.fields import Field
from crcc_reference.registry import Operation
from crcc_reference.values import Record


@dataclass(frozen=True)
class Sources:
    values: Sequence[str]
    json_file: str | None
    tables: Sequence[str]
    collection: Path | None
    """A folder or workbook with the tables that are given in no other way."""


@dataclass(frozen=True)
class Given:
    record: Record
    tables: dict[str, Table]
    from_json: dict[str, str]
    """The JSON file's name, for each field that came from it."""
    files: list[Path]
    notices: list[str]


def gather(operation: Operation, sources: Sources, styles: Styles) -> Given:
    """Typed values and `--table` outrank the JSON file, which outranks the collection."""
    fields, faults = operation.input_fields, Faults()
    typed = _typed_texts(operation, sources.values, faults)
    values, notices = read_typed(typed, styles.typed, faults)
    paths = _table_paths(operation, sources.tables)
    for field in typed.keys() & paths.keys():
        faults.add(f"{field.name} is given both as a value and with --table")
    remaining = [field for field in fields if field not in typed and field not in paths]

    from_json: dict[str, str] = {}
    files = []
    if name := sources.json_file:
        files.append(Path(name))
        document = read_object(name, styles.settings(name, Path(name)).encoding)
        for key in document:
            if key not in (known := operation.input.__struct_fields__):
                faults.add(f"{name}: {unknown(key, known, f'input of {operation.name}')}")
        for field in remaining:
            if field.name in document:
                values[field.name] = decoded(field, document[field.name], f"{name}: ", faults)
                from_json[field.name] = name

    for field in (field for field in remaining if field.name not in from_json):
        if is_many(field) and (path := _in_collection(field, sources.collection)):
            paths[field] = path
        elif field.optional:
            values[field.name] = None
        else:
            faults.add(f"{field.name} is missing: {how_to_give(field)}")

    tables = _read_tables(paths, sources.collection, styles, faults)
    faults.refuse()
    for field, table in tables.items():
        values[field.name] = _rows(field, table)
        notices += table.notices
        if table.header.ignored and not table.header.absent:
            notices.append(f"{table.source}: columns not read: {', '.join(table.header.ignored)}")
    by_name = {field.name: table for field, table in tables.items()}
    return Given(operation.input(**values), by_name, from_json, [*files, *paths.values()], notices)


def _typed_texts(
    operation: Operation, words: Sequence[str], faults: Faults
) -> dict[Field, list[str]]:
    typed = defaultdict(list)
    for word in words:
        with faults.collecting():
            name, text = split_pair(word, "NAME=VALUE")
            field = find_field(name, operation.input_fields, f"input of {operation.name}")
            typed[field].append(text)
    return typed


def _table_paths(operation: Operation, words: Sequence[str]) -> dict[Field, Path]:
    fields = {field.name: field for field in operation.input_fields if is_many(field)}
    what = f"input table of {operation.name}"
    pairs = (split_pair(word, "--table NAME=FILE") for word in words)
    named = ((find_field(name, [*fields.values()], what).name, file) for name, file in pairs)
    return {fields[name]: Path(file) for name, file in once_each(named, "--table").items()}


def _in_collection(field: Field, collection: Path | None) -> Path | None:
    if collection is None:
        return None
    try:
        found = [
            path
            for path in sorted(collection.iterdir())
            if fold(path.stem) in map(fold, titles(field))
            and path.suffix.lower() in SUFFIXES
            and not path.name.startswith((".", "~"))
        ]
    except NotADirectoryError:
        return collection
    except OSError as error:
        raise InputError(f"{collection}: cannot be read: {error.strerror}") from None
    if len(found) > 1:
        raise InputError(
            f"{' and '.join(map(str, found))} could each be {field.name}; "
            f"choose with --table {field.name}=FILE"
        )
    return found[0] if found else None


def _read_tables(
    paths: dict[Field, Path], collection: Path | None, styles: Styles, faults: Faults
) -> dict[Field, Table]:
    tables: dict[Field, Table] = {}
    uses = Counter([*paths.values(), collection])
    for field, path in paths.items():
        with faults.collecting():
            settings = styles.settings(field.name, path, titled_only=uses[path] > 1)
            columns = [field.item] if field.item else field.columns
            tables[field] = read_table(path, titles(field), columns, settings)
    # The trades have every column of the positions, and would pass for them.
    sources = {f.name: tables[f].source if f in tables else str(p) for f, p in paths.items()}
    for source in dict.fromkeys(table.source for table in tables.values()):
        if len(names := [name for name in sources if sources[name] == source]) > 1:
            faults.add(f"{source}: is given as {' and as '.join(names)}")
    return tables


def _rows(field: Field, table: Table) -> list[Any]:
    return table.records(field.row) if field.row else table.columns[field.name]
