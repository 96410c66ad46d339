"""Sentences that are written once, and serve both to read a step and to print a case.

A module in `crcc_steps.phrases` holds one `Phrasebook` for each of its operations, in any
module-level name; it is found without being registered. `phrases/futures.py` is the model.

    Phrasebook(
        "option_premium",
        given=[...],
        when=Sentence("la Cámara liquida la Prima", "the clearing house settles the premium"),
        then=[Sentence("el titular {amount}", "the holder {amount}", amount=RECEIVES_OR_PAYS), ...],
    )

Each entry of `given` and `then`, and `when` itself, is one fact: a phrase, or `Either` of several
phrases that set the same fields. The first phrase that can say the values is the one printed.

- `Sentence(spanish, english, field=NOTATION, other=constant)`. A field in braces is read and
  written by its `Notation`; any other keyword is a value that the sentence implies. A null needs a
  sentence of its own, with `paid_at=None`. So does an empty list: `trades=[]`.
- `Table(spanish, english, field, name=Column(spanish, english, NOTATION), ...)` is a whole list.
- `Each(field, Sentence(...))` is one row of a list for each time that the sentence is said.

A sentence, table or column that is reworded keeps its old Spanish in `earlier=[...]`: that is still
read, since users' features hold it, and is never printed.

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
from functools import cache
from typing import Any, Self

from crcc_steps.language import Unreadable
from crcc_steps.notation import Notation, NotationError

Values = dict[str, Any]
SLOT = re.compile(r"\{(\w+)\}")
_compiled = cache(re.compile)


class StepError(Unreadable):
    """A scenario that cannot be read as it is written."""


@dataclass(frozen=True)
class Line:
    """A step without its keyword. The first row of its table holds the headings."""

    text: str
    table: Sequence[Sequence[str]] = ()
    number: int = 0


class Sentence:
    def __init__(self, text: str, english: str, /, earlier: Sequence[str] = (), **fields: Any):
        self.text, self.english = text, english
        self.fields = frozenset(fields)
        self.notations = {name: v for name, v in fields.items() if isinstance(v, Notation)}
        self.implied = {name: v for name, v in fields.items() if name not in self.notations}
        for wording in (text, english, *earlier):
            if sorted(SLOT.findall(wording)) != sorted(self.notations):
                raise ValueError(f"{wording!r} needs one notation for each field in braces")
        self._forms = [self._form(wording) for wording in (text, *earlier)]

    def _form(self, wording: str) -> str:
        return "".join(
            f"(?P<{part}>{self.notations[part].pattern})" if index % 2 else re.escape(part)
            for index, part in enumerate(SLOT.split(wording))
        )

    def in_english(self) -> "Sentence":
        notations = {name: how.in_lang("en") for name, how in self.notations.items()}
        return Sentence(self.english, self.english, (), **notations, **self.implied)

    def in_lang(self, lang: str) -> "Sentence":
        return self.in_english() if lang == "en" else self

    def match(self, text: str) -> re.Match[str] | None:
        for form in self._forms:
            if match := _compiled(form).fullmatch(text):
                return match
        return None

    def read(self, line: Line) -> Values | None:
        """The values that the line states, or None when it is another sentence."""
        match = self.match(line.text)
        if match is None:
            return None
        if line.table:
            raise NotationError("this sentence takes no table", "esta frase no lleva tabla")
        stated = {name: notation.read(match[name]) for name, notation in self.notations.items()}
        return stated | copy.deepcopy(self.implied)

    def write(self, values: Mapping[str, Any], *, tidy: bool) -> list[Line]:
        """Raises NotationError when this sentence cannot say the values."""
        if any(values.get(name) != value for name, value in self.implied.items()):
            raise NotationError(f"{self.text!r} implies {self.implied}")
        words = {name: _word(values, name, how, tidy) for name, how in self.notations.items()}
        return [Line(self.text.format_map(words))]


@dataclass(frozen=True)
class Column:
    heading: str
    english: str
    notation: Notation
    earlier: Sequence[str] = ()

    def in_english(self) -> "Column":
        return Column(self.english, self.english, self.notation.in_lang("en"))


class Table:
    def __init__(
        self, text: str, english: str, field: str, /, earlier: Any = (), **columns: Column
    ) -> None:
        self.text, self.english, self.field = text, english, field
        self.fields = frozenset([field])
        self.columns = columns
        self._earlier: Sequence[str] = earlier

    def in_english(self) -> Self:
        twin = copy.copy(self)
        twin.text, twin._earlier = self.english, ()
        twin.columns = {name: column.in_english() for name, column in self.columns.items()}
        return twin

    def match(self, text: str) -> bool:
        return text == self.text or text in self._earlier

    def headed(self, headings: Sequence[str]) -> list[Column]:
        """The column under each of these headings."""
        columns = self.columns.values()
        known = {heading: c for c in columns for heading in (c.heading, *c.earlier)}
        found = {known[heading].heading: known[heading] for heading in headings if heading in known}
        needed = {column.heading for column in columns if not column.notation.nullable}
        if len(found) < len(headings) or not needed <= found.keys():
            wanted = f"| {' | '.join(column.heading for column in columns)} |"
            raise NotationError(
                f"this sentence takes a table headed {wanted}",
                f"esta frase lleva una tabla con los encabezados {wanted}",
            )
        return list(found.values())

    def read(self, line: Line) -> Values | None:
        if not self.match(line.text):
            return None
        written, *rows = line.table or [()]
        headings = [column.heading for column in self.headed(written)]
        cells = [dict(zip(headings, row, strict=True)) for row in rows]
        return {self.field: [self._row(number, row) for number, row in enumerate(cells, 1)]}

    def _row(self, number: int, cells: Mapping[str, str]) -> Values:
        row = {}
        for name, column in self.columns.items():
            try:
                row[name] = column.notation.read(cells.get(heading := column.heading, ""))
            except NotationError as error:
                raise NotationError.at(
                    f"row {number}, column {heading!r}",
                    error,
                    f"fila {number}, columna {heading!r}",
                ) from None
        return row

    def write(self, values: Mapping[str, Any], *, tidy: bool) -> list[Line]:
        rows = _rows(values, self.field)
        columns = [
            [column.heading, *(_word(row, name, column.notation, tidy) for row in rows)]
            for name, column in self.columns.items()
            if not column.notation.nullable or any(row.get(name) is not None for row in rows)
        ]
        return [Line(self.text, list(zip(*columns, strict=True)))]


class Each:
    def __init__(self, field: str, row: Sentence, *, accumulates: bool = False) -> None:
        self.text = row.text
        self.fields = frozenset([field])
        self.match = row.match
        self.accumulates = accumulates
        self.field = field
        self.row = row

    def in_english(self) -> "Each":
        return Each(self.field, self.row.in_english(), accumulates=self.accumulates)

    def read(self, line: Line) -> Values | None:
        row = self.row.read(line)
        return None if row is None else {self.field: [row]}

    def write(self, values: Mapping[str, Any], *, tidy: bool) -> list[Line]:
        rows = _rows(values, self.field)
        return [line for row in rows for line in self.row.write(row, tidy=tidy)]


Phrase = Sentence | Table | Each


class Either:
    def __init__(self, *phrases: Phrase) -> None:
        self.phrases = phrases
        self.fields = phrases[0].fields
        if any(phrase.fields != self.fields for phrase in phrases):
            raise ValueError(f"the alternatives to {phrases[0].text!r} must set the same fields")

    def in_english(self) -> "Either":
        return Either(*(phrase.in_english() for phrase in self.phrases))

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

    def in_english(self) -> "Phrasebook":
        given, then = ([fact.in_english() for fact in facts] for facts in (self.given, self.then))
        return Phrasebook(self.operation, given, self.when.in_english(), then)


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
        raise StepError.at(f"«{line.text}»", malformed)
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
