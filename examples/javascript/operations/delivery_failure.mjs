// Articles 2.4.4.33 and 2.4.4.34: cash settlement (LDIE) for the buyer who was not delivered to.
import { ZERO, max, min } from "../lib/rational.mjs";
import { show } from "../lib/working.mjs";

function purchasedValue(input, expiryPrice) {
  const quantity = input.integer("purchased_quantity", 0);
  if (quantity === 0 && !input.has("purchase_price")) return ZERO;
  show("purchased_value", { Qa: quantity, Pa: input.size("purchase_price"), PLv: expiryPrice });
  return min(input.size("purchase_price"), expiryPrice).times(quantity);
}

export function deliveryFailureSettlement(input, { readings, round }) {
  const expiryPrice = input.size("expiry_price");
  const prices = { "reference-price": input.size("reference_price"), "expiry-price": expiryPrice };
  const gap = expiryPrice.minus(prices[readings["reference-price"]]);
  const difference = readings["adjustment-floor"] === "floor" ? max(gap, ZERO) : gap;
  const undelivered = input.integer("undelivered_quantity", 0);
  const adjustment = round.term(difference.times(undelivered));
  show("value_at_expiry", { Qn: undelivered, PLv: expiryPrice });
  show("value_at_reference", { Qn: undelivered, Pr: prices[readings["reference-price"]] });
  show(readings["adjustment-floor"] === "floor" ? "floored_adjustment" : "price_adjustment");

  const collateralValue = expiryPrice.times(input.integer("collateral_quantity", 0));
  show("collateral_value", { Qg: input.integer("collateral_quantity", 0), PLv: expiryPrice });
  const purchased = purchasedValue(input, expiryPrice);
  const deliveredValue = collateralValue.plus(purchased);
  const refund = round.term(input.size("payment_value").minus(deliveredValue));
  show("cash_refund", { VG: input.size("payment_value"), Va: purchased });
  show("failure_settlement");

  return { price_adjustment: adjustment, cash_refund: refund, amount: adjustment.plus(refund) };
}
