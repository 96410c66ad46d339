// Articles 4.5.3.13 and 4.5.3.14: Repo and TTV haircuts, and their monthly timetable.
import { formatDate } from "../lib/dates.mjs";
import { ONE, Rational } from "../lib/rational.mjs";
import { show } from "../lib/working.mjs";

const WEIGHT = Rational.parse("0.75");

/** (1 − 0.75 F) × F + 0.75 F */
function longFormula(fluctuation) {
  show("long_haircut", { F: fluctuation });
  const weighted = fluctuation.times(WEIGHT);
  return ONE.minus(weighted).times(fluctuation).plus(weighted);
}

function shortFormula(fluctuation) {
  show("short_haircut", { F: fluctuation });
  return fluctuation;
}

const FORMULAS = {
  "as-listed": { repo: longFormula, ttv: shortFormula },
  swapped: { repo: shortFormula, ttv: longFormula },
};

function haircut(kind, input, { readings, round }) {
  const fluctuation = input.size("total_fluctuation");
  if (fluctuation.compare(1) > 0) input.refuse("total_fluctuation", "must be from 0 to 1");
  return { haircut: round.haircut(FORMULAS[readings["haircut-order"]][kind](fluctuation)) };
}

export const repoHaircut = (input, rules) => haircut("repo", input, rules);
export const ttvHaircut = (input, rules) => haircut("ttv", input, rules);

export function haircutSchedule(input, { readings, calendars: { colombia } }) {
  const eve = input.month("month") - 1;
  const fourteenth = eve + 14;
  const [tenthDay, fifteenth] = [colombia.after(eve, 10), colombia.after(fourteenth)];
  const [publishBy, effective] = {
    "fixed-date": [tenthDay, fifteenth],
    "once-published": [tenthDay, Math.max(tenthDay, fifteenth)],
    "publish-by-effective": [Math.min(tenthDay, fifteenth), fifteenth],
  }[readings["haircut-publication"]];
  return {
    notify_by: formatDate(colombia.after(eve, 5)),
    publish_by: formatDate(publishBy),
    effective_date: formatDate(effective),
  };
}
