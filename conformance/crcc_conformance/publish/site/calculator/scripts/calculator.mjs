// One operation's calculator: its form, its answer, and the ways of taking a case away.
import { cautions } from "./cautions.mjs";
import { button, element, labelled, select } from "./dom.mjs";
import { alternatives, calculate } from "./engine.mjs";
import { blankSheet, record } from "./form.mjs";
import { anchorOf } from "./link.mjs";
import { figures, otherReadings, workingOf } from "./result.mjs";
import { feature } from "./scenario.mjs";
import { SPEC } from "./spec.mjs";
import { capitalised, say } from "./words.mjs";

const TYPING_PAUSE_MS = 500;
const LONGEST_FILE_NAME = 60;

function readingBoxes(questions, chosen) {
  return new Map(questions.map((id) => {
    const { readings, first, decided } = SPEC.questions[id];
    const options = Object.entries(readings).map(([reading, { label }]) =>
      [reading, capitalised(reading === decided ? say("{label} (decidida)", { label }) : label)]);
    return [id, select(options, chosen[id] ?? decided ?? first)];
  }));
}

/** Those that a scenario has to name: any but the first, and the open ones that matter. */
function worthStating(readings, others) {
  const matters = (id) => SPEC.questions[id].open && others.some(({ question }) => question === id);
  return Object.fromEntries(Object.entries(readings).filter(([id, reading]) => reading !== SPEC.questions[id].first || matters(id)));
}

/** A text to copy. It stays on the page, selected, for a browser that refuses the clipboard. */
function copiable(label, ...more) {
  const text = element("textarea", { readonly: "", wrap: "off" });
  const status = element("span", { role: "status" });
  async function copy() {
    text.select();
    const done = await navigator.clipboard?.writeText(text.value).then(() => true, () => false);
    status.textContent = done ? say("Copiado.") : say("Pulse Ctrl+C para copiar.");
  }
  const node = element("div", { hidden: "" }, labelled(label, text), element("p", { class: "actions" }, button(say("Copiar"), copy), more, status));
  const set = (value) => Object.assign(text, { value, rows: Math.min(value.split("\n").length + 1, 16) }) && status.replaceChildren();
  return { node, text, copy, set };
}

/** From the title, in letters that any shell takes without quotes. */
function fileName(title) {
  const words = title.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase().match(/[a-z0-9]+/g);
  return words ? `${words.join("-").slice(0, LONGEST_FILE_NAME)}.feature` : say("mi-caso.feature");
}

function download(text, name) {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
  element("a", { href, download: name }).click();
}

export function calculator(operation, start) {
  const { input: fields, output: results, questions } = SPEC.operations[operation];
  const form = record(fields, start.input);
  const boxes = readingBoxes(questions, start.readings);
  const [result, details] = [element("div", { class: "result", "aria-live": "polite" }), element("div")];
  const title = element("input", { type: "text", value: say("Mi caso") });
  const link = copiable(say("Enlace con estas cifras"));
  const scenario = copiable(say("Escenario"), button(say("Descargar"), () => download(scenario.text.value, fileName(title.value))));
  scenario.node.prepend(labelled(say("Título del escenario"), title));
  const command = element("code");
  scenario.node.append(element("p", { class: "hint" },
    say("Descárguelo y, en la carpeta donde quede, ejecute"), " ", command, ". ",
    element("a", { href: "../guia.html#casos" }, say("Cómo escribir y ejecutar sus casos"))));
  const reveal = (part) => () => {
    update();
    part.node.hidden = false;
    if (part === link) link.copy();
    else title.focus();
  };
  const takeAway = element("div", { class: "take-away" },
    element("p", { class: "actions" }, button(say("Convertir en escenario"), reveal(scenario)), button(say("Copiar el enlace"), reveal(link))),
    link.node, scenario.node);

  /** The link to what the form holds, unless that is mistyped. */
  function update() {
    const sheet = blankSheet();
    const input = form.read("", sheet);
    const readings = Object.fromEntries([...boxes].map(([id, box]) => [id, box.value]));
    const answer = sheet.isSound ? calculate(operation, input, readings) : {};
    const others = sheet.isSound ? alternatives(operation, input, readings, answer) : [];
    const complain = sheet.places.get(answer.refusal?.field) ?? sheet.places.get(answer.refusal?.field?.replace(/\[\d+\]$/, ""));
    complain?.(answer.refusal.sentence);
    const obstacle = answer.refusal && !complain ? answer.refusal.sentence : say("Corrija el dato señalado para ver el resultado.");
    result.classList.remove("outdated");
    const told = answer.output
      ? [...figures(results, answer.output), ...cautions(operation, input, readings, others).map((text) => element("p", { class: "caution" }, text))]
      : [element("p", { class: "fault" }, obstacle)];
    result.replaceChildren(element("h4", {}, say("Resultado")), ...told);
    details.replaceChildren(...[workingOf(answer.working ?? []), otherReadings(results, answer.output, others, readings)].filter(Boolean));
    takeAway.hidden = !answer.output;
    if (!sheet.isSound) return null;
    const stated = worthStating(readings, others);
    const anchor = anchorOf({ operation, input, readings });
    link.set(new URL(anchor, location.href).href);
    command.textContent = `crcc-spec run --features ${fileName(title.value)} --operation ${operation} --lang ${SPEC.lang}`;
    if (answer.output) {
      scenario.set(feature(operation, input, answer.output, stated, title.value) ?? say("Ninguna de las frases conocidas expresa estas cifras."));
    }
    return anchor;
  }

  let pause;
  function edited() {
    clearTimeout(pause);
    const anchor = update();
    if (anchor) history.replaceState(null, "", anchor);
  }

  const node = element("form", {
    novalidate: "",
    onchange: edited,
    oninput: ({ target }) => {
      if (target === title) return update();
      result.classList.add("outdated");
      clearTimeout(pause);
      return (pause = setTimeout(edited, TYPING_PAUSE_MS));
    },
    onsubmit: (event) => {
      event.preventDefault();
      edited();
      node.querySelector('input[aria-invalid="true"]')?.focus();
    },
  },
  form.node,
  boxes.size > 0 && element("details", { class: "working readings" }, element("summary", {}, say("Elegir las lecturas")),
    [...boxes].map(([id, box]) => labelled(SPEC.questions[id].title, box))),
  element("p", { class: "actions" }, element("button", { type: "submit" }, say("Calcular"))),
  result, details, takeAway);
  update();
  return node;
}
