/** Strings become text, never markup. An attribute that starts with "on" is a listener. */
export function element(tag, attributes = {}, ...children) {
  const made = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    if (name.startsWith("on")) made.addEventListener(name.slice(2), value);
    else if (value !== false) made.setAttribute(name, value);
  }
  made.append(...children.flat().filter(Boolean));
  return made;
}

export const button = (label, onclick) => element("button", { type: "button", onclick }, label);

export function select(options, chosen) {
  const made = element("select", {}, options.map(([value, text]) => element("option", { value }, text)));
  made.value = chosen;
  return made;
}

let ids = 0;

export function labelled(label, control, ...below) {
  control.id = `calculator-${++ids}`;
  return element("div", { class: "field" }, element("label", { for: control.id }, label), control, ...below);
}
