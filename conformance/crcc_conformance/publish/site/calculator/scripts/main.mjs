// Puts a calculator in each place that the page leaves for one.
import { calculator } from "./calculator.mjs";
import { element } from "./dom.mjs";
import { alternatives, calculate } from "./engine.mjs";
import { blankSheet, record } from "./form.mjs";
import { linked } from "./link.mjs";
import { feature } from "./scenario.mjs";
import { SPEC } from "./spec.mjs";
import { say } from "./words.mjs";

const places = [...document.querySelectorAll(".calculator")];

function fill(place, start) {
  place.querySelector("form")?.remove();
  place.append(calculator(place.dataset.operation, start));
}

/** The page's worked case, except that a decision outranks the readings that it names. */
function example(place) {
  const { input, readings } = JSON.parse(place.dataset.start);
  return { input, readings: Object.fromEntries(Object.entries(readings).filter(([id]) => !SPEC.questions[id].decided)) };
}

function followLink() {
  const calculation = linked(location.hash);
  document.querySelector(".damaged-link")?.remove();
  if (calculation === undefined) return;
  const place = places.find(({ dataset }) => dataset.operation === calculation?.operation);
  const notice = element("p", { class: "fault damaged-link", role: "alert" },
    say("El enlace llegó incompleto o dañado. Las cifras que siguen no son las suyas."));
  if (place) fill(Object.assign(place, { open: true }), calculation);
  else places[0].before(notice);
  (place ?? notice).scrollIntoView();
}

followLink();
for (const place of places) {
  const start = () => place.open && !place.querySelector("form") && fill(place, example(place));
  place.addEventListener("toggle", start);
  start();
}
addEventListener("hashchange", followLink);

/** For checking many cases at once: an input through the form, and all that follows from it. */
window.crccCalculator = (operation, given, readingsToTry) => {
  const sheet = blankSheet();
  const input = record(SPEC.operations[operation].input, given).read("", sheet);
  if (!sheet.isSound) return null;
  const answers = readingsToTry.map((readings) => calculate(operation, input, readings));
  const [first, last] = [0, -1].map((place) => [readingsToTry.at(place), answers.at(place)]);
  return {
    input,
    answers,
    others: alternatives(operation, input, ...first).map(({ question, reading }) => [question, reading]),
    feature: last[1].output && feature(operation, input, last[1].output, last[0], ""),
  };
};
