import shutil
from decimal import Decimal

import pytest

from back_offices import grade, rewrite, rows, sessions
from crcc_conformance.tables.writers import workbook_bytes

pytestmark = pytest.mark.slow

MAP = """
version = 1

[codes.clearing_member]
T045 = "Banco Andino"

[holders]
file = "TITULARES_{YYYY}{MM}{DD}.TXT"
columns = { clearing_member = 2, non_clearing_member = 3, holder = 4, amount = 5 }
sign = "reversed"

[non_clearing_members]
file = "todo.xlsx"
sheet = "MNL"
session = "Día"

[members]
file = "{DD}-{MM}-{YY}/giros.csv"
columns = { clearing_member = "ML", amount = "VALOR", cud_account = "CUD", payment_date = "PAGO" }
sign_column = "NATURALEZA"
negative = ["D"]
positive = ["C"]
"""


def save(path, lines):
    path.parent.mkdir(parents=True, exist_ok=True)
    text = "".join(";".join(map(str, line)) + "\r\n" for line in lines)
    path.write_bytes(text.encode("cp1252"))


def comma(amount):
    return f"{amount:.2f}".replace(".", ",")


@pytest.fixture
def mapped(answered, tmp_path):
    """Right answers, as a system with habits of its own writes them."""
    pack, answers = answered("derivatives")
    own, sheet = tmp_path / "own", [["Día", "clearing_member", "non_clearing_member", "amount"]]
    for day in sessions(pack):
        plain = day.replace("-", "")
        lines = [
            [plain, member.replace("Banco Andino", "T045"), *names, comma(-Decimal(amount))]
            for member, *names, amount in map(dict.values, rows(answers / day / "holders.csv"))
        ]
        save(own / f"TITULARES_{plain}.TXT", lines)
        lines = [["ML", "NATURALEZA", "VALOR", "CUD", "PAGO"]] + [
            [member, "D" if "-" in amount else "C", comma(abs(Decimal(amount))), *rest]
            for member, amount, *rest in map(dict.values, rows(answers / day / "members.csv"))
        ]
        save(own / f"{day[8:]}-07-26/giros.csv", lines)
        sheet += [[day, *r.values()] for r in rows(answers / day / "non_clearing_members.csv")]
        (own / day).mkdir()
        shutil.copy(answers / day / "positions.csv", own / day)
    (own / "todo.xlsx").write_bytes(workbook_bytes({"Otra": [["x"]], "MNL": sheet}))
    (tmp_path / "map.toml").write_text(MAP, "utf-8")
    return pack, own, "--map", tmp_path / "map.toml"


def test_a_map_names_files_columns_codes_and_signs(mapped):
    assert grade(*mapped)[1]["verdict"] == "conforms_as_declared"


def test_a_failure_is_placed_in_the_systems_own_file(mapped):
    path = mapped[1] / "15-07-26/giros.csv"
    path.write_bytes(path.read_bytes().replace(b";D;", b";C;", 1))
    [failure] = [case["failure"] for case in grade(*mapped)[1]["cases"] if case["failure"]]
    assert failure["differences"][0]["cell"].startswith(f"{path}, row ")
    assert failure["differences"][0]["cell"].endswith("column C (VALOR)")


def test_a_session_absent_from_a_file_of_many_fails(mapped):
    (mapped[1] / "todo.xlsx").write_bytes(
        workbook_bytes({"MNL": [["Día", "clearing_member", "non_clearing_member", "amount"]]})
    )
    assert grade(*mapped)[0] == 1


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("version = 1", "", "has no version"),
        ("[holders]", "[holder]", "[holder]: no such table; this pack asks for holders,"),
        ("version = 1", 'version = 1\nsign = "reversed"', "sign goes under the heading of each"),
        ("sign =", "signo =", "unknown field `signo`; a table's keys are file,"),
        ("holder = 4", "titular = 4", "no column 'titular'; choose from amount,"),
        ("holder = 4", 'holder = "T"', "every column by its heading, or every one by its number"),
        ("holder = 4", "holder = 5", "named twice"),
        ("codes.clearing_member", "codes.member", "[codes.member]: no such column"),
        ("TITULARES_", "../", "must lie under the answers' folder"),
        ("{YYYY}", "{AAAA}", "only {YYYY}, {YY}, {MM} and {DD}"),
        ('session = "Día"', "", "file has no {DD}"),
        ('positive = ["C"]', "", "go together"),
        ('["C"]', '["H"]', "column B (NATURALEZA): 'C' is in neither negative nor positive"),
        (MAP[MAP.index("sign_column") :], "", "name it as sign_column in a --map file"),
        ('"VALOR"', '"NETO"', "no column is headed NETO"),
    ],
)
def test_a_wrong_map_is_told_where_and_why(old, new, message, mapped, capsys):
    mapped[3].write_text(MAP.replace(old, new), "utf-8")
    assert grade(*mapped)[0] == 2
    assert message in capsys.readouterr().err


