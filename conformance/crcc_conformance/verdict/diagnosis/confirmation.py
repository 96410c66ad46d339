"""A condition found on a few small answers, held against all the others and then on fresh ones."""

from collections.abc import Callable, Sequence
from dataclasses import replace

from crcc_conformance.verdict.diagnosis.conditions import Condition, parting
from crcc_conformance.verdict.diagnosis.evidence import Answer, Evidence
from crcc_conformance.verdict.diagnosis.facts import Facts
from crcc_conformance.verdict.diagnosis.inquiry import Inquiry
from crcc_steps.judge import Outcome

Test = Callable[[Answer], bool]

_STUDIED_ROWS = 500
"""Of failing answers, and as many of passing ones, before any that refutes a condition is added."""
_REFUTATIONS = 10
_REVISIONS = 4
_ROUNDS = 3
_FRESH = 16
"""Further inputs on each side of a condition, in one round."""
_LEAST_FRESH = 8
_LEAST_BITS = 6
_LEAST_BITS_UNASKED = 12
"""With no fresh input to try it on, a condition must be that much less likely to be chance."""
_MOST_ROWS = 30_000


class Conditions:
    def __init__(self, evidence: Evidence, inquiry: Inquiry | None) -> None:
        self.evidence, self.inquiry = evidence, inquiry
        self._studied: dict[Answer, Facts] = {}
        self._glanced: dict[tuple[Answer, frozenset[object]], Facts] = {}

    def holds(self, condition: Condition, answer: Answer) -> bool:
        if answer in self._studied:
            return condition.holds(self._studied[answer])
        facts = [clause.fact for clause in condition.clauses]
        if (key := (answer, frozenset(facts))) not in self._glanced:
            self._glanced[key] = Facts(self.evidence, answer, facts)
        return condition.holds(self._glanced[key])

    def confirmed(self, fails: Test, counts: Test) -> tuple[Condition | None, int]:
        """Among the answers that count. Also, on how many fresh inputs the condition held."""
        answers, inquiry = self.evidence.answers, self.inquiry
        if sum(a.rows for a in answers) > _MOST_ROWS or not self.evidence.has_small(answers):
            return None, 0
        found = self._best(fails, counts)
        for _ in range(_ROUNDS):
            if not found:
                break
            fresh = self._tested(inquiry, found, fails, counts) if inquiry else []
            if not fresh:
                return found if found.score >= _LEAST_BITS_UNASKED else None, 0
            earlier, found = found, self._best(fails, counts)
            is_same = found and found.outline == earlier.outline and found.score >= _LEAST_BITS
            if is_same and len(fresh) >= _LEAST_FRESH:
                return found, len(fresh)
        return None, 0

    def _sides(self, fails: Test, counts: Test) -> tuple[list[Answer], list[Answer]]:
        counted = sorted(filter(counts, self.evidence.answers), key=lambda answer: answer.rows)
        return [a for a in counted if fails(a)], [a for a in counted if not fails(a)]

    def _study(self, answers: Sequence[Answer]) -> None:
        for answer in answers:
            if answer not in self._studied:
                self._studied[answer] = Facts(self.evidence, answer)

    def _best(self, fails: Test, counts: Test) -> Condition | None:
        failing, passing = sides = self._sides(fails, counts)
        if not failing or not passing:
            return None
        for side in sides:
            # The smallest answers say most, and a stride through the rest keeps them honest.
            ordered, rows = [*side[:12], *side[12::5], *side], 0
            self._study(
                [a for a in dict.fromkeys(ordered) if (rows := rows + a.rows + 3) <= _STUDIED_ROWS]
            )
        for _ in range(_REVISIONS):
            found = parting(*([self._studied[a] for a in s if a in self._studied] for s in sides))
            if not found or found.score < 0:
                return None
            outside = [answer for answer in failing if not self.holds(found, answer)]
            inside = [answer for answer in passing if self.holds(found, answer)]
            if not outside and (found.exceptions or not inside):
                is_telling = len(inside) <= min(len(failing), len(passing) // 2)
                return replace(found, exceptions=len(inside)) if is_telling else None
            self._study([*outside[:_REFUTATIONS], *inside[:_REFUTATIONS]])
        return None

    def _tested(
        self, inquiry: Inquiry, condition: Condition, fails: Test, counts: Test
    ) -> list[Answer]:
        """Where it is likeliest to break: failing inputs moved out of it, and passing ones in."""
        failing, passing = self._sides(fails, counts)

        def meets(question: Outcome) -> bool:
            answer = Answer(question, question.case.given(self.evidence.law), 0)
            facts = [clause.fact for clause in condition.clauses]
            return condition.holds(Facts(self.evidence, answer, facts))

        return [
            *inquiry.explore(failing[::-1], _FRESH, fails, lambda question: not meets(question)),
            *inquiry.explore([*passing, *failing[::-1]], _FRESH // 2, lambda answer: True, meets),
            *inquiry.drawn(_FRESH // 2, meets),
        ]
