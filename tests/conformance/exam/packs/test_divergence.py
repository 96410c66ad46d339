from decimal import Decimal

import pytest

from back_offices import example, grade, reference, rewrite, rows, run_ledger, run_sqlite, simulate
from crcc_conformance.suite.misreadings import catalogue

pytestmark = pytest.mark.slow

DAY = "2026-07-15"


def only_divergence(pack, answers):
    status, report = grade(pack, answers)
    assert (status, report["verdict"]) == (1, "does_not_conform")
    [cause] = report["causes"]
    assert len(cause["cases"]) == report["tally"]["failed"]
    return cause["divergence"]


@pytest.fixture
def faulty(answered, tmp_path, monkeypatch):
    """The first divergence of the SQLite system, with one of its steps replaced on some days."""

    def divergence(step, wrong, days=(DAY,)):
        pack, _ = answered("derivatives")
        system = example("sqlite", "backoffice")
        right = getattr(system, step)

        def before(day):
            bent = (lambda *given: wrong(right, *given)) if day in days else right
            monkeypatch.setattr(system, step, bent)

        return only_divergence(pack, run_sqlite(pack, tmp_path / "theirs", before))

    return divergence


def test_a_close_that_is_not_rolled_shows_in_the_next_session(faulty):
    first = faulty("roll_prices", lambda right, database: None)
    assert (first["session"], first["fault"], first["table"]) == (
        "2026-07-16",
        "not_rolled",
        "holders",
    )
    assert (first["subject"], first["accounts"]) == ("Banco Andino / Banco Andino", ["0010"])
    assert any("LiqDif = " in line and "PLt_1" in line for line in first["working"])


def test_a_close_that_is_never_rolled_is_one_cause(faulty):
    days = [f"2026-07-{day:02}" for day in range(32)]
    first = faulty("roll_prices", lambda right, database: None, days)
    assert (first["session"], first["fault"]) == ("2026-07-10", "not_rolled")


def test_a_day_loaded_twice_is_followed_by_every_later_session(faulty):
    def twice(load, database, path):
        for _ in range(1 if path.stem == "prices" else 2):
            load(database, path)

    first = faulty("load", twice)
    assert (first["session"], first["fault"]) == (DAY, "twice")
    assert len(first["following"]) == 2 * 6


def test_a_position_lost_on_a_flip(faulty):
    def lossy(carry, database):
        before = {row[:2]: row[2] for row in database.execute("SELECT * FROM positions")}
        carry(database)
        for *key, quantity in database.execute("SELECT * FROM positions").fetchall():
            if quantity * before.get(tuple(key), 0) < 0:
                database.execute("DELETE FROM positions WHERE account = ? AND contract = ?", key)

    first = faulty("carry_positions", lossy)
    assert (first["session"], first["fault"], first["table"]) == (DAY, "flip", "positions")
    assert "pack/2026-07-16/cash" in first["following"]


def test_a_penalty_that_goes_on_after_the_cure(answered, tmp_path):
    class Forgetful(example("ledger", "equities").Equities):
        def is_live(self, each):
            return bool(each.days and not each.is_bought) or super().is_live(each)

        def follow(self, code, each):
            if each.pending:
                super().follow(code, each)

        def charge(self, code, each):
            pending = each.pending
            each.pending = pending or each.deliveries[-1]["quantity"]
            super().charge(code, each)
            each.pending = pending

    pack, _ = answered("equities")
    first = only_divergence(pack, run_ledger(pack, tmp_path / "theirs", system=Forgetful))
    # The earliest cure is of a delivery due on 7 July, three sessions later.
    assert (first["session"], first["fault"]) == ("2026-07-10", "after_cure")


def test_foreign_exchange_trades_loaded_twice(answered, tmp_path):
    class Repeating(example("ledger", "fx").ForeignExchange):
        def close(self, day, tables):
            self.trades += tables["trades"] * (day == "2026-06-23")
            return super().close(day, tables)

    pack, _ = answered("fx")
    first = only_divergence(pack, run_ledger(pack, tmp_path / "theirs", system=Repeating))
    assert (first["session"], first["fault"]) == ("2026-06-23", "twice")


def test_an_independent_error_is_not_counted_under_the_first(answered):
    pack, answers = answered("derivatives")
    for day, table, column in ((DAY, "positions", "quantity"), ("2026-07-22", "holders", "amount")):
        rewrite(answers / day / f"{table}.csv", lambda r, c=column: [r[0] | {c: 7777}, *r[1:]])
    causes = grade(pack, answers)[1]["causes"]
    assert [cause["divergence"]["session"] for cause in causes] == [DAY, "2026-07-22"]
    assert causes[1]["en"].startswith("Another divergence: session 2026-07-22, holders")


