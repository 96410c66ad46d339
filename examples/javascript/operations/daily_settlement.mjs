// Articles 2.4.2.1 to 2.4.2.3: the daily settlement of futures and options.
import { formatDate } from "../lib/dates.mjs";
import { net } from "../lib/net.mjs";
import { ZERO } from "../lib/rational.mjs";
import { adjustment, carriedAdjustment, checkContract, signedQuantity } from "./futures.mjs";
import { HOLDER, holderReader, readHolder } from "./netting.mjs";
import { premium } from "./options.mjs";

const isOption = (contract) => contract.choice("kind", ["future", "option"]) === "option";
const isAdjustedDaily = (contract) => !isOption(contract) && contract.flag("daily_settled");

function positionCash(position, contract) {
  const quantity = position.integer("quantity");
  return isAdjustedDaily(contract) ? carriedAdjustment(contract, quantity) : ZERO;
}

function tradeCash(trade, contract) {
  const price = trade.size("price");
  const quantity = signedQuantity(trade);
  if (isOption(contract)) return premium(contract, price, quantity);
  return isAdjustedDaily(contract) ? adjustment(contract, price, quantity) : ZERO;
}

/** 2.4.2.1 (3–5): remuneration is due only where investing the collateral was authorised. */
function collateralCash(entry, account) {
  const concept = entry.choice("concept", ["individual", "extraordinary", "remuneration"]);
  const amount = entry.signed("amount");
  return concept === "remuneration" && !account.invests ? ZERO : amount;
}

/** 2.4.2.3 (2): an order for each member, or a single one for each CUD account. */
function orders(balances, members, reading) {
  const amounts = new Map(balances.map((row) => [row.clearing_member, row.amount]));
  const rows = [...members].map(([name, { cudAccount }]) => (
    { clearing_member: name, amount: amounts.get(name) ?? ZERO, cud_account: cudAccount }
  ));
  if (reading === "apart") return rows.filter((row) => amounts.has(row.clearing_member));
  const nets = net(rows, ["cud_account"], "amount");
  return rows.map((row) => {
    const inSameAccount = (other) => other.cud_account === row.cud_account;
    const isShown = reading === "netted" || rows.find(inSameAccount) === row;
    return { ...row, amount: isShown ? nets.find(inSameAccount).amount : ZERO };
  });
}

export function dailySettlement(input, { readings, round, calendars }) {
  const members = input.table("members", "clearing_member", (member) => ({
    invests: member.flag("invests_collateral"),
    cudAccount: member.text(member.has("payment_agent") ? "payment_agent" : "clearing_member"),
  }));
  const readNetted = holderReader(readings);
  const accounts = input.table("accounts", "account", (account) => {
    const member = account.lookUp("clearing_member", members);
    const decides =
      account.has("invests_collateral") && readings["investment-authoriser"] === "either-member";
    return {
      ...readNetted(account),
      authoriser: decides ? readHolder(account).non_clearing_member : null,
      invests: decides ? account.flag("invests_collateral") : member.invests,
    };
  });
  const contracts = input.table("contracts", "contract", checkContract);

  const accountOf = (row) => row.lookUp("account", accounts);
  const contractOf = (row) => row.lookUp("contract", contracts);
  const flow = (row, amount) => ({ ...accountOf(row), amount: round.term(amount) });
  const payee = readings["remuneration-payee"];
  const skipsHolder = (row) => payee !== "holder" && row.text("concept") === "remuneration";
  const collateral = input.rows("collateral");
  const collateralFlow = (row) => flow(row, collateralCash(row, accountOf(row)));
  const flows = [
    ...input.rows("positions").map((row) => flow(row, positionCash(row, contractOf(row)))),
    ...input.rows("trades").map((row) => flow(row, tradeCash(row, contractOf(row)))),
    ...collateral.filter((row) => !skipsHolder(row)).map(collateralFlow),
  ];
  const credits = collateral.filter(skipsHolder).map(collateralFlow).map((credit) => (
    { ...credit, non_clearing_member: payee === "authorising-member" ? credit.authoriser : null }
  ));

  const holders = net(flows, HOLDER, "amount");
  const balances = [...holders, ...credits];
  const indirect = balances.filter((balance) => balance.non_clearing_member !== null);
  const wait = readings["daily-payment-date"] === "next-day" ? 1 : 0;
  return {
    payment_date: formatDate(calendars.colombia.after(input.date("session_date"), wait)),
    holders,
    non_clearing_members: net(indirect, ["clearing_member", "non_clearing_member"], "amount"),
    members: orders(net(balances, ["clearing_member"], "amount"), members, readings["shared-payment-agent"]),
  };
}
