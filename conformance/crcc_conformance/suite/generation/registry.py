"""The function that builds each operation's inputs, found among the modules of `strategies/`."""

import pkgutil
from collections.abc import Callable
from functools import cache
from importlib import import_module
from typing import TypeAlias

from crcc_conformance.suite.generation import strategies
from crcc_conformance.suite.generation.draw import Draw, Input

Builder: TypeAlias = Callable[[Draw], Input]

_builders: dict[str, Builder] = {}


def inputs(builder: Builder) -> Builder:
    """Marks the function that builds the inputs of the operation of its name."""
    _builders[builder.__name__] = builder
    return builder


@cache
def builder_of(operation: str) -> Builder:
    for module in pkgutil.iter_modules(strategies.__path__):
        import_module(f"{strategies.__name__}.{module.name}")
    if operation not in _builders:
        raise LookupError(f"no module of {strategies.__name__} builds inputs for {operation!r}")
    return _builders[operation]
