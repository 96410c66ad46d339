"""Each operation's Hypothesis strategy, found among the modules of `strategies/`."""

import pkgutil
from collections.abc import Callable
from importlib import import_module
from typing import TypeAlias

from hypothesis.internal.conjecture.data import ConjectureData
from hypothesis.strategies import SearchStrategy

from crcc_conformance.generation import strategies
from crcc_conformance.generation.draw import Draw, Input
from crcc_reference.figures import Figures, published_figures

Builder: TypeAlias = Callable[[Draw], Input]

_builders: dict[str, Builder] = {}


def inputs(builder: Builder) -> Builder:
    """Marks the function that builds the inputs of the operation of its name."""
    _builders[builder.__name__] = builder
    return builder


class _Inputs(SearchStrategy[Input]):
    def __init__(self, builder: Builder, figures: Figures) -> None:
        super().__init__()
        self.builder, self.figures = builder, figures

    def do_draw(self, data: ConjectureData) -> Input:
        return self.builder(Draw(data, self.figures))


def strategy(operation: str, figures: Figures | None = None) -> SearchStrategy[Input]:
    """The operation's inputs in wire form. The reference refuses none under an open reading."""
    for module in pkgutil.iter_modules(strategies.__path__):
        import_module(f"{strategies.__name__}.{module.name}")
    if operation not in _builders:
        raise LookupError(f"no module of {strategies.__name__} builds inputs for {operation!r}")
    return _Inputs(_builders[operation], figures or published_figures())
