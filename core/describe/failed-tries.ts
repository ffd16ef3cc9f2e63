import type { Column } from './facts.ts';

interface FailedTry {
  design: string;
  run: number;
  seed: number;
  reason: string;
  errorOutput: string;
}

type Repeated = FailedTry & { tries: number };

const MOST_LINES = 4;
const MOST_LETTERS = 400;

/** Tries of one run that failed alike share a row. */
export function mergeTries(tries: FailedTry[]): Repeated[] {
  const rows = new Map<string, Repeated>();
  for (const failed of tries) {
    const key = JSON.stringify(failed);
    rows.set(key, { ...failed, tries: (rows.get(key)?.tries ?? 0) + 1 });
  }
  return [...rows.values()];
}

export const FAILED_TRY_COLUMNS: Column<Repeated>[] = [
  { label: 'Design', isKey: true, cell: ({ design }) => design },
  { label: 'Run', numeric: true, isKey: true, cell: ({ run }) => String(run) },
  { label: 'Seed', numeric: true, cell: ({ seed }) => String(seed) },
  { label: 'Tries', numeric: true, cell: ({ tries }) => String(tries) },
  { label: 'The program', cell: ({ reason }) => reason },
  {
    label: 'End of its error output',
    cell: ({ errorOutput }) =>
      errorOutput.trim().split('\n').slice(-MOST_LINES).join('\n').slice(-MOST_LETTERS) || '–',
  },
];
