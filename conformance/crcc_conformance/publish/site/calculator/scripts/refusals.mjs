// Why the candidate refuses, in a sentence for the person who typed.
import { SPEC } from "./spec.mjs";
import { say } from "./words.mjs";
import { dated } from "./written.mjs";

const day = (text) => dated(text, SPEC.notation.patterns.date);

const REASONS = [
  [/is missing$/, () => say("Falta este dato.")],
  [/must not be negative$/, () => say("No puede ser negativo.")],
  [/must be above zero$/, () => say("Debe ser mayor que cero.")],
  [/must be at least (\d+)$/, (bound) => say("No puede ser menor que {bound}.", { bound })],
  [/repeats ".*"$|is repeated/s, () => say("Está repetido en otra fila.")],
  [/is unknown$/, () => say("No figura en la tabla anterior. Revise mayúsculas y tildes.")],
  [/must be a business day$|is no business day$/, () => say("Debe ser un día hábil.")],
  [/must be a business day in both currencies$/, () => say("Debe ser un día hábil en ambas monedas.")],
  [/must be a business day after settlement_date$/, () => say("Debe ser un día hábil posterior a la fecha de liquidación.")],
  [/is before settlement_date$/, () => say("No puede ser anterior a la fecha de liquidación.")],
  [/must be after settlement_date$/, () => say("Debe ser posterior a la fecha de liquidación.")],
  [/is before the session$/, () => say("No puede ser anterior a la sesión.")],
  [/must be after opens, that day$/, () => say("Debe ser posterior a la apertura, y del mismo día.")],
  [/must be 0 in a spot delay$/, () => say("En un retardo de contado no hay suma a favor de la Cámara.")],
  [/is after the deadline, (\S+)$/, (last) => say("El plazo venció antes, el {day}.", { day: day(last) })],
  [/is more than what is owed$|overpays what is owed$/, () => say("Excede lo que se debe.")],
  [/must be in order of date$/, () => say("Los días deben ir en orden.")],
  [/falls under an earlier wording of the article$/, () => say("En esa fecha regía otro texto del artículo, que no tenemos.")],
  [/must be eight$/, () => say("Deben ser ocho.")],
  [/must be at least two$/, () => say("Deben ser al menos dos.")],
  [/have no risk to share the fund by$/, () => say("Algún Miembro debe tener riesgo.")],
  [/has no known fund figures$/, () => say("No tenemos las cifras del Fondo para esa fecha.")],
  [/must be in (\d+)$/, (year) => say("Debe ser un mes de {year}.", { year })],
  [/lacks a month of (\d+) for "(.*)"$/s, (year, name) => say("Falta un mes de {year} para {name}.", { year, name })],
  [/no calendar is known outside (\d+) to (\d+)$/, (first, last) => say("Solo conocemos los festivos de {first} a {last}.", { first, last })],
];

/** With no `refusal`, the candidate broke down, as it does on a count too large to hold. */
export function explained(refusal) {
  const [pattern, sentence] = REASONS.find(([each]) => each.test(refusal?.message)) ?? [];
  return {
    field: refusal?.field,
    sentence: pattern ? sentence(...pattern.exec(refusal.message).slice(1)) : say("El artículo no prevé este caso."),
  };
}