@pytest.mark.parametrize(
    ("profile", "file"),
    [
        ("derivatives", f"{DAY}/positions.csv"),
        ("derivatives", f"{DAY}/members.csv"),
        ("equities", f"{DAY}/delays.csv"),
        ("equities", f"{DAY}/penalties.csv"),
        ("equities", "2026-07-06/repo_haircuts.csv"),
        ("fx", "2026-06-23/calendar.csv"),
        ("fx", "2026-06-23/obligations.csv"),
    ],
)
@pytest.mark.parametrize("change", ["repeated", "dropped", "unknown"])
def test_a_row_too_many_or_too_few_fails_in_its_session(profile, file, change, answered):
    pack, answers = answered(profile)
    first, *rest = rows(answers / file)
    key = next(iter(first))
    unknown = first | {key: "false" if key == "is_business_day" else "ZZ"}
    more = {"repeated": [first, first], "dropped": [], "unknown": [first, unknown]}[change]
    rewrite(answers / file, lambda rows: [*more, *rest])
    for log in answers.glob("*/log.csv"):
        log.unlink()
    status, report = grade(pack, answers)
    assert (status, report["verdict"]) == (1, "does_not_conform")
    assert report["causes"][0]["divergence"]["session"] == file[:10]
    # A scenario would state this session's rows as the whole answer.
    junit = answers.with_name(f"{answers.name}-reports") / "junit.xml"
    assert "Scenario: " not in junit.read_text("utf-8")


def test_rows_that_disagree_on_the_payment_date_fail(answered):
    pack, answers = answered("derivatives")
    rewrite(
        answers / DAY / "members.csv", lambda r: [*r[:-1], r[-1] | {"payment_date": "2026-07-17"}]
    )
    assert only_divergence(pack, answers)["session"] == DAY


@pytest.mark.parametrize(
    ("profile", "day", "event", "duty"),
    [
        ("derivatives", DAY, "settlement_reported", "report"),
        ("equities", "2026-07-08", "penalty_paid_out", "penalty_handover"),
        ("equities", "2026-07-08", "cash_returned", "cash_return"),
        ("equities", "2026-07-16", "given_up", "give_up"),
        ("fx", "2026-06-23", "delay_managed", "delay_management"),
    ],
)
def test_a_duty_left_out_of_the_log_is_a_breach(profile, day, event, duty, answered, capsys):
    pack, answers = answered(profile)
    rewrite(answers / day / "log.csv", lambda rows: [r for r in rows if r["event"] != event])
    assert only_divergence(pack, answers)["session"] == day
    assert f": {duty}." in capsys.readouterr().out


def test_a_report_holds_only_the_rows_behind_a_failure(tmp_path):
    pack = simulate(tmp_path / "pack", "derivatives", "--sessions", 1, "--trades", 2000)
    answers = run_sqlite(pack, tmp_path / "answers")
    path = answers / "2026-07-09/holders.csv"
    rewrite(path, lambda r: [r[0] | {"amount": Decimal(r[0]["amount"]) + 50_000}, *r[1:]])
    [failure] = [case["failure"] for case in grade(pack, answers)[1]["cases"] if case["failure"]]
    assert {row["account"] for row in failure["input"]["trades"]} == {"0010"}
    assert len(failure["expected"]["holders"]) == len(failure["reply"]["output"]["holders"]) == 1
    assert failure["differences"][0]["cell"] == f"{path}, row 2, column D (amount)"


@pytest.mark.parametrize(
    ("profile", "id"),
    [
        ("derivatives", "july-holiday-missing"),
        ("derivatives", "every-future-daily"),
        ("equities", "spot-no-cap"),
        ("equities", "size-ignores-minimums"),
        ("fx", "fx-forgives-cents"),
    ],
)
def test_a_catalogued_misreading_is_caught_and_named(profile, id, answered, tmp_path):
    [misreading] = [each for each in catalogue() if each.id == id]
    pack, _ = answered(profile)
    status, report = grade(pack, run_ledger(pack, tmp_path / "theirs", reference((), misreading)))
    assert (status, report["verdict"]) == (1, "does_not_conform")
    assert report["causes"][0]["en"].startswith("First divergence: session 2026-0")
    assert misreading.en[1:-1] in report["causes"][0]["en"]
