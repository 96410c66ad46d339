import { OPERATIONS } from "../operations/index.mjs";
import { createCalendars } from "./calendars.mjs";
import { Input, Refusal } from "./input.mjs";

const HELLO = {
  protocol: 1,
  name: "javascript-example",
  version: "1.0",
  operations: [...OPERATIONS.keys()],
};

// The circular sets no rounding. A system that has its own passes it in: `term` is applied to
// each trade, day or share before they are added up, and the others to a finished rate.
const exact = (value) => value;
const NO_ROUNDING = { term: exact, haircut: exact, ibr: exact };

/** A function from a message, as JSON text, to its reply, as an object. It never throws. */
export function createResponder({ readings, round = NO_ROUNDING }) {
  const rules = { readings, round, calendars: createCalendars(readings) };

  function answer({ type, id, operation, input }) {
    if (type === "hello") return HELLO;
    if (type !== "call") throw new Error(`unknown message type "${type}"`);
    if (!OPERATIONS.has(operation)) throw new Error(`unknown operation "${operation}"`);
    return { id, output: OPERATIONS.get(operation)(new Input(input), rules) };
  }

  return (text) => {
    let message;
    try {
      message = JSON.parse(text);
      return answer(message);
    } catch (error) {
      const id = message?.id ?? null;
      if (!(error instanceof Refusal)) return { id, error: String(error) };
      return { id, refusal: { message: error.message, field: error.field } };
    }
  };
}
