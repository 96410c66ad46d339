"""One operation's generator, and what a run asks of every input that it builds."""

import re
from dataclasses import dataclass, replace
from decimal import Decimal
from functools import cached_property

import msgspec

from crcc_conformance.suite.generation.choices import Choices, Recorder, Recording
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.registry import builder_of
from crcc_conformance.suite.generation.width import has_narrow_results
from crcc_conformance.suite.realism import is_realistic
from crcc_reference.figures import ChangedDay, Figures
from crcc_reference.registry import operations
from crcc_steps.expect import expected
from crcc_steps.expectation import CENTAVO, Expected

_NULLS = re.compile(rb',"\w++":null|"\w++":null,?')


@dataclass(frozen=True)
class Maker:
    operation: str
    figures: Figures
    realistic: bool = False
    beside: ChangedDay | None = None
    tolerance: Decimal = CENTAVO

    def made(self, choices: Choices) -> "Example":
        draw = Draw(choices, self.figures, self.realistic, self.beside)
        # Through JSON, so that repeated rows are no longer one object.
        text = msgspec.json.encode(builder_of(self.operation)(draw))
        recording = choices.recording if isinstance(choices, Recorder) else Recording([], [])
        return Example(msgspec.json.decode(text), text, self, recording)


@dataclass
class Example:
    input: Input
    text: bytes
    maker: Maker
    recording: Recording
    """Empty unless the choices came through a `Recorder`."""

    @cached_property
    def meaning(self) -> bytes:
        """Null and absent are the same, so two inputs that differ only in that are one."""
        return _NULLS.sub(b"", self.text) if b":null" in self.text else self.text

    @cached_property
    def expected(self) -> Expected:
        """Its case takes this over, with the answer that `is_fair` worked out."""
        return self._expected(self.maker.figures)

    @property
    def is_realistic(self) -> bool:
        return is_realistic(self.maker.operation, self.input)

    @property
    def is_fair(self) -> bool:
        return has_narrow_results(self._as_published)

    @property
    def is_possible(self) -> bool:
        """Generators know the published calendars alone, and may trade on a day since closed."""
        return not self.maker.figures.days or self.expected.under({}).output is not None

    @property
    def shows_changed_days(self) -> bool:
        before = self._as_published.under({}).output
        return before is not None and self.expected.under({}).output not in (None, before)

    @cached_property
    def _as_published(self) -> Expected:
        figures = self.maker.figures
        return self._expected(replace(figures, days=())) if figures.days else self.expected

    def _expected(self, figures: Figures) -> Expected:
        operation = operations()[self.maker.operation]
        return expected(operation, self.input, figures, self.maker.tolerance)
