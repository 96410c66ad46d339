// The places where the circular can be read in more than one way. The first is the default.
const QUESTIONS = new Map([
  ["spot-penalty-basis", ["as-printed", "per-day-360", "per-day-365"]],
  ["spot-penalty-spread", ["flat", "per-day-late"]],
  ["charge-days", ["business", "calendar"]],
  ["total-payment", ["single-payment", "cumulative"]],
  ["cover-two", ["monthly-sum", "annual-pair", "monthly-mean", "annual-mean"]],
  ["year-end", ["closed", "open"]],
  ["haircut-order", ["as-listed", "swapped"]],
  ["deadline-count", ["from-next-day", "inclusive"]],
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
