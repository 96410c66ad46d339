"""Catalogued misreadings, each behind a stateful system, against a pack.

The test takes a sample. For all of them under twenty seeds, which takes some minutes:

    PYTHONPATH=tests/helpers python tests/conformance/exam/packs/test_misreadings.py 20
"""

import shutil
import sys
import tempfile
from collections import Counter
from contextlib import redirect_stdout
from pathlib import Path

import pytest

from back_offices import Derivatives, example, reference, run_ledger, sessions, simulate
from crcc_conformance.exam.packs.manifest import Manifest
from crcc_conformance.exam.packs.reading import segment_of
from crcc_conformance.exam.packs.source import Submission, examination_of
from crcc_conformance.suite.market import MARKETS
from crcc_conformance.suite.market.tables import layout
from crcc_conformance.suite.misreadings import catalogue
from crcc_conformance.suite.scope import Scope
from crcc_conformance.support.errors import InputError
from crcc_conformance.verdict.judgement import judge_examination
from crcc_reference.figures import published_figures

# Operations whose results reach a table, though no table is judged by them.
BEHIND = {
    "derivatives": {"option_premium", "cash_netting"},
    "equities": {"delay_exemption", "delay_charge_days"},
}
CANNOT_SHOW = {
    # No table has the figure, or the kind of input.
    *("contributions-total-is-fund", "published-size-is-fund", "spot-total-is-last"),
    *("exempt-any-obligation", "exempt-spot-only", "exempt-both-ttv-legs", "exempt-repo"),
    *("exempt-first-asset", "exempt-similar-ticker", "delay-future-deliveries"),
    # The sessions are of mid-2026.
    *("repo-wage-of-2026", "july-holiday-too-early", "sunday-holidays-moved"),
    *("maundy-thursday-open", "easter-monday-closed", "christmas-eve-closed"),
    *("federal-monday-open", "stock-exchange-for-federal-reserve"),
}
OTHER_DATES = {
    *("easter-feasts-unmoved", "movable-holidays-unmoved", "holidays-of-2026-only"),
    *("dates-of-2026-every-year", "federal-holidays-in-colombia"),
}
NOT_IN = {
    "derivatives": CANNOT_SHOW | OTHER_DATES,
    "equities": CANNOT_SHOW,
    "fx": CANNOT_SHOW | OTHER_DATES | {"july-holiday-missing", "july-holiday-unmoved"},
}
OTHER_ENDINGS = {
    # A member is paid once a session, so this gives the files of `daily-payment-date=same-day`.
    "premium-same-day": "differs",
    **dict.fromkeys(("repo-haircut-percent", "ttv-haircut-percent"), "refused"),
}


class Piecemeal(Derivatives):
    """Settles with the small operations, so that their misreadings reach its tables."""

    def settle(self, day, tables):
        flows, cash = [], super().settle(day, tables)
        invests = {
            row["clearing_member"]: row["invests_collateral"] for row in self.master["members"]
        }
        accounts = {row["account"]: dict(row) for row in self.master["accounts"]}
        for row in accounts.values():
            choice = row.pop("invests_collateral")
            invests[row["account"]] = invests[row["clearing_member"]] if choice is None else choice
        for key in {**self.held, **self.traded}:
            contract = self.contracts[key[1]]
            if contract["daily_settled"]:
                flows.append({"account": key[0], "amount": self.adjust(key)["amount"]})
            for trade in self.traded.get(key, ()) if contract["kind"] == "option" else ():
                terms = {"trade_date": day, "multiplier": contract["multiplier"], **trade}
                premium = self.call("option_premium", **terms)
                flows.append({"account": key[0], "amount": premium["amount"]})
                cash["payment_date"] = premium["payment_date"]
        for row in tables["collateral"]:
            if row["concept"] != "remuneration" or invests[row["account"]]:
                flows.append({"account": row["account"], "amount": row["amount"]})
        netted = self.call("cash_netting", accounts=list(accounts.values()), flows=flows)
        return cash | {"holders": netted["holders"]}


class Hoarding(example("ledger", "fx").ForeignExchange):
    """Keeps settled trades, and leaves it to the netting to pass them over."""

    def close(self, day, tables):
        kept = self.trades + tables["trades"]
        answers = super().close(day, tables)
        self.trades = kept
        return answers


