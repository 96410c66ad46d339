"""What a pack asks: cases of the suite's own operations, with replies from the answer files."""

import re
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from datetime import date
from decimal import Decimal
from typing import Any, TypeAlias

from crcc_conformance.exam.packs.answers import Answers, Sheet
from crcc_conformance.exam.packs.questions import Fault, Given, Question
from crcc_conformance.suite.cases import PACK_PREFIX
from crcc_conformance.suite.market.pack import Pack
from crcc_reference.fields import Field
from crcc_reference.figures import Figures
from crcc_reference.law import Law
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations
from crcc_reference.values import Record
from crcc_reference.wire import decode
from crcc_steps.case import Case, digest
from crcc_steps.expect import Reference
from crcc_steps.expectation import Expected
from crcc_steps.judge import row_label
from crcc_steps.reply import Reply

Row: TypeAlias = tuple[Sheet, int, dict[str, Any]]
"""A row of answers, and where it stands."""


class Paper:
    """The questions on one pack."""

    def __init__(self, pack: Pack, answers: Answers, figures: Figures, tolerance: Decimal) -> None:
        self.pack, self.answers, self.law = pack, answers, Law({}, figures)
        self._tolerance = tolerance
        self.questions: dict[str, Question] = {}
        self.unexamined: set[str] = set()
        """The tables that were called for, and that no session has."""

    def ask(
        self,
        day: date,
        table: str,
        subject: str,
        given: Record | Given,
        reply: Reply | dict[str, Any],
        *,
        operation: str = "",
        unasked: Iterable[str] = (),
        depends_on: Iterable[str] = (),
        name: str = "",
        article: str = "",
    ) -> Question:
        """`depends_on` are the questions of law that decide the input itself."""
        rule = operations()[operation or self.answers.tables[table].operation]
        source = given if callable(given) else lambda _: given
        questions = [q for q in QUESTIONS if q in rule.questions or q in depends_on]
        expected = Expected(questions, Reference(rule, source, self.law.figures, self._tolerance))
        code = subject if re.fullmatch(r"[\w-]{0,40}", subject, re.ASCII) else digest(subject)
        case_id = f"{PACK_PREFIX}{day}/{'-'.join(filter(None, (name or table, code)))}"
        case = Case(
            case_id, article or rule.articles[0], rule.name, {}, expected, unasked=tuple(unasked)
        )
        reply = reply if isinstance(reply, Reply) else Reply("output", reply)
        question = Question(day, table, subject, case, reply, thread=subject or table)
        self.questions[case_id] = question
        return question

    def wants(self, table: str, day: date) -> bool:
        """Whether to ask for a table that a session calls for. If only it lacks one, that fails."""
        if table not in self.answers.tables:
            return False
        if table not in self.answers.given:
            self.unexamined.add(table)
        elif self.answers.sheet(table, day) is None:
            message = f"{self.answers.expected_path(table, day)} is missing"
            self.reject(day, table, "", message, "missing")
        return self.answers.sheet(table, day) is not None

    def reject(self, day: date, table: str, subject: str, message: str, fault: str) -> None:
        """An answer that no input could make right."""
        rule = operations()[self.answers.tables[table].operation]
        example = decode(rule.input, rule.example)
        reply = Reply("error", message=message)
        question = self.ask(day, table, subject, example, reply, name=f"{table}-{fault}")
        question.fault = lambda law: Fault(fault)

    def not_offered(self, table: str, operation: str) -> None:
        rule, day = operations()[operation], min(self.pack.sessions)
        example, reply = decode(rule.input, rule.example), Reply("not_offered")
        self.ask(day, table, "", example, reply, operation=operation, name=operation)

    def rows(self, table: str, day: date) -> list[Row]:
        sheet = self.answers.sheet(table, day)
        return [(sheet, n, row) for n, row in enumerate(sheet.rows())] if sheet else []

    def ask_each(
        self,
        day: date,
        table: str,
        given: Mapping[str, Record | Given],
        *,
        ignored: Collection[str] = (),
    ) -> list[Question]:
        """For a table with a row for each subject, or with a single row, whose subject is ''."""
        spec = self.answers.tables.get(table)
        if spec is None or ((given or not spec.occasional) and not self.wants(table, day)):
            return []
        rows: dict[str, Row] = {}
        for sheet, index, row in self.rows(table, day):
            subject = "".join(row.pop(key) for key in spec.keys)
            if subject in rows or not (subject in given or subject in ignored):
                why = "is repeated" if subject in rows else "is not called for in this session"
                message = f"{sheet.place(index)}: {subject or 'the row'} {why}"
                self.reject(day, table, subject, message, "stray")
            rows.setdefault(subject, (sheet, index, row))
        asked = []
        for subject, input in given.items():
            asked.append(
                self.ask(day, table, subject, input, rows[subject][2] if subject in rows else {})
            )
            asked[-1].locate = self._cell(table, day, rows.get(subject))
        return asked

    def _cell(self, table: str, day: date, row: Row | None) -> Callable[[str], str]:
        return lambda path: row[0].place(row[1], path) if row else self.source(table, day)

    def source(self, table: str, day: date) -> str:
        sheet = self.answers.sheet(table, day)
        return sheet.place() if sheet else str(self.answers.expected_path(table, day))

    def ask_tables(
        self, day: date, name: str, given: Record | Given, tables: Mapping[str, str]
    ) -> Question | None:
        """For an operation whose output is tables: `tables` gives the answer table of each."""
        found = {out: table for out, table in tables.items() if self.wants(table, day)}
        if not found:
            return None
        first = next(iter(found.values()))
        outputs = operations()[self.answers.tables[first].operation].output_fields
        rows = {out: self.rows(table, day) for out, table in found.items()}
        reply = {out: [row for *_, row in own] for out, own in rows.items()}
        unasked = [field.name for field in outputs if field.name not in found]
        question = self.ask(day, first, "", given, reply, unasked=unasked, name=name)
        sources = {out: self.source(table, day) for out, table in found.items()}
        question.locate = locator(outputs, rows, sources)
        question.tables = found
        return question


def locator(
    outputs: Sequence[Field], rows: Mapping[str, Sequence[Row]], sources: Mapping[str, str]
) -> Callable[[str], str]:
    """Where a difference's path stands in the files. A row that is missing has just its file."""

    def locate(path: str) -> str:
        for table in (field for field in outputs if field.name in rows):
            if path.partition("[")[0] == table.name:
                keys = [column.name for column in table.columns if column.key]
                label, _, column = path.rpartition("]")
                for sheet, index, row in reversed(rows[table.name]):
                    if row_label(table, tuple(row[key] for key in keys)) == f"{label}]":
                        return sheet.place(index, column.removeprefix("."))
                return sources[table.name]
        return ""

    return locate
