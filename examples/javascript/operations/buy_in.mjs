// Article 4.6.1.4: the buy-in.
import { formatDate } from "../lib/dates.mjs";
import { ZERO, max } from "../lib/rational.mjs";
import { show } from "../lib/working.mjs";

/** The earliest settlement that the seller accepts. */
function daysToSettle(input) {
  const negotiated = input.integer("negotiated_days", 0);
  if (input.flag("accepts_t0")) return 0;
  return input.flag("accepts_t1") ? 1 : negotiated;
}

export function buyIn(input, { readings, round, calendars: { colombia } }) {
  const purchaseDate = input.date("purchase_date");
  const quantity = input.integer("pending_quantity", 1);
  const cash = input.size("cash_from_affected");
  if (!input.has("purchase_price")) {
    return {
      outcome: "cash_settlement",
      purchase_quantity: 0,
      settlement_date: null,
      charge_to_late_member: null,
    };
  }
  const cost = input.size("purchase_price").times(quantity);
  const difference = cost.minus(cash);
  const isCredited = readings["buy-in-surplus"] === "credited";
  const charge = isCredited ? difference : max(difference, ZERO);
  show(isCredited ? "buy_in_difference" : "buy_in_charge", { Pc: input.size("purchase_price"), Qp: quantity, EA: cash });
  return {
    outcome: "delivered",
    purchase_quantity: quantity,
    settlement_date: formatDate(colombia.after(purchaseDate, daysToSettle(input))),
    charge_to_late_member: round.term(charge),
  };
}
