"""report.json and its schema."""

from decimal import Decimal
from pathlib import Path
from typing import Any

import msgspec

from crcc_conformance.reports.overview import Overview
from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import MIB, read_text
from crcc_conformance.support.text import json_bytes, printable, shortened
from crcc_conformance.verdict.report import Report

LIMIT = 512 * MIB


def render_json(overview: Overview) -> bytes:
    report = msgspec.structs.replace(
        overview.report, notice=overview.say("notice"), proves=overview.say("proves")
    )
    try:
        return indented(report)
    except UnicodeEncodeError:
        return indented(_encodable(msgspec.to_builtins(report, builtin_types=[Decimal])))


def read_report(place: Path) -> Report:
    """From a folder of reports, or from its report.json."""
    path = place / "report.json" if place.is_dir() else place
    if place.is_dir() and not path.exists():
        raise InputError(f"{place}: has no report.json; name the --report-dir of a run")
    try:
        return msgspec.json.Decoder(Report, float_hook=Decimal).decode(read_text(path, LIMIT))
    except (msgspec.DecodeError, RecursionError) as error:
        reason = printable(shortened(str(error), 200))
        raise InputError(
            f"{path}: is damaged, or is no report that this release reads: {reason}"
        ) from None


def report_schema() -> dict[str, Any]:
    """The JSON Schema of report.json."""
    schema = msgspec.json.schema(Report)
    report, scope = schema["$defs"]["Report"], schema["$defs"]["Scope"]
    report["required"] = ["format", "version", *report["required"]]
    # msgspec describes a Decimal as a string, and the report writes it as a number.
    scope["properties"]["tolerance"] = {"type": "number"}
    return {"$schema": "https://json-schema.org/draft/2020-12/schema", **schema}


def indented(value: Any) -> bytes:
    return msgspec.json.format(json_bytes(value), indent=2) + b"\n"


def _encodable(value: Any) -> Any:
    """Spells out lone surrogates, which is how Python holds a file name that is not UTF-8."""
    if isinstance(value, str):
        return value.encode(errors="backslashreplace").decode()
    if isinstance(value, dict):
        return {_encodable(key): _encodable(each) for key, each in value.items()}
    return list(map(_encodable, value)) if isinstance(value, list | tuple) else value
