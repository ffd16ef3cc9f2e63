import { extname } from 'node:path';
import { inputError } from '../../core/errors.ts';
import { writeAtomically } from '../files/atomic-write.ts';
import type { SavedRecord } from '../store/record.ts';
import type { Store } from '../store/store.ts';
import { writeBundle } from './bundle/bundle.ts';
import { kindOf } from './table.ts';

/** The ending of `path` chooses the format. */
export async function exportRecord(
  store: Store,
  record: SavedRecord,
  path: string,
  signal: AbortSignal,
): Promise<void> {
  const { data } = kindOf(record);
  const ending = extname(path).toLowerCase();
  if (ending === '.html' || ending === '.htm')
    return writeAtomically(path, async (write) => write(await renderReport(store, record, signal)), signal);
  if (ending === '.json')
    return writeAtomically(path, (write) => writeBundle(store, record.id, write), signal);
  if (data.endings.includes(ending)) return data.write(store, record, path, signal);
  throw inputError(
    `${path} has no ending that names a format; use .html for a report, ${data.endings.join(' or ')} for ${data.holds}, or .json for a bundle`,
    'out',
  );
}

/** One HTML file that needs nothing else and holds no script. */
async function renderReport(store: Store, record: SavedRecord, signal: AbortSignal): Promise<string> {
  const [{ page }, { reportBody }] = await Promise.all([import('./report/page.ts'), kindOf(record).report()]);
  return String(await page(record, await reportBody(store, record, signal)));
}
