"""Reading the statement that a vendor commits."""

from pathlib import Path
from typing import Any

from crcc_conformance.suite.profiles import (
    EVERY_PROFILE,
    in_order,
    may_be_left_out,
    profile_named,
)
from crcc_conformance.suite.statement import Statement
from crcc_conformance.support.toml_document import TomlDocument
from crcc_reference.questions import register
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_steps.expectation import FEWEST_DECIMALS, MOST_DECIMALS, Precision

VERSION = 1


def read_statement(path: Path) -> Statement:
    document = TomlDocument(path, VERSION)
    document.keys((), ("version", *Statement.__struct_fields__))
    profiles = _profiles(document)
    is_realistic = document.choice(("inputs",), ("all", "realistic"), "all") == "realistic"
    return Statement(
        profiles=profiles,
        left_out=_left_out(document, profiles),
        readings=_readings(document),
        precision=_precision(document),
        inputs="realistic" if is_realistic else "all",
    )


def _profiles(document: TomlDocument) -> tuple[str, ...]:
    named = []
    for place in document.items("profiles"):
        try:
            named.append(profile_named(document.value(place, str)))
        except ValueError as error:
            raise document.fault(place, str(error)) from None
    if not document.value(("profiles",), list, list(EVERY_PROFILE)):
        raise document.fault(("profiles",), f"is empty; name one, as {', '.join(EVERY_PROFILE)}")
    return in_order(named) or EVERY_PROFILE


def _left_out(document: TomlDocument, profiles: tuple[str, ...]) -> tuple[str, ...]:
    optional = [n for n in operations() if may_be_left_out(n) and Statement(profiles).has(n)]
    named = []
    for place in document.items("left_out"):
        named.append(name := document.value(place, str))
        if name not in optional:
            reason = f"{ascii(name)[:60]} is no optional operation of {', '.join(profiles)}"
            raise document.fault(
                place, f"{reason}; the choices are {', '.join(optional) or 'none'}"
            )
    return tuple(name for name in optional if name in named)


def _readings(document: TomlDocument) -> dict[str, str]:
    fixed = {doubt.id for doubt in register()} - QUESTIONS.keys()
    for name in document.value(("readings",), dict, {}):
        if name in fixed:
            reason = "declare it under [precision]" if name == "rounding" else "no case turns on it"
            reason = f"cannot be selected: {reason}; the choices are {', '.join(QUESTIONS)}"
            raise document.fault(("readings", name), reason)
    return {
        question: document.choice(("readings", question), QUESTIONS[question].readings)
        for question in document.keys(("readings",), QUESTIONS)
    }


def _precision(document: TomlDocument) -> Precision:
    found: dict[str, Any] = {}
    for key in document.keys(("precision",), Precision.__struct_fields__):
        place = ("precision", key)
        if key == "amounts":
            found[key] = document.choice(place, ("centavos", "pesos"))
            continue
        found[key] = document.value(place, int)
        if not FEWEST_DECIMALS[key] <= found[key] <= MOST_DECIMALS:
            choices = f"the choices are {FEWEST_DECIMALS[key]} to {MOST_DECIMALS}"
            raise document.fault(place, f"{choices}, and nothing coarser can be declared")
    return Precision(**found)
