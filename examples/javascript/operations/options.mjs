// Article 2.4.2.1 (2): the premium of an option.
import { formatDate } from "../lib/dates.mjs";
import { show } from "../lib/working.mjs";
import { signedQuantity } from "./futures.mjs";

/** The buyer pays. */
export function premium(contract, price, quantity) {
  show("premium", { PNt: price, m: contract.positive("multiplier"), Q: quantity });
  return price.times(contract.positive("multiplier")).times(-quantity);
}

export function optionPremium(input, { round, calendars }) {
  return {
    amount: round.term(premium(input, input.size("price"), signedQuantity(input))),
    payment_date: formatDate(calendars.colombia.after(input.date("trade_date"))),
  };
}
