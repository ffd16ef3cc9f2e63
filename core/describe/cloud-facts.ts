/** A cloud's result as sentences and rows, the same in the window and in reports. */
import { formatCount, formatNumber, formatPercent, plural } from '../format.ts';
import type { Check, CloudResult, MomentDiagnostics, Outlier } from '../sampling/types.ts';
import { FALSE_ALARM_RATE } from '../spec/cloud.ts';
import { checkLevel, largestGap } from './cloud-checks.ts';
import { checkName, methodName, type DrawnCloud } from './cloud-names.ts';
import { formatWithin } from './cloud-view.ts';
import type { Column, Fact } from './facts.ts';

const MOST_COVARIANCE_COLUMNS = 7;

export function passesAll({ checks }: CloudResult): boolean {
  return checks.every(({ passed }) => passed);
}

export function cloudVerdict({ count, dimension, checks, expectedCount }: CloudResult): string {
  if (count === 0) {
    const why =
      expectedCount === undefined
        ? ''
        : ` The density gives ${formatNumber(expectedCount)} points on average, and this seed drew none.`;
    return `The cloud is empty, which is a valid result.${why}`;
  }
  const cloud = `The cloud of ${plural(count, 'point')} in ${plural(dimension, 'dimension')}`;
  const failed = checks.filter(({ passed }) => !passed).map(({ name }) => checkName(name).toLowerCase());
  if (failed.length > 0)
    return `${cloud} fails ${failed.length} of its ${plural(checks.length, 'check')}: ${new Intl.ListFormat('en-GB').format(failed)}.`;
  if (checks.length === 0) return `${cloud} is drawn. Theory gives no check for it.`;
  return `${cloud} passes ${['its one check', 'both checks'][checks.length - 1] ?? `all ${checks.length} checks`}.`;
}

/** Also for volumes beyond the range of a double. */
export function formatVolume(logVolume: number): string {
  const volume = Math.exp(logVolume);
  if (volume >= 1e4 && volume < 1e9) return formatCount(volume);
  if (Math.abs(logVolume) < 700) return formatNumber(volume);
  const power = Math.floor(logVolume / Math.LN10);
  if (Math.abs(power) > 1e9) return `exp(${formatNumber(logVolume)})`;
  return `${formatNumber(10 ** (logVolume / Math.LN10 - power))}e${power > 0 ? '+' : ''}${power}`;
}

export function formatPValue(pValue: number): string {
  return pValue > 0 && pValue < 1e-12 ? '< 1e-12' : formatNumber(pValue, 2);
}

/** What is known of the region, and of how it was drawn. */
export function cloudFigures({ spec: { region }, result }: Pick<DrawnCloud, 'spec' | 'result'>): Fact[] {
  const { expectedCount, logVolume, volumeInterval, threshold, acceptanceRate, rank, before, after } = result;
  const share = result.efficiency ?? result.expectedAcceptanceRate;
  const holder = region.kind === 'ball' && region.field === 'complex' ? 'polydisc' : 'box';
  const figures: (Fact | false | undefined)[] = [
    { label: 'Method', value: methodName(region, result) },
    expectedCount !== undefined && { label: 'Expected count', value: formatNumber(expectedCount) },
    typeof logVolume === 'number' && {
      label: 'Volume',
      value: formatVolume(logVolume),
      detail: volumeInterval
        ? `95%: ${volumeInterval.map((end) => formatNumber(end)).join(' to ')}`
        : `log ${formatNumber(logVolume, 6)}`,
    },
    result.ownDimension !== undefined && {
      label: 'Own dimension',
      value: formatCount(result.ownDimension),
      detail: `of ${formatCount(result.dimension)}`,
    },
    threshold !== undefined && {
      label: 'Threshold γ',
      value: formatNumber(threshold),
    },
    share !== undefined && {
      label: 'Efficiency',
      value: share === 0 ? 'nearly 0' : formatPercent(share),
      detail: `of the ${holder}`,
    },
    acceptanceRate !== undefined && {
      label: 'Acceptance',
      value: formatPercent(acceptanceRate),
      detail: 'of the tries',
    },
    rank !== undefined && {
      label: 'Rank reached',
      value: formatCount(rank),
      detail: `of ${formatCount(result.dimension)}`,
    },
    before &&
      after && {
        label: 'Mean is off by',
        value: formatNumber(after.meanNorm, 2),
        detail: `${formatNumber(before.meanNorm, 3)} before the correction`,
      },
  ];
  return figures.filter((figure) => !!figure);
}

export const CHECK_COLUMNS: Column<Check>[] = [
  { label: 'Check', cell: ({ name }) => checkName(name) },
  { label: 'Verdict', cell: ({ passed }) => (passed ? 'Passed' : 'Failed') },
  { label: 'p-value', numeric: true, cell: ({ pValue }) => formatPValue(pValue) },
  { label: 'What was found', cell: ({ detail }) => detail },
];

