// Articles 6.5.3.2 and 6.5.3.3: net pesos and dollars.
import { sum } from "../lib/rational.mjs";
import { show } from "../lib/working.mjs";

/** Who buys dollars receives them and pays pesos. */
export function fxNetting(input, { round, calendars }) {
  const valueDate = input.date("value_date");
  if (!calendars.both_currencies.isBusinessDay(valueDate)) {
    input.refuse("value_date", "must be a business day in both currencies");
  }
  const due = new Map();
  for (const trade of input.rows("trades")) {
    const name = trade.text("clearing_member");
    const terms = { side: trade.side(), dollars: trade.size("amount"), rate: trade.positive("rate") };
    if (trade.date("value_date") !== valueDate) continue;
    if (!due.has(name)) due.set(name, []);
    due.get(name).push(terms);
  }
  return { members: [...due].map(([name, trades]) => balance(name, trades, round)) };
}

function balance(name, trades, round) {
  function pesos({ dollars, rate }) {
    show("trade_pesos", { MO: dollars, TO: rate, of: [name] });
    return dollars.times(rate);
  }
  // A system rounds what a member receives or pays, with its sign.
  const totals = (figure, signOfPurchase) => [1, -1].map((side) => sum(trades
    .filter((trade) => trade.side === side)
    .map((trade) => round.term(figure(trade).times(side * signOfPurchase)))));
  const [spent, earned] = totals(pesos, -1);
  const [bought, sold] = totals(({ dollars }) => dollars, 1);
  show("net_pesos", { SV: earned, SC: spent.negated(), of: [name] });
  show("net_dollars", { MCO: bought, MVO: sold.negated(), of: [name] });
  return { clearing_member: name, pesos: earned.plus(spent), dollars: bought.plus(sold) };
}
