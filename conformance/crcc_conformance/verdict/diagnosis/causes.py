"""Findings as the report's causes: one for each thing told, whatever operations it reaches."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any

from crcc_conformance.verdict.diagnosis.evidence import Answer, Evidence, Suspect, Theory
from crcc_conformance.verdict.diagnosis.words import Words, counted, listed, say, sentences
from crcc_conformance.verdict.report import Cause
from crcc_reference.articles import articles
from crcc_reference.registry import article_order
from crcc_steps.judge import Outcome


@dataclass
class _Finding:
    failures: list[Outcome] = field(default_factory=list)
    answers: dict[str, int] = field(default_factory=dict)
    """By operation, how many answers it fits."""
    is_shared: bool = False
    rivals: list[Words] | None = None
    """Other faults that fit in every one of its operations."""


class Findings:
    def __init__(self) -> None:
        self._found: dict[tuple[str, Words | None, str | None], _Finding] = defaultdict(_Finding)

    def add(
        self,
        kind: str,
        failures: Sequence[Outcome],
        words: Words | None = None,
        fit: str | None = None,
        evidence: Evidence | None = None,
    ) -> _Finding:
        """With no `words`, the kind's plain sentence."""
        finding = self._found[kind, words, fit]
        finding.failures += failures
        if evidence:
            name = evidence.operation.name
            own = (each for each in finding.failures if each.case.operation == name)
            refusals = sum(each.reply.kind != "output" for each in own)
            finding.answers[name] = len(evidence.outputs) + refusals
        return finding

    def reproduced(
        self,
        evidence: Evidence,
        theory: Theory,
        answers: Sequence[Answer],
        rivals: Sequence[Suspect],
        *,
        is_whole: bool,
    ) -> None:
        """Each failure goes to the fault that it needs; if it needs several, to the rarest."""
        faults = [suspect for suspect in theory if not suspect.reading]
        needs: dict[Theory, list[Outcome]] = defaultdict(list)
        for answer in answers:
            needed = tuple(
                fault
                for fault in faults
                if len(theory) == 1
                or evidence.differences(tuple(s for s in theory if s is not fault), answer)
            )
            needs[needed or tuple(faults[:1])].append(answer.outcome)
        for needed, failures in needs.items():
            untold = tuple(fault for fault in needed if (fault,) not in needs)
            told = untold or (min(needed, key=lambda fault: len(needs[fault,])),)
            kind = "malformed" if all(fault.respell for fault in told) else "misreading"
            words = _theory(told, [suspect.words for suspect in theory if suspect.reading])
            finding = self.add(kind, failures, words, "reproduces", evidence)
            finding.is_shared |= len(faults) > len(told) or not is_whole
            alike = [rival.words for rival in rivals]
            finding.rivals = [w for w in alike if finding.rivals is None or w in finding.rivals]

    def causes(self) -> Iterator[Cause]:
        for (kind, words, fit), finding in self._found.items():
            if finding.failures:
                yield _cause(kind, words, fit, finding)


def _theory(faults: Theory, readings: Sequence[Words]) -> Words:
    first, *others = (fault.words for fault in faults)
    return sentences(
        say("cause.spelling" if faults[0].respell else "cause.consistent", first),
        *(say("cause.also", words) for words in others),
        say("cause.under", listed(readings)) if readings else None,
    )


def _cause(kind: Any, words: Words | None, fit: Any, finding: _Finding) -> Cause:
    failures = finding.failures
    names = tuple(dict.fromkeys(each.case.operation for each in failures))
    numbers = tuple(sorted({each.case.article for each in failures}, key=article_order))
    words = _cited(words or say(f"plain.{kind}", listed(names)), numbers)
    if fit == "reproduces":
        answers = counted(sum(finding.answers.values()), "answer")
        where = listed(names) if len(names) <= 3 else counted(len(names), "operation")
        key = "fit.shared" if finding.is_shared else "fit.reproduces"
        rivals = (say("cause.rival", rival) for rival in finding.rivals or ())
        words = sentences(words, *rivals, say(key, answers, where))
    elif fit:
        words = sentences(words, say("fit.describes"))
    return Cause(kind, *words, numbers, names, tuple(each.case.id for each in failures), fit=fit)


def _cited(words: Words, numbers: Sequence[str]) -> Words:
    """A text that names no article gains those of its failures, after its first sentence."""
    cited = [number for number in numbers if articles()[number].in_circular]
    if not cited or any(f"article {number}" in words.en for number in articles()):
        return words
    citation = say("unit.articles" if cited[1:] else "unit.article", listed(cited))
    return Words(
        *(
            f"{text} ".replace(". ", f" ({cite}). ", 1).rstrip()
            for text, cite in zip(words, citation, strict=True)
        )
    )
