// Articles 4.6.1.3 and 4.6.1.5: the procedures that follow a late delivery.
import { HOUR_MS, formatDate, formatTime } from "../lib/dates.mjs";

// Business days from the settlement date to the deadline.
const SPOT_DAYS = { "from-next-day": 4, inclusive: 3 };
const OMNIBUS_DAYS = 5;
// How many of those days are withheld, where less than the maximum is granted.
const SPOT_DAYS_WITHHELD = { "whole-term": 0, "three-days": 1, "two-days": 2, "one-day": 3 };
const OMNIBUS_DAYS_WITHHELD = {
  "whole-term": 0, "four-days": 1, "three-days": 2, "two-days": 3, "one-day": 4,
};

const OBLIGATIONS = ["spot", "ttv_return", "ttv_initial", "repo"];
const EXEMPT_OBLIGATIONS = ["spot", "ttv_return"];

/** The state at the end of `as_of`. `expired` is the status once the deadline has run out. */
function delayState(input, deadline, expired) {
  const asOf = input.date("as_of");
  if (asOf < input.date("settlement_date")) input.refuse("as_of", "is before settlement_date");

  let pending = input.integer("quantity", 1);
  let neverDelivered = pending;
  for (const delivery of input.rows("deliveries")) {
    const [day, quantity] = [delivery.date("date"), delivery.integer("quantity", 0)];
    if (day > deadline) delivery.refuse("date", `is after the deadline, ${formatDate(deadline)}`);
    if (quantity > neverDelivered) delivery.refuse("quantity", "is more than what is owed");
    neverDelivered -= quantity;
    if (day <= asOf) pending -= quantity;
  }

  const unsettled = asOf < deadline ? "late" : expired;
  return {
    status: pending === 0 ? "settled" : unsettled,
    pending_quantity: pending,
    deadline: formatDate(deadline),
  };
}

export function spotDelayStatus(input, { readings, calendars: { colombia } }) {
  const days = SPOT_DAYS[readings["deadline-count"]] - SPOT_DAYS_WITHHELD[readings["maximum-term"]];
  const deadline = colombia.after(input.date("settlement_date"), days);
  const state = delayState(input, deadline, "buy_in");
  const wait = readings["buy-in-day"] === "after-deadline" ? 1 : 2;
  const buyInDate = state.status === "buy_in" ? formatDate(colombia.after(deadline, wait)) : null;
  return { ...state, buy_in_date: buyInDate };
}

export function omnibusDelay(input, { readings, calendars: { colombia } }) {
  const days = OMNIBUS_DAYS - OMNIBUS_DAYS_WITHHELD[readings["omnibus-maximum-term"]];
  const deadline = colombia.after(input.date("settlement_date"), days);
  return {
    ...delayState(input, deadline, "cash_settlement"),
    paid_to: input.flag("member_in_delay") ? "clearing_house" : "third_parties",
  };
}

export function delayExemption(input, { readings }) {
  const obligation = input.choice("obligation", OBLIGATIONS);
  const [assets, owed] = [input.values("awaited_assets", "text"), input.text("asset")];
  const anyWillDo = obligation === "ttv_return" && readings["exemption-same-asset"] === "spot-only";
  const awaited = assets.some((asset) => anyWillDo || asset === owed);
  return { exempt: awaited && EXEMPT_OBLIGATIONS.includes(obligation) };
}

export function cashDelay(input) {
  const deadline = input.time("stage_end") + HOUR_MS;
  return {
    deadline: formatTime(deadline),
    within_grace: input.has("paid_at") && input.time("paid_at") <= deadline,
  };
}
