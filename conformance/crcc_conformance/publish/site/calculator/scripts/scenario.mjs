// A case as a feature that `crcc-spec run --features` reads. The sentences are the phrasebooks'.
import { SPEC } from "./spec.mjs";
import { filled, say } from "./words.mjs";
import { dated, number, rounded, shifted, trimmed } from "./written.mjs";

const { keywords } = SPEC;

/** A name that Gherkin would alter goes in «», percent-encoded. */
function name(text) {
  const isPlain = text && text === text.trim() && text === text.normalize("NFC")
    && !/[|\\«;“”„‘’‐‑‒–—\p{C}]|  |(?! )\p{Z}/u.test(text);
  return isPlain ? text : `«${encodeURIComponent(text)}»`;
}

function figure(voice, value, isResult) {
  const tidy = isResult && voice.decimals !== null ? rounded(value, voice.decimals) : String(value);
  if (voice.zero && (isResult ? trimmed(tidy) : tidy) === "0") return voice.zero;
  const size = tidy.replace("-", "");
  const digits = voice.kind === "rate" ? shifted(isResult ? trimmed(size) : size, 2) : size;
  const form = voice.singular[tidy] ?? (tidy.startsWith("-") ? voice.negative : voice.positive);
  return form && filled(form, { "": number(digits) });
}

/** Undefined or null where the voice cannot say the value. */
function word(voice, value, isResult) {
  if (value === null || value === undefined) return voice.nullable ? "" : null;
  if (voice.words) return voice.words[value];
  if (voice.item) return value.length ? value.map((each) => word(voice.item, each, isResult)).join(voice.separator) : null;
  if (voice.pattern) return dated(value, voice.pattern);
  return voice.kind === "text" ? name(value) : figure(voice, value, isResult);
}

const whole = (parts) => (parts.every((part) => part !== null && part !== undefined) ? parts : null);
const same = (a, b) => JSON.stringify(a ?? null) === JSON.stringify(b ?? null);

function sentence({ text, voices, implied }, values, isResult) {
  if (!Object.entries(implied).every(([field, value]) => same(values[field], value))) return null;
  const words = Object.entries(voices).map(([field, voice]) => [field, word(voice, values[field], isResult)]);
  return whole(words.map(([, said]) => said)) && [filled(text, Object.fromEntries(words))];
}

function grid({ text, columns }, rows, isResult) {
  const cells = whole(columns
    .filter(([field, , voice]) => !voice.nullable || rows.some((row) => (row[field] ?? null) !== null))
    .map(([field, heading, voice]) => whole([heading, ...rows.map((row) => word(voice, row[field], isResult))])));
  if (!cells) return null;
  const padded = cells.map((column) => column.map((cell) => cell.padEnd(Math.max(...column.map((c) => c.length)))));
  const lines = padded[0].map((_, row) => `\n      | ${padded.map((column) => column[row]).join(" | ")} |`);
  return [text + lines.join("")];
}

/** The steps, without their keywords, or null. */
function steps(phrase, values, isResult) {
  if (!phrase.field) return sentence(phrase, values, isResult);
  const rows = values[phrase.field];
  if (!rows?.length) return null;
  if (phrase.columns) return grid(phrase, rows, isResult);
  return whole(rows.map((row) => sentence(phrase.row, row, isResult)))?.flat();
}

/** Each fact in the first of its phrases that can say it. */
const told = (facts, values, isResult) =>
  whole(facts.map((phrases) => phrases.map((phrase) => steps(phrase, values, isResult)).find(Boolean)))?.flat();

/** Null for figures that no sentence can state. */
export function feature(operation, input, output, readings, title) {
  const { book, article } = SPEC.operations[operation];
  const parts = whole([told(book.given, input, false), told([book.when], input, false), told(book.then, output, true)]);
  if (!parts) return null;
  const [facts, when, then] = parts;
  const given = [...Object.entries(readings).map(([id, reading]) => SPEC.questions[id].readings[reading].step), ...facts];
  const opening = keywords.given[given[0]?.split(" ")[0]] ?? keywords.given[""];
  const keyed = (keyword, lines) => lines.map((line, index) => `    ${index ? keywords.and : keyword} ${line}`);
  return [
    `# language: ${SPEC.lang}`,
    `${keywords.feature}: ${say("Casos propios")} · ${article}`,
    "",
    `  ${keywords.scenario}: ${title.replace(/\s+/g, " ").trim() || say("Mi caso")}`,
    ...keyed(opening, given), ...keyed(keywords.when, when), ...keyed(keywords.then, then),
    "",
  ].join("\n");
}
