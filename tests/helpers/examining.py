"""A system in this process, put through the verdict without a transport."""

import sys

from crcc_conformance.suite.cases import cases_in
from crcc_conformance.suite.scope import Scope
from crcc_conformance.verdict.conclusion import conclude
from crcc_conformance.verdict.declaration import declared
from crcc_conformance.verdict.examination import Examination
from crcc_conformance.verdict.report import Identity
from crcc_reference.figures import published_figures
from crcc_reference.refusal import Refusal
from crcc_steps.reply import Reply
from places import ROOT

sys.path.append(str(ROOT / "tests/candidates"))
from differing import System, late_fee

__all__ = ["System", "examined", "late_fee"]


def reply_of(system, case):
    if case.operation not in system.operations:
        return Reply("not_offered")
    try:
        return Reply("output", system.call(case.operation, case.input))
    except Refusal as refusal:
        return Reply("refusal", message=str(refusal))
    except ArithmeticError as error:
        return Reply("error", message=str(error))


def examined(
    system, *names, statement=None, review=None, profiles=(), generated=0, cases=None, **more
):
    """The report on these operations, or on all."""
    scope = Scope(operations=names, generated=generated, **more)
    scope = declared(scope, statement, profiles, review)
    cases = cases or cases_in(scope, published_figures())
    replies = {case.id: reply_of(system, case) for case in cases}
    identity = Identity(system.name, system.version, tuple(system.operations), "test")
    return conclude(Examination(identity, scope, published_figures(), cases, replies, ""))
