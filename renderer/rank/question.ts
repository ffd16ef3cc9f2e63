import type { Failure } from '../../core/errors.ts';
import { VALUE } from '../../core/simulation/run.ts';
import type { OutputTable } from '../../core/spec/outputs.ts';
import type { Preview } from '../../service/kinds/ranking/preview.ts';

const READING_KEYS = [
  'shape',
  'value',
  'sheet',
  'header',
  'decimal',
  'delimiter',
  'encoding',
  'last',
  'paired',
];

/** The columns of numbers, which constraints can bound. Only a row per run has any. */
export function outputsOf(preview?: Preview): OutputTable {
  const columns = preview?.source?.shape === 'runs' ? preview.columns : [];
  const usable = columns.filter(({ holdsNumbers, role }) => role === 'value' || (holdsNumbers && !role));
  const known = usable.map(({ option, role }) => [option, role ? { unit: preview?.unit } : {}]);
  return { default: usable.find(({ role }) => role)?.option ?? VALUE, known: Object.fromEntries(known) };
}

/** The field of the page at which the service's refusal belongs. */
export function placeOfFault({ path }: Failure): string | undefined {
  if (!path || path === 'next' || path.startsWith('selection')) return path;
  return `${READING_KEYS.includes(path) ? 'reading' : 'selection'}.${path}`;
}
