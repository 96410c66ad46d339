// The boxes of an operation's input. A control is { node, read }; `read` is given its path, and a
// sheet on which it notes how to complain at that path, and whether it had to.
import { button, element, labelled, select } from "./dom.mjs";
import { SPEC } from "./spec.mjs";
import { Mistyped, understood } from "./typed.mjs";
import { say } from "./words.mjs";
import { typable } from "./written.mjs";

export const MOST_ROWS = 500;

/** As it stands in a box: with no weekday, which would have to be retyped with the date. */
function boxed(field, value) {
  const text = typable(field, value);
  return field.kind in SPEC.notation.patterns ? text.replace(new RegExp(`^(${SPEC.notation.weekdays.join("|")}),? `), "") : text;
}

function complaint(subject) {
  const node = element("p", { class: "fault", role: "alert" });
  const complain = (sentence) => {
    if (node.textContent !== sentence) node.textContent = sentence;
    subject.setAttribute("aria-invalid", Boolean(sentence));
  };
  return { node, complain };
}

function box(field, value) {
  const choices = field.choices?.map(([each, text]) => [JSON.stringify(each), text]);
  const input = choices
    ? select(field.optional ? [["null", "—"], ...choices] : choices, JSON.stringify(value ?? (field.optional ? null : field.choices[0][0])))
    : element("input", { type: "text", autocomplete: "off", spellcheck: "false", value: boxed(field, value) });
  const fault = complaint(input);
  const hint = field.item ? say("Separe con punto y coma.") : field.optional && say("Déjelo vacío si no hay.");
  const node = labelled(field.label, input, hint && element("small", {}, hint), fault.node);
  node.classList.toggle("long", Boolean(field.item));
  input.setAttribute("aria-describedby", (fault.node.id = `${input.id}-fault`));
  let isBeingTyped = false;
  input.addEventListener("input", () => (isBeingTyped = true));
  input.addEventListener("change", () => (isBeingTyped = false));

  function read(path, sheet) {
    sheet.places.set(path, fault.complain);
    try {
      const meant = choices ? JSON.parse(input.value || "null") : understood(field, input.value);
      // Written back on leaving the box, so that the person sees how it was understood.
      if (!choices && !isBeingTyped) input.value = boxed(field, meant);
      fault.complain("");
      return meant;
    } catch (error) {
      if (!(error instanceof Mistyped)) throw error;
      fault.complain(error.message);
      sheet.isSound = false;
      return null;
    }
  }
  return { node, read };
}

function table(field, values) {
  const rows = [];
  const body = element("div");
  const adder = button(say("Añadir una fila"), () => {
    // It starts as the row above, but for what tells two rows apart.
    const above = rows.at(-1)?.read("", blankSheet()) ?? {};
    const keys = field.columns.filter(({ key }) => key).map(({ name }) => [name, null]);
    add({ ...above, ...Object.fromEntries(keys) }).querySelector("input, select").focus();
    changed();
  });
  const node = element("fieldset", { class: "rows" }, element("legend", {}, field.label), body, adder);
  const fault = complaint(node);
  node.append(fault.node);

  function changed() {
    rows.forEach((row, index) => row.node.setAttribute("aria-label", say("Fila {n}", { n: index + 1 })));
    adder.disabled = rows.length >= MOST_ROWS;
    node.dispatchEvent(new Event("change", { bubbles: true }));
  }

  function add(value) {
    const row = record(field.columns, value);
    row.node.setAttribute("role", "group");
    row.node.append(button(say("Quitar"), () => {
      rows.splice(rows.indexOf(row), 1);
      row.node.remove();
      changed();
      adder.focus();
    }));
    rows.push(row);
    body.append(row.node);
    return row.node;
  }

  (values ?? []).forEach(add);
  changed();

  function read(path, sheet) {
    sheet.places.set(path, fault.complain);
    fault.complain("");
    return rows.map((row, index) => row.read(`${path}[${index}].`, sheet));
  }
  return { node, read };
}

export const blankSheet = () => ({ places: new Map(), isSound: true });

export function record(fields, values) {
  const controls = fields.map((field) => [field.name, (field.columns ? table : box)(field, values[field.name])]);
  return {
    node: element("div", { class: "fields" }, controls.map(([, control]) => control.node)),
    read: (prefix, sheet) => Object.fromEntries(controls.map(([name, { read }]) => [name, read(prefix + name, sheet)])),
  };
}
