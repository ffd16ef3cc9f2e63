import { inputError, type SigmabenchError } from '../../../core/errors.ts';
import { quote } from '../../../core/spec/parse.ts';
import type { Reading, Table } from './types.ts';

export function rowError({ label }: Reading, row: number, message: string): SigmabenchError {
  return inputError(`${label}, row ${row}: ${message}`);
}

export function cellError(table: Table, row: number, column: number, message: string): SigmabenchError {
  return inputError(`${table.reading.label}, row ${row}, column ${columnLabel(table, column)}: ${message}`);
}

/** The column's name in quotes, or its position. */
export function columnLabel({ names }: Table, column: number): string {
  return names[column] ? quote(names[column]) : String(column + 1);
}

export function columnList(table: Table, columns = [...table.names.keys()]): string {
  return listOf(
    columns.map((column) => columnLabel(table, column)),
    columns.length,
    20,
  );
}

/** The end of a message that offers an option, where the user can give one. */
export function orOption({ options }: Reading, offer: string): string {
  return options ? `, or ${offer}` : '';
}

/** `a, b and c`, or the first few and how many more. */
export function listOf(items: readonly (string | number)[], total = items.length, shown = 8): string {
  const first = items.slice(0, shown);
  if (total > first.length) return `${first.join(', ')} and ${total - first.length} more`;
  return first.length > 1 ? `${first.slice(0, -1).join(', ')} and ${first.at(-1)}` : first.join('');
}
