// Articles 2.4.1.1 and 2.4.1.2: netting of cash and of assets.
import { net } from "../lib/net.mjs";
import { Rational } from "../lib/rational.mjs";

// The same holder under two members is two holders: nothing is netted across members.
export const HOLDER = ["clearing_member", "non_clearing_member", "holder"];

export function readHolder(account) {
  return {
    clearing_member: account.text("clearing_member"),
    non_clearing_member: account.has("non_clearing_member")
      ? account.text("non_clearing_member")
      : null,
    holder: account.text("holder"),
  };
}

/** Reads accounts in order. A holder that is joined stays with the non-clearing member first met. */
export function holderReader(readings) {
  if (readings["holder-across-members"] === "apart") return readHolder;
  const met = new Map();
  return (account) => {
    const holder = readHolder(account);
    const id = JSON.stringify([holder.clearing_member, holder.holder]);
    if (!met.has(id)) met.set(id, holder);
    return met.get(id);
  };
}

export function cashNetting(input, { readings, round }) {
  const accounts = input.table("accounts", "account", holderReader(readings));
  const flows = input.rows("flows").map((flow) => ({
    ...flow.lookUp("account", accounts),
    amount: round.term(flow.signed("amount")),
  }));
  const holders = net(flows, HOLDER, "amount");
  return { holders, members: net(holders, ["clearing_member"], "amount") };
}

export function assetNetting(input, { readings }) {
  const accounts = input.table("accounts", "account", holderReader(readings));
  const deliveries = input.rows("deliveries").map((delivery) => ({
    ...delivery.lookUp("account", accounts),
    asset: delivery.text("asset"),
    quantity: Rational.from(delivery.integer("quantity")),
  }));
  const holders = net(deliveries, [...HOLDER, "asset"], "quantity");
  return { holders: holders.map((row) => ({ ...row, quantity: row.quantity.toInteger() })) };
}
