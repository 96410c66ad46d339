"""Choosing, among suspects, the few that account for the most failures."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from crcc_conformance.suite.misreadings.faults import Fault, both, faultless
from crcc_conformance.verdict.diagnosis.evidence import Evidence, Suspect
from crcc_reference.law import Law
from crcc_steps.judge import Outcome


@dataclass
class Finding:
    """A suspect and the failures put down to it."""

    suspect: Suspect
    failures: list[Outcome] = field(default_factory=list)
    readings: dict[str, str] = field(default_factory=dict)
    """The readings, other than those in force, under which it fits."""
    is_second: bool = False
    """It fits only on top of a fault found in other operations."""


@dataclass(frozen=True)
class _Fit:
    law: Law
    reproduced: list[Outcome]
    undefined: list[Outcome]


class Search:
    def __init__(self, evidence: Mapping[str, Evidence], failed: set[str]) -> None:
        self.evidence = evidence
        self.findings: list[Finding] = []
        self.unexplained = {
            name: failures
            for name, each in evidence.items()
            if (failures := [o for o in each.outcomes if o.case.id in failed])
        }
        """For each operation without a cause yet, its failures."""

    def settle(self, suspects: Iterable[Suspect], first: Finding | None = None) -> None:
        """Take the suspect that explains most, again and again. A tie goes to the earlier one.

        With `first`, each is tried on top of that finding's fault.
        """
        base = first.suspect.fault if first else faultless
        names = first.suspect.operations if first else tuple(self.evidence)
        everything = sum(map(len, self.unexplained.values()))
        fits = {}
        for suspect in suspects if everything else ():
            found = self._fits(suspect, base, names)
            if found and not self._is_contradicted(suspect):
                fits[suspect] = found
                if self._score(found) == everything and not self._objections(suspect):
                    break
        while True:
            scores = {suspect: self._score(found) for suspect, found in fits.items()}
            most = max(scores.values(), default=0)
            if not most:
                return
            tied = [suspect for suspect in fits if scores[suspect] == most]
            best = min(tied, key=self._objections) if len(tied) > 1 else tied[0]
            self._accept(best, fits.pop(best), first)

    def _is_contradicted(self, suspect: Suspect) -> bool:
        """Whether an operation that needs no fault rules out the suspect's reading."""
        return bool(suspect.reading) and any(
            each.may_fit(faultless, {}) and not each.may_fit(faultless, suspect.reading)
            for each in self._evidence_on(suspect)
        )

    def _evidence_on(self, suspect: Suspect) -> list[Evidence]:
        return [self.evidence[name] for name in suspect.operations if name in self.evidence]

    def _objections(self, suspect: Suspect) -> int:
        return sum(
            not e.may_fit(suspect.fault, suspect.reading) for e in self._evidence_on(suspect)
        )

    def _fits(self, suspect: Suspect, base: Fault, names: Sequence[str]) -> dict[str, _Fit]:
        fault = suspect.fault if base is faultless else both(base, suspect.fault)
        return {
            name: fit
            for name in suspect.operations
            if name in self.unexplained and name in names
            if (fit := self._fit(name, fault, suspect.reading, base))
        }

    def _fit(self, name: str, fault: Fault, reading: Mapping[str, str], base: Fault) -> _Fit | None:
        evidence = self.evidence[name]
        in_force = {question: evidence.law.reading(question) for question in reading}
        for law in evidence.laws(reading):
            if not evidence.fits(fault, law):
                continue
            matches = [(o, evidence.match(o, fault, law)) for o in self.unexplained[name]]
            fit = _Fit(
                law,
                reproduced=[o for o, match in matches if match == "same"],
                undefined=[o for o, match in matches if match == "undefined"],
            )
            # A suspect that changes nothing fits wherever the readings alone do.
            without = replace(law, readings={**law.readings, **in_force})
            is_idle = fit.reproduced and evidence.fits(base, without)
            return None if is_idle else fit
        return None

    def _score(self, fits: Mapping[str, _Fit]) -> int:
        """The failures that it would take, provided that it reproduces more than it excuses."""
        live = [fit for name, fit in fits.items() if name in self.unexplained]
        reproduced = sum(len(fit.reproduced) for fit in live)
        undefined = [outcome for fit in live for outcome in fit.undefined]
        excused = sum(outcome.reply.kind == "output" for outcome in undefined)
        return reproduced + len(undefined) if reproduced > excused else 0

    def _accept(self, suspect: Suspect, fits: Mapping[str, _Fit], first: Finding | None) -> None:
        finding = Finding(suspect, is_second=first is not None)
        for name, fit in fits.items():
            if name in self.unexplained and (failures := fit.reproduced + fit.undefined):
                evidence = self.evidence[name]
                del self.unexplained[name]
                finding.readings |= evidence.departures(fit.law)
                for outcome in failures:
                    if first and self._is_due_to(first, outcome):
                        first.failures.append(outcome)
                    else:
                        finding.failures.append(outcome)
        if finding.failures:
            self.findings.append(finding)

    def _is_due_to(self, first: Finding, outcome: Outcome) -> bool:
        evidence = self.evidence[outcome.case.operation]
        return evidence.match(outcome, first.suspect.fault, evidence.law) == "same"
