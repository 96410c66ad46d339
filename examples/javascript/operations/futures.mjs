// Article 2.4.2.2: the daily adjustment of futures.
import { ZERO, sum } from "../lib/rational.mjs";

export const signedQuantity = (trade) => trade.side() * trade.integer("quantity", 1);

/** 2.4.2.2: (PLt − P) × m × Q, where P is the trade's price or the previous settlement price. */
export function adjustment(contract, price, quantity) {
  const change = contract.size("settlement_price").minus(price);
  return change.times(contract.positive("multiplier")).times(quantity);
}

export function carriedAdjustment(contract, quantity) {
  if (quantity === 0) return ZERO;
  return adjustment(contract, contract.size("previous_settlement_price"), quantity);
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
