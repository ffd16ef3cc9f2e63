import Papa from 'papaparse';

export const ROWS_AT_ONCE = 4096;

/** Text that a spreadsheet would run gets an apostrophe. Papa Parse's own pattern misses a formula that spans lines. */
export function csvLines(rows: unknown[][]): string {
  return rows.length === 0
    ? ''
    : `${Papa.unparse(rows, { escapeFormulae: /^[=+\-@\t\r]/, newline: '\n' })}\n`;
}

/** Excel reads UTF-8 only after a byte-order mark, but the mark trips simple readers, so plain names go without. */
export function csvHead(headings: string[], names: string[]): string {
  return `${names.some((name) => /\P{ASCII}/u.test(name)) ? '\uFEFF' : ''}${csvLines([headings])}`;
}
