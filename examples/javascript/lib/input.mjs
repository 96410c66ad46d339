import { parseDate, parseTime } from "./dates.mjs";
import { Rational } from "./rational.mjs";

/** A deliberate no. Any other exception is a breakdown. */
export class Refusal extends Error {
  constructor(message, field) {
    super(field ? `${field} ${message}` : message);
    this.field = field;
  }
}

/** Reads the fields of an input, or of one of its rows, and refuses what makes no sense. */
export class Input {
  #values;
  #prefix;

  constructor(values, prefix = "") {
    this.#values = values;
    this.#prefix = prefix;
  }

  #path(name) {
    return typeof name === "number" ? `${this.#prefix}[${name}]` : this.#prefix + name;
  }

  /** `convert` gives null for a value that is not what was expected. */
  #read(name, expected, convert) {
    if (!this.has(name)) this.refuse(name, "is missing");
    return convert(this.#values[name]) ?? this.refuse(name, `must be ${expected}`);
  }

  #parse(name, expected, parse) {
    return this.#read(name, expected, (value) => (typeof value === "string" ? parse(value) : null));
  }

  refuse(name, reason) {
    throw new Refusal(reason, this.#path(name));
  }

  has(name) {
    return (this.#values?.[name] ?? null) !== null;
  }

  text(name) {
    return this.#parse(name, "a string", (text) => text);
  }

  choice(name, choices) {
    const text = this.text(name);
    return choices.includes(text) ? text : this.refuse(name, `must be ${choices.join(" or ")}`);
  }

  flag(name) {
    return this.#read(name, "true or false", (value) => (typeof value === "boolean" ? value : null));
  }

  integer(name, least = -Infinity) {
    const value = this.#read(name, "an integer", (n) => (Number.isSafeInteger(n) ? n : null));
    return value >= least ? value : this.refuse(name, `must be at least ${least}`);
  }

  signed(name) {
    return this.#parse(name, "a decimal string", Rational.parse);
  }

  /** A price, a rate or an amount that is never negative. */
  size(name) {
    const value = this.signed(name);
    return value.sign >= 0 ? value : this.refuse(name, "must not be negative");
  }

  positive(name) {
    const value = this.signed(name);
    return value.sign > 0 ? value : this.refuse(name, "must be above zero");
  }

  /** 1 for a purchase, -1 for a sale. */
  side() {
    return this.choice("side", ["buy", "sell"]) === "buy" ? 1 : -1;
  }

  date(name) {
    return this.#parse(name, "a date like 2026-07-13", parseDate);
  }

  /** The month's first day. */
  month(name) {
    return this.#parse(name, "a month like 2026-07", (text) => parseDate(`${text}-01`));
  }

  time(name) {
    return this.#parse(name, "a time like 2026-07-14T15:30:00", parseTime);
  }

  #list(name) {
    return this.#read(name, "a list", (value) => (Array.isArray(value) ? value : null));
  }

  /** A list of plain values, each read with the method that `kind` names. */
  values(name, kind) {
    const values = this.#list(name);
    const list = new Input(values, this.#path(name));
    return values.map((_, index) => list[kind](index));
  }

  rows(name) {
    return this.#list(name).map((row, index) => new Input(row, `${this.#path(name)}[${index}].`));
  }

  /** A Map from each row's key, which may not repeat, to `read(row)`. */
  table(name, key, read) {
    const table = new Map();
    for (const row of this.rows(name)) {
      const id = row.text(key);
      if (table.has(id)) row.refuse(key, `repeats "${id}"`);
      table.set(id, read(row));
    }
    return table;
  }

  /** The entry of a table that this field refers to. */
  lookUp(name, table) {
    const id = this.text(name);
    return table.get(id) ?? this.refuse(name, `"${id}" is unknown`);
  }
}
