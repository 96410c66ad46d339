// An answer on the page: the result, its working, and what other readings would make of it.
import { element } from "./dom.mjs";
import { changedFields } from "./engine.mjs";
import { SPEC } from "./spec.mjs";
import { capitalised, say } from "./words.mjs";
import { dated, shown } from "./written.mjs";

const BRIEF_WORKING = 8;

function table(field, rows) {
  const columns = field.columns.filter(({ name }) => rows.some((row) => row[name] !== null));
  const cell = (tag, column, text) =>
    element(tag, { "data-label": column.label, class: ["amount", "integer"].includes(column.kind) && "figure" }, text);
  return element("div", { class: "scroll" }, element("table", { class: "data medium" },
    element("caption", {}, field.label),
    element("thead", {}, element("tr", {}, columns.map((column) => cell("th", column, column.label)))),
    element("tbody", {}, rows.map((row) =>
      element("tr", {}, columns.map((column) => cell("td", column, shown(column, row[column.name]))))))));
}

export const figures = (fields, output) => fields.map((field) => (field.columns && output[field.name].length
  ? table(field, output[field.name])
  : element("p", { class: "figure-line" }, element("span", {}, field.label), " ", element("b", {}, shown(field, output[field.name])))));

const datesIn = (fields, values) => fields.flatMap(({ name, kind, columns }) =>
  (columns ? values[name].flatMap((row) => datesIn(columns, row)) : (["date", "time"].includes(kind) && values[name]) || []));

/** The result is that of the wording that we hold, whatever the date. */
export function cautionOf({ input: fields, since }, input) {
  if (!since || datesIn(fields, input).every((date) => date >= since)) return [];
  const day = dated(since, SPEC.notation.patterns.date);
  return [element("p", { class: "caution" }, say("El texto que tenemos rige desde el {day}. A una fecha anterior pudo aplicarse otro.", { day }))];
}

export const workingOf = (steps) => steps.length > 0 && element("details",
  { class: "working", open: steps.length <= BRIEF_WORKING },
  element("summary", {}, say("El cálculo, paso a paso")),
  element("ol", {}, steps.map(({ caption, text, result }) =>
    element("li", {}, element("small", {}, caption), `${text} `, element("b", {}, result)))));

function alternative(fields, base, { question, reading, output }) {
  const label = element("b", {}, capitalised(SPEC.questions[question].readings[reading].label));
  if (!output) return element("li", {}, label, element("p", {}, say("Con esta lectura, el artículo no prevé este caso.")));
  const changed = changedFields(fields, output, base);
  const plain = changed.filter((field) => !field.columns);
  const tables = figures(changed.filter((field) => field.columns), output);
  const folded = plain.length && tables.length
    ? element("details", { class: "working" }, element("summary", {}, say("Ver el detalle")), tables)
    : tables;
  return element("li", {}, label, figures(plain, output), folded);
}

export function otherReadings(fields, base, others, readings) {
  if (!others.length) return base && element("p", { class: "hint" }, say("Ninguna otra lectura, por sí sola, cambia este resultado."));
  const questions = [...new Set(others.map(({ question }) => question))];
  return element("div", { class: "others" }, element("h4", {}, say("Con otra lectura")), questions.flatMap((id) => [
    element("p", {}, element("a", { href: `../preguntas.html#${id}` }, SPEC.questions[id].title), " ",
      say("Arriba: {label}.", { label: SPEC.questions[id].readings[readings[id]].label })),
    element("ul", {}, others.filter(({ question }) => question === id).map((other) => alternative(fields, base, other))),
  ]));
}
