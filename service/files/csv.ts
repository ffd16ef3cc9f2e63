import Papa from 'papaparse';
import type { CalibrationRecord } from '../kinds/calibration/types.ts';
import type { Write } from './atomic-write.ts';
import { recordedDesigns } from '../kinds/ranking/record.ts';
import type { Store } from '../store/store.ts';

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

/** What a ranking was made from, in a shape that `rank` reads. */
export async function writeRankingCsv(store: Store, id: number, write: Write): Promise<void> {
  const designs = recordedDesigns(store, id);
  const figures =
    'values' in designs[0] ? ['value'] : Object.keys(designs[0]).filter((key) => key !== 'name');
  await write(
    csvHead(
      ['design', ...figures],
      designs.map(({ name }) => name),
    ),
  );
  for (const design of designs) {
    if (!('values' in design)) {
      await write(csvLines([[design.name, ...figures.map((key) => design[key as keyof typeof design])]]));
      continue;
    }
    for (let first = 0; first < design.values.length; first += ROWS_AT_ONCE) {
      await write(
        csvLines(
          Array.from(design.values.subarray(first, first + ROWS_AT_ONCE), (value) => [design.name, value]),
        ),
      );
    }
  }
}

export function writeCurveCsv({ result }: CalibrationRecord, write: Write): Promise<void> {
  const rows = (result?.curve ?? []).map(({ runs, correct, confidence, meanRuns }) => [
    runs,
    correct,
    confidence,
    meanRuns,
  ]);
  return write(csvLines([['runs', 'correct', 'confidence', 'meanRuns'], ...rows]));
}
