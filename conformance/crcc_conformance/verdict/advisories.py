"""What a candidate does with nonsense. It is asked after the verdict, and cannot change it."""

from collections.abc import Iterator

from crcc_conformance.suite.nonsense import nonsense_inputs
from crcc_conformance.verdict.examination import Ask
from crcc_conformance.verdict.report import Advisory, Report

_BREAKDOWNS = 3
"""Each may cost a whole timeout."""


def advisories(report: Report, ask: Ask) -> Iterator[Advisory]:
    examined = {result.operation for result in report.cases} & set(report.candidate.operations)
    breakdowns = 0
    for nonsense in nonsense_inputs():
        if nonsense.operation in examined and breakdowns < _BREAKDOWNS:
            reply = ask(nonsense.operation, nonsense.input)
            breakdowns += reply.kind == "breakdown"
            yield Advisory(nonsense.operation, nonsense.reason, nonsense.input, reply)
