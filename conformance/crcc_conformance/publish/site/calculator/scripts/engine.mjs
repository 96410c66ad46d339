// Every figure comes from the JavaScript candidate, asked as any candidate is.
import { createResponder } from "../candidate/lib/protocol.mjs";
import { chooseReadings } from "../candidate/lib/readings.mjs";
import { recorded } from "../candidate/lib/working.mjs";
import { explained } from "./refusals.mjs";
import { SPEC } from "./spec.mjs";
import { working } from "./working.mjs";

/** `{ output, working }`, or `{ refusal: { field, sentence } }`. */
export function calculate(operation, input, chosen) {
  const respond = createResponder({ readings: chooseReadings(Object.entries(chosen).map((pair) => pair.join("="))) });
  const [reply, shown] = recorded(() => respond(JSON.stringify({ type: "call", id: 1, operation, input })));
  if (!reply.output) return { refusal: explained(reply.refusal) };
  return { output: JSON.parse(JSON.stringify(reply.output)), working: working(shown) };
}

/** Rows have no order, and a row of zeros says nothing. */
function essence({ name, columns }, output) {
  if (!output || !columns) return JSON.stringify(output?.[name]);
  const figures = columns.filter(({ kind }) => ["amount", "integer"].includes(kind));
  const counts = (row) => !figures.length || figures.some((column) => String(row[column.name]) !== "0");
  return output[name].filter(counts).map((row) => JSON.stringify(row)).sort().join();
}

/** The fields in which two outputs differ. A missing output differs in all. */
export const changedFields = (fields, one, other) => fields.filter((field) => essence(field, one) !== essence(field, other));

/** The answer under each other reading that changes it, one question at a time. */
export function alternatives(operation, input, chosen, answer) {
  const { questions, output: fields } = SPEC.operations[operation];
  return questions.flatMap((question) =>
    Object.keys(SPEC.questions[question].readings)
      .filter((reading) => reading !== chosen[question])
      .map((reading) => ({ question, reading, ...calculate(operation, input, { ...chosen, [question]: reading }) }))
      .filter(({ output }) => changedFields(fields, output, answer.output).length));
}
