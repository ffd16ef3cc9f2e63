import type { ChosenFile } from '../host/types.ts';
import { withFullStop } from '../ui/field.ts';

const FIELDS: Record<string, string> = {
  design: 'the role “Design”',
  value: 'the role “Value”',
  run: 'the role “Run”',
  where: 'the role “Filter”',
  count: 'the role “Count of runs”',
  ignore: 'the role “Ignored”',
  last: '“Last row of each run”',
  paired: '“Paired runs”',
  shape: '“Shape”',
  sheet: '“Sheet”',
  header: '“Row of names”',
  decimal: '“Decimal mark”',
  delimiter: '“Delimiter”',
  encoding: '“Code page”',
  metric: '“Metric”',
  goal: '“Goal”',
};

/** A user's text in quotes, which stays as it is, or a flag. */
const FLAG = /"(?:[^"\\]|\\.)*"|(?<= )--([a-z]+)(?: \w+ or --\1 \w+)?/g;

/** The reader's advice names the command line's flags and the path that it read; here they are fields and a name. */
export function inPageWords(message: string, { path, name }: Pick<ChosenFile, 'path' | 'name'>): string {
  return withFullStop(message)
    .replaceAll(path, () => name)
    .replace(FLAG, (all, key?: string) => (key && Object.hasOwn(FIELDS, key) ? FIELDS[key] : all));
}
