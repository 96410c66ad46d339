// A value of the protocol, as the page's language writes it. No number passes through a float.
import { SPEC } from "./spec.mjs";
import { filled, say } from "./words.mjs";

const { notation } = SPEC;
const DECIMALS_SHOWN = 8;

/** A decimal's digits as a whole number, and how many of them follow the point. */
function scaled(decimal) {
  const [whole, fraction = ""] = String(decimal).split(".");
  return [BigInt(whole + fraction), fraction.length];
}

function unscaled(units, places) {
  const digits = String(units < 0n ? -units : units).padStart(places + 1, "0");
  const point = digits.length - places;
  return `${units < 0n ? "-" : ""}${digits.slice(0, point)}${places ? "." : ""}${digits.slice(point)}`;
}

/** Times ten to the power `by`. */
export function shifted(decimal, by) {
  const [units, places] = scaled(decimal);
  return places >= by ? unscaled(units, places - by) : String(units * 10n ** BigInt(by - places));
}

/** To the nearest, and a half away from zero. */
export function rounded(decimal, wanted) {
  const [units, places] = scaled(decimal);
  const [size, unit] = [(units < 0n ? -units : units) * 10n ** BigInt(wanted), 10n ** BigInt(places)];
  const nearest = (2n * size + unit) / (2n * unit);
  return unscaled(units < 0n ? -nearest : nearest, wanted);
}

export const trimmed = (decimal) => (decimal.includes(".") ? decimal.replace(/\.?0*$/, "") : decimal);

export function number(decimal) {
  const [whole, fraction] = String(decimal).replace("-", "−").split(".");
  const grouped = whole.replace(/\B(?=(\d{3})+$)/g, notation.group);
  return fraction ? grouped + notation.point + fraction : grouped;
}

/** An ellipsis stands for the decimals that are not shown. */
export function abridged(rational) {
  const exact = rational.numerator * 10n ** BigInt(DECIMALS_SHOWN);
  const shown = trimmed(unscaled(exact / rational.denominator, DECIMALS_SHOWN));
  return number(shown) + (exact % rational.denominator ? "…" : "");
}

/** A month, a date or a time, by one of the language's patterns. */
export function dated(value, pattern) {
  const [year, month, day = "1"] = value.slice(0, 10).split("-");
  return filled(pattern, {
    year,
    month: notation.months[month - 1],
    day: Number(day),
    weekday: notation.weekdays[(new Date(Date.UTC(year, month - 1, day)).getUTCDay() + 6) % 7],
    clock: value.slice(11).replace(/(?<=:\d\d):00$/, ""),
  });
}

const money = (decimal, unit) => number(decimal).replace(/^−?/, (sign) => sign + unit);

/** As it stands in a form. */
export function typable(field, value) {
  if (value === null || value === undefined) return "";
  if (field.item) return value.map((each) => typable(field.item, each)).join("; ");
  if (field.kind === "rate") return filled(notation.percent, { "": number(shifted(value, 2)) });
  if (field.kind in notation.patterns) return dated(value, notation.patterns[field.kind]);
  return field.kind === "text" ? value : money(value, notation.units[field.unit] ?? "");
}

/** As it stands in a result: an amount to the centavo, a rate to eight decimals. */
export function shown(field, value) {
  if (value === null || value.length === 0) return say("No hay");
  if (field.choices) return field.choices.find(([each]) => each === value)[1];
  if (field.item) return value.map((each) => shown(field.item, each)).join("; ");
  if (field.kind === "amount") return typable(field, rounded(value, 2));
  return typable(field, field.kind === "rate" ? trimmed(rounded(value, DECIMALS_SHOWN)) : value);
}
