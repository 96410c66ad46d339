"""A report or a comparison as one page, with no script and nothing to fetch."""

from typing import TYPE_CHECKING

from crcc_conformance.reports import values
from crcc_conformance.reports.failures import groups, shrunk
from crcc_conformance.reports.matrix import Matrix
from crcc_conformance.reports.overview import Overview
from crcc_conformance.verdict.report import CaseResult
from crcc_reference.articles import articles
from crcc_reference.questions import register
from crcc_reference.registry import operations

if TYPE_CHECKING:
    import jinja2

_ILLUSTRATED = 8


def render_page(overview: Overview) -> str:
    report, say = overview.report, overview.say
    return _template("report.html").render(
        overview=overview,
        report=report,
        say=say,
        groups=groups(report, say, illustrated=_ILLUSTRATED),
        shrunk=shrunk(report, say),
        values=values,
        operations=operations(),
        articles=articles(),
        doubts={doubt.id: doubt for doubt in register()},
    )


def render_matrix(matrix: Matrix) -> str:
    def title(case: CaseResult) -> str:
        return matrix.say.title(case.id, case.origin) if case.origin else ""

    return _template("matrix.html").render(matrix=matrix, say=matrix.say, title=title)


def _template(name: str) -> "jinja2.Template":
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("crcc_conformance.reports"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    return environment.get_template(name)
