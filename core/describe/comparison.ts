/** Saved results beside each other, and their curves of sureness against runs. */
import { formatConfidence, formatCount, formatPercent } from '../format.ts';
import type { Calibration, Ranking, TracePoint } from '../selection/types.ts';
import { hasApcs } from '../selection/wording.ts';
import { DEFAULT_CONFIDENCE, usesApcs, type SelectionSettings } from '../spec/selection.ts';
import { shortAnswer } from './analyses.ts';
import { capitalised, statusWords, type Column, type Fact } from './facts.ts';

export const MEASURES = {
  confidence: {
    label: 'Stated confidence',
    caption: 'Each procedure’s own figure. For a calibration, the average over its repeats.',
  },
  apcs: { label: 'APCS', caption: 'The published figure. For a calibration, the average over its repeats.' },
  correct: {
    label: 'Correct picks',
    caption: 'The share of a calibration’s repeats that gave a right answer within each budget.',
  },
};

/** Eight colours in three kinds of line. */
export const MOST_COMPARED = 24;

export type Measure = keyof typeof MEASURES;
type CurvePoint = [runs: number, share: number];

/** An experiment has a `trace` and a `ranking`, a ranked table only the ranking, and a calibration a `curve`. */
export interface Compared {
  id: number;
  /** Only of an experiment that has several. */
  analysis?: number;
  kind: string;
  name: string;
  question: string;
  selection: SelectionSettings;
  settings: Fact[];
  /** By design's name: its settings. */
  designs?: Map<string, string>;
  ranking?: Ranking;
  trace?: TracePoint[];
  curve?: Calibration['curve'];
}

/** Such as "3", or "3.1" for the first analysis of number 3. */
export function numberOf({ id, analysis }: Pick<Compared, 'id' | 'analysis'>): string {
  return analysis ? `${id}.${analysis}` : String(id);
}

/** Empty where the record does not hold that figure. */
export function pointsOf({ trace, curve = [], selection }: Compared, measure: Measure): CurvePoint[] {
  if (measure === 'apcs' && !(trace ? hasApcs(selection) : usesApcs(selection.procedure))) return [];
  if (trace) return measure === 'correct' ? [] : trace.map((point) => [point.runs, point[measure]]);
  return curve.map((point) => [point.runs, measure === 'correct' ? point.correct : point.confidence]);
}

/** The runs from which the curve stays at or above the level; null if it ends below. */
export function runsToHold(points: CurvePoint[], level: number): number | null {
  return points[points.findLastIndex(([, share]) => share < level) + 1]?.[0] ?? null;
}

export function sharedTarget(records: Compared[]): number | null {
  const targets = new Set(records.map(({ selection }) => selection.confidence));
  return targets.size === 1 ? [...targets][0] : null;
}

/** The line that the chart draws, and at which the table reads the curves. */
export function levelOf(records: Compared[]): number {
  return sharedTarget(records) ?? DEFAULT_CONFIDENCE;
}

export function formatterOf(measure: Measure): (share: number) => string {
  return measure === 'correct' ? formatPercent : formatConfidence;
}

export function comparisonColumns(records: Compared[], measure: Measure): Column<Compared>[] {
  const level = levelOf(records);
  const figure = (label: string, read: (points: CurvePoint[]) => string): Column<Compared> => ({
    label,
    numeric: true,
    cell(record) {
      const points = pointsOf(record, measure);
      return points.length === 0 ? '–' : read(points);
    },
  });
  const answer: Column<Compared> = {
    label: 'Answer',
    cell: ({ ranking, selection }) => (ranking ? shortAnswer({ ...ranking, selection }) : '–'),
    detail: ({ ranking }) => ranking && statusWords(ranking.status),
  };
  return [
    { label: '#', numeric: true, cell: numberOf },
    { label: 'Name', cell: ({ name }) => name, detail: ({ question }) => question },
    { label: 'Kind', cell: ({ kind }) => capitalised(kind) },
    { label: 'Procedure', cell: ({ selection }) => selection.procedure },
    ...(records.some(({ ranking }) => ranking) ? [answer] : []),
    figure(`Runs to stay at ${formatPercent(level)}`, (points) => {
      const runs = runsToHold(points, level);
      return runs === null ? 'not reached' : formatCount(runs);
    }),
    figure('Ends at', (points) => formatterOf(measure)(points.at(-1)![1])),
    figure('After runs', (points) => formatCount(points.at(-1)![0])),
  ];
}
