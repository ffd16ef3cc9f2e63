import { writeAt } from './designs-paths.ts';
import { isObject } from './experiment-fields.ts';

type Steps = (string | number)[];

/** Each place where a tracker's file names a table for its `paths`. */
export function routeTablesIn({
  simulator,
  designs,
}: Record<string, unknown>): { at: Steps; file: string }[] {
  if (!isObject(simulator) || simulator.kind !== 'tracker') return [];
  const pathsOf = (settings: unknown): unknown => (isObject(settings) ? settings.paths : undefined);
  const listed = (list: unknown): unknown[] => (Array.isArray(list) ? list : []);
  const { base, grid } = isObject(designs) ? designs : {};
  const places = [
    { at: ['simulator', 'paths'], file: simulator.paths },
    { at: ['designs', 'base', 'paths'], file: pathsOf(base) },
    ...listed(designs).map((design, index) => ({ at: ['designs', index, 'paths'], file: pathsOf(design) })),
    ...listed(pathsOf(grid)).map((file, index) => ({ at: ['designs', 'grid', 'paths', index], file })),
  ];
  return places.flatMap(({ at, file }) => (typeof file === 'string' ? { at, file } : []));
}

/** A copy that shares all that it does not change. */
export function withValueAt(whole: unknown, at: Steps, value: unknown): unknown {
  return writeAt(whole, at.map(String), value);
}
