"""Looking for a theory that reproduces every answer: one suspect, or a few on top of each other."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain, islice, zip_longest

from crcc_conformance.verdict.diagnosis.evidence import (
    WHOLE,
    Answer,
    Evidence,
    Lead,
    Misses,
    Suspect,
    Theory,
    places_in,
)
from crcc_conformance.verdict.diagnosis.suspects import (
    catalogued,
    is_unreadable,
    quick_suspects,
    suspects,
)
from crcc_conformance.verdict.diagnosis.suspects.known import confined
from crcc_conformance.verdict.diagnosis.suspects.readings import other_readings
from crcc_steps.judge import Difference

_PIVOTS = 4
_SAMPLE = 12
"""Wrong answers on which suspects that mend only some are ranked."""
_SHORTLIST = 8
_BRANCHES = 2
_MOST_SUSPECTS = 6
_MOST_UNKNOWN = 3
"""In one theory, those that are neither catalogued nor about a holiday or a spelling."""


class Search:
    """It stops supposing once `evidence.steps` reaches `limit`."""

    def __init__(self, evidence: Evidence, limit: int) -> None:
        self.evidence, self.limit = evidence, limit
        self.partial: list[Theory] = []
        """Theories that mend some answers."""
        self.sweeping: list[Suspect] = []
        """Suspects that give every wrong answer, but would spoil right ones too."""

    def run(self, hints: Sequence[Theory]) -> Theory | None:
        """`hints` were found in other operations."""
        misses = self.evidence.misses(())
        starts = [hint for hint in hints if self._gain((), hint, misses) > 0]
        self.partial += starts
        if starts and (found := self._deepen(starts[0])):
            return found
        if is_unreadable(self._lead(())):
            return self._deepen(())
        readings = [(each,) for each in other_readings(self._lead(()))]
        attempts = chain(
            (self.completed(theory) for theory in readings),
            (self._one_more(theory, quick=True) for theory in [(), *readings]),
            map(self._deepen, [()]),
            (self._one_more((each,), quick=True) for each in self._active_mistakes()),
            map(self._one_more, readings),
        )
        return next(filter(None, attempts), None)

    def completed(self, theory: Theory) -> Theory | None:
        """The part of it that is needed, if it fits and enough answers bear out each suspect."""
        evidence = self.evidence
        if not evidence.fits(theory):
            return None
        for suspect in theory:
            rest = tuple(each for each in theory if each is not suspect)
            needing = (a for a in evidence.answers if evidence.differences(rest, a))
            count = len(list(islice((a for a in needing if self._gives(theory, a)), 8)))
            if not count:
                return self.completed(rest) if rest else None
            if count < suspect.least + (len(theory) > 1 and suspect.least > 1):
                return None
        return theory

    def _gives(self, theory: Theory, answer: Answer) -> bool:
        return self.evidence.differences(theory, answer) == []

    def _deepen(self, theory: Theory) -> Theory | None:
        if theory and not self.evidence.misses(theory):
            return self.completed(theory)
        tried: list[Suspect] = []
        if found := self._one_more(theory, tried=tried):
            return found
        for suspect in self._for_one_field(theory, tried):
            if found := self._one_more((*theory, suspect)):
                return found
        for suspect in self._most_helpful(theory, tried):
            longer = (*theory, suspect)
            self.partial.append(longer)
            unknown = sum(each.least > 1 for each in longer)
            has_room = len(longer) < _MOST_SUSPECTS and unknown < _MOST_UNKNOWN
            if has_room and (found := self._deepen(longer)):
                return found
        return None

    def _one_more(
        self, theory: Theory, *, quick: bool = False, tried: list[Suspect] | None = None
    ) -> Theory | None:
        if self._is_spent():
            return None
        lead, fields = self._lead(theory, quick=quick), self.evidence.operation.output_fields
        wrong = [field.name for field in fields] if quick else self.evidence.wrong_fields(theory)
        for suspect in (quick_suspects if quick else suspects)(lead) if lead.pivots else ():
            if self._is_spent():
                break
            longer = (*theory, suspect)
            if tried is not None and not suspect.is_last:
                tried.append(suspect)
            if not all(self._is_right_in(wrong, longer, pivot) for pivot in lead.pivots):
                continue
            if found := self.completed(longer):
                return found
            may_confine = (
                len(wrong) < len(fields) and not suspect.respell and self._says_much(wrong)
            )
            if may_confine and (found := self.completed((*theory, confined(suspect, wrong)))):
                return found
            if not theory and not quick and self._is_sweeping(suspect):
                self.sweeping.append(suspect)
        return None

    def _is_right_in(self, names: Sequence[str], theory: Theory, answer: Answer) -> bool:
        found = self.evidence.differences(theory, answer) or ()
        return not any(d.path.partition("[")[0] in (*names, WHOLE.path) for d in found)

    def _says_much(self, names: Sequence[str]) -> bool:
        """Many faults give the same wrong flag, so none is confined to flags."""
        return any(
            f.name in names and f.kind != "flag" for f in self.evidence.operation.output_fields
        )

    def _is_sweeping(self, suspect: Suspect) -> bool:
        wrong = self.evidence.misses(())
        return len(wrong) > suspect.least and all(self._gives((suspect,), a) for a in wrong)

    def _lead(self, theory: Theory, *, quick: bool = False) -> Lead:
        """Small answers, of each kind of error in turn. Cases come before further inputs."""
        evidence = self.evidence
        missed = (a for a in evidence.outputs if evidence.differences(theory, a))
        kinds = defaultdict(list)
        for answer in sorted(islice(missed, 3 if quick and theory else None), key=_size):
            kinds[frozenset(places_in(evidence.differences(theory, answer)))].append(answer)
        spread = [group[:: len(group) // (2 * _PIVOTS) + 1] for group in kinds.values()]
        pivots = [answer for turn in zip_longest(*spread) for answer in turn if answer]
        return Lead(evidence, theory, pivots[:_PIVOTS])

    def _for_one_field(self, theory: Theory, tried: Sequence[Suspect]) -> Iterator[Suspect]:
        """The first that gets one of the wrong fields right throughout, kept from the others."""
        evidence = self.evidence
        wrong, misses = evidence.wrong_fields(theory), evidence.misses(theory)
        ordered = sorted(evidence.outputs, key=lambda answer: (answer not in misses, answer.rows))
        ordered[:0] = self._lead(theory).pivots
        for suspect in (each for each in tried if wrong[1:] and not (each.respell or each.reading)):
            if self._is_spent():
                return
            longer = (*theory, suspect)
            mended = [n for n in wrong if all(self._is_right_in([n], longer, a) for a in ordered)]
            if self._says_much(mended):
                spoils = any(
                    self._elsewhere(mended, theory, a) != self._elsewhere(mended, longer, a)
                    for a in ordered
                )
                yield confined(suspect, mended) if spoils else suspect
                return

    def _elsewhere(self, names: Sequence[str], theory: Theory, answer: Answer) -> list[Difference]:
        found = self.evidence.differences(theory, answer) or ()
        return [each for each in found if each.path.partition("[")[0] not in names]

    def _most_helpful(self, theory: Theory, tried: Sequence[Suspect]) -> Iterator[Suspect]:
        if self._is_spent():
            return
        misses, pivots = self.evidence.misses(theory), self._lead(theory).pivots
        smaller = sorted(misses, key=lambda answer: answer.rows)[: max(_SAMPLE, len(misses) // 2)]
        sample = smaller[:: len(smaller) // _SAMPLE + 1]
        # The likeliest come first, and ranking the rest must leave steps to build on them.
        mended, enough = {}, self._a_third_on()
        for suspect in tried:
            longer = (*theory, suspect)
            if self.evidence.steps >= enough:
                break
            if suspect.respell and not suspect.is_sure:
                continue
            if any(self._change(theory, longer, pivot) > 0 for pivot in pivots):
                mended[suspect] = sum(self._change(theory, longer, a) for a in {*pivots, *sample})
        shortlist = sorted(mended, key=lambda suspect: -mended[suspect])
        gains: dict[Suspect, int] = {}
        enough = self._a_third_on()
        for suspect in shortlist[: _SHORTLIST * 4]:
            if len(gains) == _SHORTLIST or self.evidence.steps >= (enough if gains else self.limit):
                break
            if (gain := self._gain(theory, (*theory, suspect), misses)) >= suspect.least:
                gains[suspect] = gain
        # Of suspects that mend as much, only the first: the others are likely the same.
        firsts = {gain: suspect for suspect, gain in reversed(gains.items())}
        yield from (firsts[gain] for gain in sorted(firsts, reverse=True)[:_BRANCHES])

    def _change(self, theory: Theory, longer: Theory, answer: Answer) -> int:
        """1 if the longer theory comes closer to this answer, and -1 if it goes further."""
        before = self.evidence.differences(theory, answer) or []
        after = self.evidence.differences(longer, answer)
        if after is None:
            return 0
        if longer[-1].respell:
            # What could not be read before may now be seen to be wrong.
            unread = [sum(each.kind != "value" for each in found) for found in (before, after)]
            if unread[1] < unread[0] and longer[-1].is_sure:
                return 1
        old, new = {d.path for d in before}, {d.path for d in after}
        return 1 if new < old else 0 if new == old else -1

    def _gain(self, theory: Theory, longer: Theory, misses: Misses) -> int:
        """Two faults may cancel in a few answers, so a suspect may spoil a few."""
        changes = [self._change(theory, longer, answer) for answer in misses]
        gain = changes.count(1) - changes.count(-1)
        for answer in (a for a in self.evidence.outputs if a not in misses):
            if gain <= 0:
                break
            gain += 3 * self._change(theory, longer, answer)
        return gain

    def _active_mistakes(self) -> Iterator[Suspect]:
        """Two faults that both touch every answer mend none alone, so pairs are tried blindly."""
        evidence = self.evidence
        for pivot in self._lead(()).pivots[:1]:
            for suspect in catalogued(evidence.operation.name):
                if self._is_spent():
                    return
                if evidence.differences((suspect,), pivot) not in (None, pivot.outcome.differences):
                    yield suspect

    def _a_third_on(self) -> int:
        return self.evidence.steps + (self.limit - self.evidence.steps) // 3

    def _is_spent(self) -> bool:
        return self.evidence.steps >= self.limit


def _size(answer: Answer) -> tuple[bool, int]:
    return answer.is_further, answer.rows
