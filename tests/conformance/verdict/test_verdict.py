"""From replies to a verdict: readings, scope and known failures."""

import sys
from decimal import Decimal

import pytest

from crcc_conformance.suite.cases import all_written, cases_in, within
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.verdict.conclusion import conclude
from crcc_conformance.verdict.examination import Examination
from crcc_conformance.verdict.known import Known, read_known, write_known
from crcc_conformance.verdict.report import Identity
from crcc_reference import calculate
from crcc_reference.figures import published_figures
from crcc_reference.readings import QUESTIONS
from crcc_reference.refusal import Refusal
from crcc_reference.registry import operations
from crcc_steps.case import CENTAVO
from crcc_steps.reply import Reply

HAIRCUTS = Scope(operations=("repo_haircut", "ttv_haircut"), generated=5)
WRONG = Reply("output", {"haircut": "7"})


def following(case, readings=None):
    try:
        return Reply("output", calculate(case.operation, case.input, readings=readings))
    except Refusal as refusal:
        return Reply("refusal", message=str(refusal))


def report(scope, answer=following, **more):
    cases = cases_in(scope, published_figures())
    replies = {case.id: reply for case in cases if (reply := answer(case))}
    identity = Identity("test", "1", (), "test")
    return conclude(Examination(identity, scope, published_figures(), cases, replies, "", **more))


def scope_of(question, **more):
    names = tuple(name for name, each in operations().items() if question in each.questions)
    return Scope(operations=names, generated=0, **more)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("question", "reading"),
    [(name, r) for name, q in QUESTIONS.items() if len(q.undeclared) > 1 for r in q.undeclared],
)
def test_each_open_reading_is_told_from_the_others(question, reading):
    def answer(case):
        return following(case, {question: reading})

    free = report(scope_of(question), answer)
    assert free.exit_status == 0
    assert (question, reading, "shown") in [
        (each.question, each.reading, each.basis) for each in free.readings
    ]
    for pinned in QUESTIONS[question].undeclared:
        status = report(scope_of(question, pinned={question: pinned}), answer).exit_status
        assert status == (0 if pinned == reading else 1)


def test_one_reading_must_hold_across_operations():
    def answer(case):
        return following(case, {"year-end": "open" if case.operation == "buy_in" else "closed"})

    mixed = report(scope_of("year-end"), answer)
    assert mixed.verdict == "does_not_conform"
    assert {case.operation for case in mixed.cases if case.failure} == {"buy_in"}


def without(operation):
    return lambda case: Reply("not_offered") if case.operation == operation else following(case)


def test_a_terminal_is_not_left_blank_while_the_cases_are_prepared(capsys, monkeypatch):
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    cases_in(HAIRCUTS, published_figures())
    assert "Preparing the cases" in capsys.readouterr().err


def test_no_reading_is_named_for_an_operation_that_is_not_offered():
    scope = Scope(operations=("option_premium", "repo_haircut"), generated=0)
    assert "haircut-order" in {each.question for each in report(scope).readings}
    partial = report(scope, without("repo_haircut"))
    assert "haircut-order" not in {each.question for each in partial.readings}


def test_only_the_ibr_may_be_left_out():
    scope = Scope(articles=("4.6.1.2",), generated=0)
    assert report(scope, without("ibr_overnight")).exit_status == 0
    assert report(scope, without("delay_charge_days")).exit_status == 1
    with pytest.raises(InputError, match="nothing was judged"):
        report(Scope(operations=("ibr_overnight",), generated=0), without("ibr_overnight"))


def test_a_case_without_an_answer_is_never_a_pass():
    unfinished = report(HAIRCUTS, lambda case: case.origin and following(case))
    assert (unfinished.verdict, unfinished.exit_status) == ("incomplete", 1)


