import { resolve } from 'node:path';
import { BAD_INPUT, inputError, toFailure } from '../../core/errors.ts';
import { isObject } from '../../core/spec/experiment-fields.ts';
import { formatPath } from '../../core/spec/parse.ts';
import { routeTablesIn, withValueAt } from '../../core/spec/tracker-tables.ts';
import type { Route } from '../../core/spec/tracker-paths.ts';

/** An experiment's input, with the routes of each table that it names in that name's place. */
export async function withRoutes(input: unknown, folder?: string | null): Promise<unknown> {
  if (!isObject(input)) return input;
  const read = new Map<string, Route[]>();
  let inlined: unknown = input;
  for (const { at, file } of routeTablesIn(input)) {
    try {
      if (!read.has(file)) read.set(file, await readRoutesAt(file, folder));
    } catch (error) {
      const { code, message } = toFailure(error);
      throw code === BAD_INPUT ? inputError(message, formatPath(at)) : error;
    }
    inlined = withValueAt(inlined, at, read.get(file));
  }
  return inlined;
}

export async function readRoutesAt(file: string, folder?: string | null): Promise<Route[]> {
  // The table readers are slow to load, and most experiments need none.
  const { readRoutes } = await import('./route-table.ts');
  return readRoutes(resolve(folder ?? '', file));
}
