"""Spanish steps in English, value by value, keeping track of an outline's <placeholders>."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import takewhile

from crcc_steps.notation import Notation
from crcc_steps.outline import Step
from crcc_steps.phrasebook import SLOT, Each, Fact, Line, Sentence, StepError, Table, understand
from crcc_steps.phrases import phrasebooks
from crcc_steps.story import READING
from crcc_steps.tellings import PLACEHOLDER, fill, filled, kinds

Rows = Sequence[Mapping[str, str]]


@dataclass(frozen=True)
class Piece:
    """English words for each row of examples, and the Spanish placeholders that they stand for."""

    texts: Sequence[str]
    names: Sequence[str] = ()


Text = Sequence[Piece]


def english_pieces(steps: Sequence[Step], rows: Rows) -> Iterator[tuple[Text, list[list[Text]]]]:
    """The text and the table of each step."""
    books = list(phrasebooks().values())
    facts: dict[str, list[Fact]] = {
        "given": [READING, *(fact for book in books for fact in book.given)],
        "when": [book.when for book in books],
    }
    for step, kind in zip(steps, kinds(steps), strict=True):
        lines = [Line(each.text, each.table) for each in (filled(step, row) for row in rows)]
        phrases = [_phrase(line, facts.get(kind, [])) for line in lines]
        if kind == "when":
            asked = [book for book in books if any(_reads(line, book.when) for line in lines)]
            facts["then"] = [fact for book in asked for fact in book.then]
        if isinstance(table := phrases[0], Table):
            yield [Piece([table.english])], _table(step, table, rows)
        else:
            yield _sentence(step.text, [p for p in phrases if isinstance(p, Sentence)], rows), []


def _reads(line: Line, fact: Fact) -> bool:
    return understand(line, fact) is not None


def _phrase(line: Line, facts: Sequence[Fact]) -> Sentence | Table:
    if (understood := understand(line, *facts)) is None:
        raise StepError(f"«{line.text}» is no known sentence")
    phrase = understood[0]
    return phrase.row if isinstance(phrase, Each) else phrase


def _word(text: str, notation: Notation) -> str:
    return notation.in_lang("en").write(notation.read(text))


def _table(step: Step, table: Table, rows: Rows) -> list[list[Text]]:
    headings, *body = step.table
    columns = table.headed(headings)
    head: list[Text] = [[Piece([column.english])] for column in columns]
    return [head] + [
        [
            _pieces(
                [_word(fill(cell, row), column.notation) for row in rows],
                PLACEHOLDER.findall(cell),
                is_whole=bool(PLACEHOLDER.fullmatch(cell)),
            )
            for cell, column in zip(cells, columns, strict=True)
        ]
        for cells in body
    ]


def _sentence(template: str, sentences: Sequence[Sentence], rows: Rows) -> Text:
    matches = [
        m for s, row in zip(sentences, rows, strict=True) if (m := s.match(fill(template, row)))
    ]
    words = [
        {name: _word(match[name], how) for name, how in sentence.notations.items()}
        for sentence, match in zip(sentences, matches, strict=True)
    ]
    spans = list(_spans(template, rows[0]))
    if len({sentence.english for sentence in sentences}) > 1:
        whole = [s.english.format_map(each) for s, each in zip(sentences, words, strict=True)]
        return _pieces(whole, [name for name, _ in spans], is_whole=False)
    pieces: list[Piece] = []
    for index, part in enumerate(SLOT.split(sentences[0].english)):
        if index % 2 == 0:
            pieces.append(Piece([part]))
            continue
        start, end = matches[0].span(part)
        inside = {name: span for name, span in spans if span[0] < end and start < span[1]}
        is_whole = any(first <= start and end <= last for first, last in inside.values())
        pieces += _pieces([each[part] for each in words], list(inside), is_whole=is_whole)
    return _joined(pieces)


def _spans(template: str, row: Mapping[str, str]) -> Iterator[tuple[str, tuple[int, int]]]:
    """Where each placeholder's value stands in the filled text."""
    for found in PLACEHOLDER.finditer(template):
        if found[1] in row:
            start = len(fill(template[: found.start()], row))
            yield found[1], (start, start + len(row[found[1]]))


def _pieces(texts: Sequence[str], names: Sequence[str], *, is_whole: bool) -> Text:
    """Where the Spanish keeps words beside a placeholder, those that every row shares stay out."""
    if not names or is_whole or len(set(texts)) == 1:
        return [Piece(texts, names)]
    words = [text.split(" ") for text in texts]
    before = _shared([each[:-1] for each in words])
    after = _shared([each[:before:-1] for each in words])
    middles = [" ".join(each[before : len(each) - after]) for each in words]
    opening = "".join(f"{word} " for word in words[0][:before])
    closing = "".join(f" {word}" for word in words[0][len(words[0]) - after :])
    return [Piece([opening]), Piece(middles, names), Piece([closing])]


def _shared(words: Sequence[Sequence[str]]) -> int:
    return len(list(takewhile(lambda each: len(set(each)) == 1, zip(*words, strict=False))))


def _joined(pieces: Sequence[Piece]) -> Text:
    """One placeholder may hold several values: «compra 3 contratos»."""
    joined: list[Piece] = []
    for piece in pieces:
        if (
            len(joined) > 1
            and piece.names
            and joined[-2].names == piece.names
            and not joined[-1].names
        ):
            between, first = joined.pop().texts[0], joined.pop()
            texts = [a + between + b for a, b in zip(first.texts, piece.texts, strict=True)]
            piece = Piece(texts, piece.names)
        joined.append(piece)
    return joined
