import { formatCount, formatNumber, formatPercent } from '../format.ts';
import { formatGap, superlative } from '../selection/wording.ts';
import type { ExperimentSpec } from '../spec/experiment.ts';
import { usesApcs, type SelectionSettings } from '../spec/selection.ts';
import type { Column, Fact } from './facts.ts';

const LABELS = new Map(
  Object.entries({
    kind: 'Simulator',
    valuesPerRun: 'Values a run',
    warmupScans: 'Warm-up scans',
    dt: 'Time step',
    q: 'Process noise q',
    filterQ: 'Filter’s q',
    timeoutSeconds: 'Timeout in seconds',
    designs: 'Design columns',
    design: 'Design column',
    value: 'Value column',
    runs: 'Runs column',
    rms: 'RMS column',
    mean: 'Mean column',
    sd: 'Standard deviation column',
    variance: 'Variance column',
  }),
);

const SHAPES = { runs: 'a row per run', columns: 'a column per design', summary: 'a summary row per design' };
const MOST_COLUMNS = 20;

function labelOf(key: string): string {
  const words = key.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return LABELS.get(key) ?? words[0].toUpperCase() + words.slice(1);
}

function describe(value: unknown): string {
  if (typeof value === 'number') return formatNumber(value, 10);
  if (typeof value !== 'object' || value === null) return String(value);
  if (!Array.isArray(value)) return `{${describeFields(value)}}`;
  const isDiagonal =
    value.length > 2 &&
    value.every(
      (row, at) =>
        Array.isArray(row) &&
        row.length === value.length &&
        row.every((cell, column) => column === at || cell === 0),
    );
  if (isDiagonal) return `diag(${value.map((row, at) => describe(row[at])).join(', ')})`;
  return `[${value.map(describe).join(', ')}]`;
}

function describeFields(fields: object): string {
  return Object.entries(fields)
    .map(([key, value]) => `${key} ${describe(value)}`)
    .join(', ');
}

export function simulatorFacts({ simulator }: ExperimentSpec): Fact[] {
  const shown: Record<string, unknown> = { ...simulator };
  if (simulator.kind === 'command')
    shown.command = simulator.command
      .map((part) => (/^[^\s"]+$/.test(part) ? part : JSON.stringify(part)))
      .join(' ');
  if (simulator.kind === 'synthetic') {
    const { kind, ...shape } = simulator.noise;
    shown.noise = [kind, describeFields(shape)].filter(Boolean).join(', ');
  }
  return Object.entries(shown).map(([key, value]) => ({ label: labelOf(key), value: describe(value) }));
}

/** What decides the verdict, whether the runs are simulated or recorded. */
export function rankingFacts(settings: SelectionSettings): Fact[] {
  const { procedure, confidence, tolerance, metric } = settings;
  return [
    { label: 'Looking for', value: superlative(settings) },
    { label: 'Procedure', value: procedure },
    { label: 'Confidence asked for', value: confidence === null ? 'none' : formatPercent(confidence) },
    ...(usesApcs(procedure) ? [] : [{ label: 'Tolerance', value: formatGap(tolerance, metric) }]),
  ];
}

export function selectionFacts({ selection, simulator, seed }: ExperimentSpec): Fact[] {
  const isCommon = selection.commonRandomNumbers && simulator.kind !== 'synthetic';
  const start = [
    { label: 'Initial confidence (P_init)', value: formatPercent(selection.initialConfidence) },
    { label: 'Initial runs (N_init)', value: formatCount(selection.initialRuns) },
  ];
  return [
    ...rankingFacts(selection),
    { label: 'Most runs', value: formatCount(selection.maxRuns) },
    ...(selection.procedure === 'ocba' ? start : []),
    { label: 'Random numbers', value: isCommon ? 'common to all designs' : 'independent' },
    { label: 'Seed', value: seed },
  ];
}

export function sourceFacts(source: {
  file: string;
  sheet?: string;
  shape: keyof typeof SHAPES;
  columns: object;
}): Fact[] {
  const list = (names: string[]): string =>
    names.slice(0, MOST_COLUMNS).join(', ') +
    (names.length > MOST_COLUMNS ? ` and ${formatCount(names.length - MOST_COLUMNS)} more` : '');
  return [
    { label: 'File', value: source.file },
    ...(source.sheet === undefined ? [] : [{ label: 'Sheet', value: source.sheet }]),
    { label: 'Read as', value: SHAPES[source.shape] },
    ...Object.entries(source.columns).map(([role, names]) => ({
      label: labelOf(role),
      value: list([names].flat()),
    })),
  ];
}

export const DESIGN_COLUMNS: Column<ExperimentSpec['designs'][number]>[] = [
  { label: 'Design', cell: ({ name }) => name },
  {
    label: 'Settings',
    cell: ({ name, ...own }) => describeFields('parameters' in own ? own.parameters : own) || '–',
  },
];
