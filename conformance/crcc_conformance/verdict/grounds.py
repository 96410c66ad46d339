"""The causes of the failures that a statement, or a decision, accounts for."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from crcc_conformance.suite.realism import why_unrealistic
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.spanish import spanish
from crcc_conformance.verdict.account import Account, Ground
from crcc_conformance.verdict.report import Cause
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import article_order
from crcc_steps.case import Case
from crcc_steps.expectation import Readings, reading_of

_ROUNDED = {
    "amounts": (
        "Amounts differ by no more than rounding to whole pesos can cause",
        "Los importes no difieren más de lo que explica redondear a pesos enteros",
    ),
    "daily_rate_decimals": (
        "Amounts differ by no more than holding the daily rate to {} decimals can cause",
        "Los importes no difieren más de lo que explica llevar la tasa diaria con {} decimales",
    ),
    "risk_share_decimals": (
        "Amounts differ by no more than holding a share of the risk to {} decimals can cause",
        "Los importes no difieren más de lo que explica llevar la participación en el riesgo con "
        "{} decimales",
    ),
    "haircut_decimals": (
        "Haircuts differ by no more than holding them to {} decimals can cause",
        "El Haircut no difiere más de lo que explica llevarlo con {} decimales",
    ),
}


def accounted_causes(
    failed: Sequence[Case], account: Account, scope: Scope, in_force: Readings
) -> Iterator[Cause]:
    """One for each ground, the widest first."""
    grouped = defaultdict(list)
    for case in failed:
        if ground := account.grounds.get(case.id):
            grouped[ground].append(case)
    for ground, cases in sorted(grouped.items(), key=lambda group: -len(group[1])):
        if ground.kind in ("reading", "decision"):
            en, es = _of_reading(ground, account.readings[ground.name], scope, in_force)
        else:
            en, es = _sentences(ground, account, cases)
        yield Cause(
            kind="other_reading" if ground.kind == "reading" else ground.kind,
            en=en,
            es=es,
            articles=tuple(sorted({case.article for case in cases}, key=article_order)),
            operations=tuple(dict.fromkeys(case.operation for case in cases)),
            cases=tuple(case.id for case in cases),
            lawful=ground.kind != "decision",
        )


def _of_reading(ground: Ground, theirs: str, scope: Scope, in_force: Readings) -> tuple[str, str]:
    name = ground.name
    labels, ours = QUESTIONS[name].readings, reading_of(name, in_force)
    if ground.kind == "decision":
        taken = next(decision for decision in scope.decisions if decision.question == name)
        return (
            f"The reading {theirs} of {name}, against a decision: {taken.by} decided for {ours} "
            f"on {taken.date} ({taken.source}). The decision is the ground, and no statement "
            "overrides it.",
            f"La lectura «{labels[theirs]}», contraria a una decisión: {taken.by} decidió "
            f"«{labels[ours]}» el {taken.date} ({taken.source}). El fundamento es esa decisión, "
            "que prevalece sobre cualquier declaración.",
        )
    asks, pide = {
        "declared": ("the statement declares", "la declaración dice"),
        "pinned": ("this run judges by", "en esta ejecución rige"),
        None: ("the suite adopts", "se adopta"),
    }[scope.basis(name)]
    return (
        f"The reading {theirs} of {name}, throughout; {asks} {ours}, but the text admits both.",
        f"La lectura «{labels[theirs]}», en todos los casos; {pide} «{labels[ours]}», pero el "
        "texto admite ambas.",
    )


def _sentences(ground: Ground, account: Account, cases: Sequence[Case]) -> tuple[str, str]:
    statement = account.statement
    if ground.kind == "precision":
        en, es = (
            t.format(getattr(statement.precision, ground.name)) for t in _ROUNDED[ground.name]
        )
        return f"{en}; the articles set no rounding.", f"{es}; los artículos no fijan redondeo."
    if ground.kind == "left_out":
        return (
            f"{ground.name} is not offered; the article leaves that procedure optional.",
            f"No se ofrece {ground.name}; según el artículo, ese procedimiento es facultativo.",
        )
    if ground.kind == "profile":
        profiles = ", ".join(statement.profiles)
        names = ", ".join(dict.fromkeys(case.operation for case in cases))
        return (
            f"These cases are outside the profiles that it offers ({profiles}): {names}.",
            f"Estos casos son ajenos a los perfiles que ofrece ({profiles}): {names}.",
        )
    why = why_unrealistic(cases[0].operation, cases[0].input)
    return (
        "These operations fail only on inputs that a back office could not load, which no "
        f"article demands. In the first, {why}.",
        "Estos cálculos solo fallan con datos que un sistema de operaciones no podría cargar y "
        f"que ningún artículo exige. En el primero, {spanish(str(why))}.",
    )
