"""Prints a case as a scenario, in either language, that can be pasted into a feature."""

from collections.abc import Iterator, Sequence
from typing import Any

from crcc_steps.language import KEYWORDS
from crcc_steps.phrases import phrasebooks
from crcc_steps.story import READING

GIVEN_BY_ARTICLE = {"la": "Dada", "una": "Dada", "las": "Dadas", "los": "Dados"}


def narrate(
    operation: str,
    input: dict[str, Any],
    output: dict[str, Any],
    readings: dict[str, str],
    title: str,
    lang: str = "es",
) -> str:
    """A scenario, indented for a `Regla`, that yields this input and states this whole output.

    Amounts in the output are rounded to the centavo, and rates to eight decimals.
    """
    book = phrasebooks(lang)[operation]
    given = [
        *(
            line
            for pair in readings.items()
            for line in READING.in_lang(lang).write({"reading": pair}, tidy=False)
        ),
        *(line for fact in book.given for line in fact.write(input, tidy=False)),
    ]
    then = [line for fact in book.then for line in fact.write(output, tidy=True)]
    first_word = given[0].text.split()[0] if given else ""
    words = KEYWORDS[lang]
    opening = GIVEN_BY_ARTICLE.get(first_word, "Dado") if lang == "es" else words["given"]
    when = book.when.write(input, tidy=False)
    steps = [
        text
        for keyword, lines in [(opening, given), (words["when"], when), (words["then"], then)]
        for index, line in enumerate(lines)
        for text in (f"{words['and'] if index else keyword} {line.text}", *table_lines(line.table))
    ]
    heading = f"    {words['scenario']}: {' '.join(title.split())}\n"
    return heading + "".join(f"      {step}\n" for step in steps)


def table_lines(table: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [max(map(len, column)) for column in zip(*table, strict=True)]
    for row in table:
        yield f"  | {' | '.join(map(str.ljust, row, widths))} |"
