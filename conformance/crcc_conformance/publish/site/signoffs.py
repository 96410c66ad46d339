"""Whether a rule is still the one that a reviewer read."""

import hashlib
import json
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from crcc_conformance.publish.site.dossier import Dossier
from crcc_conformance.verdict.review import SignOff
from crcc_steps.outline import Rule, Scenario, Step


@dataclass(frozen=True)
class Standing:
    signoff: SignOff
    place: int | None
    """The rule's place in its article, from 1. None where no rule has that name any more."""
    is_current: bool


def rule_digest(dossier: Dossier, rule: Rule) -> str:
    """Of the rule's words, its scenarios and the formulas that they apply, but not of their layout.

    It is stored in review files: whatever changes it makes every sign-off stale.
    """
    shared = dossier.feature.background if dossier.feature else ()
    lines = [line for scenario in rule.scenarios for line in _lines(scenario)]
    applied = {step.formula for line in lines for step in dossier.results[line].working}
    content = [
        rule.name,
        rule.description.split(),
        _steps([*shared, *rule.background]),
        [_scenario(scenario) for scenario in rule.scenarios],
        sorted(f"{formula.result} = {formula.expression}" for formula in applied),
    ]
    return hashlib.sha256(json.dumps(content).encode()).hexdigest()[:16]


def standings(signoffs: Sequence[SignOff], dossiers: Mapping[str, Dossier]) -> list[Standing]:
    """One for each rule and person: a sign-off that is current, or else their latest."""
    found = [_standing(signoff, dossiers.get(signoff.article)) for signoff in signoffs]
    found.sort(key=lambda each: (each.is_current, each.signoff.date))
    return [*{(s.signoff.article, s.signoff.rule, s.signoff.by): s for s in found}.values()]


def _standing(signoff: SignOff, dossier: Dossier | None) -> Standing:
    if dossier and dossier.feature:
        for place, rule in enumerate(dossier.feature.rules, 1):
            if rule.name == signoff.rule:
                return Standing(signoff, place, rule_digest(dossier, rule) == signoff.digest)
    return Standing(signoff, None, is_current=False)


def _lines(scenario: Scenario) -> list[int]:
    return [row.line for table in scenario.examples for row in table.rows] or [scenario.line]


def _steps(steps: Sequence[Step]) -> object:
    return [(step.keyword, step.text, step.table) for step in steps]


def _scenario(scenario: Scenario) -> object:
    tables = [
        (table.name, table.description.split(), table.header, [row.cells for row in table.rows])
        for table in scenario.examples
    ]
    return scenario.title, scenario.description.split(), _steps(scenario.steps), tables
