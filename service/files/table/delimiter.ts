import { inputError } from '../../../core/errors.ts';
import { quote } from '../../../core/spec/parse.ts';
import { isNumber } from './cells.ts';
import { findLayout, sampleOf } from './layout.ts';
import { isQuantity } from './quantities.ts';
import { GAPS, SPACES, textGrid } from './text-grid.ts';
import type { Cell, Grid, Reading } from './types.ts';

/** A comma may be a decimal mark and a space part of a name, so these come last. */
const CANDIDATES = ['\t', ';', '|', ',', SPACES, GAPS];

/** Enough for ten rows of the widest table. */
const SAMPLE_CHARACTERS = 4_000_000;

const NAMED = new Map([
  ['tab', '\t'],
  ['\\t', '\t'],
  ['comma', ','],
  ['semicolon', ';'],
  ['space', SPACES],
  [' ', SPACES],
  [SPACES, SPACES],
]);

/** The text as a grid, split at the delimiter that is given, that the file declares, or that fits it best. */
export function delimitedGrid(source: string, reading: Reading): Grid {
  const text =
    source.includes('\r') && /\r(?!\n)/.test(source) ? source.replace(/\r\r\n|\r\n?/g, '\n') : source;
  const given = reading.options?.delimiter ?? /^"?sep=([^"\r\n])/i.exec(text)?.[1];
  if (given === undefined) return textGrid(text, detect(text.slice(0, SAMPLE_CHARACTERS), reading));
  const delimiter = NAMED.get(given.toLowerCase()) ?? given;
  if (delimiter === SPACES || /^[^"\r\n\d.\uFEFF]$/.test(delimiter)) return textGrid(text, delimiter);
  throw inputError(
    `cannot be ${quote(given)}; use comma, semicolon, tab, space or one sign such as |`,
    'delimiter',
  );
}

/** Tries each on the start of the text. Failing a header that the caller knows, the split that best gives a table wins. */
function detect(start: string, reading: Reading): string {
  const isFigure = (cell: Cell): boolean => isNumber(cell) || isQuantity(cell);
  const all = CANDIDATES.map((delimiter) => {
    const sample = sampleOf(textGrid(start, delimiter));
    const split = sample.filter(({ cells, isComment }) => cells.length > 1 && !isComment);
    const numeric = split.filter(({ cells }) => cells.some(isFigure));
    const cells = numeric.flatMap((row) => row.cells).filter((cell) => cell !== '');
    const { names, headerRow, isKnown, rows } = findLayout(sample, reading, delimiter);
    const width = names.findLastIndex(Boolean) + 1;
    const cutsQuotes = names.filter((name) => name.split('"').length % 2 === 0).length > 1;
    const fitting = rows.filter(({ cells }) => cells.findLastIndex((cell) => cell !== '') < width);
    const even = rows.filter(({ cells }) => cells.length === names.length);
    const isEven = names.length > 1 && numeric.length > 0 && even.length > 0.9 * rows.length;
    return {
      delimiter,
      isKnown,
      isEven,
      splitRows: split.length,
      numericRows: numeric.length,
      dataRows: rows.filter((row) => row.cells.some(isFigure)).length,
      numericShare: cells.filter(isFigure).length / cells.length,
      fitsHeader:
        headerRow !== null &&
        width > 1 &&
        !cutsQuotes &&
        !names.some(isNumber) &&
        (fitting.length > 0.9 * rows.length || (isEven && delimiter === '\t')),
      isOneColumn:
        headerRow === sample.find(({ isComment }) => !isComment)?.number &&
        !names[0].includes(',') &&
        rows.length > 0 &&
        rows.every(({ cells }) => cells.length === 1 && isNumber(cells[0])),
    };
  });
  const [byTabs] = all;
  // Spaces would swallow the empty cells that tabs keep.
  const trials = byTabs.isEven ? all.filter(({ delimiter }) => delimiter.length === 1) : all;
  const most = Math.max(...trials.map(({ numericRows }) => numericRows));
  const likely = trials.filter(({ numericRows }) => numericRows > 0 && numericRows >= most / 2);
  const best =
    trials.find(({ isKnown, fitsHeader, numericRows }) => isKnown && fitsHeader && numericRows > 0) ??
    trials.find(({ isKnown }) => isKnown) ??
    // One name above cells such as 1,5 is one column with decimal commas.
    (byTabs.isOneColumn && !likely.some(({ fitsHeader }) => fitsHeader) ? byTabs : undefined) ??
    likely
      .filter(({ fitsHeader }) => fitsHeader)
      .sort((a, b) => b.dataRows - a.dataRows)
      .at(0) ??
    likely.toSorted((a, b) => b.numericShare - a.numericShare).at(0) ??
    trials.slice(0, 4).toSorted((a, b) => b.splitRows - a.splitRows)[0];
  return best.delimiter;
}
