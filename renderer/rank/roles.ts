import type { ReadingOptions } from '../../service/kinds/ranking/options.ts';
import type { Preview, PreviewColumn } from '../../service/kinds/ranking/preview.ts';

export type Role = NonNullable<PreviewColumn['role']> | 'filter' | 'ignored' | '';

export const ROLE_LABELS: Record<Role, string> = {
  '': 'Not used',
  design: 'Design',
  value: 'Value',
  run: 'Run',
  count: 'Count of runs',
  filter: 'Filter',
  ignored: 'Ignored',
};

const isFilterOn = (condition: string, { option }: PreviewColumn): boolean =>
  condition.startsWith(`${option}=`);

/** What the user chose for a column, or else what it was read as. */
export function roleOf(reading: ReadingOptions, column: PreviewColumn): Role {
  const { option, role } = column;
  if (reading.ignore?.includes(option)) return 'ignored';
  if (reading.where?.some((condition) => isFilterOn(condition, column))) return 'filter';
  if ([reading.design].flat().includes(option)) return 'design';
  return (['value', 'run', 'count'] as const).find((key) => reading[key] === option) ?? role ?? '';
}

/** The cell that a filter keeps. */
export function keptCell({ where }: ReadingOptions, column: PreviewColumn): string | undefined {
  return where?.find((condition) => isFilterOn(condition, column))?.slice(column.option.length + 1);
}

/** The reading with one column's role changed. */
export function withRole(
  reading: ReadingOptions,
  preview: Preview,
  column: PreviewColumn,
  role: Role,
  kept = column.cells[0] ?? '',
): ReadingOptions {
  const { option } = column;
  const shape = reading.shape ?? preview.source?.shape;
  const isOther = (name: string): boolean => name !== option;
  const next: ReadingOptions = {
    ...reading,
    ignore: [...(reading.ignore ?? []).filter(isOther), ...(role === 'ignored' ? [option] : [])],
    where: [
      ...(reading.where ?? []).filter((condition) => !isFilterOn(condition, column)),
      ...(role === 'filter' ? [`${option}=${kept}`] : []),
    ],
  };
  for (const key of ['value', 'run', 'count'] as const) {
    if (next[key] === option) next[key] = undefined;
    // The values of a row per design go by their pattern.
    if (role === key && !(key === 'value' && shape === 'rows')) next[key] = option;
  }
  if (shape === 'columns') {
    // Every column is a design there, until one is given a role that only a row per run has.
    if (role === 'value' || role === 'run') next.shape = undefined;
  } else if (role === 'design' || roleOf(reading, column) === 'design') {
    const designs = preview.columns.filter(
      (other) => (other === column ? role : roleOf(reading, other)) === 'design',
    );
    next.design = designs.map((design) => design.option);
  }
  if (reading.run !== undefined && next.run === undefined) next.last = next.paired = undefined;
  const isSet = ([, value]: [string, unknown]): boolean =>
    Array.isArray(value) ? value.length > 0 : value !== undefined;
  return Object.fromEntries(Object.entries(next).filter(isSet));
}
