"""The operations: each a typed rule, with its articles and the questions that bear on it."""

import inspect
import pkgutil
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import Any, TypeVar, get_type_hints

from crcc_reference import rules
from crcc_reference.fields import Field, fields_of
from crcc_reference.formula import Formula
from crcc_reference.law import Law
from crcc_reference.refusal import Refusal
from crcc_reference.validation import validate
from crcc_reference.values import Record
from crcc_reference.wire import decode, encode

Rule = TypeVar("Rule", bound=Callable[[Any, Law], Record])


@dataclass(frozen=True, eq=False)
class Operation:
    name: str
    summary: str
    articles: tuple[str, ...]
    """The first is the one that a failure of a generated case is charged to."""
    questions: tuple[str, ...]
    example: Mapping[str, Any]
    input: type[Record]
    output: type[Record]
    rule: Callable[[Any, Law], Record]

    @property
    def input_fields(self) -> tuple[Field, ...]:
        return fields_of(self.input)

    @property
    def output_fields(self) -> tuple[Field, ...]:
        return fields_of(self.output)

    def evaluate(self, given: Record, law: Law) -> Record:
        """Typed input to typed, exact output."""
        validate(given)
        return self.rule(given, law)

    def call(self, given: Any, law: Law) -> dict[str, Any]:
        """JSON input to JSON output."""
        return encode(self.evaluate(decode(self.input, given), law))


_registered: dict[str, Operation] = {}


def operation(
    *,
    articles: Sequence[str],
    example: Mapping[str, Any],
    questions: Sequence[str] = (),
) -> Callable[[Rule], Rule]:
    def register(rule: Rule) -> Rule:
        given, _law, result = get_type_hints(rule).values()
        _registered[rule.__name__] = Operation(
            name=rule.__name__,
            summary=inspect.getdoc(rule) or "",
            articles=tuple(articles),
            questions=tuple(questions),
            example=example,
            input=given,
            output=result,
            rule=rule,
        )
        return rule

    return register


def article_order(number: str) -> tuple[int, ...]:
    """Sorts 4.5.3.8 before 4.5.3.13, and the calendar after every article."""
    return tuple(int(part) if part.isdigit() else 999 for part in number.split("."))


def _rule_modules() -> list[Any]:
    names = [module.name for module in pkgutil.iter_modules(rules.__path__)]
    return [import_module(f"{rules.__name__}.{name}") for name in names]


@cache
def operations() -> Mapping[str, Operation]:
    """Every operation by name, in the order of the articles."""
    _rule_modules()
    return dict(sorted(_registered.items(), key=lambda item: article_order(item[1].articles[0])))


def find_operation(name: str) -> Operation:
    if name not in operations():
        known = ", ".join(operations())
        raise Refusal(
            f"no operation {name!r}; the operations are {known}", code="unknown_operation"
        )
    return operations()[name]


@cache
def formulas() -> Mapping[str, Formula]:
    """Every formula, by the name that its rule module gives it, in the order of the articles."""
    found = {
        name: value
        for module in _rule_modules()
        for name, value in vars(module).items()
        if isinstance(value, Formula)
    }
    return dict(sorted(found.items(), key=lambda item: article_order(item[1].article)))
