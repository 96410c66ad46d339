"""One operation's generator, and what a run asks of every input that it builds."""

from dataclasses import dataclass
from typing import NamedTuple

import msgspec

from crcc_conformance.suite.generation.choices import Choices, Recorder, Recording
from crcc_conformance.suite.generation.draw import Draw, Input
from crcc_conformance.suite.generation.registry import builder_of
from crcc_conformance.suite.generation.width import has_narrow_results
from crcc_conformance.suite.realism import is_realistic
from crcc_reference.figures import Figures


@dataclass(frozen=True)
class Maker:
    operation: str
    figures: Figures
    realistic: bool = False

    def made(self, choices: Choices) -> "Example":
        built = builder_of(self.operation)(Draw(choices, self.figures, self.realistic))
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
        if maker.realistic and not self.is_realistic:
            return False
        return has_narrow_results(maker.operation, maker.figures, self.input)
