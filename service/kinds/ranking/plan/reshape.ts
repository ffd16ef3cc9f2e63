import type { Cell, Row, Table } from '../../../files/table/types.ts';
import type { ReadingOptions } from '../options.ts';
import { columnNames, columnsMatching } from './columns.ts';
import { layoutOf, type ToolLayout } from './layouts.ts';
import { statisticOf } from './statistics.ts';

const MOST_STATISTICS = 20;
const MOST_SETTINGS = 100;

/** The table with the columns that the options can name. */
export function reshape(table: Table, { shape = 'summary' }: ReadingOptions): Table {
  const lifts = layoutOf(table.names)?.lifts;
  if (lifts) return withSettings(table, lifts);
  return shape === 'summary' ? withStatisticsAcross(table) : table;
}

function withSettings(table: Table, lifts: NonNullable<ToolLayout['lifts']>): Table {
  const [by, kind, name, value] = [lifts.by, lifts.kind, lifts.name, lifts.value].map(
    (column) => columnsMatching(table, [column])[0],
  );
  const settings = new Map<string, Map<Cell, Cell>>();
  table.walk(({ cells }) => {
    const heading = `${cells[kind]}.${cells[name]}`;
    if (!lifts.names.test(heading) || settings.size > MOST_SETTINGS) return;
    (settings.get(heading) ?? settings.set(heading, new Map()).get(heading)!).set(
      cells[by],
      cells[value] ?? '',
    );
  });
  const added = [...settings.values()];
  const widen = ({ cells }: Row): Cell[] => [
    ...table.names.map((_, column) => cells[column] ?? ''),
    ...added.map((setting) => setting.get(cells[by]) ?? ''),
  ];
  return {
    ...table,
    names: [...table.names, ...settings.keys()],
    walk: (visit) => table.walk((row) => visit({ ...row, cells: widen(row) })),
  };
}

/** A summary with a row for each statistic, as pandas' `describe` gives, turned to have a row for each design. */
function withStatisticsAcross(table: Table): Table {
  const { headerRow, names } = table;
  if (headerRow === null || names.length < 2) return table;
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
