"""Generated inputs: valid, crowded at the edges, and the same for the same seed.

A new operation needs only a function of its own name in `strategies/`, marked `@inputs`.
"""

from crcc_conformance.suite.generation.engine import generate, shrink, stream

__all__ = ["generate", "shrink", "stream"]
