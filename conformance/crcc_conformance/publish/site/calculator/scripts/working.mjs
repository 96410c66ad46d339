// The working: each of the reference's SymPy formulas, on the values that the candidate gave it.
import { formatDate } from "../candidate/lib/dates.mjs";
import { ONE, Rational, max, min, sum } from "../candidate/lib/rational.mjs";
import { SPEC } from "./spec.mjs";
import { filled, say } from "./words.mjs";
import { abridged, dated, number } from "./written.mjs";

const MOST_DAYS_LISTED = 12;

const day = (each) => dated(formatDate(each), SPEC.notation.patterns.date);
const product = (factors) => factors.reduce((total, each) => total.times(each), ONE);

function power([base, { numerator }]) {
  const raised = product(Array(Math.abs(Number(numerator))).fill(base));
  return numerator < 0n ? ONE.over(raised) : raised;
}

/** By the names of SymPy's classes. */
const OPERATORS = {
  Add: sum,
  Mul: product,
  Pow: power,
  Min: (values) => values.reduce(min),
  Max: (values) => values.reduce(max),
  StrictGreaterThan: ([a, b]) => a.compare(b) > 0,
  GreaterThan: ([a, b]) => a.compare(b) >= 0,
  StrictLessThan: ([a, b]) => a.compare(b) < 0,
  LessThan: ([a, b]) => a.compare(b) <= 0,
  BooleanTrue: () => true,
  ExprCondPair: (pair) => pair,
  Piecewise: (pairs) => pairs.find(([, holds]) => holds)[0],
};

function evaluated([head, ...parts], values) {
  if (head === "Symbol") return values[parts[0]];
  if (head === "Rational") return new Rational(BigInt(parts[0]), BigInt(parts[1]));
  return OPERATORS[head](parts.map((part) => evaluated(part, values)));
}

function applied(formula, given, earlier) {
  const values = Object.fromEntries(formula.symbols.map((name) => [name, Rational.from(given[name] ?? earlier[name])]));
  // A root has no exact value, so the candidate's own is shown.
  const result = (earlier[formula.result] = given[formula.result] ?? evaluated(formula.tree, values));
  const words = Object.fromEntries(Object.entries(values).map(([name, value]) =>
    [name, value.sign < 0 ? `(${abridged(value)})` : abridged(value)]));
  const facts = formula.tests?.map(([tree, holds, fails]) => (evaluated(tree, values) ? holds : fails));
  const text = facts ? say("como {facts}, resulta", { facts: facts.join("; ") }) : `${formula.text} =`;
  const caption = [formula.meaning, ...(given.of ?? []), "on" in given && day(given.on)].filter(Boolean).join(" · ");
  return { caption, text: filled(text, words), result: abridged(result) };
}

const listed = (days) => (days.length > MOST_DAYS_LISTED
  ? `${listed(days.slice(0, MOST_DAYS_LISTED - 1))}, …, ${day(days.at(-1))}`
  : days.map(day).join(", "));

function counted({ from, count, skipped, reached }) {
  const caption = count === 1
    ? say("Día hábil siguiente al {day}", { day: day(from) })
    : say("{count} días hábiles después del {day}", { count: number(count), day: day(from) });
  const text = skipped.length ? say("sin contar {days}:", { days: listed(skipped) }) : "";
  return { caption, text, result: day(reached) };
}

const CALENDAR_STEPS = {
  business_days: counted,
  days_charged: ({ days }) => ({ caption: say("Días que cuentan"), text: `${listed(days)}:`, result: number(days.length) }),
};

/** `shown` holds the steps as `show` noted them. */
export function working(shown) {
  const earlier = {};
  return shown.map(([name, given]) => CALENDAR_STEPS[name]?.(given) ?? applied(SPEC.formulas[name], given, earlier));
}
