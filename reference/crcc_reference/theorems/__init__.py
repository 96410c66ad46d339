"""What SymPy proves about the formulas that run, for every value and not only for samples."""

import pkgutil
from importlib import import_module

from crcc_reference.registry import article_order
from crcc_reference.theorems.proof import Theorem

__all__ = ["Theorem", "theorems"]


def theorems() -> list[Theorem]:
    """Every theorem, in the order of the articles."""
    found = [
        value
        for module in pkgutil.iter_modules(__path__)
        for value in vars(import_module(f"{__name__}.{module.name}")).values()
        if isinstance(value, Theorem)
    ]
    return sorted(found, key=lambda theorem: article_order(theorem.articles[0]))
