import { formatCount } from '../format.ts';
import { quote } from '../spec/parse.ts';
import type { Fact } from './facts.ts';

export const SHAPE_NAMES = {
  runs: 'a row per run',
  columns: 'a column per design',
  rows: 'a row per design',
  summary: 'a summary',
};

const COLUMN_LABELS = {
  design: 'Design',
  designs: 'Design',
  value: 'Value',
  values: 'Value',
  run: 'Run',
  runs: 'Runs',
  rms: 'RMS',
  mean: 'Mean',
  sd: 'Deviation',
  variance: 'Variance',
  standardError: 'Standard error',
  halfWidth: 'Half-width',
  lower: 'Lower end',
  upper: 'Upper end',
};

/** The columns used, by their names, or as "column 3" where they have none. */
export type UsedColumns = Partial<Record<keyof typeof COLUMN_LABELS, string | string[]>>;

/** How a table was read. */
export interface RankingSource {
  file: string;
  sheet?: string;
  /** The tool whose layout was recognised. */
  tool?: string;
  shape: keyof typeof SHAPE_NAMES;
  columns: UsedColumns;
  where?: string[];
  last?: boolean;
  paired?: boolean;
}

/** The column of values, where its name says more than the metric does. */
export function valueLabel({ columns: { value } }: RankingSource): string | undefined {
  return typeof value === 'string' && !/^(values?|mean|rms|sd|column \d+)$/i.test(value) ? value : undefined;
}

function listed(names: string[], most: number): string {
  if (names.length > most)
    return `${names.slice(0, most).join(', ')} and ${formatCount(names.length - most)} more`;
  return names.length > 1 ? `${names.slice(0, -1).join(', ')} and ${names.at(-1)}` : names.join('');
}

export function sourceFacts(source: RankingSource): Fact[] {
  const { file, sheet, tool, shape, columns, where, last, paired } = source;
  const used = Object.entries(COLUMN_LABELS).map(([role, label]) => [
    `${label} column${Array.isArray(columns[role as keyof UsedColumns]) ? 's' : ''}`,
    listed([columns[role as keyof UsedColumns] ?? []].flat(), 20),
  ]);
  return [
    ['File', file],
    ['Sheet', sheet],
    ['Written by', tool],
    ['Read as', SHAPE_NAMES[shape]],
    ...used,
    ['Rows kept', listed(where ?? [], 20)],
    ['Of each run', last ? 'its last row' : ''],
    ['Random numbers', paired ? 'shared by paired runs' : ''],
  ].flatMap(([label, value]) => (value ? [{ label: label!, value }] : []));
}

/** The same in a sentence or two. */
export function describeSource(source: RankingSource): string {
  const { file, sheet, tool, shape, columns, where, last, paired } = source;
  const list = (names: string | string[] = []): string => listed([names].flat().map(quote), 8);
  const { design, value, run, designs, values, ...statistics } = columns;
  const runs = run ? `, and runs from ${list(run)}${last ? ', each by its last row' : ''}` : '';
  const used = {
    runs: `, with designs from ${list(design)} and values from ${list(value)}${runs}`,
    columns: `: ${list(designs)}`,
    rows: `, with designs from ${list(design)} and runs from ${list(values)}`,
    summary: `, with designs from ${list(design)} and the columns ${list(Object.values(statistics).flat())}`,
  }[shape];
  const place = `${sheet === undefined ? '' : `sheet ${quote(sheet)} of `}${file}${tool ? ` (from ${tool})` : ''}`;
  return [
    `Read ${place} as ${SHAPE_NAMES[shape]}${used}.`,
    where && `Kept the rows with ${list(where)}.`,
    paired && 'The runs are paired.',
  ]
    .filter(Boolean)
    .join(' ');
}
