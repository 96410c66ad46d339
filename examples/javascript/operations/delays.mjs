// Articles 4.6.1.3 and 4.6.1.5: the procedures that follow a late delivery.
import { HOUR_MS, formatDate, formatTime } from "../lib/dates.mjs";

// Business days from the settlement date to the deadline.
const SPOT_DAYS = { "from-next-day": 4, inclusive: 3 };
const OMNIBUS_DAYS = 5;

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
  const days = SPOT_DAYS[readings["deadline-count"]];
  const deadline = colombia.after(input.date("settlement_date"), days);
  const state = delayState(input, deadline, "buy_in");
  const buyInDate = state.status === "buy_in" ? formatDate(colombia.after(deadline)) : null;
  return { ...state, buy_in_date: buyInDate };
}

export function omnibusDelay(input, { calendars: { colombia } }) {
  const deadline = colombia.after(input.date("settlement_date"), OMNIBUS_DAYS);
  return {
    ...delayState(input, deadline, "cash_settlement"),
    paid_to: input.flag("member_in_delay") ? "clearing_house" : "third_parties",
  };
}

export function delayExemption(input) {
  const obligation = input.choice("obligation", OBLIGATIONS);
  const awaited = input.values("awaited_assets", "text").includes(input.text("asset"));
  return { exempt: awaited && EXEMPT_OBLIGATIONS.includes(obligation) };
}

export function cashDelay(input) {
  const deadline = input.time("stage_end") + HOUR_MS;
  return {
    deadline: formatTime(deadline),
    within_grace: input.has("paid_at") && input.time("paid_at") <= deadline,
  };
}
