import { routeTablesIn, withValueAt } from '../../core/spec/tracker-tables.ts';
import { fieldsOr } from '../editor/paths.ts';
import { call } from '../state/api.ts';

/** A file with the routes of its tables in place. A table that cannot be read keeps its name, for the map to ask about. */
export async function withTablesRead(file: unknown, folder: string | null): Promise<unknown> {
  if (folder === null) return file;
  let read = file;
  for (const { at, file: table } of routeTablesIn(fieldsOr(file))) {
    read = withValueAt(read, at, await call('track.routes', { file: table, folder }).catch(() => table));
  }
  return read;
}
