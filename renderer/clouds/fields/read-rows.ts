import { readNumber } from '../../ui/number-entry.ts';

/** Lists as a spreadsheet, MATLAB or NumPy prints them. A word that is no number stays, so that the form can point at it. */
export function readRows(text: string): (number | string)[][] {
  const lines = text
    .replace(/^\s*(np\.|numpy\.)?array\(/, '')
    .split(/[\n;\]]/)
    .map((line) => line.replace(/[[()]/g, ' '));
  // Between tabs a comma is a decimal mark.
  return lines
    .map((line) => line.split(line.trim().includes('\t') ? /\s+/ : /[\s,]+/).filter(Boolean))
    .filter((words) => words.length > 0)
    .map((words) => words.map((word) => readNumber(word) ?? word));
}
