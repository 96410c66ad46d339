/** Rows that agree on the `keys` fields become one row, with their `figure` added up. */
export function net(rows, keys, figure) {
  const totals = new Map();
  for (const row of rows) {
    const id = JSON.stringify(keys.map((key) => row[key]));
    const total = totals.get(id);
    if (total) total[figure] = total[figure].plus(row[figure]);
    else totals.set(id, Object.fromEntries([...keys, figure].map((name) => [name, row[name]])));
  }
  return [...totals.values()];
}
