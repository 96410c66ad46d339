// Article 6.5.3.4: settling spot foreign exchange.
import { sum } from "../lib/rational.mjs";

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
