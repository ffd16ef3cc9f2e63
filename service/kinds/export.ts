import { extname } from 'node:path';
import { inputError } from '../../core/errors.ts';
import type { AnyRecord } from './any-record.ts';
import type { Context } from '../api/context.ts';
import { exportCloud } from './cloud/export.ts';
import { writeAtomically, type Write } from '../files/atomic-write.ts';
import { writeBundle } from './bundle/bundle.ts';
import { writeCurveCsv, writeRankingCsv } from '../files/csv.ts';
import { writeRunsCsv } from './experiment/runs-csv.ts';

export async function exportRecord(context: Context, record: AnyRecord, path: string): Promise<void> {
  const { store, signal } = context;
  const ending = extname(path).toLowerCase();
  const save = (fill: (write: Write) => Promise<void>): Promise<void> =>
    writeAtomically(path, (write) =>
      fill((chunk) => {
        signal.throwIfAborted();
        return write(chunk);
      }),
    );

  if (ending === '.html' || ending === '.htm') {
    // The charts are slow to load, and no other command needs them.
    const { renderReport } = await import('./report/report.ts');
    return save(async (write) => write(await renderReport(context, record)));
  }
  if (ending === '.json') return save((write) => writeBundle(store, record, write));
  if (record.kind === 'cloud' && (ending === '.csv' || ending === '.npy'))
    return exportCloud(context, record.id, path);
  if (ending === '.csv' && record.kind === 'experiment')
    return save((write) => writeRunsCsv(store, record, write));
  if (ending === '.csv' && record.kind === 'ranking')
    return save((write) => writeRankingCsv(store, record.id, write));
  if (ending === '.csv' && record.kind === 'calibration')
    return save((write) => writeCurveCsv(record, write));
  const data = record.kind === 'cloud' ? '.csv or .npy for the points' : '.csv for a table';
  throw inputError(
    `${path} has no ending that names a format; use .html for a report, ${data}, or .json for a bundle`,
    'out',
  );
}
