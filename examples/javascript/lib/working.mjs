// The site's calculator runs these operations, and prints their working. No result depends on it.
let steps = null;

/**
 * Notes a step by the name and symbols of its formula in the reference. A symbol that is left out
 * is an earlier step's result, `of` says whom the step concerns, and `on` which day.
 */
export function show(formula, values = {}) {
  steps?.push([formula, values]);
}

/** What `work` returns, and the steps that it showed. */
export function recorded(work) {
  steps = [];
  try {
    return [work(), steps];
  } finally {
    steps = null;
  }
}