@pytest.mark.parametrize(
    ("scope", "narrowings"),
    [
        (Scope(seed=9, generated=500, pinned={"year-end": "open"}), []),
        (Scope(articles=("2",)), ["articles"]),
        (Scope(generated=99), ["generated"]),
        (Scope(cases_file="cases.jsonl"), ["replay"]),
        (Scope(tolerance=Decimal(1)), ["tolerance"]),
        (Scope(pinned={"haircut-order": "swapped"}), ["reading"]),
    ],
)
def test_what_narrows_a_run(scope, narrowings):
    assert scope.narrowings() == narrowings


def test_an_article_prefix_ends_at_a_point():
    assert Scope(articles=("4.5",)).has_article("4.5.3.13")
    assert not Scope(articles=("4.5.3.1",)).has_article("4.5.3.13")


@pytest.mark.parametrize(
    ("scope", "words"),
    [
        (Scope(articles=("2.4.2.2", "9.9")), "9.9: no such article"),
        (Scope(articles=("4.5.3.9",)), "no case to run"),
        (Scope(operations=("haircut",)), "no operation 'haircut'"),
        (Scope(articles=("6",), operations=("buy_in",)), "none of its cases"),
        (Scope(articles=("6",), operations=("buy_in", "fx_netting")), "buy_in: none of its cases"),
    ],
)
def test_a_name_that_selects_nothing_is_an_error(scope, words):
    with pytest.raises(InputError, match=words):
        within(scope, all_written(CENTAVO))


def wrong_repo(case):
    return WRONG if case.operation == "repo_haircut" else following(case)


@pytest.fixture
def known_file(tmp_path):
    path = tmp_path / "known.txt"
    write_known(path, report(HAIRCUTS, wrong_repo), Known(path, {}))
    return path


def test_known_failures_open_the_gate_without_conformance(known_file):
    gated = report(HAIRCUTS, wrong_repo, known=read_known(known_file))
    assert (gated.verdict, gated.exit_status) == ("passes_with_known_failures", 0)
    assert report(HAIRCUTS, lambda case: WRONG, known=read_known(known_file)).exit_status == 1


def test_a_listed_case_that_passes_fails_the_gate(known_file):
    mended = report(HAIRCUTS, known=read_known(known_file))
    assert (mended.verdict, mended.exit_status) == ("known_failures_outdated", 1)


@pytest.mark.parametrize(
    "case_id", ["2.4.2.2/futures_adjustment/0", "generated/repo_haircut/0", "generated/nothing/0"]
)
def test_a_listed_case_that_is_gone_fails_the_gate(known_file, case_id):
    known_file.write_text(f"{known_file.read_text()}{case_id}\n")
    outdated = report(HAIRCUTS, wrong_repo, known=read_known(known_file))
    assert (outdated.exit_status, outdated.known_failures.gone) == (1, (case_id,))


@pytest.mark.parametrize(
    "scope",
    [Scope(operations=("ttv_haircut",)), Scope(operations=("repo_haircut",), generated=0)],
)
def test_a_listed_case_outside_the_scope_is_neither_gone_nor_lost(known_file, scope):
    known_file.write_text(known_file.read_text().rstrip() + "  # ticket 12\n")
    before = read_known(known_file)
    narrower = report(scope, wrong_repo, known=before)
    write_known(known_file, narrower, before)
    assert narrower.exit_status == 0
    assert read_known(known_file).comments == before.comments


def test_a_file_of_version_1_is_read(tmp_path):
    path = tmp_path / "known.txt"
    path.write_bytes(
        b"\xef\xbb\xbfversion = 1\r\nseed = 7\r\ngenerated = 20\r\n\r\na/b/c # why\r\n"
    )
    assert read_known(path) == Known(path, {"a/b/c": "why"}, seed=7, generated=20)


@pytest.mark.parametrize(
    ("text", "words"),
    [("version = 2\n{}", "version 2"), ("version = 1\n\nfutures\n", "line 3: 'futures'")],
)
def test_a_file_that_cannot_be_read_is_refused(tmp_path, text, words):
    (tmp_path / "known.txt").write_text(text)
    with pytest.raises(InputError, match=words):
        read_known(tmp_path / "known.txt")