@pytest.mark.parametrize("has_header", [True, False])
def test_the_map_that_a_failed_match_suggests_works(has_header, answered, tmp_path, capsys):
    pack, answers = answered("derivatives")
    headers = {
        "holders": ("CLIENTES", ["LIQ", "MNL", "NOMBRE", "NETO"]),
        "non_clearing_members": ("MNL", ["LIQ", "MNL", "NETO"]),
        "members": ("GIROS", ["LIQ", "NETO", "CTA_CUD", "F_PAGO"]),
        "positions": ("ABIERTAS", ["CTA", "NEMO", "CONTRATOS_ABIERTOS"]),
    }
    for day in sessions(pack):
        for table, (name, header) in headers.items():
            lines = [header] * has_header + [
                r.values() for r in rows(answers / day / f"{table}.csv")
            ]
            save(tmp_path / f"own/{name}{day.replace('-', '')}.txt", lines)
    assert grade(pack, tmp_path / "own")[0] == 2
    (tmp_path / "map.toml").write_text(capsys.readouterr().err.partition("map.toml:\n")[2], "utf-8")
    report = grade(pack, tmp_path / "own", "--map", tmp_path / "map.toml")[1]
    assert report["verdict"] == "conforms_as_declared"


def test_a_table_under_another_name_is_pointed_out(answered, capsys):
    pack, answers = answered("derivatives")
    for path in answers.glob("*/positions.csv"):
        path.rename(path.with_name("posiciones.csv"))
    assert grade(pack, answers)[1]["verdict"] == "passes_in_scope"
    assert '[positions]\nfile = "{YYYY}-{MM}-{DD}/posiciones.csv"' in capsys.readouterr().err


def turn(answers, files, column="amount", figure=lambda value: -value):
    for path in answers.glob(f"{files}.csv"):
        rewrite(path, lambda rows: [r | {column: figure(Decimal(r[column]))} for r in rows])


def reversing(folder, *tables):
    lines = [f'[{table}]\nsign = "reversed"' for table in tables]
    (folder / "map.toml").write_text("\n".join(["version = 1", *lines]), "utf-8")
    return "--map", folder / "map.toml"


@pytest.mark.parametrize(
    ("profile", "table", "columns"),
    [
        ("derivatives", "holders", "amount"),
        ("derivatives:member", "members", "amount"),
        ("derivatives:member", "positions", "quantity"),
        ("equities:member", "penalties", "amount"),
        ("fx:member", "balances", "pesos dollars"),
    ],
)
def test_the_opposite_sign_suggests_a_map_that_works(profile, table, columns, answered, tmp_path):
    pack, answers = answered(profile)
    for column in columns.split():
        turn(answers, f"*/{table}", column)
    [cause] = grade(pack, answers)[1]["causes"]
    assert f'put sign = "reversed" under [{table}].' in cause["en"]
    assert grade(pack, answers, *reversing(tmp_path, table))[0] == 0


def test_the_opposite_sign_is_one_cause_however_it_is_rounded(answered):
    pack, answers = answered("derivatives:member")
    turn(answers, "*/*ers", figure=lambda value: 2 - round(value))
    [cause] = grade(pack, answers)[1]["causes"]
    assert "under [holders], [non_clearing_members], [members]." in cause["en"]
    assert len(cause["cases"]) == 10


def test_a_sign_that_the_map_turned_is_put_down_to_the_map(answered, tmp_path):
    pack, answers = answered("derivatives:member")
    turn(answers, "*/holders")
    status, report = grade(pack, answers, *reversing(tmp_path, "holders", "positions"))
    [cause] = report["causes"]
    assert status == 1
    assert 'remove sign = "reversed" from [positions].' in cause["en"]


