import { createHash } from 'node:crypto';
import { rankRecorded } from '../../../core/selection/recorded.ts';
import type { Ranking } from '../../../core/selection/types.ts';
import { parse } from '../../../core/spec/parse.ts';
import { selectionSchema } from '../../../core/spec/selection.ts';
import { findTable } from '../../files/table/open.ts';
import type { RankingOptions, ReadingOptions } from './options.ts';
import { openRecorded, readRecorded, refuseTooManyRows, type FileInput } from './read.ts';
import type { RankedFile, Recorded } from './record.ts';
import { planColumns } from './shape.ts';

export type RankRequest = { file: FileInput; next?: number } & ReadingOptions & RankingOptions;

export async function rankFile(request: RankRequest): Promise<RankedFile> {
  const { file, next, metric: asked, goal, procedure, confidence, tolerance, ...options } = request;
  const settings = { metric: asked, goal, procedure, confidence, tolerance };
  // A slip in the settings should not have to wait for a large file.
  parse(selectionSchema, settings);
  const table = findTable(...(await openRecorded(file, options)));
  refuseTooManyRows(table);
  const { designs, source, metric } = readRecorded(table, planColumns(table, options), asked);
  const selection = parse(selectionSchema, { ...settings, metric });
  const { fingerprint, ...ranking } = rankDesigns({ designs, selection, next });
  if (procedure && procedure !== ranking.procedure) {
    table.warn(
      'summary-procedure',
      `A summary was ranked with "${ranking.procedure}", because "${procedure}" needs the value of every run.`,
    );
  }
  const warnings = [...table.warnings, ...ranking.warnings];
  return { designs, selection, next, result: { ...ranking, warnings, source, fingerprint } };
}

export function rankDesigns({
  designs,
  selection,
  next,
}: Omit<RankedFile, 'result'>): Ranking & { fingerprint: string } {
  return { ...rankRecorded(designs, selection, { next }), fingerprint: fingerprintOf(designs) };
}

/** SHA-256 over the designs in the order of their names, so that the table's shape and column order do not matter. */
function fingerprintOf(designs: Recorded[]): string {
  const hash = createHash('sha256');
  for (const design of designs.toSorted((a, b) => (a.name < b.name ? -1 : 1))) {
    if ('values' in design)
      hash.update(JSON.stringify([design.name, design.values.length])).update(design.values);
    else hash.update(JSON.stringify(Object.entries(design).sort()));
  }
  return hash.digest('hex');
}