class Hindsighted(example("ledger", "equities").Equities):
    """Goes back over a delay's charges once it is cured, by the operations on a whole delay."""

    def close(self, day, tables):
        before, answers = dict(self.open), super().close(day, tables)
        self.filed = [*getattr(self, "filed", []), answers["penalties"]]
        for code, each in before.items():
            if code not in self.open and each.days and each.due < day:
                span = self.call("delay_charge_days", settlement_date=each.due, cure_date=day)
                charges = self.call("spot_delay_penalty", days=each.days)["charges"]
                own = [row for rows in self.filed for row in rows if row["instruction"] == code]
                for row, charge in zip(own, charges, strict=False):
                    row["payment_date"] = charge["payment_date"]
                own[-1]["date"] = span["last_charged_date"]
                if span["days"] < len(own):
                    own[0]["amount"] = 0
        return answers


def system_for(segment, misreading):
    if segment == "derivatives":
        return Derivatives if "daily_settlement" in misreading.operations else Piecemeal
    return Hoarding if segment == "fx" else Hindsighted


def shown_by(segment):
    names = {table.operation for table in layout(segment).answers if not table.optional}
    names |= BEHIND.get(segment, set())
    return [m for m in catalogue() if names & set(m.operations) and m.id not in NOT_IN[segment]]


def ending(pack, call, system):
    """`refused` is exit 2: a figure that no table can hold, such as a haircut of 1,992 %."""
    with tempfile.TemporaryDirectory() as name:
        answers = run_ledger(pack, Path(name), call, system)
        for log in answers.glob("*/log.csv"):
            log.unlink()
        submission = Submission(pack, Manifest(segment_of(pack)), answers)
        try:
            examination = examination_of(submission, Scope(), published_figures(), None, "", str)
        except InputError:
            return "refused"
    account = judge_examination(examination).account
    return "breach" if account.breaches else "differs" if account.grounds else "passes"


@pytest.mark.parametrize(
    ("segment", "system"), [("derivatives", Piecemeal), ("equities", Hindsighted), ("fx", Hoarding)]
)
def test_without_a_misreading_each_system_passes(segment, system, answered):
    assert ending(answered(segment)[0], reference(), system) == "passes"


@pytest.mark.slow
@pytest.mark.parametrize("segment", MARKETS)
def test_a_sample_of_misreadings_are_caught(segment, tmp_path):
    pack = simulate(tmp_path / "pack", segment, "--seed", 1)
    shown, rare = shown_by(segment), {"cash-equal-flows-once", "fx-average-rate", *OTHER_ENDINGS}
    for each in [*shown[::16], *(each for each in shown if each.id in rare)]:
        found = ending(pack, reference((), each), system_for(segment, each))
        assert found == OTHER_ENDINGS.get(each.id, "breach"), each.id


def test_a_late_member_awaits_another_asset_even_where_chance_gives_none(tmp_path):
    [each] = [each for each in catalogue() if each.id == "exempt-any-asset"]
    pack = simulate(tmp_path / "pack", "equities", "--seed", 8)
    assert ending(pack, reference((), each), Hindsighted) == "breach"


def opening(pack, count):
    """The pack's first sessions. No later session can undo a breach in them."""
    folder = pack.with_name(f"first-{count}")
    for name in ("master", *sessions(pack)[:count]):
        shutil.copytree(pack / name, folder / name)
    return folder


def trial(segment, seeds):
    endings = {each: Counter() for each in shown_by(segment)}
    needed = dict.fromkeys(endings, 0)
    for done, seed in enumerate(seeds):
        with tempfile.TemporaryDirectory() as name:
            with redirect_stdout(None):
                pack = simulate(Path(name, "pack"), segment, "--seed", seed)
            packs = [*(opening(pack, count) for count in (1, 2, 4, 6)), pack]
            for system in {system_for(segment, each) for each in endings}:
                for part in packs[-1:] if done else packs:
                    assert ending(part, reference(), system) == "passes"
            for each, counts in endings.items():
                # From as many sessions as the first seed needed, to spare the shorter tries.
                for place in range(needed[each], len(packs)):
                    found = ending(packs[place], reference((), each), system_for(segment, each))
                    if found == OTHER_ENDINGS.get(each.id, "breach"):
                        break
                counts[found] += 1
                needed[each] = needed[each] if done else place
        others = {each.id: dict(c) for each, c in endings.items() if set(c) != {"breach"}}
        caught = f"{len(endings) - len(others)} of {len(endings)} always breaches"
        print(f"{segment}, {done + 1} seeds: {caught}; {others}", flush=True)


if __name__ == "__main__":
    for name in sys.argv[2:] or MARKETS:
        trial(name, range(int(sys.argv[1])))
