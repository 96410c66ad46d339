"""Ways of going wrong that every check of a log shares."""

from typing import Any

from crcc_conformance.suite.misreadings.faults import Fault, Rule, read
from crcc_reference.duties import Duty, Findings
from crcc_reference.law import Law

WITHOUT_HOURS = read(timetable=[])


def overlooks(duty: Duty) -> Fault:
    def fault(rule: Rule, given: Any, law: Law) -> Findings:
        found = [breach for breach in rule(given, law).breaches if breach.duty != duty]
        return Findings(not found, found)

    return fault