export function checksNote(result: CloudResult): string {
  return `A check fails when its p-value is below ${formatNumber(checkLevel(result), 2)}, so a correct cloud raises a false alarm at most once in ${formatCount(1 / FALSE_ALARM_RATE)}. An exact check gives 1 or 0.`;
}

/** A table whose rows are numbered from 0, so that only the cells that are shown are worked out. */
export interface Listing {
  title: string;
  description?: string;
  columns: Column<number>[];
  rows: number[];
}

/** A row for each column of the cloud. Null when nothing is known of them. */
export function coordinateListing(result: CloudResult): Listing | null {
  const { mean, covariance, boundingBox: box, boxIsMinimal } = result;
  if (!mean && !box) return null;
  const spread = (axis: number): number => Math.sqrt(covariance?.[axis][axis] ?? NaN);
  const inScale = (label: string, value: (axis: number) => number): Column<number> => ({
    label,
    numeric: true,
    cell: (axis) => formatWithin(value(axis), box ? box[axis][1] - box[axis][0] : spread(axis)),
  });
  const columns: (Column<number> | undefined)[] = [
    { label: 'Coordinate', cell: (axis) => result.columns[axis] },
    mean && inScale('Mean', (axis) => mean[axis]),
    covariance && { label: 'Standard deviation', numeric: true, cell: (axis) => formatNumber(spread(axis)) },
    box && inScale('Box from', (axis) => box[axis][0]),
    box && inScale('Box to', (axis) => box[axis][1]),
  ];
  const tightness = boxIsMinimal === false ? ', but may be larger than it has to be' : '';
  return {
    title: box ? 'Coordinates and bounding box' : 'Coordinates',
    description: box ? `The box holds the whole region${tightness}.` : 'Measured on the points.',
    columns: columns.filter((column) => !!column),
    rows: [...result.columns.keys()],
  };
}

export function covarianceListing({ covariance, columns }: CloudResult): Listing | null {
  if (!covariance || columns.length < 2) return null;
  const rows = [...columns.keys()].slice(0, MOST_COVARIANCE_COLUMNS);
  const part =
    rows.length < columns.length
      ? ` These are the first ${rows.length} of ${formatCount(columns.length)} coordinates; the JSON bundle holds all.`
      : '';
  return {
    title: 'Covariance of the points',
    description: `With the divisor n − 1.${part}`,
    columns: [
      { label: 'Coordinate', cell: (axis) => columns[axis] },
      ...rows.map((other) => ({
        label: columns[other],
        numeric: true,
        cell: (axis: number) => formatNumber(covariance[axis][other]),
      })),
    ],
    rows,
  };
}

export function correctionListing({ before, after }: CloudResult): Listing | null {
  if (!before || !after) return null;
  const stage = (label: string, { meanNorm, eigenvalues }: MomentDiagnostics): Column<number> => ({
    label,
    numeric: true,
    cell: (row) => (row === 0 ? formatNumber(meanNorm, 3) : formatNumber(eigenvalues[row - 1], 7)),
  });
  return {
    title: 'Moments before and after the correction',
    columns: [
      {
        label: 'Moment',
        cell: (row) => (row === 0 ? 'Mean’s distance from the target' : `Eigenvalue ${row}`),
      },
      stage('Before', before),
      stage('After', after),
    ],
    rows: Array.from({ length: before.eigenvalues.length + 1 }, (_, row) => row),
  };
}

export const OUTLIER_COLUMNS: Column<Outlier>[] = [
  { label: 'Outlier', cell: ({ index }) => `Point ${formatCount(index + 1)}` },
  {
    label: 'Standard deviations from the mean',
    numeric: true,
    cell: ({ distance }) => formatNumber(distance, 3),
  },
  {
    label: 'Turns the main axis by',
    numeric: true,
    cell: ({ turn }) => (turn === undefined ? '–' : `${formatNumber(turn, 2)}°`),
  },
];

/** Two clouds' figures and checks, row by row. */
export function comparisonListing(clouds: [name: string, cloud: DrawnCloud][]): Listing {
  const lists = clouds.map(([, cloud]) => {
    const { count, checks, nestedCurve } = cloud.result;
    const figures = [{ label: 'Points', value: formatCount(count) }, ...cloudFigures(cloud)];
    const values = new Map(figures.map(({ label, value }) => [label, value]));
    if (nestedCurve) values.set('Largest gap from theory', formatPercent(largestGap(cloud.result)));
    for (const { name, passed, pValue } of checks) {
      values.set(
        `${checkName(name)} check`,
        `${passed ? 'Passed' : 'Failed'}, p ${formatPValue(pValue).replace(/^(?!<)/, '= ')}`,
      );
    }
    return values;
  });
  const labels = [...new Set(lists.flatMap((list) => [...list.keys()]))];
  return {
    title: 'Figures and checks',
    columns: [
      { label: 'Figure', cell: (row) => labels[row] },
      ...clouds.map(([label], at) => ({ label, cell: (row: number) => lists[at].get(labels[row]) ?? '–' })),
    ],
    rows: [...labels.keys()],
  };
}
