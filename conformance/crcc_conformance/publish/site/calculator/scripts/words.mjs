import { SPEC } from "./spec.mjs";

/** A text with each {name} replaced. */
export const filled = (text, values) => text.replace(/\{(\w*)\}/g, (_, name) => values[name]);

/** One of the calculator's own sentences, written in Spanish, in the page's language. */
export const say = (spanish, values = {}) => filled(SPEC.words[spanish] ?? spanish, values);

export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);
