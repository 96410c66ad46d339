"""The sentences in which causes are told. None holds any text of the candidate's."""

from collections.abc import Iterable, Sequence
from typing import Any

from crcc_conformance.verdict.diagnosis.search import Finding
from crcc_conformance.verdict.report import Cause
from crcc_reference.articles import articles
from crcc_reference.registry import article_order
from crcc_steps.judge import Outcome

_PLAIN = {
    "not_offered": ("The system does not offer {}.", "El sistema no ofrece {}."),
    "refusal": (
        "The system refused valid input to {}.",
        "El sistema rechazó datos válidos en {}.",
    ),
    "error": (
        "The system gave an error, or left a blank, instead of an answer to {}.",
        "El sistema dio un error, o dejó un blanco, en lugar de responder a {}.",
    ),
    "breakdown": (
        "The system stopped or broke the protocol in {}.",
        "El sistema se detuvo o incumplió el protocolo en {}.",
    ),
    "imprecise": (
        "In {} only very large amounts are wrong, and only in their last digits; "
        "that is consistent with 64-bit floats, where the articles need every centavo.",
        "En {} solo fallan importes muy grandes, y solo en sus últimas cifras; es compatible con "
        "calcular en coma flotante de 64 bits, cuando los artículos exigen cada centavo.",
    ),
    "unknown": (
        "No known cause fits the answers to {}.",
        "Ninguna causa conocida explica las respuestas a {}.",
    ),
}


def plain_cause(kind: str, failures: Sequence[Outcome]) -> Cause:
    en, es = _PLAIN[kind]
    names = _operations(failures)
    return _cause(kind, en.format(_listed(names, "and")), es.format(_listed(names, "y")), failures)


def found_cause(finding: Finding) -> Cause:
    suspect = finding.suspect
    en, es = "the answers are consistent with", "las respuestas son compatibles con"
    if finding.is_second:
        en = f"allowing for the fault found in other operations, {en}"
        es = f"descontada la falla hallada en otras operaciones, {es}"
    others = [f"--reading {q}={r}" for q, r in finding.readings.items() if q not in suspect.reading]
    if others:
        en, es = f"under {' '.join(others)}, {en}", f"con {' '.join(others)}, {es}"
    return _cause(
        "other_reading" if suspect.reading else "misreading",
        _joined(en, suspect.en),
        _joined(es, suspect.es),
        finding.failures,
    )


def mixed_cause(alternatives: Sequence[Sequence[str]], failures: Sequence[Outcome]) -> Cause:
    en = ", or of ".join(_listed(questions, "and") for questions in alternatives)
    es = ", o de ".join(_listed(questions, "y") for questions in alternatives)
    return _cause(
        "mixed_readings",
        f"The answers follow one reading of {en} in some cases and another "
        "in others; a system must keep to one throughout.",
        f"Las respuestas siguen una lectura de {es} en unos casos y otra en "
        "otros; un sistema debe seguir la misma en todos.",
        failures,
    )


def malformed_cause(fields: Sequence[str], failures: Sequence[Outcome]) -> Cause:
    [name] = _operations(failures)
    return _cause(
        "malformed",
        f"The answers to {name} leave out, misname or give in another type: {', '.join(fields)}.",
        f"Las respuestas a {name} omiten, o dan con otro nombre o tipo: {', '.join(fields)}.",
        failures,
    )


def _cause(kind: Any, en: str, es: str, failures: Sequence[Outcome]) -> Cause:
    """A sentence that names no article gains those of its failures."""
    numbers = tuple(sorted({each.case.article for each in failures}, key=article_order))
    cited = [number for number in numbers if articles()[number].in_circular]
    if cited and not any(f"article {number}" in en for number in articles()):
        plural = "s" * (len(cited) > 1)
        en = f"{en[:-1]} (article{plural} {_listed(cited, 'and')})."
        es = f"{es[:-1]} (artículo{plural} {_listed(cited, 'y')})."
    return Cause(kind, en, es, numbers, _operations(failures), tuple(f.case.id for f in failures))


def _operations(failures: Sequence[Outcome]) -> tuple[str, ...]:
    return tuple(dict.fromkeys(each.case.operation for each in failures))


def _joined(opening: str, sentence: str) -> str:
    return f"{opening[0].upper()}{opening[1:]} {sentence[0].lower()}{sentence[1:]}"


def _listed(words: Iterable[str], conjunction: str) -> str:
    *others, last = words
    return f"{', '.join(others)} {conjunction} {last}" if others else last
