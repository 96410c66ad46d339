from collections import Counter

import pytest

from back_offices import grade, rows, run_ledger, run_sqlite, sessions, simulate
from crcc_conformance.cli import main
from crcc_conformance.suite.market import MARKETS
from crcc_conformance.suite.market.pack import Order
from crcc_conformance.suite.market.tables import layout
from places import ROOT

PROFILES = [(segment, role) for segment in MARKETS for role in ("clearing-house", "member")]


def contents(folder):
    return {p.relative_to(folder): p.read_bytes() for p in folder.rglob("*") if p.is_file()}


@pytest.mark.parametrize(("segment", "role"), PROFILES)
def test_ten_sessions_hold_every_situation_under_any_seed(segment, role):
    market = MARKETS[segment]
    for seed in range(12):
        pack = market.simulate(Order(segment, role, 10, (1, 20)[seed % 2], seed))
        assert [name for name, held in market.situations(pack).items() if not held] == [], seed


@pytest.mark.slow
def test_the_same_seed_gives_the_same_bytes_in_any_process(crcc_spec, tmp_path, monkeypatch):
    monkeypatch.setenv("PYTHONHASHSEED", "1")
    for segment in MARKETS:
        here, there, other = (tmp_path / f"{segment}-{n}" for n in range(3))
        assert crcc_spec("simulate", there, "--profile", segment, "--seed", 7).returncode == 0
        assert contents(simulate(here, segment, "--seed", 7)) == contents(there)
        assert contents(simulate(other, segment, "--seed", 8)) != contents(there)


def test_every_trade_has_both_sides_and_every_contract_a_price(tmp_path):
    pack = simulate(tmp_path / "pack", "derivatives", "--trades", 30)
    contracts = [row["contract"] for row in rows(pack / "master/contracts.csv")]
    held = Counter()
    for row in rows(pack / "master/positions.csv"):
        held[row["contract"]] += int(row["quantity"])
    assert held and not any(held.values())
    for day in sessions(pack):
        trades = rows(pack / day / "trades.csv")
        bought, sold = (
            Counter((t["contract"], t["quantity"], t["price"]) for t in trades if t["side"] == side)
            for side in ("buy", "sell")
        )
        assert bought == sold
        assert bought.total() == 30
        assert len({tuple(row.values()) for row in trades}) < len(trades)
        assert [row["contract"] for row in rows(pack / day / "prices.csv")] == contracts


def test_a_spanish_pack_is_as_excel_saves_it(tmp_path):
    pack = simulate(tmp_path / "pack", "derivatives", "--lang", "es")
    members = (pack / "master/members.csv").read_bytes()
    assert b"\r\nValores Bol\xedvar;Banco Pagador;FALSO\r\n" in members
    assert b";VERDADERO;3362,40\r\n" in (pack / "master/contracts.csv").read_bytes()


@pytest.mark.parametrize(("segment", "role"), PROFILES)
def test_both_guides_name_every_table_and_column(segment, role, tmp_path):
    pack, tables = (
        simulate(tmp_path / "p", f"{segment}:{role}", "--trades", 1),
        layout(segment, role),
    )
    for name in ("GUIDE.md", "GUIA.md"):
        lines = (pack / name).read_text("utf-8").splitlines()
        assert len(lines) < 60
        for table in (*tables.master, *tables.session, *tables.answers):
            own = [line for line in lines if line.startswith(f"| `{table.name}.csv`")]
            assert any(all(f"`{c.name}`" in line for c in table.columns) for line in own)
        for table in tables.answers:
            assert any(f"`{table.operation}` |" in line for line in lines)


def test_the_guide_leads_to_each_rule_and_says_what_is_colombian(tmp_path):
    text = (simulate(tmp_path / "p", "derivatives", "--trades", 1) / "GUIDE.md").read_text("utf-8")
    assert "| 2.4.2.1, 2.4.2.2, 2.4.2.3, `daily_settlement` |" in text
    for words in ("crcc-spec calc daily_settlement --help", "central bank", "Colombia's holidays"):
        assert words in text


def test_a_member_sees_only_its_own(tmp_path):
    pack = simulate(tmp_path / "d", "derivatives:member")
    assert {row["clearing_member"] for row in rows(pack / "master/accounts.csv")} == {
        "Banco Andino"
    }
    pack = simulate(tmp_path / "e", "equities:member")
    assert not [*pack.glob("*/risks.csv"), *pack.glob("*/stress.csv")]
    for row in (row for path in pack.glob("*/instructions.csv") for row in rows(path)):
        assert "Banco Andino" in (row["clearing_member"], row["affected_member"])


