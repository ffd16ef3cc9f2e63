import type { Row, Table } from '../../../files/table/types.ts';
import type { ReadingOptions } from '../options.ts';
import { columnNames } from './columns.ts';
import { statisticOf } from './statistics.ts';

const MOST_STATISTICS = 20;

/** A summary with a row for each statistic, as pandas' `describe` gives, turned to have a row for each design. */
export function withStatisticsAcross(table: Table, { shape = 'summary' }: ReadingOptions): Table {
  const { headerRow, names } = table;
  if (shape !== 'summary' || headerRow === null || names.length < 2) return table;
  const rows: Row[] = [];
  table.grid.walk((row) => row.number <= headerRow || rows.push(row) <= MOST_STATISTICS);
  const labels = rows.map(({ cells }) => String(cells[0]));
  const found = labels.map(statisticOf).map((named) => (named?.measure === '' ? named.statistic : undefined));
  const isTurned =
    rows.length <= MOST_STATISTICS &&
    found.includes('mean') &&
    (found.includes('sd') || found.includes('variance')) &&
    found.every(Boolean) &&
    new Set(labels).size === labels.length;
  if (!isTurned) return table;
  const designs = [...names.keys()].filter((column) => column > 0 && names[column]);
  const turned = columnNames(table, designs).map((name, at) => ({
    number: headerRow,
    cells: [name, ...rows.map(({ cells }) => cells[designs[at]] ?? '')],
  }));
  return {
    ...table,
    names: ['design', ...labels],
    walk: (visit) => void turned.every((row) => visit(row) !== false),
  };
}
