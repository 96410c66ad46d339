// Article 2.4.2.2: the daily adjustment of futures.
import { ZERO, sum } from "../lib/rational.mjs";
import { show } from "../lib/working.mjs";

export const signedQuantity = (trade) => trade.side() * trade.integer("quantity", 1);

/** 2.4.2.2: (PLt − P) × m × Q, where P is the trade's price or the previous settlement price. */
export function adjustment(contract, price, quantity, formula = "trade_adjustment") {
  const [close, multiplier] = [contract.size("settlement_price"), contract.positive("multiplier")];
  show(formula, { PLt: close, PLt_1: price, PNt: price, m: multiplier, Q: quantity });
  return close.minus(price).times(multiplier).times(quantity);
}

export function carriedAdjustment(contract, quantity) {
  if (quantity === 0) return ZERO;
  return adjustment(contract, contract.size("previous_settlement_price"), quantity, "position_adjustment");
}

/** The prices that a contract may leave out are checked even when nothing needs them. */
export function checkContract(contract) {
  contract.positive("multiplier");
  for (const price of ["settlement_price", "previous_settlement_price"]) {
    if (contract.has(price)) contract.size(price);
  }
  return contract;
}

export function futuresAdjustment(input, { round }) {
  checkContract(input);
  const open = input.integer("open_position");
  const trades = input.rows("trades");
  const terms = [
    carriedAdjustment(input, open),
    ...trades.map((trade) => adjustment(input, trade.size("price"), signedQuantity(trade))),
  ];
  return {
    amount: sum(terms.map(round.term)),
    closing_position: sum(trades.map(signedQuantity)).plus(open).toInteger(),
  };
}
