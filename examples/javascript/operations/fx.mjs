// Articles 6.5.3.2 to 6.5.3.4: spot foreign exchange.
import { ZERO, sum } from "../lib/rational.mjs";

/** Who buys dollars receives them and pays pesos. */
export function fxNetting(input, { round, calendars }) {
  const valueDate = input.date("value_date");
  if (!calendars.both_currencies.isBusinessDay(valueDate)) {
    input.refuse("value_date", "must be a business day in both currencies");
  }
  const members = new Map();
  for (const trade of input.rows("trades")) {
    const name = trade.text("clearing_member");
    const bought = trade.size("amount").times(trade.side());
    const cost = bought.times(trade.positive("rate"));
    if (trade.date("value_date") !== valueDate) continue;
    const { pesos, dollars } = members.get(name) ?? { pesos: ZERO, dollars: ZERO };
    members.set(name, {
      clearing_member: name,
      pesos: pesos.plus(round.term(cost.negated())),
      dollars: dollars.plus(round.term(bought)),
    });
  }
  return { members: [...members.values()] };
}

const IS_PAID = {
  "single-payment": (owed, payments) => payments.some((payment) => payment.compare(owed) === 0),
  cumulative: (owed, payments) => sum(payments).compare(owed) === 0,
};

export function fxSettlement(input, { readings, round }) {
  const members = input.table("members", "clearing_member", (member) => ({
    COP: { net: member.signed("pesos"), payments: [] },
    USD: { net: member.signed("dollars"), payments: [] },
  }));
  for (const payment of input.rows("payments")) {
    const balances = payment.lookUp("clearing_member", members);
    const { net, payments } = balances[payment.choice("currency", Object.keys(balances))];
    payments.push(payment.size("amount"));
    const paid = sum(payments);
    if (paid.sign > 0 && net.plus(paid).sign > 0) payment.refuse("amount", "overpays what is owed");
  }

  const isPaid = IS_PAID[readings["total-payment"]];
  const [obligations, receivables] = [[], []];
  for (const [name, balances] of members) {
    for (const [currency, { net, payments }] of Object.entries(balances)) {
      const key = { clearing_member: name, currency };
      if (net.sign > 0) receivables.push({ ...key, amount: round.term(net) });
      if (net.sign < 0) {
        const owed = net.negated();
        const status = isPaid(owed, payments) ? "paid" : "late";
        obligations.push({ ...key, amount: round.term(owed), status });
      }
    }
  }
  return { obligations, receivables };
}
