import { sum } from "./rational.mjs";
import { show } from "./working.mjs";

/** Rows that agree on the `keys` fields become one row, with their `figure` added up. */
export function net(rows, keys, figure) {
  const groups = new Map();
  for (const row of rows) {
    const id = JSON.stringify(keys.map((key) => row[key]));
    if (!groups.has(id)) groups.set(id, { key: keys.map((key) => [key, row[key]]), figures: [] });
    groups.get(id).figures.push(row[figure]);
  }
  return [...groups.values()].map(({ key, figures }) => {
    const [due, owed] = [1, -1].map((sign) => sum(figures.filter((each) => each.sign === sign)));
    show("net_balance", { R: due, E: owed.negated(), of: key.map(([, name]) => name) });
    return { ...Object.fromEntries(key), [figure]: due.plus(owed) };
  });
}
