import type { RankingSource } from '../../../core/describe/source.ts';
import { BAD_INPUT, toFailure, type Failure, type Warning } from '../../../core/errors.ts';
import type { Metric } from '../../../core/spec/selection.ts';
import { findTable } from '../../files/table/open.ts';
import { sampleRows } from '../../files/table/sample.ts';
import type { Table } from '../../files/table/types.ts';
import { workingOffers, type Trial } from './offers.ts';
import type { Offer, ReadingOptions } from './options.ts';
import { columnsOf, FIGURES } from './plan/column-kinds.ts';
import { columnNames, optionFor } from './plan/columns.ts';
import type { Plan } from './plan/plan.ts';
import { planColumns } from './plan/shape.ts';
import { surveyOf, Unsettled, type Survey } from './plan/survey.ts';
import { reshape } from './plan/reshape.ts';
import { reportTo, type RowCounter } from './progress.ts';
import { openRecorded, readRecorded, refuseTooManyRows, sourceOf, type FileInput } from './read/recorded.ts';
import type { Recorded } from './record.ts';

export interface PreviewColumn {
  /** What names it in an option. */
  option: string;
  /** What it was read as. A summary's figures other than the count are `value`. */
  role: 'design' | 'value' | 'run' | 'count' | null;
  holdsNumbers: boolean;
  /** Its first few different cells, to filter by. */
  cells: string[];
}

/** As much as could be read. With a `problem`, the rest shows the user what to choose. */
export interface Preview {
  /** Empty for a text file. */
  sheets: string[];
  /** Every column's name, or "column 3" where it has none. `design` and `value` accept these. */
  header: string[];
  columns: PreviewColumn[];
  headerRow: number | null;
  /** The first data rows, numbered as in the user's editor or spreadsheet. */
  rows: { number: number; cells: string[] }[];
  source: RankingSource | null;
  /** The metric that a summary's columns give. */
  metric: Metric | null;
  /** `runs` includes the failed ones. */
  designs: { name: string; runs: number; failedRuns?: number }[];
  unit?: string;
  warnings: Warning[];
  problem: Failure | null;
  /** Ways to settle the problem or a warning. Each has been tried. */
  offers: Offer[];
}

const SHOWN_ROWS = 20;
const SHOWN_CHARACTERS = 200;
const SHOWN_CELLS = 50;

export async function previewFile({
  file,
  counter,
  ...options
}: { file: FileInput; counter?: RowCounter } & ReadingOptions): Promise<Preview> {
  const preview: Preview = {
    sheets: [],
    header: [],
    columns: [],
    headerRow: null,
    rows: [],
    source: null,
    metric: null,
    designs: [],
    warnings: [],
    problem: null,
    offers: [],
  };
  let trial: Trial | undefined;
  try {
    const [data, reading] = await openRecorded(file, options, reportTo(counter));
    preview.sheets = data.grids.flatMap(({ sheet }) => sheet ?? []);
    // One design is enough for some questions, and the question comes later.
    trial = { open: () => findTable(data, reading), options, asked: { outputs: [], leastDesigns: 1 } };
    const table = trial.open();
    preview.warnings = table.warnings;
    const shown = reshape(table, options);
    showTable(shown, preview);
    refuseTooManyRows(table);
    showColumns(shown, preview);
    const survey = surveyOf(table, options, trial.asked);
    if (options.where?.length) showFirstRows(survey.table, preview);
    const plan = planColumns(survey);
    showPlan(survey, plan, preview);
    const read = readRecorded(survey, plan);
    showPlan(survey, read.plan, preview);
    const offers = workingOffers([...survey.offers.values()].flat(), trial);
    return {
      ...preview,
      metric: read.metric ?? null,
      unit: read.unit,
      designs: read.designs.map(countRuns),
      offers,
    };
  } catch (error) {
    const problem = toFailure(error);
    if (problem.code !== BAD_INPUT) throw error;
    if (!(error instanceof Unsettled)) return { ...preview, problem };
    for (const column of error.design) preview.columns[column].role = 'design';
    return { ...preview, problem, offers: workingOffers(error.offers, trial!) };
  }
}

function showTable(table: Table, preview: Preview): void {
  const all = [...table.names.keys()];
  preview.header = columnNames(table, all);
  preview.columns = all.map((column) => ({
    option: optionFor(table, column),
    role: null,
    holdsNumbers: false,
    cells: [],
  }));
  preview.headerRow = table.headerRow || null;
  showFirstRows(table, preview);
}

/** A fault in a row leaves those above it on show. */
function showFirstRows(table: Table, preview: Preview): void {
  const rows: Preview['rows'] = [];
  preview.rows = rows;
  table.walk(({ number, cells }) => {
    const shown = table.names.map((_, column) => String(cells[column] ?? '').slice(0, SHOWN_CHARACTERS));
    return rows.push({ number, cells: shown }) < SHOWN_ROWS;
  });
}

/** From all rows, so that a filter can be changed to any of its values. */
function showColumns(table: Table, { columns }: Preview): void {
  for (const { index, kind, distinct } of columnsOf(table, sampleRows(table))) {
    const cells = [...distinct].slice(0, columns.length > 200 ? 1 : SHOWN_CELLS).map(String);
    columns[index].holdsNumbers = FIGURES.includes(kind);
    columns[index].cells = cells.filter((cell) => cell.length <= SHOWN_CHARACTERS);
  }
}

function showPlan(survey: Survey, plan: Plan, preview: Preview): void {
  preview.source = sourceOf(survey, plan);
  const mark = (role: PreviewColumn['role'], columns: Iterable<number>): void => {
    for (const column of columns) preview.columns[column].role = role;
  };
  mark(null, preview.columns.keys());
  mark('design', plan.shape === 'columns' ? plan.designs : plan.design);
  if (plan.shape === 'rows') mark('value', plan.values);
  if (plan.shape === 'summary') {
    mark('value', Object.values(plan.statistics));
    mark('count', [plan.runs]);
  }
  if (plan.shape === 'runs') {
    mark('value', [plan.value]);
    mark('run', plan.run);
  }
}

function countRuns(design: Recorded): Preview['designs'][number] {
  const { name } = design;
  if (!('values' in design)) return { name, runs: design.runs };
  const failedRuns = design.values.reduce((count, value) => count + Number(Number.isNaN(value)), 0);
  return { name, runs: design.values.length, ...(failedRuns > 0 && { failedRuns }) };
}
