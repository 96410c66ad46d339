"""Failures that look like a system's own conventions, or like a map that misstates them."""

import json
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal
from typing import Any

from crcc_conformance.exam.packs.answers import Answers, signed
from crcc_conformance.exam.packs.mapping import TableMap
from crcc_conformance.exam.packs.questions import Fault, Question
from crcc_conformance.verdict.report import Failure
from crcc_reference.fields import NUMERIC_KINDS, Field
from crcc_reference.registry import operations
from crcc_steps.judge import Difference

_CODES_SHOWN = 5
_ROUNDING = Decimal("1e-4")
"""How far, in proportion, a sum of rounded terms may be off. It decides hints, and no verdict."""


class Habits:
    def __init__(
        self, answers: Answers, questions: Mapping[str, Question], failures: Mapping[str, Failure]
    ) -> None:
        self._answers = answers
        wrong, opposite = Counter[str](), Counter[str]()
        self._opposite_in: dict[str, list[str]] = {}
        for id, failure in failures.items():
            for table, ours, theirs in self._figures(questions[id], failure):
                is_opposite = _is_opposite(ours, theirs)
                wrong[table] += is_opposite or not _is_near(ours, theirs)
                if is_opposite:
                    opposite[table] += 1
                    self._opposite_in.setdefault(id, []).append(table)
        # A map turns a whole table in every session, so it is no remedy beside right figures.
        self._turned = {
            table: _remedy(answers.maps[table])
            for table in answers.tables
            if opposite[table] > 1
            and opposite[table] > 10 * (answers.signed_figures(table) - wrong[table])
        }

    def sign(self, question: Question) -> Fault | None:
        """Names every table that the same change to the map would mend."""
        for table in self._opposite_in.get(question.case.id, ()):
            if remedy := self._turned.get(table):
                alike = (f"[{name}]" for name, its in self._turned.items() if its == remedy)
                return Fault(remedy, text=", ".join(alike))
        return None

    def other(self, question: Question, differences: Sequence[Difference]) -> Fault | None:
        if len(differences) == len(self._opposite_in.get(question.case.id, ())) > 1:
            return Fault("opposite")
        rows = [each for each in differences if each.path.endswith("]")]
        if not rows or not all(d.path.endswith("]") or _is_rounded(d) for d in differences):
            return None
        lines = [
            line
            for field in operations()[question.case.operation].output_fields
            if field.row
            for line in _codes(field, rows, self._answers.maps[question.table_of(field.name)])
        ]
        text = "; ".join(list(dict.fromkeys(lines))[:_CODES_SHOWN])
        return Fault("codes", text=text) if lines else None

    def _figures(
        self, question: Question, failure: Failure
    ) -> Iterator[tuple[str, Decimal, Decimal]]:
        """Each figure that differs and that a map could turn: its table, ours and theirs."""
        yield from ((question.table, Decimal(a), Decimal(b)) for a, b in question.unlike if b)
        for each in () if question.unlike else failure.differences:
            table = question.table_of(each.path.partition("[")[0])
            columns = signed(self._answers.tables[table])
            if each.off_by and each.received and each.path.rpartition(".")[2] in columns:
                yield table, Decimal(each.expected), Decimal(each.received)
            elif each.kind == "extra" and isinstance(row := each.received, dict):
                yield from ((table, Decimal(0), Decimal(row[c])) for c in columns if row.get(c))


def _remedy(own: TableMap) -> str:
    if own.sign_column:
        return "sign_words"
    return "sign_mapped" if own.sign == "reversed" else "sign"


def _is_near(ours: Decimal, theirs: Decimal) -> bool:
    return abs(ours - theirs) < max(Decimal(1), abs(ours) * _ROUNDING)


def _is_rounded(difference: Difference) -> bool:
    figures = difference.expected, difference.received
    return bool(difference.off_by) and _is_near(*map(Decimal, figures))


def _is_opposite(ours: Decimal, theirs: Decimal) -> bool:
    return ours * theirs < 0 and _is_near(ours, -theirs)


def _codes(table: Field, differences: Sequence[Difference], own: TableMap) -> list[str]:
    """Each row that is missing is there under another name, with figures of the same size."""
    figures = [column.name for column in table.columns if column.kind in NUMERIC_KINDS]

    def sizes(row: dict[str, Any]) -> list[Decimal]:
        return [abs(Decimal(row[name] or 0)) for name in figures]

    rows = [each for each in differences if each.path.startswith(f"{table.name}[")]
    missing = sorted((d.expected for d in rows if d.kind == "missing"), key=sizes)
    extra = sorted((d.received for d in rows if d.kind == "extra"), key=sizes)
    pairs = list(zip(missing, extra, strict=False))
    if not figures or len(missing) != len(extra):
        return []
    if not all(all(map(_is_near, sizes(ours), sizes(theirs))) for ours, theirs in pairs):
        return []
    names = {
        (column.name, theirs[column.name]): ours[column.name]
        for ours, theirs in pairs
        for column in table.columns
        if column.key and column.kind == "text" and theirs[column.name] != ours[column.name]
    }
    if not all(ours and theirs for (_, theirs), ours in names.items()):
        return []
    # A name that the map itself gave is mended at the system's code for it.
    saved = {(name, to): code for name, codes in own.codes.items() for code, to in codes.items()}
    return [
        f"codes.{name}.{toml(saved.get((name, theirs), theirs))} = {toml(ours)}"
        for (name, theirs), ours in names.items()
    ]


def toml(value: str | int) -> str:
    return json.dumps(value, ensure_ascii=False)
