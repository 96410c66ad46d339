// Article 4.6.1.1: what a late delivery costs in a repo.
import { formatDate } from "../lib/dates.mjs";
import { min, sum } from "../lib/rational.mjs";
import { show } from "../lib/working.mjs";

const REPO_MAX_DAYS = 3;
const REPO_MINIMUM_WAGES = 10;

/** IE × i × n / 360 for the holders, and ten minimum wages for the clearing house. */
export function repoDelayPenalty(input, { readings, round, calendars }) {
  const days = Math.min(input.integer("term_days", 1), REPO_MAX_DAYS);
  const certified = min(input.size("legal_rate"), input.size("usury_rate"));
  const converts = readings["repo-effective-rate"] === "converted";
  const rate = converts ? certified.yieldOver(days).times(360).over(days) : certified;
  show("repo_days", { T: input.integer("term_days") });
  show("repo_rate", { iL: input.size("legal_rate"), iU: input.size("usury_rate") });
  if (converts) show("repo_simple_rate", { iS: rate });
  show("repo_penalty", { IE: input.size("initial_amount"), i: rate });
  show("repo_fee", { SMMLV: input.size("minimum_wage") });
  return {
    days,
    to_holders: round.term(input.size("initial_amount").times(rate).times(days).over(360)),
    to_clearing_house: round.term(input.size("minimum_wage").times(REPO_MINIMUM_WAGES)),
    payment_date: formatDate(calendars.colombia.after(input.date("delay_date"))),
  };
}

/** Falling short on any one penalty is a default; paying extra on another does not mend it. */
export function penaltyDefault(input, { readings }) {
  const shortfalls = input
    .rows("penalties")
    .map((penalty) => penalty.size("owed").minus(penalty.size("paid_in_time")));
  if (readings["penalty-offset"] === "pooled") return { default_declared: sum(shortfalls).sign > 0 };
  return { default_declared: shortfalls.some((shortfall) => shortfall.sign > 0) };
}
