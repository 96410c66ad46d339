"""One operation's failures: the search for a theory, and what is told of those that it leaves."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace

from crcc_conformance.suite.misreadings.faults import both
from crcc_conformance.verdict.diagnosis import dependence
from crcc_conformance.verdict.diagnosis.causes import Findings
from crcc_conformance.verdict.diagnosis.descriptions import Describer
from crcc_conformance.verdict.diagnosis.evidence import (
    Answer,
    Evidence,
    Lead,
    Suspect,
    Theory,
    places_in,
)
from crcc_conformance.verdict.diagnosis.inquiry import Inquiry
from crcc_conformance.verdict.diagnosis.search import Search
from crcc_conformance.verdict.diagnosis.suspects import catalogued, holidays
from crcc_conformance.verdict.diagnosis.suspects.readings import mixed_questions
from crcc_conformance.verdict.diagnosis.words import Words, listed, say, sentences
from crcc_steps.judge import Outcome, judge

_EXPLORING = 70
"""Further inputs near the failures. A theory must reproduce their answers too."""


@dataclass
class Investigation:
    evidence: Evidence
    inquiry: Inquiry | None
    theory: Theory = ()
    """It reproduces every answer, or every answer in some of the output's fields."""
    sweeping: list[Suspect] = field(default_factory=list)

    def search(self, theories: Sequence[Theory], steps: int) -> None:
        evidence = self.evidence
        hints = list(self._reaching(theories))
        search = Search(evidence, evidence.steps + steps)
        if known := next(filter(None, map(search.completed, hints)), None):
            self.theory = known
            return
        wrong = [answer for answer in evidence.answers if not answer.outcome.passed]
        if self.inquiry:
            calls = min(_EXPLORING, self.inquiry.calls_left // 2)
            self.inquiry.explore(
                sorted(wrong, key=lambda answer: -answer.rows),
                calls,
                lambda answer: not answer.outcome.passed,
            )
        if evidence.misses(()):
            self.theory = search.run(hints) or self._in_part(search.partial, hints)
            self.sweeping = [] if self.theory else search.sweeping
        elif refused := [answer for answer in wrong if answer.kind == "refusal"]:
            self.theory = self._refusing(search, refused)

    def _refusing(self, search: Search, refused: Sequence[Answer]) -> Theory:
        """One holiday too many makes a system refuse a valid date."""
        evidence = self.evidence
        pivots = sorted(refused, key=lambda answer: answer.rows)[:1]
        known = [
            *catalogued(evidence.operation.name),
            *holidays.wrong_days(Lead(evidence, (), pivots)),
        ]
        for suspect in known if evidence.has_small(refused) else ():
            refuses = not any(evidence.differences((suspect,), answer) for answer in refused)
            if refuses and (found := search.completed((suspect,))):
                return found
        return ()

    def reconsider(self, theories: Sequence[Theory]) -> None:
        """A theory from an operation that showed more of the fault may serve this one as well."""
        search = Search(self.evidence, 0)
        later = theories[theories.index(self.theory) + 1 :] if self.theory in theories else theories
        for hint in self._reaching(later[::-1]):
            if (found := search.completed(hint)) and len(found) <= len(self.theory or found):
                self.theory = found
                break
        # Every output may fit without a holiday that only a refusal shows.
        refused = [answer for answer in self.evidence.answers if answer.kind == "refusal"]
        for hint in self._reaching(theories):
            if not any(self.evidence.differences(self.theory, answer) for answer in refused):
                break
            if not any(self.evidence.differences(hint, answer) for answer in refused):
                self.theory = search.completed(hint) or self.theory

    def _reaching(self, theories: Sequence[Theory]) -> Iterator[Theory]:
        name = self.evidence.operation.name
        found = (tuple(s for s in theory if name in s.operations) for theory in theories)
        return iter(dict.fromkeys(filter(None, found)))

    def _in_part(self, partial: Sequence[Theory], hints: Sequence[Theory]) -> Theory:
        """The shortest of those that leave the fewest output fields wrong."""
        evidence = self.evidence

        def left(theory: Theory) -> set[str]:
            return set(evidence.wrong_fields(theory))

        wrong, before = left(()), evidence.misses(())
        clearing = [
            theory
            for theory in partial
            if theory in hints or left(theory) < wrong
            if evidence.misses(theory).keys() <= before.keys()
            and any(not suspect.reading for suspect in theory)
        ]
        return min(clearing, key=lambda theory: (len(left(theory)), len(theory)), default=())


def tell(
    investigation: Investigation,
    failed: set[str],
    findings: Findings,
    everything: Mapping[str, Sequence[Outcome]],
) -> None:
    evidence = investigation.evidence
    theory = _folded(evidence, investigation.theory)
    failures = [a for a in evidence.answers if not a.is_further and a.outcome.case.id in failed]
    left = [a for a in failures if not theory or evidence.differences(theory, a)]
    wrong = [answer for answer in left if answer.kind == "output"]
    describer = Describer(evidence, theory, investigation.inquiry)
    mended = [answer for answer in failures if answer not in left]
    if theory and all(suspect.reading for suspect in theory):
        _tell_readings(evidence, theory, mended, findings, everything)
    elif mended:
        rivals = _rivals(evidence, theory) if len(theory) == 1 and not wrong else []
        findings.reproduced(evidence, theory, mended, rivals, is_whole=not wrong)
    if wrong:
        # A fault that no failure shows alone is told with the rest.
        first = (
            [say("cause.in_part", listed(s.words for s in theory))] if theory and not mended else []
        )
        _tell_wrong(investigation, describer, wrong, first, findings)
    for kind in ("refusal", "error", "breakdown"):
        if unanswered := [answer for answer in left if answer.kind == kind]:
            _tell_unanswered(describer, kind, unanswered, findings)


def _folded(evidence: Evidence, theory: Theory) -> Theory:
    """What alone changes no answer is no fault, but a step of the one before it."""
    folded = list(theory[:1])
    for suspect in theory[1:]:
        last = folded[-1]
        is_plain = not any(s.respell or s.reading for s in (last, suspect)) and not suspect.is_known
        if is_plain and all(
            evidence.differences((suspect,), a) == a.outcome.differences for a in evidence.outputs
        ):
            words, fault = (
                say("suspect.after", suspect.words, last.words),
                both(suspect.fault, last.fault),
            )
            folded[-1] = replace(last, words=words, fault=fault)
        else:
            folded.append(suspect)
    return tuple(folded)


def _rivals(evidence: Evidence, theory: Theory) -> list[Suspect]:
    """The common misreadings that give the very same answers."""
    wrong = [answer for answer in evidence.outputs if not answer.outcome.passed]
    return [
        suspect
        for suspect in catalogued(evidence.operation.name)
        if wrong and suspect not in theory and evidence.has_small(wrong)
        if all(evidence.differences((suspect,), answer) == [] for answer in wrong)
        and evidence.fits((suspect,))
    ]


def _outcomes(answers: Sequence[Answer]) -> list[Outcome]:
    return [answer.outcome for answer in answers]


def _tell_readings(
    evidence: Evidence,
    theory: Theory,
    answers: Sequence[Answer],
    findings: Findings,
    everything: Mapping[str, Sequence[Outcome]],
) -> None:
    """Another reading throughout; unless another operation follows the one in force."""
    readings = evidence.law_of(theory).readings
    reached = {name for suspect in theory for name in suspect.operations}
    is_mixed = any(
        all(each.passed for each in outcomes)
        and not all(judge(o.case, o.reply, o.case.expectation(readings)).passed for o in outcomes)
        for name, outcomes in everything.items()
        if name in reached
    )
    if is_mixed and (rivals := _rivals(evidence, theory)):
        findings.reproduced(evidence, (rivals[0],), answers, rivals[1:], is_whole=True)
    elif is_mixed:
        words = say("found.mixed", listed(q for suspect in theory for q in suspect.reading))
        findings.add("mixed_readings", _outcomes(answers), words, "reproduces", evidence)
    else:
        words = say("found.other_reading", listed(suspect.words for suspect in theory))
        findings.add("other_reading", _outcomes(answers), words, "reproduces", evidence)


def _tell_wrong(
    investigation: Investigation,
    describer: Describer,
    wrong: Sequence[Answer],
    first: Sequence[Words],
    findings: Findings,
) -> None:
    evidence = investigation.evidence
    misses = list(evidence.misses(()))
    if not investigation.theory and (sets := mixed_questions(evidence, misses)):
        # Chosen case by case, a reading predicts nothing: a stale cache can match one too.
        questions = listed(map(listed, sets), "list.or")
        words = say("found.matches_a_reading", evidence.operation.name, questions)
        findings.add("mixed_readings", _outcomes(wrong), words, "describes")
        return
    groups = _apart(evidence, investigation.theory, wrong)
    told = [describer.wrong_answers(investigation.sweeping)] if len(groups) == 1 else []
    told = told or [describer.wrong_answers((), places) for places in groups]
    for (kind, words, fit), answers in zip(told, groups.values(), strict=True):
        findings.add(kind, _outcomes(answers), sentences(*first, words), fit, evidence)


def _apart(
    evidence: Evidence, theory: Theory, wrong: Sequence[Answer]
) -> dict[frozenset[str], list[Answer]]:
    """Fields that are each sometimes wrong without the others point to separate faults."""
    places = {
        answer: frozenset(places_in(evidence.differences(theory, answer))) for answer in wrong
    }
    kinds = set(places.values())
    least = [
        kind for kind in dict.fromkeys(places.values()) if not any(other < kind for other in kinds)
    ]
    tables = [{place.partition(".")[0] for place in kind} for kind in least]
    every = frozenset().union(*kinds)
    if len(least) != 2 or tables[0] & tables[1] or least[0] | least[1] != every:
        return {every: list(wrong)}
    groups = defaultdict(list)
    for answer, own in places.items():
        groups[next(kind for kind in least if kind <= own)].append(answer)
    return groups


def _tell_unanswered(
    describer: Describer, kind: str, answers: Sequence[Answer], findings: Findings
) -> None:
    evidence, inquiry = describer.evidence, describer.inquiry
    found = inquiry and dependence.unrepeatable(inquiry, answers)
    found = found or describer.shown_by(dependence.on_names, answers)
    found = found or describer.condition(
        lambda a: a.kind == kind,
        lambda a: a.kind != kind or bool(evidence.differences(describer.theory, a)),
    )
    found = found or describer.shown_by(dependence.on_order, answers)
    words = found and sentences(say(f"plain.{kind}", evidence.operation.name), found)
    findings.add(kind, _outcomes(answers), words, "describes" if found else None)
