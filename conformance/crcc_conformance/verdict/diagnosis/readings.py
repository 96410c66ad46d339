"""Failures that come from reading the text another way, throughout or only at times."""

from collections.abc import Iterator, Sequence
from itertools import chain, combinations

from crcc_conformance.suite.misreadings.faults import faultless
from crcc_conformance.verdict.diagnosis.evidence import Evidence, Suspect
from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_steps.judge import Outcome, judge

_ADOPTED = ("the suite adopts", "se adopta")
_THIS_RUN = ("this run judges by", "en esta ejecución rige")


def reading_suspects(law: Law) -> Iterator[Suspect]:
    """Each reading that is not in force."""
    for name, question in QUESTIONS.items():
        affected = tuple(each.name for each in operations().values() if name in each.questions)
        in_force = law.reading(name)
        is_adopted = question.kind == "adopted" and in_force == question.first
        asks, pide = _ADOPTED if is_adopted else _THIS_RUN
        for reading, label in question.readings.items():
            if reading != in_force:
                yield Suspect(
                    affected,
                    f"The reading {reading} of {name}; {asks} {in_force}, "
                    f"and --reading {name}={reading} selects the other.",
                    f"La lectura «{label}»; {pide} «{question.readings[in_force]}», "
                    f"y --reading {name}={reading} selecciona la otra.",
                    faultless,
                    {name: reading},
                )


def mixed_questions(evidence: Evidence) -> tuple[tuple[str, ...], ...]:
    """Each smallest set of questions whose readings, chosen case by case, give every answer."""
    questions = evidence.operation.questions
    for count in range(1, len(questions) + 1):
        if fitting := tuple(
            varied
            for varied in combinations(questions, count)
            if any(_all_fit(evidence.answers, varied, law) for law in evidence.laws({}))
        ):
            return fitting
    return ()


def _all_fit(answers: Sequence[Outcome], varied: Sequence[str], law: Law) -> bool:
    options = {question: list(QUESTIONS[question].readings) for question in varied}

    def fits(outcome: Outcome) -> bool:
        case = outcome.case
        changes = chain([{}], case.expected.departures(law.readings, options))
        return any(
            judge(case, outcome.reply, each).passed
            for each in (case.expectation({**law.readings, **change}) for change in changes)
            # A reading that puts the input outside the articles explains no wrong answer.
            if each.output is not None or outcome.passed
        )

    return all(map(fits, answers))
