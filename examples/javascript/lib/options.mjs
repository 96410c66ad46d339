import { parseArgs } from "node:util";

import { chooseReadings } from "./readings.mjs";

const OPTIONS = {
  http: { type: "string" },
  reading: { type: "string", multiple: true, default: [] },
};

export function exitWithUsage(problem) {
  console.error(`${problem}\nusage: node candidate.mjs [--http PORT] [--reading QUESTION=READING]...`);
  process.exit(2);
}

function readPort(text) {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Error(`--http needs a port from 0 to 65535, not "${text}"`);
}

/** The command line. `more` adds options, in the form that parseArgs takes. */
export function readOptions(more = {}) {
  try {
    const { http, reading, ...others } = parseArgs({ options: { ...OPTIONS, ...more } }).values;
    const port = http === undefined ? null : readPort(http);
    return { ...others, port, readings: chooseReadings(reading) };
  } catch (error) {
    return exitWithUsage(error.message);
  }
}
