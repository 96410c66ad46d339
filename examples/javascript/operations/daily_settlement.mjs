// Articles 2.4.2.1 to 2.4.2.3: the daily settlement of futures and options.
import { formatDate } from "../lib/dates.mjs";
import { net } from "../lib/net.mjs";
import { ZERO } from "../lib/rational.mjs";
import { adjustment, carriedAdjustment, checkContract, signedQuantity } from "./futures.mjs";
import { HOLDER, readHolder } from "./netting.mjs";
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

export function dailySettlement(input, { round, calendars }) {
  const members = input.table("members", "clearing_member", (member) => ({
    invests: member.flag("invests_collateral"),
    cudAccount: member.text(member.has("payment_agent") ? "payment_agent" : "clearing_member"),
  }));
  const accounts = input.table("accounts", "account", (account) => {
    const member = account.lookUp("clearing_member", members);
    const decides = account.has("invests_collateral");
    return {
      ...readHolder(account),
      invests: decides ? account.flag("invests_collateral") : member.invests,
    };
  });
  const contracts = input.table("contracts", "contract", checkContract);

  const accountOf = (row) => row.lookUp("account", accounts);
  const contractOf = (row) => row.lookUp("contract", contracts);
  const flow = (row, amount) => ({ ...accountOf(row), amount: round.term(amount) });
  const flows = [
    ...input.rows("positions").map((row) => flow(row, positionCash(row, contractOf(row)))),
    ...input.rows("trades").map((row) => flow(row, tradeCash(row, contractOf(row)))),
    ...input.rows("collateral").map((row) => flow(row, collateralCash(row, accountOf(row)))),
  ];

  const holders = net(flows, HOLDER, "amount");
  const indirect = holders.filter((holder) => holder.non_clearing_member !== null);
  return {
    payment_date: formatDate(calendars.colombia.after(input.date("session_date"))),
    holders,
    non_clearing_members: net(indirect, ["clearing_member", "non_clearing_member"], "amount"),
    members: net(holders, ["clearing_member"], "amount").map((row) => ({
      ...row,
      cud_account: members.get(row.clearing_member).cudAccount,
    })),
  };
}
