import type { ChosenFile } from '../host/types.ts';
import { withFullStop } from '../ui/field.ts';

const FIELDS: Record<string, string> = {
  design: 'Design column',
  value: 'Value column',
  shape: 'Shape',
  sheet: 'Sheet',
  header: 'Row of names',
  decimal: 'Decimal mark',
  delimiter: 'Delimiter',
  encoding: 'Code page',
};

/** The reader's advice names the command line's flags and the path that it read; here they are fields and a name. */
export function inPageWords(message: string, { path, name }: Pick<ChosenFile, 'path' | 'name'>): string {
  return withFullStop(message)
    .replaceAll(path, () => name)
    .replace(/give --shape columns/g, 'set “Shape” to a column per design')
    .replace(/--decimal point or --decimal comma/g, '--decimal')
    .replace(/(?<= )--([a-z]+)/g, (flag, key: string) =>
      Object.hasOwn(FIELDS, key) ? `“${FIELDS[key]}”` : flag,
    );
}
