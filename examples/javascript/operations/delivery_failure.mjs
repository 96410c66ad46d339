// Articles 2.4.4.33 and 2.4.4.34: cash settlement (LDIE) for the buyer who was not delivered to.
import { ZERO, max, min } from "../lib/rational.mjs";

function purchasedValue(input, expiryPrice) {
  const quantity = input.integer("purchased_quantity", 0);
  if (quantity === 0 && !input.has("purchase_price")) return ZERO;
  return min(input.size("purchase_price"), expiryPrice).times(quantity);
}

export function deliveryFailureSettlement(input, { readings, round }) {
  const expiryPrice = input.size("expiry_price");
  const prices = { "reference-price": input.size("reference_price"), "expiry-price": expiryPrice };
  const gap = expiryPrice.minus(prices[readings["reference-price"]]);
  const difference = readings["adjustment-floor"] === "floor" ? max(gap, ZERO) : gap;
  const adjustment = round.term(difference.times(input.integer("undelivered_quantity", 0)));

  const collateralValue = expiryPrice.times(input.integer("collateral_quantity", 0));
  const deliveredValue = collateralValue.plus(purchasedValue(input, expiryPrice));
  const refund = round.term(input.size("payment_value").minus(deliveredValue));

  return { price_adjustment: adjustment, cash_refund: refund, amount: adjustment.plus(refund) };
}
