"""A reviewer's own scenarios, typed in a word processor or pasted from a report.

They need no tags, no `# language` and no feature line. Gherkin takes whatever it does not know for
description, and so would drop a misspelt step in silence; here that is an error.
"""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from gherkin.errors import CompositeParserException
from gherkin.parser import Parser
from gherkin.token_matcher import TokenMatcher

from crcc_steps.english_features import prose_columns
from crcc_steps.language import KEYWORDS
from crcc_steps.loose_lines import Part, is_title, parts_of
from crcc_steps.outline import Scenario, feature_of
from crcc_steps.phrasebook import StepError, phrases_of
from crcc_steps.phrases import phrasebooks
from crcc_steps.story import READING
from crcc_steps.tellings import PLACEHOLDER, Telling, scenarios_of, tellings_of

MAX_STEPS = 200
"""In one scenario."""
MAX_LENGTH = 1_000
"""Of a step or a cell."""


def loose_tellings(text: str, name: str) -> Iterator[Telling]:
    """`name` is the file's. Raises `StepError`."""
    try:
        yield from _tellings(text, name)
    except StepError as error:
        raise StepError.at(f"{name}:{error.line}" if error.line else name, error) from None


def _tellings(text: str, name: str) -> Iterator[Telling]:
    is_empty = True
    for part in parts_of(text):
        feature = feature_of(_parsed(part), Path(name), "")
        for background, scenario in scenarios_of(feature):
            _check(scenario)
            for telling in tellings_of(feature, name, background, scenario):
                _check_size(telling)
                is_empty = False
                yield telling
        groups = [(feature.background, feature.all_scenarios)]
        groups += [(rule.background, rule.scenarios) for rule in feature.rules]
        for idle in (steps for steps, scenarios in groups if steps and not scenarios):
            raise StepError(
                "no scenario follows these steps",
                "ningún escenario sigue a estos pasos",
                line=idle[0].line,
            )
    if is_empty:
        raise StepError(
            "holds no scenario; each opens with a line «Escenario: …» or «Scenario: …»",
            "no contiene escenarios; cada uno empieza con una línea «Escenario: …»",
        )


def _parsed(part: Part) -> Mapping[str, Any]:
    try:
        document = Parser().parse("\n".join(part.lines), TokenMatcher(part.lang))
    except CompositeParserException as errors:
        raise _stray(part, min(errors.errors[0].location["line"], len(part.lines)) - 1) from None
    feature: Mapping[str, Any] = document["feature"]
    for node in _nodes(feature):
        if "docString" in node:
            raise _stray(part, node["docString"]["location"]["line"] - 1)
        for line in node.get("description", "").splitlines():
            if _is_no_prose(line):
                raise _stray(part, part.lines.index(line, node["location"]["line"]))
    for node in _nodes(feature):
        if "location" in node:
            node["location"]["line"] += part.first - 1
    return feature


def _nodes(node: Any) -> Iterator[Any]:
    if isinstance(node, dict):
        yield node
    if isinstance(node, dict | list):
        for child in node.values() if isinstance(node, dict) else node:
            yield from _nodes(child)


def _is_no_prose(line: str) -> bool:
    """A table's row, or a known sentence after a word or two."""
    words = line.rstrip(".").split(" ", 2)
    texts = [" ".join(words[start:]) for start in range(3) if len(line) <= MAX_LENGTH]
    facts = [
        fact
        for lang in KEYWORDS
        for book in phrasebooks(lang).values()
        for fact in (*book.given, book.when)
    ]
    phrases = phrases_of(READING, READING.in_english(), *facts)
    opens_as_given = words[0].lower() in ("dado", "dada", "dados", "dadas", "given")
    return (
        line.startswith("|")
        or (opens_as_given and any(map(str.isdigit, line)))
        or any(phrase.match(text) for phrase in phrases for text in texts)
    )


def _stray(part: Part, index: int) -> StepError:
    text, words = part.lines[index], KEYWORDS[part.lang]
    shown, line = f"«{text[:200]}»", part.first + index
    if text.startswith("|"):
        return StepError(
            f"{shown} must follow a step or «Examples:», with as many cells as the rows above it",
            f"{shown} debe seguir a un paso o a «Ejemplos:», y tener las celdas de las demás filas",
            line=line,
        )
    if is_title(text):
        return StepError(f"{shown} is out of place", f"{shown} está fuera de lugar", line=line)
    keywords = ", ".join(words[kind] for kind in ("given", "when", "then", "and"))
    return StepError(
        f"{shown} is no step. A step is one line below «{words['scenario']}: …» that opens with "
        f"one of {keywords}; a remark opens with #",
        f"{shown} no es un paso. Un paso es una sola línea, debajo de «{words['scenario']}: …», "
        f"que empieza con una de estas palabras: {keywords}; un comentario empieza con #",
        line=line,
    )


def _check(scenario: Scenario) -> None:
    def fault(english: str, spanish: str) -> StepError:
        return StepError(english, spanish, line=scenario.line)

    if not scenario.steps:
        raise fault("the scenario has no steps", "el escenario no tiene pasos")
    is_outline = scenario.keyword.startswith(("Esquema", "Scenario "))
    if not all(e.rows for e in scenario.examples) or (is_outline and not scenario.examples):
        raise fault("its examples have no rows", "sus ejemplos no tienen filas")
    texts = [t for step in scenario.steps for row in [(step.text,), *step.table] for t in row]
    used = {name for text in texts for name in PLACEHOLDER.findall(text)}
    for examples in scenario.examples:
        header = examples.header
        for name in [*sorted(used), *header]:
            if header.count(name) != 1:
                raise fault(
                    f"its examples need exactly one column «{name}»",
                    f"sus ejemplos necesitan exactamente una columna «{name}»",
                )
        for name in sorted(prose_columns(scenario) & set(header[1:])):
            if _are_figures([row.cells[header.index(name)] for row in examples.rows]):
                raise fault(
                    f"no step uses <{name}>, so the figures of that column would go unchecked",
                    f"ningún paso usa <{name}>, y sus cifras quedarían sin comprobar",
                )


def _are_figures(cells: Sequence[str]) -> bool:
    return all(any(map(str.isdigit, cell)) for cell in cells)


def _check_size(telling: Telling) -> None:
    if len(telling.steps) > MAX_STEPS:
        raise StepError(
            f"the scenario has more than {MAX_STEPS} steps, the limit",
            f"el escenario tiene más de {MAX_STEPS} pasos, que es el límite",
            line=telling.origin.line,
        )
    for step in telling.steps:
        if any(len(text) > MAX_LENGTH for row in [(step.text,), *step.table] for text in row):
            raise StepError(
                f"a step or cell is longer than {MAX_LENGTH} characters, the limit",
                f"un paso o una celda pasa de {MAX_LENGTH} caracteres, que es el límite",
                line=step.line,
            )
