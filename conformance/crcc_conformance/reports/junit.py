"""junit.xml: a test for each case, and one for the verdict, which fails when the command does."""

from collections import defaultdict
from collections.abc import Iterator
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from msgspec.structs import replace

from crcc_conformance.reports.failures import Example, groups
from crcc_conformance.reports.overview import Overview
from crcc_conformance.reports.statement import statement
from crcc_conformance.reports.wording import Wording
from crcc_conformance.support.text import printable
from crcc_conformance.verdict.report import CaseResult

_NAME = "crcc-spec"
_DETAILED = 500
"""Later failures only name their cause: GitLab reads no file over 30 MB."""
_COUNTED = {
    "tests": "testcase",
    "failures": "testcase/failure",
    "errors": "testcase/error",
    "skipped": "testcase/skipped",
}


def render_junit(overview: Overview) -> bytes:
    root = Element("testsuites", name=_NAME)
    root.extend([_run_suite(overview), *_article_suites(overview), *_own_suites(overview)])
    for attribute, path in _COUNTED.items():
        for suite in root:
            suite.set(attribute, str(len(suite.findall(path))))
        # Jenkins' xUnit rejects what its schema lacks: this, and a test's file and line.
        if attribute != "skipped":
            root.set(attribute, str(len(root.findall(f"testsuite/{path}"))))
    indent(root)
    return bytes(tostring(root, encoding="utf-8", xml_declaration=True)) + b"\n"


def _run_suite(overview: Overview) -> Element:
    report, say = overview.report, overview.say
    suite = Element("testsuite", name=_NAME, timestamp=report.finished.removesuffix("Z"))
    properties = SubElement(suite, "properties")
    for label, text in statement(overview):
        SubElement(properties, "property", name=label, value=text)
    # Viewers hide properties, and follow a test from run to run by its name.
    verdict = SubElement(suite, "testcase", classname=_NAME, name=say("fact.verdict"))
    if overview.tone != "good":
        details = [overview.verdict_line, *overview.limits]
        for heading, ids in overview.outdated.items():
            details += [heading, *(f"  {each}" for each in ids)]
        details += [f"| {line}" for line in overview.log]
        tag = "failure" if report.exit_status else "skipped"
        _mark(verdict, "error" if report.verdict == "unreachable" else tag, *details)
    for narrowing in overview.narrowings:
        name = f"{say('heading.limit')}: {narrowing}"
        _mark(SubElement(suite, "testcase", classname=_NAME, name=name), "skipped", narrowing)
    return suite


def _article_suites(overview: Overview) -> list[Element]:
    report, say = overview.report, overview.say
    causes = zip(report.causes, groups(report, say, illustrated=0), strict=True)
    cause_of = {case_id: group for cause, group in causes for case_id in cause.cases}
    tests = defaultdict(list)
    detailed = 0
    for case in report.cases:
        test = _test(case, say)
        tests[case.article].append(test)
        if case.status == "failed" and case.failure:
            group = cause_of[case.id]
            detailed += 1
            if detailed <= _DETAILED:
                lines = Example(case, case.failure, say).told()
                _mark(test, "failure", f"{group.label}: {group.sentence}", *lines)
            else:
                _mark(test, "failure", group.label, say("whole_in_json"))
        elif case.status != "passed":
            _mark(test, "skipped", say(f"status.{case.status}"))
    suites = []
    for each in report.articles:
        suites.append(Element("testsuite", name=say.article(each.article)))
        suites[-1].extend(tests[each.article])
    return suites


def _own_suites(overview: Overview) -> Iterator[Element]:
    """A reviewer's scenarios that no article's suite has: the disputed, and those out of scope."""
    if not (own := overview.own):
        return
    say = overview.say
    details = {each.example.case.id: each.lines() for each in own.disputes}
    suite = Element("testsuite", name=say("own.heading"))
    for each in own.results.cases:
        if each.status in ("disputed", "out_of_scope"):
            suite.append(_test(CaseResult(each.id, each.article, "", each.origin, "not_run"), say))
            tag = "failure" if each.dispute else "skipped"
            _mark(suite[-1], tag, say(f"own.{each.status}"), *details.get(each.id, ()))
    yield from [suite] if len(suite) else ()


def _test(case: CaseResult, say: Wording) -> Element:
    """The id is part of the name, since viewers merge tests that share one."""
    test = Element("testcase", classname=say.article(case.article), name=printable(case.id))
    if origin := case.origin:
        test.set("name", f"{say.title(case.id, replace(origin, round=1))} [{printable(case.id)}]")
    return test


def _mark(test: Element, tag: str, message: str, *details: str) -> None:
    """Some viewers show only the attribute, and others only the text."""
    SubElement(test, tag, message=message).text = "\n".join([message, *details])
