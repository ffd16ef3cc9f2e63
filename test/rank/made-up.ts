export const lines = (header, rows) => [header, ...rows.map((row) => row.join())].join('\n');
export const count = (length) => Array.from({ length }, (_, at) => at);
/** Irregular, and below 0.1. */
export const noise = (at) => ((at * at * 37 + at * 11) % 97) / 1000;
/** A row for each combination of the lists' entries, with its number last. */
export const crossed = (...lists) =>
  lists
    .reduce((rows, list) => rows.flatMap((row) => list.map((entry) => [...row, entry])), [[]])
    .map((row, at) => [...row, at]);
