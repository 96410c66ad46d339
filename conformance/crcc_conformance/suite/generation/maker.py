"""One operation's generator, and what a run asks of every input that it builds."""

from dataclasses import dataclass, replace
from typing import NamedTuple

import msgspec

from crcc_conformance.suite.generation.choices import Choices, Recorder, Recording
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.registry import builder_of
from crcc_conformance.suite.generation.width import has_narrow_results
from crcc_conformance.suite.realism import is_realistic
from crcc_reference.figures import ChangedDay, Figures
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operations


@dataclass(frozen=True)
class Maker:
    operation: str
    figures: Figures
    realistic: bool = False
    beside: ChangedDay | None = None

    def made(self, choices: Choices) -> "Example":
        draw = Draw(choices, self.figures, self.realistic, self.beside)
        built = builder_of(self.operation)(draw)
        # Through JSON, so that repeated rows are no longer one object.
        text = msgspec.json.encode(built)
        recording = choices.recording if isinstance(choices, Recorder) else Recording([], [])
        return Example(msgspec.json.decode(text), text, self, recording)


class Example(NamedTuple):
    input: Input
    text: bytes
    maker: Maker
    recording: Recording
    """Empty unless the choices came through a `Recorder`."""

    @property
    def is_realistic(self) -> bool:
        return is_realistic(self.maker.operation, self.input)

    @property
    def is_fair(self) -> bool:
        maker = self.maker
        return has_narrow_results(maker.operation, replace(maker.figures, days=()), self.input)

    @property
    def is_possible(self) -> bool:
        """Generators know the published calendars alone, and may trade on a day since closed."""
        return not self.maker.figures.days or self._answer(self.maker.figures) is not None

    @property
    def shows_changed_days(self) -> bool:
        figures = self.maker.figures
        return self._answer(figures) not in (None, self._answer(replace(figures, days=())))

    def _answer(self, figures: Figures) -> Input | None:
        try:
            return operations()[self.maker.operation].call(self.input, Law({}, figures))
        except Refusal:
            return None
