"""Sentences that are written once, and serve both to read a step and to print a case.

A module in `crcc_steps.phrases` holds one `Phrasebook` for each of its operations, in any
module-level name; it is found without being registered. `phrases/futures.py` is the model.

    Phrasebook(
        "option_premium",
        given=[Sentence("una opción con multiplicador {multiplier}", multiplier=NUMBER), ...],
        when=Sentence("la Cámara liquida la Prima"),
        then=[Sentence("el titular {amount}", amount=RECEIVES_OR_PAYS), ...],
    )

Each entry of `given` and `then`, and `when` itself, is one fact: a phrase, or `Either` of several
phrases that set the same fields. The first phrase that can say the values is the one printed.

- `Sentence(text, field=NOTATION, other=constant)`. A field in braces is read and written by its
  `Notation`; any other keyword is a value that the sentence implies. A null needs a sentence of
  its own: `Sentence("que no hubo pago", paid_at=None)`. So does an empty list: `trades=[]`.
- `Table(text, field, column=("Heading", NOTATION), ...)` is a whole list, as a data table.
- `Each(field, Sentence(...))` is one row of a list for each time that the sentence is said.

How a scenario is read (`story.py`):

- «Cuando» chooses the operation, so it must be unique among all phrasebooks. Its values hold for
  that round alone. «Dado» and «Entonces» sentences may be shared between operations.
- Every fact in `given` must be said: nothing has a default.
- Every fact said since the last «Cuando» must belong to the next one, and be said once.
- A fact holds in later rounds, for every operation that has the same sentence, until it is said
  anew. `Each` rows of a later round replace the earlier ones, unless `accumulates=True`.
"""

import copy
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from crcc_steps.notation import Notation, NotationError

Values = dict[str, Any]


class StepError(Exception):
    """A scenario that cannot be read as it is written."""


@dataclass(frozen=True)
class Line:
    """A step without its keyword. The first row of its table holds the headings."""

    text: str
    table: Sequence[Sequence[str]] = ()


class Sentence:
    def __init__(self, text: str, /, **fields: Any) -> None:
        self.text = text
        self.fields = frozenset(fields)
        self._notations = {name: v for name, v in fields.items() if isinstance(v, Notation)}
        self._implied = {name: v for name, v in fields.items() if name not in self._notations}
        parts = re.split(r"\{(\w+)\}", text)
        if sorted(parts[1::2]) != sorted(self._notations):
            raise ValueError(f"{text!r} needs one notation for each field in braces")
        self.form = re.compile(
            "".join(
                f"(?P<{part}>{self._notations[part].pattern})" if index % 2 else re.escape(part)
                for index, part in enumerate(parts)
            )
        )

    def read(self, line: Line) -> Values | None:
        """The values that the line states, or None when it is another sentence."""
        match = self.form.fullmatch(line.text)
        if match is None:
            return None
        if line.table:
            raise NotationError("this sentence takes no table")
        stated = {name: notation.read(match[name]) for name, notation in self._notations.items()}
        return stated | copy.deepcopy(self._implied)

    def write(self, values: Mapping[str, Any], *, tidy: bool) -> list[Line]:
        """Raises NotationError when this sentence cannot say the values."""
        if any(values.get(name) != value for name, value in self._implied.items()):
            raise NotationError(f"{self.text!r} implies {self._implied}")
        words = {name: _word(values, name, how, tidy) for name, how in self._notations.items()}
        return [Line(self.text.format_map(words))]


class Table:
    def __init__(self, text: str, field: str, /, **columns: tuple[str, Notation]) -> None:
        self.text = text
        self.fields = frozenset([field])
        self.form = re.compile(re.escape(text))
        self._field = field
        self._columns = columns

    def read(self, line: Line) -> Values | None:
        if line.text != self.text:
            return None
        headings, *rows = line.table or [()]
        known = [heading for heading, _ in self._columns.values()]
        needed = {heading for heading, how in self._columns.values() if not how.nullable}
        if not needed <= set(headings) <= set(known) or len(set(headings)) < len(headings):
            raise NotationError(f"this sentence takes a table headed | {' | '.join(known)} |")
        cells = [dict(zip(headings, row, strict=True)) for row in rows]
        return {self._field: [self._row(number, row) for number, row in enumerate(cells, 1)]}

    def _row(self, number: int, cells: Mapping[str, str]) -> Values:
        row = {}
        for name, (heading, notation) in self._columns.items():
            try:
                row[name] = notation.read(cells.get(heading, ""))
            except NotationError as error:
                raise NotationError(f"row {number}, column {heading!r}: {error}") from None
        return row

    def write(self, values: Mapping[str, Any], *, tidy: bool) -> list[Line]:
        rows = _rows(values, self._field)
        columns = [
            [heading, *(_word(row, name, notation, tidy) for row in rows)]
            for name, (heading, notation) in self._columns.items()
            if not notation.nullable or any(row.get(name) is not None for row in rows)
        ]
        return [Line(self.text, list(zip(*columns, strict=True)))]


class Each:
    def __init__(self, field: str, row: Sentence, *, accumulates: bool = False) -> None:
        self.text = row.text
        self.fields = frozenset([field])
        self.form = row.form
        self.accumulates = accumulates
        self.field = field
        self._row = row

    def read(self, line: Line) -> Values | None:
        row = self._row.read(line)
        return None if row is None else {self.field: [row]}

    def write(self, values: Mapping[str, Any], *, tidy: bool) -> list[Line]:
        rows = _rows(values, self.field)
        return [line for row in rows for line in self._row.write(row, tidy=tidy)]


Phrase = Sentence | Table | Each


class Either:
    def __init__(self, *phrases: Phrase) -> None:
        self.phrases = phrases
        self.fields = phrases[0].fields
        if any(phrase.fields != self.fields for phrase in phrases):
            raise ValueError(f"the alternatives to {phrases[0].text!r} must set the same fields")

    def write(self, values: Mapping[str, Any], *, tidy: bool) -> list[Line]:
        reasons = []
        for phrase in self.phrases:
            try:
                return phrase.write(values, tidy=tidy)
            except NotationError as error:
                reasons.append(str(error))
        raise NotationError(f"no sentence says {sorted(self.fields)}: {'; '.join(reasons)}")


Fact = Phrase | Either


@dataclass(frozen=True)
class Phrasebook:
    """All that a scenario can say about one operation."""

    operation: str
    given: Sequence[Fact]
    when: Fact
    then: Sequence[Fact]


def phrases_of(*facts: Fact) -> Iterator[Phrase]:
    for fact in facts:
        yield from fact.phrases if isinstance(fact, Either) else [fact]


def understand(line: Line, *facts: Fact) -> tuple[Phrase, Values] | None:
    """The first phrase that reads the line. A malformed value is an error unless another does."""
    malformed = None
    for phrase in phrases_of(*facts):
        try:
            if (values := phrase.read(line)) is not None:
                return phrase, values
        except NotationError as error:
            malformed = malformed or error
    if malformed:
        raise StepError(f"«{line.text}»: {malformed}")
    return None


def _word(values: Mapping[str, Any], name: str, notation: Notation, tidy: bool) -> str:
    value = values.get(name)
    if value is None and not notation.nullable:
        raise NotationError(f"{name} is missing")
    return notation.write(notation.tidy(value) if tidy else value)


def _rows(values: Mapping[str, Any], field: str) -> list[Values]:
    if not values.get(field):
        raise NotationError(f"{field} has no rows")
    return list(values[field])
