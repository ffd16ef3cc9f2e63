import Table from 'cli-table3';
import type { Warning } from '../../core/errors.ts';
import { printable } from './text.ts';

const BORDERS = [
  'top',
  'top-mid',
  'top-left',
  'top-right',
  'bottom',
  'bottom-mid',
  'bottom-left',
  'bottom-right',
];
const NO_LINES = Object.fromEntries(
  [...BORDERS, 'left', 'left-mid', 'mid', 'mid-mid', 'right', 'right-mid', 'middle'].map((name) => [
    name,
    '',
  ]),
);

/** Aligned columns. A heading that starts with ">" aligns its column to the right. */
export function formatTable(headings: string[], rows: string[][]): string {
  const table = new Table({
    head: headings.map((heading) => heading.replace(/^>/, '')),
    colAligns: headings.map((heading) => (heading.startsWith('>') ? 'right' : 'left')),
    chars: NO_LINES,
    style: { head: [], border: [], 'padding-left': 0, 'padding-right': 2 },
  });
  for (const row of rows) table.push(row.map((cell) => printable(cell)));
  return table.toString().replace(/ +$/gm, '');
}

export function formatWarnings(warnings: Warning[]): string {
  return warnings.map(({ code, message }) => printable(`Warning (${code}): ${message}`)).join('\n');
}

export function paragraphs(...parts: (string | false | undefined | null)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
