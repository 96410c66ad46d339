// What a person should know before relying on a result.
import { calculate } from "./engine.mjs";
import { SPEC } from "./spec.mjs";
import { say } from "./words.mjs";
import { dated } from "./written.mjs";

const day = (date) => dated(date, SPEC.notation.patterns.date);
const labelOf = (question, reading) => SPEC.questions[question].readings[reading].label;

const datesIn = (fields, values) => fields.flatMap(({ name, kind, columns }) =>
  (columns ? values[name].flatMap((row) => datesIn(columns, row)) : (["date", "time"].includes(kind) && values[name]) || []));

/** The result is that of the wording that we hold, whatever the date. */
function ofWording({ input: fields, since }, input) {
  if (!since || datesIn(fields, input).every((date) => date >= since)) return [];
  return [say("El texto que tenemos rige desde el {day}. A una fecha anterior pudo aplicarse otro.", { day: day(since) })];
}

/** Each listed day is charged and no other, so a mistyped date changes the sum unnoticed. */
function ofListedDays({ days }) {
  return days.flatMap(({ date }, index) => {
    const { output } = calculate("business_day", { calendar: "colombia", date }, {});
    if (!output) return [];
    const [next, following] = [output.next_business_day, days[index + 1]?.date];
    return [
      !output.is_business_day && say("El {day} no es hábil. Se cobra porque está en su lista.", { day: day(date) }),
      next < following && say("El {day} es hábil. No se cobra porque falta en su lista.", { day: day(next) }),
    ].filter(Boolean);
  });
}

function ofReadings(readings, others) {
  const contrary = Object.entries(readings).flatMap(([id, reading]) => {
    const { decided } = SPEC.questions[id];
    return decided && decided !== reading ? say("Este cálculo se aparta de la lectura decidida: {label}.", { label: labelOf(id, decided) }) : [];
  });
  const followed = [...new Set(others.map(({ question }) => question))]
    .filter((id) => SPEC.questions[id].open && !SPEC.questions[id].decided)
    .map((id) => labelOf(id, readings[id]));
  if (!followed.length) return contrary;
  return [...contrary, say("Este resultado depende de lecturas que siguen abiertas: {labels}. Más abajo está lo que dan las otras.", { labels: followed.join("; ") })];
}

/** Sentences. `others` holds the answers under the readings that change the result. */
export const cautions = (operation, input, readings, others) => [
  ...ofWording(SPEC.operations[operation], input),
  ...(operation === "spot_delay_penalty" ? ofListedDays(input) : []),
  ...ofReadings(readings, others),
];
