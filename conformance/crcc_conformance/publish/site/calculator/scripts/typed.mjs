// What a person types, as a value of the protocol. Whatever could mean two things is refused.
import { parseDate, parseTime } from "../candidate/lib/dates.mjs";
import { Rational } from "../candidate/lib/rational.mjs";
import { SPEC } from "./spec.mjs";
import { say } from "./words.mjs";
import { dated, shifted, typable } from "./written.mjs";

const { notation } = SPEC;
const MOST_DIGITS = 40;
const LARGEST_COUNT = 10n ** 15n;
const EXAMPLES = {
  amount: "1234567.89", number: "4321.5", rate: "0.08731", integer: 1500,
  date: "2026-07-14", month: "2026-07", time: "2026-07-14T15:30:00",
};
const MARKS = [[/^(US ?\$|USD)|USD$/i, "USD"], [/^COP ?\$?|(COP|pesos)$/i, "COP"], [/^\$/, null]];
const MULTIPLES = { millón: 6, millones: 6, million: 6, "mil millones": 9 };

/** Its message is a sentence for the person who typed. */
export class Mistyped extends Error {}

function refuse(sentence) {
  throw new Mistyped(sentence);
}

const example = (field) => typable(field, EXAMPLES[field.kind]);
const EFFECTIVE_ANNUAL = /E\.? ?A\.?$/i;
const unlike = (field) => refuse(say("No se entiende. Escríbalo así: {example}", { example: example(field) }));

function withoutUnit(field, text) {
  if (field.kind === "rate" && EFFECTIVE_ANNUAL.test(text)) {
    refuse(say("Escriba la tasa sin E.A.: si se convierte o no, depende de la lectura."));
  }
  if (field.kind === "rate") return text.replace(/%$/, "");
  const [mark, unit] = MARKS.find(([pattern]) => pattern.test(text)) ?? [];
  if (!mark || field.kind === "integer") return text;
  // A bare $ is a peso in Colombia and a dollar abroad.
  const meant = unit ?? (SPEC.lang === "es" ? "COP" : "USD");
  if (meant !== (field.unit || meant) || (meant === "USD" && field.kind === "number")) {
    refuse(say("Este dato va en otra moneda. Escríbalo así: {example}", { example: example(field) }));
  }
  return text.replace(mark, "");
}

function decimal(field, text) {
  const signed = text.replace(/[−–]/, "-").replace(/^([^\d-]*)-/, "-$1");
  const bare = withoutUnit(field, signed.replace(/^-/, "").trim()).trim();
  const [, digits, word] = /^(.*?) ?(\p{L}.*)?$/u.exec(bare);
  const multiple = word ? MULTIPLES[word.toLowerCase()] : 0;
  const [whole, fraction, ...more] = digits.split(notation.point);
  // As a rate, 8.731 is far likelier a foreign decimal point than eight thousand per cent.
  const groups = field.kind === "rate" ? [whole] : whole.split(new RegExp(`[${notation.group}'’´ ]`));
  const isGrouped = /^[1-9]\d{0,2}$/.test(groups[0]) && groups.slice(1).every((g) => /^\d{3}$/.test(g));
  const isSound = (isGrouped || /^\d+$/.test(whole)) && /^\d+$/.test(fraction ?? "0") && !more.length;
  if (!isSound && /^[\d.,]+$/.test(digits)) {
    refuse(say("Los decimales van tras una coma, y los miles, de tres en tres: {example}", { example: example(field) }));
  }
  if (!isSound || !Number.isInteger(multiple) || (multiple && field.kind === "rate")) unlike(field);
  if (digits.length > MOST_DIGITS) refuse(say("Tiene demasiadas cifras."));
  const plain = `${signed.startsWith("-") ? "-" : ""}${groups.join("")}${fraction ? `.${fraction}` : ""}`;
  if (field.kind === "rate" && !text.endsWith("%") && /^-?0+\.\d*[1-9]/.test(plain)) {
    const [small, large] = [shifted(plain, -2), plain].map((rate) => typable(field, rate));
    refuse(say("¿Es {small} o {large}? Escríbalo con el signo %.", { small, large }));
  }
  return shifted(plain, field.kind === "rate" ? -2 : multiple);
}

