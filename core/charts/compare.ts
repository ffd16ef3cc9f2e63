import { formatConfidence, formatCount, formatPercent, plural } from '../format.ts';
import type { Calibration, TracePoint } from '../selection/types.ts';
import { DEFAULT_CONFIDENCE, usesApcs, type SelectionSettings } from '../spec/selection.ts';
import type { Chart, Look } from './chart.ts';
import { runsAxis } from './convergence.ts';
import type { Column } from '../describe/facts.ts';
import { canvas, curve, guide, legend, legendRows, percentAxis, tooltip, type Point } from './parts.ts';
import { shorten, tip, type TipRow } from './text.ts';

export const MEASURES = {
  confidence: {
    label: 'Stated confidence',
    caption: 'Each procedure’s own figure. For a calibration, the average over its repeats.',
  },
  apcs: { label: 'APCS', caption: 'The published figure. For a calibration, the average over its repeats.' },
  correct: {
    label: 'Correct picks',
    caption: 'The share of a calibration’s repeats that picked a true best design within each budget.',
  },
};

/** Eight colours in three kinds of line. */
export const MOST_CURVES = 24;

export type Measure = keyof typeof MEASURES;

/** An experiment has a `trace`, and a calibration a `curve`. */
export interface Compared {
  id: number;
  name: string;
  selection: Pick<SelectionSettings, 'procedure' | 'confidence'>;
  trace?: TracePoint[];
  curve?: Calibration['curve'];
}

/** Empty where the record does not hold that figure. */
export function pointsOf({ trace, curve = [], selection }: Compared, measure: Measure): Point[] {
  if (trace) return measure === 'correct' ? [] : trace.map((point) => [point.runs, point[measure]]);
  if (measure === 'apcs' && !usesApcs(selection.procedure)) return [];
  return curve.map((point) => [point.runs, measure === 'correct' ? point.correct : point.confidence]);
}

/** The runs from which the curve stays at or above the level; null if it ends below. */
export function runsToHold(points: Point[], level: number): number | null {
  return points[points.findLastIndex(([, share]) => share < level) + 1]?.[0] ?? null;
}

function sharedTarget(records: Compared[]): number | null {
  const targets = new Set(records.map(({ selection }) => selection.confidence));
  return targets.size === 1 ? [...targets][0] : null;
}

/** The line that the chart draws, and at which the table reads the curves. */
function levelOf(records: Compared[]): number {
  return sharedTarget(records) ?? DEFAULT_CONFIDENCE;
}

function formatterOf(measure: Measure): (share: number) => string {
  return measure === 'correct' ? formatPercent : formatConfidence;
}

export function comparisonColumns(records: Compared[], measure: Measure): Column<Compared>[] {
  const level = levelOf(records);
  const figure = (label: string, read: (points: Point[]) => string): Column<Compared> => ({
    label,
    numeric: true,
    cell(record) {
      const points = pointsOf(record, measure);
      return points.length === 0 ? '–' : read(points);
    },
  });
  return [
    { label: '#', numeric: true, cell: ({ id }) => String(id) },
    { label: 'Name', cell: ({ name }) => name },
    { label: 'Kind', cell: ({ trace }) => (trace ? 'Experiment' : 'Calibration') },
    { label: 'Procedure', cell: ({ selection }) => selection.procedure },
    figure(`Runs to stay at ${formatPercent(level)}`, (points) => {
      const runs = runsToHold(points, level);
      return runs === null ? 'not reached' : formatCount(runs);
    }),
    figure('Ends at', (points) => formatterOf(measure)(points.at(-1)![1])),
    figure('After runs', (points) => formatCount(points.at(-1)![0])),
  ];
}

export function comparisonChart(
  records: Compared[],
  measure: Measure,
  look: Look,
  { log = false } = {},
): Chart {
  const { series: colors } = look.palette;
  const format = formatterOf(measure);
  const all = records.map((record, at) => ({
    // The id keeps apart two records of one name.
    label: `#${record.id} ${record.name} (${record.selection.procedure})`,
    points: pointsOf(record, measure),
    color: colors[at % colors.length],
    type: (['solid', 'dashed', 'dotted'] as const)[Math.floor(at / colors.length) % 3],
  }));
  const lines = all.filter(({ points }) => points.length > 0);
  const level = levelOf(records);
  const levelName = `${sharedTarget(records) === null ? '' : 'Target '}${formatPercent(level)}`;
  const rows = legendRows(
    look,
    lines.map(({ label }) => label),
  );
  const notes = [
    lines.length < all.length &&
      `Left out, for want of this figure: ${records
        .filter((_, at) => !lines.includes(all[at]))
        .map(({ id }) => `#${id}`)
        .join(', ')}.`,
    measure !== 'correct' &&
      records.some(({ trace }) => trace && trace.length < (trace.at(-1)?.runs ?? 0)) &&
      'Experiments’ curves are thinned to fewer points than runs.',
  ];
  return {
    title: `${MEASURES[measure].label} against runs`,
    caption: MEASURES[measure].caption,
    summary:
      lines
        .map(
          ({ label, points }) =>
            `${label} ends at ${format(points.at(-1)![1])} after ${plural(points.at(-1)![0], 'run')}.`,
        )
        .join(' ') || 'No curves.',
    note: notes.filter(Boolean).join(' ') || undefined,
    height: Math.round(Math.max(340, 0.33 * look.width)) + 24 * rows,
    option: {
      ...canvas(look, { legendRows: rows }),
      legend: legend(look),
      xAxis: runsAxis(
        look,
        'Runs over all designs',
        lines.flatMap(({ points }) => points.map(([runs]) => runs)),
        log,
      ),
      yAxis: percentAxis(look, '', { min: 0, max: 1 }),
      tooltip: tooltip(
        look,
        'axis',
        ([
          {
            value: [runs],
          },
        ]) =>
          tip(
            `After ${plural(runs, 'run')}`,
            lines.flatMap(({ label, points, color }): TipRow[] => {
              const reached = points.findLast(([count]) => count <= runs);
              const hasEnded = runs > points.at(-1)![0];
              return reached
                ? [[shorten(label, 60), format(reached[1]) + (hasEnded ? ' (ended)' : ''), color]]
                : [];
            }),
          ),
      ),
      series: lines.map(({ label, points, color, type }, at) => ({
        ...curve(label, points, color, { type }),
        ...(at === 0 && { markLine: guide(look, { yAxis: level }, levelName) }),
      })),
    },
  };
}