@pytest.fixture
def master(tmp_path):
    folder = tmp_path / "master"
    folder.mkdir()
    for name, text in {
        "Members.CSV": "Miembro Liquidador;Invierte garantías\nT045;Sí\nT046;Sí\n",
        "accounts.csv": "Cuenta;Titular;Miembro Liquidador\n001;Ñu S.A.;T045\n002;Lía;T046\n",
        "contracts.csv": "Contrato;Clase;Multiplicador;Liquidación diaria\nF1;futuro;50000;Sí\n",
    }.items():
        (folder / name).write_bytes(text.encode("cp1252"))
    return folder


def test_a_pack_over_a_vendors_master_says_what_it_cannot_hold(master, tmp_path, capsys):
    pack = simulate(tmp_path / "pack", "derivatives", "--master", master)
    said = capsys.readouterr().out
    assert "does not hold: a holder with several accounts; a non-clearing member; a pay" in said
    assert "options" in said
    assert "flips" not in said
    assert "no contiene: un titular con varias Cuentas" in (pack / "GUIA.md").read_text("utf-8")
    assert {row["account"] for row in rows(pack / "2026-07-10/trades.csv")} == {"001", "002"}
    assert grade(pack, run_sqlite(pack, tmp_path / "answers"))[0] == 0


def test_a_long_list_of_contracts_does_not_crowd_out_its_options(master, tmp_path, capsys):
    futures = "".join(f"F{n},future,1000,true\n" for n in range(300))
    (master / "contracts.csv").write_text(
        f"contract,kind,multiplier,daily_settled\n{futures}N,future,1,false\nO,option,1,false\n"
    )
    pack = simulate(tmp_path / "pack", "derivatives", "--master", master, "--trades", 1)
    [lacking] = [line for line in capsys.readouterr().out.splitlines() if "not hold" in line]
    assert not any(word in lacking for word in ("options", "futures", "flip"))
    traded = {row["contract"] for path in pack.glob("*/trades.csv") for row in rows(path)}
    assert {"F0", "N", "O"} <= traded


def test_a_member_of_a_vendors_master_can_be_chosen(master, tmp_path):
    pack = simulate(tmp_path / "pack", "derivatives:member", "--master", master, "--member", "T046")
    assert {row["account"] for row in rows(pack / "2026-07-10/trades.csv")} == {"002"}


@pytest.mark.parametrize("segment", ["equities", "fx"])
def test_the_smallest_master_of_another_segment_makes_a_pack(segment, tmp_path):
    (tmp_path / "members.csv").write_text("clearing_member,type\nA,general\nB,individual\n")
    (tmp_path / "assets.csv").write_text("asset\nISA\n")
    pack = simulate(tmp_path / "pack", segment, "--master", tmp_path, "--trades", 4)
    assert grade(pack, run_ledger(pack, tmp_path / "answers"))[0] == 0


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--profile", "bonds"], "the segments are derivatives, equities, fx"),
        (["--profile", "fx", "--trades", "1000000"], "with 10 sessions, give 200000 or fewer"),
        (["--profile", "fx", "--member", "A"], "--member goes with --master"),
        (["--profile", "fx", "--master", "nowhere"], "nowhere: cannot be read"),
    ],
)
def test_wrong_usage_writes_nothing(flags, message, tmp_path, capsys):
    assert main(["simulate", str(tmp_path / "pack"), *flags]) == 2
    assert message in capsys.readouterr().err
    assert not (tmp_path / "pack").exists()


def test_only_an_untouched_pack_is_replaced(tmp_path, capsys):
    pack = simulate(simulate(tmp_path / "pack", "fx"), "fx", "--sessions", 2)
    assert sessions(pack) == ["2026-06-18", "2026-06-19"]
    (pack / "master/members.csv").write_text("mine")
    for folder in (pack, tmp_path):
        assert main(["simulate", str(folder), "--profile", "fx"]) == 2
    assert "was edited" in capsys.readouterr().err
    assert (pack / "master/members.csv").read_text() == "mine"


@pytest.mark.parametrize("segment", MARKETS)
def test_a_pack_and_a_map_of_version_1_are_graded(segment, tmp_path):
    stored = ROOT / "tests/stored/packs-v1" / segment
    flags = ["--map", str(stored / "map.toml")] * (stored / "map.toml").exists()
    assert main(["grade", str(stored / "pack"), "--answers", str(stored / "answers"), *flags]) == 0
