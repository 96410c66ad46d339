// An answer on the page: the result, its working, and what other readings would make of it.
import { element } from "./dom.mjs";
import { changedFields } from "./engine.mjs";
import { SPEC } from "./spec.mjs";
import { capitalised, say } from "./words.mjs";
import { shown } from "./written.mjs";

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
