// The JavaScript example with habits that a conforming system may have. None may fail a run.
//
//   --round half-even|half-up|truncate|up   each term to the centavo; rates to 6 places, the IBR to 5
//   --numbers     amounts as JSON numbers      --reorder   rows reversed
//   --omit-zero   no zero rows, no null fields --extra     unknown output fields
//   --noisy       a long log for each call     --reading, --http   as in the example
import { exitWithUsage, readOptions } from "../../examples/javascript/lib/options.mjs";
import { createResponder } from "../../examples/javascript/lib/protocol.mjs";
import { Rational } from "../../examples/javascript/lib/rational.mjs";
import { serve } from "../../examples/javascript/lib/transport.mjs";

const FLAG = { type: "boolean" };
const options = readOptions({
  round: { type: "string" },
  numbers: FLAG,
  reorder: FLAG,
  "omit-zero": FLAG,
  extra: FLAG,
  noisy: FLAG,
});

// Whether a size moves up to the next unit, given its whole units and the fraction left over.
const HALF = Rational.parse("0.5");
const MOVES_UP = new Map([
  ["half-even", (units, rest) => rest.compare(HALF) >= (units % 2n === 0n ? 1 : 0)],
  ["half-up", (_, rest) => rest.compare(HALF) >= 0],
  ["truncate", () => false],
  ["up", (_, rest) => rest.sign > 0],
]);

function rounding(mode) {
  const movesUp = MOVES_UP.get(mode);
  if (!movesUp) exitWithUsage(`--round takes ${[...MOVES_UP.keys()].join(", ")}, not "${mode}"`);
  const toPlaces = (places) => (value) => {
    const scale = 10n ** places;
    const size = value.times(scale).times(value.sign);
    const units = size.numerator / size.denominator;
    const rounded = movesUp(units, size.minus(units)) ? units + 1n : units;
    return new Rational(rounded, scale).times(value.sign);
  };
  return { term: toPlaces(2n), haircut: toPlaces(6n), ibr: toPlaces(5n) };
}

const isFigure = (value) => value instanceof Rational || typeof value === "number";
const isRecord = (value) => value?.constructor === Object;
// A row with no figures, such as a breach, is no row of zeros.
const hasNonZeroFigure = (row) =>
  "duty" in row ||
  Object.values(row).some((value) => isFigure(value) && Rational.from(value).sign !== 0);

function vary(value) {
  if (Array.isArray(value)) {
    const rows = (options["omit-zero"] ? value.filter(hasNonZeroFigure) : value).map(vary);
    return options.reorder ? rows.reverse() : rows;
  }
  if (!isRecord(value)) return value;
  const fields = Object.entries(value)
    .filter(([, field]) => field !== null || !options["omit-zero"])
    .map(([name, field]) => [name, vary(field)]);
  const extra = options.extra ? { batch: 7, audit: { note: "revisión", steps: [1.5, null] } } : {};
  return { ...Object.fromEntries(fields), ...extra };
}

/** As JavaScript programs do it: through a double. */
function withNumbers(reply) {
  return JSON.stringify(reply, function (name, value) {
    return this[name] instanceof Rational ? Number(value) : value;
  });
}

// Alarming words and a look-alike reply: an examiner must judge by neither.
const NOISE = 'ERROR Traceback: conexión perdida {"id": 1, "error": "only a log"}\n'.repeat(64);

const respond = createResponder({
  readings: options.readings,
  round: options.round === undefined ? undefined : rounding(options.round),
});
const write = options.numbers ? withNumbers : JSON.stringify;

serve((message) => {
  if (options.noisy) process.stderr.write(NOISE);
  const reply = respond(message);
  return write(reply.output ? { ...reply, output: vary(reply.output) } : reply);
}, options.port);
