-- Money and prices are whole ten-thousandths of a peso, so that SQLite never uses a float.

CREATE TABLE members (
    clearing_member TEXT PRIMARY KEY,
    payment_agent TEXT,
    invests_collateral INTEGER NOT NULL
);
CREATE TABLE accounts (
    account TEXT PRIMARY KEY,
    holder TEXT NOT NULL,
    clearing_member TEXT NOT NULL REFERENCES members,
    non_clearing_member TEXT,
    invests_collateral INTEGER
);
CREATE TABLE contracts (
    contract TEXT PRIMARY KEY,
    kind TEXT NOT NULL,
    multiplier INTEGER NOT NULL,
    daily_settled INTEGER NOT NULL,
    previous_settlement_price INTEGER
);
CREATE TABLE positions (
    account TEXT REFERENCES accounts,
    contract TEXT REFERENCES contracts,
    quantity INTEGER NOT NULL,
    PRIMARY KEY (account, contract)
);
CREATE TABLE closed_sessions (day TEXT PRIMARY KEY);

-- These three hold one session, and are emptied when it closes.
CREATE TABLE prices (
    contract TEXT PRIMARY KEY REFERENCES contracts,
    settlement_price INTEGER NOT NULL
);
CREATE TABLE trades (
    account TEXT NOT NULL REFERENCES accounts,
    contract TEXT NOT NULL REFERENCES contracts,
    side TEXT NOT NULL,
    quantity INTEGER NOT NULL,
    price INTEGER NOT NULL
);
CREATE TABLE collateral (
    account TEXT NOT NULL REFERENCES accounts,
    concept TEXT NOT NULL,
    amount INTEGER NOT NULL
);

CREATE VIEW signed_trades AS
SELECT *, CASE side WHEN 'buy' THEN quantity ELSE -quantity END AS bought FROM trades;

-- Article 2.4.2.1: what each account receives, or pays if it is negative.
CREATE VIEW flows AS
SELECT account, (settlement_price - previous_settlement_price) * multiplier * quantity AS amount
FROM positions JOIN contracts USING (contract) JOIN prices USING (contract)
WHERE kind = 'future' AND daily_settled
UNION ALL
SELECT account, (settlement_price - price) * multiplier * bought
FROM signed_trades JOIN contracts USING (contract) JOIN prices USING (contract)
WHERE kind = 'future' AND daily_settled
UNION ALL
SELECT account, -price * multiplier * bought
FROM signed_trades JOIN contracts USING (contract)
WHERE kind = 'option'
UNION ALL
SELECT account, amount
FROM collateral JOIN accounts AS a USING (account) JOIN members AS m USING (clearing_member)
WHERE concept <> 'remuneration' OR coalesce(a.invests_collateral, m.invests_collateral);

-- Article 2.4.1.1: first each holder, then each member's whole structure.
CREATE VIEW holder_results AS
SELECT clearing_member, non_clearing_member, holder, sum(amount) AS amount
FROM flows JOIN accounts USING (account)
GROUP BY clearing_member, non_clearing_member, holder;

CREATE VIEW non_clearing_results AS
SELECT clearing_member, non_clearing_member, sum(amount) AS amount
FROM holder_results
WHERE non_clearing_member IS NOT NULL
GROUP BY clearing_member, non_clearing_member;

CREATE VIEW member_results AS
SELECT clearing_member, coalesce(sum(amount), 0) AS amount,
    coalesce(payment_agent, clearing_member) AS cud_account
FROM members LEFT JOIN holder_results USING (clearing_member)
GROUP BY clearing_member;
