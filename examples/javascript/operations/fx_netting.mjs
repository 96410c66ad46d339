// Articles 6.5.3.2 and 6.5.3.3: net pesos and dollars.
import { ZERO } from "../lib/rational.mjs";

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
