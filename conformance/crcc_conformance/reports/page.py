"""report.html: one file with no script and nothing to fetch."""

from crcc_conformance.reports import values
from crcc_conformance.reports.failures import groups, shrunk
from crcc_conformance.reports.overview import Overview
from crcc_reference.articles import articles
from crcc_reference.questions import register
from crcc_reference.readings import QUESTIONS
from crcc_reference.registry import operations

_ILLUSTRATED = 8


def render_page(overview: Overview) -> str:
    import jinja2

    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("crcc_conformance.reports"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    report, say = overview.report, overview.say
    return environment.get_template("report.html").render(
        overview=overview,
        report=report,
        say=say,
        groups=groups(report, say, illustrated=_ILLUSTRATED),
        shrunk=shrunk(report, say),
        values=values,
        operations=operations(),
        questions=QUESTIONS,
        articles=articles(),
        doubts={doubt.id: doubt for doubt in register()},
    )
