"""The causes that need no search, and the words that every cause shares."""

from collections.abc import Iterable, Sequence
from typing import Any

from crcc_conformance.verdict.report import Cause
from crcc_reference.registry import article_order
from crcc_steps.judge import Outcome

_PLAIN = {
    "not_offered": (
        "The candidate does not offer {operations} ({articles}).",
        "El sistema no ofrece {operations} ({articles}).",
    ),
    "refusal": (
        "The candidate refused valid input to {operations} ({articles}).",
        "El sistema rechazó datos válidos en {operations} ({articles}).",
    ),
    "error": (
        "The candidate reported an error of its own in {operations} ({articles}).",
        "El sistema informó un error propio en {operations} ({articles}).",
    ),
    "breakdown": (
        "The candidate stopped or broke the protocol in {operations} ({articles}).",
        "El sistema se detuvo o incumplió el protocolo en {operations} ({articles}).",
    ),
    "unknown": (
        "No known cause fits the answers to {operations} ({articles}).",
        "Ninguna causa conocida explica las respuestas de {operations} ({articles}).",
    ),
}


def cause(kind: Any, en: str, es: str, failures: Sequence[Outcome]) -> Cause:
    return Cause(
        kind=kind,
        en=en,
        es=es,
        articles=tuple(sorted({each.case.article for each in failures}, key=article_order)),
        operations=tuple(dict.fromkeys(each.case.operation for each in failures)),
        cases=tuple(each.case.id for each in failures),
    )


def plain_cause(kind: str, failures: Sequence[Outcome]) -> Cause:
    en, es = _PLAIN[kind]
    found = cause(kind, en, es, failures)
    return cause(
        kind,
        en.format(operations=listed(found.operations, "and"), articles=", ".join(found.articles)),
        es.format(operations=listed(found.operations, "y"), articles=", ".join(found.articles)),
        failures,
    )


def listed(words: Iterable[str], conjunction: str) -> str:
    *others, last = words
    return f"{', '.join(others)} {conjunction} {last}" if others else last
