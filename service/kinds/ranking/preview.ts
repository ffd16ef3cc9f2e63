import { BAD_INPUT, toFailure, type Failure, type Warning } from '../../../core/errors.ts';
import type { Metric } from '../../../core/spec/selection.ts';
import { findTable } from '../../files/table/open.ts';
import type { Table } from '../../files/table/types.ts';
import type { ReadingOptions } from './options.ts';
import { openRecorded, readRecorded, refuseTooManyRows, sourceOf, type FileInput } from './read.ts';
import type { RankingSource } from './record.ts';
import { columnNames } from './runs.ts';
import { planColumns } from './shape.ts';

/** As much as could be read. With a `problem`, the rest shows the user what to choose. */
export interface Preview {
  /** Empty for a text file. */
  sheets: string[];
  /** Every column's name, or "column 3" where it has none. `design` and `value` accept these. */
  header: string[];
  headerRow: number | null;
  /** The first data rows, numbered as in the user's editor or spreadsheet. */
  rows: { number: number; cells: string[] }[];
  source: RankingSource | null;
  /** The metric that a summary's columns give. */
  metric: Metric | null;
  /** Failed runs included. */
  designs: { name: string; runs: number }[];
  warnings: Warning[];
  problem: Failure | null;
}

const SHOWN_ROWS = 20;
const SHOWN_CHARACTERS = 200;

export async function previewFile({
  file,
  ...options
}: { file: FileInput } & ReadingOptions): Promise<Preview> {
  const preview: Preview = {
    sheets: [],
    header: [],
    headerRow: null,
    rows: [],
    source: null,
    metric: null,
    designs: [],
    warnings: [],
    problem: null,
  };
  try {
    const [data, reading] = await openRecorded(file, options);
    preview.sheets = data.grids.flatMap(({ sheet }) => sheet ?? []);
    const table = findTable(data, reading);
    preview.header = columnNames(table, [...table.names.keys()]);
    preview.headerRow = table.headerRow;
    preview.warnings = table.warnings;
    addFirstRows(table, preview.rows);
    refuseTooManyRows(table);
    const plan = planColumns(table, options);
    preview.source = sourceOf(table, plan);
    const { designs, source, metric = null } = readRecorded(table, plan);
    const counts = designs.map((design) => ({
      name: design.name,
      runs: 'values' in design ? design.values.length : design.runs,
    }));
    return { ...preview, source, metric, designs: counts };
  } catch (error) {
    const problem = toFailure(error);
    if (problem.code !== BAD_INPUT) throw error;
    return { ...preview, problem };
  }
}

function addFirstRows(table: Table, rows: Preview['rows']): void {
  table.walk(({ number, cells }) => {
    const shown = table.names.map((_, column) => String(cells[column] ?? '').slice(0, SHOWN_CHARACTERS));
    return rows.push({ number, cells: shown }) < SHOWN_ROWS;
  });
}
