// Article 4.6.1.2: what a late delivery costs in a spot trade.
import { dayOf, formatDate } from "../lib/dates.mjs";
import { Rational, ascending, mean, min, sum } from "../lib/rational.mjs";
import { show } from "../lib/working.mjs";

const SPREAD = Rational.parse("0.03");
const DAY_BASIS = { "as-printed": 1, "per-day-360": 360, "per-day-365": 365 };
const AMENDED_ON = { "any-date": -Infinity, misprint: dayOf(2026, 1, 7), "as-printed": dayOf(2025, 1, 7) };

/** A date on which the present wording of the article is in force. */
function dateInForce(input, name, readings) {
  const day = input.date(name);
  const isEarlier = day < AMENDED_ON[readings["spot-amendment-date"]];
  return isEarlier ? input.refuse(name, "falls under an earlier wording of the article") : day;
}

/** The median of the eight banks' quotes. */
export function ibrOvernight(input, { readings, round }) {
  const quotes = input.values("quotes", "size");
  if (quotes.length !== 8) input.refuse("quotes", "must be eight");
  const [lower, upper] = ascending(quotes).slice(3, 5);
  const median = { mean: mean([lower, upper]), lower, upper }[readings["even-median"]];
  if (readings["even-median"] === "mean") show("ibr_median", { q4: lower, q5: upper });
  return { rate: round.ibr(median) };
}

/** VMA × min(IBR + 300 basis points, i), for each day. */
export function spotDelayPenalty(input, { readings, round, calendars }) {
  const days = [...input.table("days", "date", (day) => day).values()];
  const basis = DAY_BASIS[readings["spot-penalty-basis"]];
  const charges = days.map((day, index) => {
    const date = dateInForce(day, "date", readings);
    if (index && date < days[index - 1].date("date")) day.refuse("date", "must be in order of date");
    const n = {
      flat: 1,
      "per-day-late": index + 1,
      "per-calendar-day": date - days[0].date("date") + 1,
    }[readings["spot-penalty-spread"]];
    const legal = day.size("legal_rate");
    const cap = readings["spot-penalty-cap"] === "converted" ? legal.yieldOver(1).times(360) : legal;
    const rate = min(day.size("ibr").plus(SPREAD.times(n)), cap);
    const today = day.size("market_value");
    const value = readings["market-value-date"] === "each-day" ? today : days[0].size("market_value");
    if (cap !== legal) show("nominal_cap", { iL: legal, iN: cap });
    show("spot_penalty", { VMA: value, IBR: day.size("ibr"), nd: n, iL: cap, B: basis, on: date });
    const wait = readings["penalty-collection"] === "next-day" ? 1 : 0;
    return {
      date: day.text("date"),
      amount: round.term(value.times(rate).over(basis)),
      payment_date: formatDate(calendars.colombia.after(date, wait)),
    };
  });
  return { charges, total: sum(charges.map(({ amount }) => amount)) };
}

export function delayChargeDays(input, { readings, calendars: { colombia } }) {
  const [start, cure] = [dateInForce(input, "settlement_date", readings), input.date("cure_date")];
  if (!colombia.isBusinessDay(start)) input.refuse("settlement_date", "must be a business day");
  if (cure <= start || !colombia.isBusinessDay(cure)) {
    input.refuse("cure_date", "must be a business day after settlement_date");
  }
  const last = readings["cure-day"] === "charged" ? cure : cure - 1;
  const late = Array.from({ length: last - start + 1 }, (_, offset) => start + offset);
  const everyDay = readings["charge-days"] === "calendar";
  const charged = late.filter((day) => everyDay || colombia.isBusinessDay(day));
  show("days_charged", { days: charged });
  return { days: charged.length, last_charged_date: formatDate(charged.at(-1)) };
}
