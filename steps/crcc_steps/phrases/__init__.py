"""The sentences of the features: a module for each module of `crcc_reference.rules`."""

import importlib
import pkgutil
from collections.abc import Mapping
from functools import cache

from crcc_steps.phrasebook import Phrasebook


@cache
def phrasebooks(lang: str = "es") -> Mapping[str, Phrasebook]:
    """Every phrasebook in this package's modules, by operation."""
    if lang == "en":
        return {operation: book.in_english() for operation, book in phrasebooks().items()}
    return {
        value.operation: value
        for module in pkgutil.iter_modules(__path__, f"{__name__}.")
        for value in vars(importlib.import_module(module.name)).values()
        if isinstance(value, Phrasebook)
    }
