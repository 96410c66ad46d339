"""All that the project knows of each article, gathered for its page."""

from dataclasses import dataclass
from pathlib import Path
from typing import Any

from crcc_conformance.publish.site.language import Language
from crcc_conformance.publish.site.results import Result, results
from crcc_conformance.publish.site.source import Source, sources
from crcc_conformance.support.errors import InputError
from crcc_reference.articles import Amendment, Article, articles
from crcc_reference.formula import DEFINITIONS, Formula
from crcc_reference.questions import Doubt, register
from crcc_reference.registry import formulas, operations
from crcc_reference.theorems import theorems
from crcc_reference.theorems.proof import Theorem
from crcc_steps.outline import Feature, FeatureError, read_features
from crcc_steps.phrasebook import StepError


@dataclass(frozen=True)
class Dossier:
    article: Article
    feature: Feature | None
    results: dict[int, Result]
    source: Source | None
    theorems: dict[Theorem, bool]
    """Each theorem, and whether it was proved in this build."""

    @property
    def number(self) -> str:
        return self.article.number

    def subject(self, language: Language) -> str:
        """Shorter than the circular's heading, and there even where the heading is lacking."""
        if self.feature:
            return language.tell(self.feature.name).rpartition(" · ")[2]
        heading = self.article.heading
        return language.tell(heading) if heading else language.say("Sin título")

    def worked_example(self, operation: str) -> dict[str, Any]:
        """The page's first case of the operation, or else the operation's own example."""
        claims = (claim for result in self.results.values() for claim in result.claims)
        first = next((claim for claim in claims if claim.operation == operation), None)
        given = first.input if first else operations()[operation].example
        return {"input": given, "readings": first.readings if first else {}}

    @property
    def failing(self) -> int:
        return sum(not result.passed for result in self.results.values())

    @property
    def last_amendment(self) -> Amendment | None:
        """The last change of its words, or else of its number."""
        amendments = self.article.amendments
        return max(amendments, key=lambda a: (a.change != "renumbered", a.issued), default=None)

    @property
    def formulas(self) -> list[Formula]:
        """Its own, and those of other articles that its scenarios apply in the first readings."""
        own = [formula for formula in formulas().values() if formula.article == self.number]
        usual = [result for result in self.results.values() if result.follows_first_readings]
        applied = [step.formula for result in usual for step in result.working]
        return list(dict.fromkeys(own + applied))

    @property
    def symbols(self) -> dict[str, str]:
        used = (s.name for formula in self.formulas for s in (formula.result, *formula.symbols))
        return {name: DEFINITIONS[name].meaning for name in used}

    @property
    def doubts(self) -> list[Doubt]:
        declared = {question for result in self.results.values() for question in result.readings}
        return [d for d in register() if self.number in d.articles or d.id in declared]

    def rules_on(self, item: str) -> list[int]:
        """The places, from 1, of the rules that show an item."""
        rules = self.feature.rules if self.feature else ()
        return [place for place, rule in enumerate(rules, 1) if item in rule.items]


def dossiers(folder: Path, circular: Path | None) -> dict[str, Dossier]:
    """By article, in the circular's order."""
    try:
        features = read_features(folder)
        texts = sources(circular, features) if circular else {}
        tried = results(folder)
    except (FeatureError, StepError) as error:
        raise InputError(f"a scenario cannot be read: {error}") from None
    by_article = {feature.article: feature for feature in features}
    proved = {theorem: theorem.holds() for theorem in theorems()}
    return {
        number: Dossier(
            article,
            by_article.get(number),
            tried.get(number, {}),
            texts.get(number),
            {each: holds for each, holds in proved.items() if number in each.articles},
        )
        for number, article in articles().items()
    }
