// A log of events, the hours of its sessions, and the duties that it shows to be breached.
import { HOUR_MS, formatDate } from "./dates.mjs";
import { sum } from "./rational.mjs";

const DAY_MS = 24 * HOUR_MS;
const SESSIONS = ["acceptance", "daily_settlement", "late_assets", "stage_1", "stage_2", "stage_3", "stage_4"];

// The events, by the columns that they must fill.
const EVENTS = [
  [[], "cash_netted assets_netted settlement_reported default_declared delivery_instructed"],
  [[], "debit_instructed delay_declared delay_lifted member_notified third_party_debited"],
  [[], "delay_managed collateral_returned"],
  [["amount"], "penalty_collected fee_collected penalty_paid_out cash_returned"],
  [["counterparty", "amount"], "debit_ordered credit_ordered client_charged client_paid"],
  [["currency", "amount"], "payable_published receivable_published member_paid house_paid"],
  [["quantity"], "purchase_ordered purchase_matched given_up"],
];
const NEEDS = new Map(EVENTS.flatMap(([needs, kinds]) => kinds.split(" ").map((k) => [k, needs])));

const dayAt = (time) => Math.floor(time / DAY_MS);

/** A function that gives the events of some kinds, about one subject or, with null, about any. */
export function readLog(input) {
  const events = input.rows("events").map((row) => {
    const kind = row.choice("event", [...NEEDS.keys()]);
    const has = (name) => row.has(name) || NEEDS.get(kind).includes(name);
    return {
      row,
      kind,
      at: row.time("at"),
      day: dayAt(row.time("at")),
      subject: row.text("subject"),
      counterparty: has("counterparty") ? row.text("counterparty") : null,
      currency: has("currency") ? row.choice("currency", ["COP", "USD"]) : null,
      amount: has("amount") ? row.size("amount") : null,
      quantity: has("quantity") ? row.integer("quantity", 1) : null,
    };
  });
  return (subject, ...kinds) =>
    events.filter((e) => kinds.includes(e.kind) && (subject === null || e.subject === subject));
}

/** A function that gives tests of an event's time. A session left out may be at any hour. */
export function readTimetable(input) {
  const known = new Map();
  for (const row of input.rows("timetable")) {
    const [opens, closes] = [row.time("opens"), row.time("closes")];
    const key = `${row.choice("session", SESSIONS)} ${dayAt(opens)}`;
    if (closes <= opens || dayAt(closes) !== dayAt(opens)) row.refuse("closes", "must be after opens, that day");
    if (known.has(key)) row.refuse("session", "is repeated");
    known.set(key, [opens, closes]);
  }
  return (session, day) => {
    const hours = known.get(`${session} ${day}`);
    const [opens, closes] = hours ?? [day * DAY_MS, (day + 1) * DAY_MS - 1];
    return {
      during: ({ at }) => opens <= at && at <= closes,
      byClose: ({ at }) => at <= closes,
      before: ({ at }) => (hours ? at < opens : at <= closes),
      after: ({ at }) => at >= (hours ? closes : opens),
    };
  };
}

export const amountOf = (events) => sum(events.map((event) => event.amount));
export const quantityOf = (events) => events.reduce((total, event) => total + event.quantity, 0);

/** Whether there are later events, and one of these came before them all. */
export const precedes = (events, later) =>
  later.length > 0 && events.some(({ at }) => later.every((event) => at < event.at));

export class Audit {
  #article;
  #breaches = new Map();

  constructor(article) {
    this.#article = article;
  }

  require(duty, subject, day, isKept, article = this.#article) {
    const breach = { duty, subject, date: formatDate(day), article };
    if (!isKept) this.#breaches.set(JSON.stringify(breach), breach);
  }

  forbid(duty, events, article) {
    for (const { subject, day } of events) this.require(duty, subject, day, false, article);
  }

  findings() {
    return { compliant: this.#breaches.size === 0, breaches: [...this.#breaches.values()] };
  }
}
