// Articles 4.6.1.1 to 4.6.1.5: the duties that follow a late delivery, from its log.
import { Audit, amountOf, quantityOf, readLog, readTimetable } from "../lib/duties.mjs";
import { max, sum } from "../lib/rational.mjs";

const PENALTY_ARTICLES = { repo: "4.6.1.1", spot: "4.6.1.2" };
const SHORTER_TERMS = { "one-day": 1, "two-days": 2, "three-days": 3, "four-days": 4 };

export function penaltyDuties(input, { readings, calendars: { colombia } }) {
  const obligation = input.choice("obligation", Object.keys(PENALTY_ARTICLES));
  const [log, audit] = [readLog(input), new Audit(PENALTY_ARTICLES[obligation])];
  const isSameDay = obligation === "spot" && readings["penalty-collection"] === "same-day";
  const day = isSameDay ? input.date("delay_date") : colombia.after(input.date("delay_date"));
  const session = readTimetable(input)(isSameDay ? "no session" : "daily_settlement", day);
  const [late, affected] = [input.text("late_member"), input.values("affected_members", "text")];
  const [owed, fee] = [input.size("to_holders"), input.size("to_clearing_house")];
  if (obligation === "spot" && fee.sign) input.refuse("to_clearing_house", "must be 0 in a spot delay");

  const inTime = (kind) => amountOf(log(late, kind).filter(session.byClose));
  const [collected, paidOut] = [inTime("penalty_collected"), log(null, "penalty_paid_out")];
  const handed = paidOut.filter((e) => affected.includes(e.subject) && session.during(e));
  audit.require("penalty_handover", null, day, amountOf(handed).compare(collected) >= 0);
  const most = max(owed, amountOf(log(late, "penalty_collected")));
  audit.require("holders_sum_only", null, day, amountOf(paidOut).compare(most) <= 0);
  audit.forbid("affected_only", paidOut.filter((e) => !affected.includes(e.subject)));
  const short = [owed.minus(collected), fee.minus(inTime("fee_collected"))];
  if ((readings["penalty-offset"] === "pooled" ? sum(short) : max(...short)).sign > 0) {
    audit.require("default_declaration", late, day, log(late, "default_declared").length > 0);
  }
  return audit.findings();
}

/** The business days at whose end the delay lasts, from the settlement date, and a test for any day. */
function readDelay(input, calendar) {
  const [first, asOf] = [input.date("settlement_date"), input.date("as_of")];
  const cure = input.has("cure_date") ? input.date("cure_date") : Infinity;
  if (!calendar.isBusinessDay(first)) input.refuse("settlement_date", "is no business day");
  if (asOf < first) input.refuse("as_of", "is before settlement_date");
  if (cure <= first) input.refuse("cure_date", "must be after settlement_date");
  const lasts = (day) => first <= day && day <= asOf && day < cure;
  const days = [];
  for (let day = first; lasts(day); day = calendar.after(day)) days.push(day);
  return { days, lasts };
}

export function spotDelayDuties(input, { readings, calendars: { colombia } }) {
  const [log, hours, audit] = [readLog(input), readTimetable(input), new Audit("4.6.1.3")];
  const [{ days, lasts }, late] = [readDelay(input, colombia), input.text("late_member")];
  const affected = input.table("affected", "party", (row) => ({
    isExempt: row.flag("owes_same_asset"),
    refunds: new Map(),
  }));
  for (const row of input.rows("refunds")) {
    const { refunds } = row.lookUp("party", affected);
    if (refunds.has(row.date("date"))) row.refuse("party", "is repeated on that date");
    refunds.set(row.date("date"), row.size("amount"));
  }

  for (const [party, { refunds }] of affected) {
    for (const day of days) {
      const returned = log(party, "cash_returned").filter((e) => e.day === day);
      const isReturned = refunds.has(day) ? !amountOf(returned).compare(refunds.get(day)) : returned.length > 0;
      audit.require("cash_return", party, day, isReturned);
    }
  }
  const first = readings["deadline-count"] === "inclusive" ? 0 : 1;
  const term = SHORTER_TERMS[readings["maximum-term"]] ?? 4;
  for (const day of days.slice(first, first + term)) {
    const { during } = hours("late_assets", day);
    audit.require("delivery_instruction", late, day, log(late, "delivery_instructed").some(during));
    for (const party of affected.keys()) {
      audit.require("debit_instruction", party, day, log(party, "debit_instructed").some(during));
    }
  }
  audit.forbid("delay_upheld", log(late, "delay_lifted").filter((e) => lasts(e.day)));
  const isSpared = (e) => lasts(e.day) && affected.get(e.counterparty ?? e.subject)?.isExempt;
  audit.forbid("exemption", log(null, "delay_declared").filter(isSpared));
  return audit.findings();
}

export function buyInDuties(input) {
  const [log, hours, audit] = [readLog(input), readTimetable(input), new Audit("4.6.1.4")];
  const [day, pending] = [input.date("purchase_date"), input.integer("pending_quantity", 1)];
  const eligible = input.table("brokers", "broker", (row) =>
    [row.flag("is_member"), row.flag("has_agreement")].every(Boolean),
  );
  if ([...eligible.values()].includes(true)) {
    const orders = log(null, "purchase_ordered").filter(hours("acceptance", day).during);
    audit.require("purchase", null, day, quantityOf(orders) >= pending);
  }
  const purchases = log(null, "purchase_ordered", "purchase_matched");
  audit.forbid("eligible_broker", purchases.filter((e) => !eligible.get(e.subject)));
  for (const { subject, at } of log(null, "purchase_matched", "given_up")) {
    const until = (kind, end) => quantityOf(log(subject, kind).filter((e) => e.at <= end));
    const awaiting = (end) => until("purchase_matched", end) - until("given_up", end);
    audit.require("give_up", subject, day, awaiting(at) >= 0 && awaiting(Infinity) === 0);
  }
  return audit.findings();
}

export function omnibusDuties(input, { readings, calendars: { colombia } }) {
  const [log, hours, audit] = [readLog(input), readTimetable(input), new Audit("4.6.1.5")];
  const [member, party] = [input.text("member"), input.text("third_party")];
  const { days } = readDelay(input, colombia);
  const term = SHORTER_TERMS[readings["omnibus-maximum-term"]] ?? 5;
  for (const day of days.slice(1, term + 1)) {
    const isSent = log(party, "delivery_instructed").some(hours("late_assets", day).during);
    audit.require("delivery_instruction", party, day, isSent);
  }
  const last = days[term];
  if (last !== undefined) {
    const { after } = hours("late_assets", last);
    audit.require("notice", member, last, log(member, "member_notified").some(after));
    audit.require("third_party_debit", party, last, log(party, "third_party_debited").some(after));
  }
  return audit.findings();
}
