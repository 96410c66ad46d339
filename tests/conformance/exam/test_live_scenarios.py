"""A live run's written cases are the ones that pytest-bdd reads."""

import pytest

from crcc_conformance.exam.candidates.target import Target
from crcc_conformance.exam.live.source import LiveRun
from crcc_conformance.suite.cases import cases_in
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_reference.figures import published_figures


def test_there_is_no_verdict_if_pytest_bdd_reads_other_facts():
    scope, figures = Scope(operations=("ttv_haircut",), generated=0), published_figures()
    cases = cases_in(scope, figures)
    told = {cases[-1].id: {"total_fluctuation": "0.987"}}
    live = LiveRun(Target(), scope, figures, cases, "", scenarios=lambda: told)
    with pytest.raises(InputError, match=cases[-1].id), live.examination():
        pass
