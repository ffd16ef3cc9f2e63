/** Results as rows of text, the same in the window and in reports. */
import { digitsFor, formatConfidence, formatCount, formatNumber, formatPercent } from '../format.ts';
import type { Calibration, RankedDesign, Ranking } from '../selection/types.ts';
import { usesApcs, type Metric } from '../spec/selection.ts';

export interface Fact {
  label: string;
  value: string;
  /** A few words that qualify the value. */
  detail?: string;
}

export interface Table {
  columns: { label: string; numeric?: boolean }[];
  rows: string[][];
  note?: string;
}

export interface Column<Row> {
  label: string;
  numeric?: boolean;
  cell(row: Row, index: number): string;
}

export const METRIC_LABELS: Record<Metric, string> = { rms: 'RMS', sd: 'Standard deviation', mean: 'Mean' };

/** `rest` says where the rows past `most` can be found. */
export function tableOf<Row>(
  columns: Column<Row>[],
  rows: readonly Row[],
  most = Infinity,
  rest = '',
): Table {
  return {
    columns: columns.map(({ label, numeric }) => ({ label, numeric })),
    rows: rows.slice(0, most).map((row, index) => columns.map(({ cell }) => cell(row, index))),
    ...(rows.length > most && {
      note: `The first ${formatCount(most)} of ${formatCount(rows.length)}. ${rest}`.trim(),
    }),
  };
}

/** Keeps trailing zeros, so that a column of figures lines up. */
export function formatAligned(value: number | null | undefined, digits = 4): string {
  const short = formatNumber(value, digits);
  const padded = value && !short.includes('e') ? value.toPrecision(digits) : short;
  return padded.includes('e') ? short : padded;
}

/** With enough digits to show where the value lies in the design's interval. */
export function formatEstimate({ estimate, interval }: RankedDesign, value = estimate): string {
  return formatAligned(value, interval ? digitsFor(estimate ?? 0, interval[1] - interval[0]) : 4);
}

export function formatInterval(design: RankedDesign): string {
  return design.interval?.map((end) => formatEstimate(design, end)).join(' to ') ?? '–';
}

function distanceFromLeader({ designs: [leader], metric }: Ranking, design: RankedDesign): string {
  if (design === leader || design.estimate === null || leader.estimate === null) return '–';
  const difference = design.estimate - leader.estimate;
  const sign = difference > 0 ? '+' : '';
  if (metric === 'mean' || leader.estimate === 0) return sign + formatNumber(difference, 3);
  return sign + formatPercent(difference / leader.estimate);
}

export function hasTrackLoss({ designs }: Ranking): boolean {
  return designs.some(({ trackLoss }) => trackLoss !== undefined);
}

export function rankingColumns(ranking: Ranking): Column<RankedDesign>[] {
  const figures: [string, Column<RankedDesign>['cell']][] = [
    [METRIC_LABELS[ranking.metric], (design) => formatEstimate(design)],
    [`${formatPercent(ranking.intervalLevel)} interval`, formatInterval],
    ['From leader', (design) => distanceFromLeader(ranking, design)],
    ['Runs', ({ runs }) => formatCount(runs)],
  ];
  if (ranking.designs.some(({ failedRuns }) => failedRuns > 0))
    figures.push(['Failed', ({ failedRuns }) => formatCount(failedRuns)]);
  if (ranking.next) {
    const next = new Map(ranking.next.map(({ design, runs }) => [design, runs]));
    figures.push(['Next runs', ({ name }) => formatCount(next.get(name) ?? 0)]);
  }
  if (hasTrackLoss(ranking)) {
    figures.push(
      ['Track loss', ({ trackLoss }) => (trackLoss === undefined ? '–' : formatPercent(trackLoss))],
      ['RMS while tracked', ({ rmsWhileTracked }) => formatAligned(rmsWhileTracked)],
    );
  }
  return [
    { label: '#', numeric: true, cell: (_, index) => formatCount(index + 1) },
    { label: 'Design', cell: ({ name }) => name },
    ...figures.map(([label, cell]) => ({ label, numeric: true, cell })),
  ];
}

export function rankingFigures(ranking: Ranking, maxRuns?: number): Fact[] {
  const { best, status, procedure, confidence, targetConfidence, apcs, totalRuns, designs, metric } = ranking;
  if (best === null) return [];
  const target = targetConfidence === null ? 'no target' : `target ${formatPercent(targetConfidence)}`;
  return [
    {
      label: status === 'confident' ? 'Best design' : 'Leading design',
      value: best,
      detail: `${METRIC_LABELS[metric]} ${formatEstimate(designs[0])}`,
    },
    {
      label: usesApcs(procedure) ? 'APCS' : 'Confidence',
      value: formatConfidence(confidence),
      detail: target,
    },
    ...(usesApcs(procedure)
      ? []
      : [{ label: 'APCS', value: formatConfidence(apcs), detail: 'the published figure' }]),
    {
      label: 'Runs',
      value: formatCount(totalRuns),
      detail: maxRuns ? `of at most ${formatCount(maxRuns)}` : `of ${formatCount(designs.length)} designs`,
    },
  ];
}

export function calibrationFigures({
  correct,
  interval,
  targetConfidence,
  meanRuns,
  repeats,
  procedure,
}: Calibration): Fact[] {
  return [
    {
      label: 'Correct picks',
      value: formatPercent(correct),
      detail: `95% interval ${interval.map(formatPercent).join(' to ')}`,
    },
    targetConfidence === null
      ? { label: 'Procedure', value: procedure, detail: 'on a fixed budget' }
      : { label: 'Asked for', value: formatPercent(targetConfidence), detail: `of “${procedure}”` },
    { label: 'Runs a repeat', value: formatCount(meanRuns), detail: 'on average' },
    { label: 'Repeats', value: formatCount(repeats), detail: 'each with its own seed' },
  ];
}

export function isBorneOut({ interval, targetConfidence }: Calibration): boolean {
  return targetConfidence === null || interval[1] >= targetConfidence;
}

export const CURVE_COLUMNS: Column<Calibration['curve'][number]>[] = [
  { label: 'Budget', numeric: true, cell: ({ runs }) => formatCount(runs) },
  { label: 'Runs used on average', numeric: true, cell: ({ meanRuns }) => formatCount(meanRuns) },
  { label: 'Correct picks', numeric: true, cell: ({ correct }) => formatPercent(correct) },
  { label: 'Stated on average', numeric: true, cell: ({ confidence }) => formatConfidence(confidence) },
];
