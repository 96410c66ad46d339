"""Suspects made of a misreading, a mutant or another suspect."""

from collections.abc import Sequence
from typing import Any

from msgspec.structs import replace

from crcc_conformance.suite.misreadings import Misreading
from crcc_conformance.suite.misreadings.faults import Rule
from crcc_conformance.verdict.diagnosis.evidence import Suspect
from crcc_conformance.verdict.diagnosis.words import Words, listed, say
from crcc_reference.law import Law


def as_suspect(misreading: Misreading, least: int = 1) -> Suspect:
    words = Words(*(text[0].lower() + text[1:-1] for text in (misreading.en, misreading.es)))
    return Suspect(words, misreading.fault, misreading.operations, least, is_known=least == 1)


def confined(suspect: Suspect, names: Sequence[str]) -> Suspect:
    """The same fault in only these output fields: a system may work each out on its own."""

    def fault(rule: Rule, given: Any, law: Law) -> Any:
        wrong = suspect.fault(rule, given, law)
        return replace(rule(given, law), **{name: getattr(wrong, name) for name in names})

    words = say("suspect.confined", suspect.words, listed(names))
    return Suspect(words, fault, least=max(suspect.least, 3), is_known=suspect.is_known)
