"""Prints a case as a Spanish scenario that can be pasted into a feature."""

from collections.abc import Iterator, Sequence
from typing import Any

from crcc_steps.phrasebook import Line
from crcc_steps.phrases import phrasebooks
from crcc_steps.story import READING

_GIVEN_BY_ARTICLE = {"la": "Dada", "una": "Dada", "las": "Dadas", "los": "Dados"}


def narrate(
    operation: str,
    input: dict[str, Any],
    output: dict[str, Any],
    readings: dict[str, str],
    title: str,
) -> str:
    """A scenario, indented for a `Regla`, that yields this input and states this whole output.

    Amounts in the output are rounded to the centavo, and rates to eight decimals.
    """
    book = phrasebooks()[operation]
    given = [
        *(
            line
            for pair in readings.items()
            for line in READING.write({"reading": pair}, tidy=False)
        ),
        *(line for fact in book.given for line in fact.write(input, tidy=False)),
    ]
    then = [line for fact in book.then for line in fact.write(output, tidy=True)]
    first_word = given[0].text.split()[0] if given else ""
    steps = [
        *_steps(_GIVEN_BY_ARTICLE.get(first_word, "Dado"), given),
        *_steps("Cuando", book.when.write(input, tidy=False)),
        *_steps("Entonces", then),
    ]
    return f"    Escenario: {' '.join(title.split())}\n" + "".join(f"      {s}\n" for s in steps)


def _steps(keyword: str, lines: Sequence[Line]) -> Iterator[str]:
    for index, line in enumerate(lines):
        yield f"{'Y' if index else keyword} {line.text}"
        widths = [max(map(len, column)) for column in zip(*line.table, strict=True)]
        for row in line.table:
            yield f"  | {' | '.join(map(str.ljust, row, widths))} |"
