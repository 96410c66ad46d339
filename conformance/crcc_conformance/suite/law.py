"""The readings and figures that a user chose, checked."""

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from crcc_conformance.support.errors import InputError
from crcc_conformance.support.files import read_toml
from crcc_reference.readings import check_readings
from crcc_reference.refusal import Refusal

if TYPE_CHECKING:
    from crcc_reference.figures import Figures


def readings_from(pairs: Iterable[str]) -> dict[str, str]:
    readings: dict[str, str] = {}
    for pair in pairs:
        question, _, reading = pair.partition("=")
        try:
            check_readings({question: reading})
        except Refusal as refusal:
            raise InputError(f"--reading takes QUESTION=READING: {refusal}") from None
        if readings.setdefault(question, reading) != reading:
            raise InputError(f"--reading: {question} is given two different readings")
    return readings


def figures_from(path: Path | None) -> "Figures":
    from crcc_reference.figures import published_figures

    try:
        return published_figures().extended(read_toml(path)[1]) if path else published_figures()
    except Refusal as refusal:
        raise InputError(f"{path}: {refusal}") from None