function bounded(field, value) {
  const against = (bound) => Rational.parse(value).compare(bound);
  const told = (bound) => ({ bound: typable(field, bound) });
  const { minimum, above, maximum } = field;
  if (minimum !== null && against(minimum) < 0) refuse(say("No puede ser menor que {bound}.", told(minimum)));
  if (above !== null && against(above) <= 0) refuse(say("Debe ser mayor que {bound}.", told(above)));
  if (maximum !== null && against(maximum) > 0) refuse(say("No puede ser mayor que {bound}.", told(maximum)));
  if (field.kind !== "integer") return value;
  const { numerator, denominator } = Rational.parse(value);
  if (denominator !== 1n) refuse(say("Debe ser un número entero."));
  if (numerator > LARGEST_COUNT || numerator < -LARGEST_COUNT) refuse(say("Tiene demasiadas cifras."));
  return Number(numerator);
}

const folded = (text) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
const twoDigits = (digits) => String(digits).padStart(2, "0");
const CLOCK = /[ t](\d\d?):(\d\d)(?::(\d\d))? ?(?:([ap])\.? ?m\.?)?$/;

function clockOf(field, text) {
  const [, hour, minute, second = 0, half] = CLOCK.exec(text) ?? unlike(field);
  if (half && (hour < 1 || hour > 12)) unlike(field);
  return [half ? (hour % 12) + (half === "p" ? 12 : 0) : hour, minute, second].map(twoDigits).join(":");
}

function moment(field, typed) {
  const text = folded(typed);
  const clock = field.kind === "time" && clockOf(field, text);
  const words = (clock ? text.replace(CLOCK, "") : text).split(/[ ,/.-]+/)
    .filter((word) => word && !["de", "del", "a", "las", "la", "at", "of"].includes(word));
  const weekday = notation.weekdays.map(folded).indexOf(words[0]);
  const parts = words.slice(weekday < 0 ? 0 : 1);
  const startsWithYear = /^\d{4}$/.test(parts[0]);
  const [year, monthWord, day = "1"] = startsWithYear ? parts : parts.toReversed();
  const named = notation.months.findIndex((name) => monthWord?.length >= 3 && folded(name).startsWith(monthWord));
  // Only in Spanish does the day surely come first in 07/01/2026.
  const isSure = named >= 0 || startsWithYear || field.kind === "month" || SPEC.lang === "es";
  const date = `${year}-${twoDigits(named + 1 || monthWord)}-${twoDigits(day)}`;
  if (!isSure || parts.length !== (field.kind === "month" ? 2 : 3) || !/^\d{4}-\d\d-\d\d$/.test(date)) unlike(field);
  if (parseDate(date) === null) refuse(say("Esa fecha no existe."));
  if (clock && parseTime(`${date}T${clock}`) === null) refuse(say("Esa hora no existe."));
  if (weekday >= 0 && notation.weekdays[weekday] !== dated(date, "{weekday}")) {
    refuse(say("Esa fecha cae en {weekday}.", { weekday: dated(date, "{weekday}") }));
  }
  return clock ? `${date}T${clock}` : date.slice(0, field.kind === "month" ? 7 : 10);
}

/** Throws Mistyped. An empty box is null where that is allowed, and never zero. */
export function understood(field, typed) {
  if (field.item) {
    return typed.split(";").map((each) => each.trim()).filter(Boolean).map((each) => understood(field.item, each));
  }
  const text = field.kind === "text" ? typed : typed.normalize("NFC").replace(/\s+/g, " ").trim();
  if (!text.trim()) return field.optional ? null : refuse(say("Falta este dato."));
  if (field.kind === "text") return text.trim();
  return field.kind in notation.patterns ? moment(field, text) : bounded(field, decimal(field, text));
}