def test_swapped_words_of_a_sign_column_are_put_down_to_the_map(mapped):
    swapped = MAP.replace('e = ["D"]\npositive = ["C"]', 'e = ["C"]\npositive = ["D"]')
    mapped[3].write_text(swapped, "utf-8")
    [cause] = grade(*mapped)[1]["causes"]
    assert "negative and positive are swapped in [members]." in cause["en"]


def test_a_wrong_code_of_the_map_is_named_as_the_files_spell_it(mapped):
    mapped[3].write_text(MAP.replace('"Banco Andino"', '"Banco Equis"'), "utf-8")
    [cause] = grade(*mapped)[1]["causes"]
    assert 'codes.clearing_member."T045" = "Banco Andino"' in cause["en"]


@pytest.mark.parametrize(
    ("files", "column", "figure", "fault"),
    [
        ("2026-07-15/holders", "amount", lambda value: -value, "opposite"),
        ("*/positions", "quantity", abs, None),
    ],
)
def test_no_map_is_advised_where_other_signs_are_right(files, column, figure, fault, answered):
    pack, answers = answered("derivatives:member")
    turn(answers, files, column, figure)
    [cause] = grade(pack, answers)[1]["causes"]
    assert cause["divergence"]["fault"] == fault
    assert "map" not in cause["en"]


def test_the_opposite_sign_hides_no_fault_of_state(answered):
    pack, answers = answered("derivatives:member")
    turn(answers, "*/holders")
    turn(answers, "2026-07-2?/positions", "quantity", lambda value: value + 1)
    sign, other = grade(pack, answers)[1]["causes"]
    assert len(sign["cases"]) == 10
    assert (other["divergence"]["session"], other["divergence"]["table"]) == (
        "2026-07-21",
        "positions",
    )


def test_codes_are_told_through_rounding_and_sign(answered):
    pack, answers = answered("derivatives:member")
    turn(answers, "*/holders", figure=lambda value: 2 - round(value))
    for path in answers.glob("*/holders.csv"):
        path.write_text(path.read_text("utf-8").replace("Banco Andino,", "T045,"), "utf-8")
    [cause] = grade(pack, answers)[1]["causes"]
    assert 'codes.clearing_member."T045" = "Banco Andino"' in cause["en"]


def test_codes_of_the_systems_own_suggest_a_map(answered, tmp_path):
    pack, answers = answered("derivatives")
    for path in answers.glob("*/holders.csv"):
        path.write_text(path.read_text("utf-8").replace("Fondo Roble", "C-77"), "utf-8")
    [cause] = grade(pack, answers)[1]["causes"]
    assert 'codes.holder."C-77" = "Fondo Roble"' in cause["en"]


@pytest.mark.parametrize("change", [{"amount": "n/a"}, {"holder": ""}])
def test_a_bad_cell_suggests_no_map(change, answered, capsys):
    pack, answers = answered("derivatives")
    rewrite(answers / "2026-07-09/holders.csv", lambda rows: [rows[0] | change, *rows[1:]])
    assert grade(pack, answers)[0] == 2
    said = capsys.readouterr().err
    assert "holders.csv, row 2, column" in said
    assert "may fit" not in said


def test_a_suggestion_adds_to_the_map_in_use_and_names_only_what_failed(mapped, capsys):
    mapped[3].write_text(MAP.replace('"VALOR"', '"NETO"'), "utf-8")
    assert grade(*mapped)[0] == 2
    lines = capsys.readouterr().err.partition("put them in your map:")[2].splitlines()
    assert [line for line in lines if line.startswith(("[", "version"))] == ["[members]"]
    assert 'columns.amount = "VALOR"' in lines


def test_a_code_is_matched_however_its_accents_and_spaces_were_typed(mapped):
    for path in [*mapped[1].glob("TITULARES*")]:
        path.write_bytes(path.read_bytes().replace(b"T045", "Ñ 45".encode("cp1252")))
    mapped[3].write_text(MAP.replace("T045", '"N\u0303\u00a045"'), "utf-8")
    assert grade(*mapped)[0] == 0
