// Article 4.6.1.2: what a late delivery costs in a spot trade.
import { formatDate } from "../lib/dates.mjs";
import { Rational, ascending, mean, min, sum } from "../lib/rational.mjs";

const SPREAD = Rational.parse("0.03");
const DAY_BASIS = { "as-printed": 1, "per-day-360": 360, "per-day-365": 365 };

/** The median of the eight banks' quotes. */
export function ibrOvernight(input, { round }) {
  const quotes = input.values("quotes", "size");
  if (quotes.length !== 8) input.refuse("quotes", "must be eight");
  return { rate: round.ibr(mean(ascending(quotes).slice(3, 5))) };
}

/** VMA × min(IBR + 300 basis points, i), for each day. */
export function spotDelayPenalty(input, { readings, round, calendars }) {
  const days = [...input.table("days", "date", (day) => day).values()];
  const basis = DAY_BASIS[readings["spot-penalty-basis"]];
  const charges = days.map((day, index) => {
    const spread = SPREAD.times(readings["spot-penalty-spread"] === "flat" ? 1 : index + 1);
    const rate = min(day.size("ibr").plus(spread), day.size("legal_rate"));
    return {
      date: day.text("date"),
      amount: round.term(day.size("market_value").times(rate).over(basis)),
      payment_date: formatDate(calendars.colombia.after(day.date("date"))),
    };
  });
  return { charges, total: sum(charges.map(({ amount }) => amount)) };
}

export function delayChargeDays(input, { readings, calendars: { colombia } }) {
  const [start, cure] = [input.date("settlement_date"), input.date("cure_date")];
  if (!colombia.isBusinessDay(start)) input.refuse("settlement_date", "must be a business day");
  if (cure <= start || !colombia.isBusinessDay(cure)) {
    input.refuse("cure_date", "must be a business day after settlement_date");
  }
  const late = Array.from({ length: cure - start }, (_, offset) => start + offset);
  const everyDay = readings["charge-days"] === "calendar";
  const charged = late.filter((day) => everyDay || colombia.isBusinessDay(day));
  return { days: charged.length, last_charged_date: formatDate(charged.at(-1)) };
}
