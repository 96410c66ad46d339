"""A small derivatives back office on SQLite. Each command is a process; the state is in the file.

backoffice.py DATABASE setup MASTER_FOLDER
backoffice.py DATABASE close SESSION_FOLDER OUTPUT_FOLDER
"""

import csv
import io
import sqlite3
import sys
from contextlib import closing
from datetime import date, timedelta
from decimal import Decimal
from pathlib import Path

PLACES = 4
MONEY = {"amount", "price", "settlement_price", "previous_settlement_price"}
WHOLE = {"quantity", "multiplier"}
FLAGS = {"invests_collateral", "daily_settled"}
# Colombia's holidays in the second half of 2026.
HOLIDAYS = {"07-13", "07-20", "08-07", "08-17", "10-12", "11-02", "11-16", "12-08", "12-25"}


def load(database: sqlite3.Connection, path: Path) -> None:
    """A clean CSV file, or a Spanish Excel's, into the table of its name."""
    content = path.read_bytes()
    is_spanish = b";" in content.partition(b"\n")[0]
    is_windows = is_spanish and not content.startswith(b"\xef\xbb\xbf")
    text = io.StringIO(content.decode("cp1252" if is_windows else "utf-8-sig"), newline="")
    header, *rows = csv.reader(text, delimiter=";" if is_spanish else ",")
    columns = [row[1] for row in database.execute(f"PRAGMA table_info({path.stem})")]
    database.executemany(
        f"INSERT INTO {path.stem} VALUES ({', '.join('?' * len(columns))})",
        ([stored(name, row[header.index(name)]) for name in columns] for row in rows),
    )


def stored(column: str, text: str) -> str | int | None:
    if not text:
        return None
    if column in MONEY:
        return int(Decimal(text.replace(",", ".")).scaleb(PLACES))
    if column in FLAGS:
        return text.lower() in ("true", "verdadero")
    return int(text) if column in WHOLE else text


def save(path: Path, rows: sqlite3.Cursor) -> None:
    header = [column[0] for column in rows.description]
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(header)
        for row in rows:
            cells = zip(header, row, strict=True)
            writer.writerow(Decimal(v).scaleb(-PLACES) if k in MONEY else v for k, v in cells)


def next_business_day(day: date) -> date:
    day += timedelta(days=1)
    return next_business_day(day) if day.weekday() > 4 or f"{day:%m-%d}" in HOLIDAYS else day


def setup(database: sqlite3.Connection, master: Path) -> None:
    database.executescript(Path(__file__).with_name("schema.sql").read_text("utf-8"))
    for table in ("members", "accounts", "contracts", "positions"):
        load(database, master / f"{table}.csv")


def close(database: sqlite3.Connection, session: Path, output: Path) -> None:
    # The key refuses a session that was closed before.
    database.execute("INSERT INTO closed_sessions VALUES (?)", [session.name])
    for table in ("prices", "trades", "collateral"):
        load(database, session / f"{table}.csv")
    output.mkdir(parents=True, exist_ok=True)
    report(database, output, next_business_day(date.fromisoformat(session.name)))
    carry_positions(database)
    save(output / "positions.csv", database.execute("SELECT * FROM positions WHERE quantity"))
    roll_prices(database)
    for table in ("prices", "trades", "collateral"):
        database.execute(f"DELETE FROM {table}")


def report(database: sqlite3.Connection, output: Path, payment_date: date) -> None:
    queries = {
        "holders": "SELECT * FROM holder_results",
        "non_clearing_members": "SELECT * FROM non_clearing_results",
        "members": "SELECT *, :day AS payment_date FROM member_results",
        # Article 2.4.2.3: the member is told that evening, and its account moves the next day.
        "log": """
            SELECT max(day) || 'T19:00:00' AS at, 'settlement_reported' AS event,
                clearing_member AS subject, NULL AS counterparty, 0 AS amount
            FROM members, closed_sessions GROUP BY clearing_member
            UNION ALL
            SELECT :day || 'T08:30:00', iif(amount < 0, 'debit_ordered', 'credit_ordered'),
                clearing_member, cud_account, abs(amount)
            FROM member_results WHERE amount
        """,
    }
    for name, query in queries.items():
        save(output / f"{name}.csv", database.execute(query, {"day": str(payment_date)}))


def carry_positions(database: sqlite3.Connection) -> None:
    database.execute("""
        INSERT INTO positions
        SELECT account, contract, sum(bought) FROM signed_trades GROUP BY account, contract
        ON CONFLICT (account, contract) DO UPDATE SET quantity = quantity + excluded.quantity
    """)


def roll_prices(database: sqlite3.Connection) -> None:
    database.execute("""
        UPDATE contracts SET previous_settlement_price =
            (SELECT settlement_price FROM prices WHERE prices.contract = contracts.contract)
    """)


def main(file: str, command: str, *folders: str) -> None:
    with closing(sqlite3.connect(file)) as database, database:
        database.execute("PRAGMA foreign_keys = ON")
        {"setup": setup, "close": close}[command](database, *map(Path, folders))


if __name__ == "__main__":
    if (sys.argv[2:3], len(sys.argv)) not in ((["setup"], 4), (["close"], 5)):
        sys.exit(__doc__)
    main(*sys.argv[1:])
