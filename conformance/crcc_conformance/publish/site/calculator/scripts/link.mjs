// A calculation in the page's address. It holds the protocol's values, so it serves both languages.
import { MOST_ROWS } from "./form.mjs";
import { SPEC } from "./spec.mjs";

const PREFIX = "#calculo=";
const FORMS = {
  amount: /^-?\d+(\.\d+)?$/, number: /^-?\d+(\.\d+)?$/, rate: /^-?\d+(\.\d+)?$/, text: /^/,
  date: /^\d{4}-\d\d-\d\d$/, month: /^\d{4}-\d\d$/, time: /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d$/,
};

export const anchorOf = (calculation) => PREFIX + encodeURIComponent(JSON.stringify(calculation));

function fits(field, value) {
  if (value === null || value === undefined) return true;
  if (field.choices) return field.choices.some(([each]) => each === value);
  if (field.kind === "integer") return Number.isSafeInteger(value);
  if (field.kind in FORMS) return typeof value === "string" && FORMS[field.kind].test(value);
  const fitsOne = (each) => each !== null && (field.item ? fits(field.item, each) : fitsAll(field.columns, each));
  return Array.isArray(value) && value.length <= MOST_ROWS && value.every(fitsOne);
}

const fitsAll = (fields, values) => fields.every((field) => fits(field, values[field.name]));

/** `{ operation, input, readings }`; undefined with no calculation, and null with a damaged one. */
export function linked(anchor) {
  if (!anchor.startsWith(PREFIX)) return undefined;
  try {
    const { operation, input, readings } = JSON.parse(decodeURIComponent(anchor.slice(PREFIX.length)));
    const known = ([id, reading]) => Object.hasOwn(SPEC.questions[id].readings, reading);
    const isSound = fitsAll(SPEC.operations[operation].input, input) && Object.entries(readings).every(known);
    return isSound ? { operation, input, readings } : null;
  } catch {
    return null;
  }
}
