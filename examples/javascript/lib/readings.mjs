// The places where the circular can be read in more than one way. The first is the default.
const QUESTIONS = new Map([
  ["spot-penalty-basis", ["as-printed", "per-day-360", "per-day-365"]],
  ["spot-penalty-spread", ["flat", "per-day-late", "per-calendar-day"]],
  ["charge-days", ["business", "calendar"]],
  ["total-payment", ["single-payment", "cumulative"]],
  ["cover-two", ["monthly-sum", "annual-pair", "monthly-mean", "annual-mean"]],
  ["year-end", ["closed", "open"]],
  ["haircut-order", ["as-listed", "swapped"]],
  ["deadline-count", ["from-next-day", "inclusive"]],
  ["holder-across-members", ["apart", "joined"]],
  ["investment-authoriser", ["either-member", "clearing-member"]],
  ["remuneration-payee", ["holder", "member", "authorising-member"]],
  ["daily-payment-date", ["next-day", "same-day"]],
  ["shared-payment-agent", ["apart", "netted", "netted-once"]],
  ["reference-price", ["reference-price", "expiry-price"]],
  ["adjustment-floor", ["no-floor", "floor"]],
  ["fund-excess", ["kept", "redistributed"]],
  ["fund-size", ["formula", "floor", "decreed"]],
  ["haircut-publication", ["fixed-date", "once-published", "publish-by-effective"]],
  ["repo-effective-rate", ["as-certified", "converted"]],
  ["penalty-offset", ["each", "pooled"]],
  ["spot-penalty-cap", ["as-given", "converted"]],
  ["even-median", ["mean", "lower", "upper"]],
  ["market-value-date", ["each-day", "first-day"]],
  ["spot-amendment-date", ["any-date", "as-printed", "misprint"]],
  ["cure-day", ["not-charged", "charged"]],
  ["penalty-collection", ["next-day", "same-day"]],
  ["maximum-term", ["whole-term", "three-days", "two-days", "one-day"]],
  ["exemption-same-asset", ["both", "spot-only"]],
  ["buy-in-day", ["after-deadline", "one-day-later"]],
  ["buy-in-surplus", ["no-credit", "credited"]],
  ["omnibus-maximum-term", ["whole-term", "four-days", "three-days", "two-days", "one-day"]],
  ["client-settlement-time", ["after-session", "any-time"]],
  ["stage-3-with-delays", ["pays-the-punctual", "may-wait"]],
  ["business-day", ["federal-reserve", "federal-government"]],
]);

/** A reading for every question, given some choices written as QUESTION=READING. */
export function chooseReadings(choices) {
  const readings = Object.fromEntries([...QUESTIONS].map(([name, [first]]) => [name, first]));
  for (const choice of choices) {
    const [question, ...rest] = choice.split("=");
    const reading = rest.join("=");
    const known = QUESTIONS.get(question);
    if (!known) {
      throw new Error(`unknown question "${question}"; use ${[...QUESTIONS.keys()].join(", ")}`);
    }
    if (!known.includes(reading)) {
      throw new Error(`unknown reading "${reading}" of ${question}; use ${known.join(", ")}`);
    }
    readings[question] = reading;
  }
  return readings;
}
