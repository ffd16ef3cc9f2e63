import { quote } from '../../../../core/spec/parse.ts';
import { cleanName, keyOf } from '../../../files/table/cells.ts';
import { cellError, columnLabel } from '../../../files/table/messages.ts';
import { createNumberReader } from '../../../files/table/number-reader.ts';
import { isCurrency, isInParts, secondsIn, sizeOf, splitQuantity } from '../../../files/table/quantities.ts';
import { sampleRows } from '../../../files/table/sample.ts';
import type { Cell, Row, Table } from '../../../files/table/types.ts';
import { columnsMatching, optionFor } from '../plan/columns.ts';
import { Unsettled, type Survey } from '../plan/survey.ts';

export interface ValueReader {
  /** NaN where there is no result. `power` is 2 for a variance, and 0 for a count. */
  read(row: Row, column: number, power?: number): number;
  /** The first row's, into which the others are converted. */
  unit(): string | undefined;
}

const NINE = '9'.charCodeAt(0);

/** `time_unit` serves `real_time`. One called only `unit` serves the ranked column. */
export function unitColumn(
  { table, layout, settled }: Survey,
  column: number,
  isRanked: boolean,
): number | undefined {
  if (layout?.unit && isRanked) return columnsMatching(table, [layout.unit])[0];
  const keys = table.names.map(keyOf);
  const units = keys.flatMap((key, at) => {
    const stem = /^(.*)(?:units?|currency)$/.exec(key)?.[1];
    return stem === undefined || at === column || (settled.has(at) && !stem) ? [] : [{ at, stem }];
  });
  const own = units.find(({ stem }) => stem && keys[column].includes(stem));
  const spare = units.filter(
    ({ stem, at }) => !stem || !keys.some((key, other) => other !== at && key.includes(stem)),
  );
  return (own ?? (isRanked && spare.length === 1 ? spare[0] : undefined))?.at;
}

/** Reads numbers that share one unit, which may stand in each cell or in the column `units`. */
export function createValueReader(
  survey: Survey,
  table: Table,
  columns: number[],
  units?: number,
): ValueReader {
  const bare = (row: Row): Row => ({
    ...row,
    cells: row.cells.map((cell) => (typeof cell === 'string' && splitQuantity(cell)?.[0]) || cell),
  });
  const readNumber = createNumberReader(
    { ...table, walk: (visit) => table.walk((row) => visit(bare(row))) },
    columns,
  );
  const scales = new Map<Cell, number>();
  let first: string | undefined;
  let unitless: Row | undefined;
  let isConverted = false;
  let hasBare = false;
  let hasParts: boolean | undefined;
  /** Beside `1m 20s`, `2m` is minutes. */
  const isMinutes = (unit: string): boolean =>
    unit === 'm' &&
    (hasParts ??= sampleRows(table).rows.some(({ cells }) => columns.some((at) => isInParts(cells[at]))));

  function scaleOf(cell: Cell, row: Row, column: number): number {
    const unit = cleanName(cell);
    if (unit === '') unitless ??= row;
    first ||= unit;
    const [from, to] = [sizeOf(unit), sizeOf(first)];
    isConverted ||= !!from && !!to && from[1] !== to[1];
    if (unitless && isConverted) {
      const fix = 'fill it in on every row, also in place of merged cells';
      throw cellError(
        table,
        unitless.number,
        column,
        `the unit is missing, and the other rows differ in theirs; ${fix}`,
      );
    }
    // A column called "unit" may also hold the units of an experiment, such as plots.
    const areLabels = !from && !to && ![unit, first].every(isCurrency);
    if (unit === first || areLabels || unit === '') return 1;
    if (from && to && from[0] === to[0]) {
      table.warn(
        'converted-units',
        `The unit changes from row to row. All values were converted to ${quote(first)}.`,
      );
      return Number((from[1] / to[1]).toPrecision(14));
    }
    const { message } = cellError(
      table,
      row.number,
      column,
      `${quote(unit)} cannot be converted to ${quote(first)}, so the rows measure different things; keep one kind with --where`,
    );
    const where = [...(survey.options.where ?? []), `${optionFor(table, column)}=${first}`];
    throw new Unsettled(
      message,
      column === units ? [{ about: `keep only the rows in ${quote(first)}`, options: { where } }] : [],
    );
  }

  function scaled(value: number, unit: Cell, row: Row, column: number, power: number): number {
    if (Number.isNaN(value) || power === 0) return value;
    const scale = scales.get(unit) ?? scaleOf(unit, row, column);
    if (scales.size < 100) scales.set(unit, scale);
    return scale === 1 ? value : value * scale ** power;
  }

  function mixed(row: Row, column: number): Error {
    const cell = quote(row.cells[column]);
    return cellError(
      table,
      row.number,
      column,
      `${cell} stands among numbers ${hasBare ? 'without' : 'with'} a unit; give all of them a unit, or none`,
    );
  }

  /** Undefined for a cell that is neither a duration, a number with a unit nor a truth value. */
  function readText(cell: string, row: Row, column: number, power: number): number | undefined {
    if (/^(?:true|false)$/i.test(cell)) return Number(cell.length === 4);
    const seconds = secondsIn(cell);
    const [digits, unit = 's'] = splitQuantity(cell) ?? [];
    if (Number.isNaN(seconds) && digits === undefined) return undefined;
    if (hasBare) throw mixed(row, column);
    if (digits === undefined) warnOfDurations(table, `Column ${columnLabel(table, column)} holds`);
    const value =
      digits === undefined ? seconds : readNumber({ ...row, cells: row.cells.with(column, digits) }, column);
    return isMinutes(unit)
      ? scaled(60 * value, 's', row, column, power)
      : scaled(value, unit, row, column, power);
  }

  return {
    unit: () => (first && sizeOf(first) ? first : undefined),
    read(row, column, power = 1) {
      const cell = row.cells[column];
      const isText =
        typeof cell === 'string' && (cell.charCodeAt(cell.length - 1) > NINE || cell.includes(':'));
      const quantity = isText ? readText(cell, row, column, power) : undefined;
      if (quantity !== undefined) return quantity;
      const value = readNumber(row, column);
      if (units !== undefined) return scaled(value, row.cells[units] ?? '', row, units, power);
      // Zero is the same in every unit.
      if (power === 0 || !value) return value;
      if (first !== undefined) throw mixed(row, column);
      hasBare = true;
      return value;
    },
  };
}

export function warnOfDurations(table: Table, subject: string): void {
  table.warn('durations', `${subject} durations such as 1:30:00. They were read as seconds.`);
}
