/** A cloud's result as sentences and rows, the same in the window and in reports. */
import { formatCount, formatNumber, formatPercent, plural } from '../format.ts';
import type { Check, CloudResult, Outlier } from '../sampling/types.ts';
import { FALSE_ALARM_RATE } from '../spec/cloud.ts';
import { checkLevel, largestGap } from './cloud-checks.ts';
import { checkName, methodName, REGION_NAMES, type DrawnCloud } from './cloud-names.ts';
import { formatWithin } from './cloud-points.ts';
import { tableOf, type Column, type Fact, type Table } from './facts.ts';

const IN_THE_BUNDLE = 'The JSON bundle holds them all.';
const LIST = new Intl.ListFormat('en-GB');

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
    return `${cloud} fails ${failed.length} of its ${plural(checks.length, 'check')}: ${LIST.format(failed)}.`;
  if (checks.length === 0) return `${cloud} is drawn. Theory gives no check for it.`;
  return `${cloud} passes ${['its one check', 'both checks'][checks.length - 1] ?? `all ${checks.length} checks`}.`;
}

/** Also for volumes beyond the range of a double. */
export function formatVolume(logVolume: number): string {
  if (Math.abs(logVolume) < 700) return formatNumber(Math.exp(logVolume));
  const power = Math.floor(logVolume / Math.LN10);
  if (Math.abs(power) > 1e9) return `exp(${formatNumber(logVolume)})`;
  return `${formatNumber(10 ** (logVolume / Math.LN10 - power))}e${power > 0 ? '+' : ''}${power}`;
}

export function formatPValue(pValue: number): string {
  return pValue > 0 && pValue < 1e-12 ? '< 1e-12' : formatNumber(pValue, 2);
}

/** The count, and what is known of the region. */
export function cloudFigures({ spec: { region }, result }: Pick<DrawnCloud, 'spec' | 'result'>): Fact[] {
  const { count, expectedCount, logVolume, volumeInterval, threshold, acceptanceRate, rank, before, after } =
    result;
  const share = result.efficiency ?? result.expectedAcceptanceRate;
  const holder = region.kind === 'ball' && region.field === 'complex' ? 'polydisc' : 'bounding box';
  const figures: (Fact | false | undefined)[] = [
    {
      label: 'Points',
      value: formatCount(count),
      detail:
        expectedCount === undefined
          ? `in ${plural(result.dimension, 'dimension')}`
          : `${formatNumber(expectedCount)} expected`,
    },
    { label: 'Method', value: methodName(region), detail: REGION_NAMES[region.kind] },
    typeof logVolume === 'number' && {
      label: 'Volume',
      value: formatVolume(logVolume),
      detail: volumeInterval
        ? `95% interval ${volumeInterval.map((end) => formatNumber(end)).join(' to ')}`
        : `logarithm ${formatNumber(logVolume, 6)}`,
    },
    threshold !== undefined && {
      label: 'Threshold γ',
      value: formatNumber(threshold),
      detail: 'squared distance of the edge',
    },
    share !== undefined && {
      label: 'Efficiency',
      value: share === 0 ? 'nearly 0' : formatPercent(share),
      detail: `share of the ${holder}`,
    },
    acceptanceRate !== undefined && {
      label: 'Acceptance',
      value: formatPercent(acceptanceRate),
      detail: 'of the candidates were kept',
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

/** A row for each column of the cloud. Null when nothing is known of them. */
export function coordinateTable(result: CloudResult, most: number): Table | null {
  const { mean, covariance, boundingBox, boxIsMinimal } = result;
  if (!mean && !boundingBox) return null;
  const spread = (axis: number): number => Math.sqrt(covariance?.[axis][axis] ?? NaN);
  const inScale = (label: string, value: (axis: number) => number): Column<string> => ({
    label,
    numeric: true,
    cell: (_, axis) =>
      formatWithin(value(axis), boundingBox ? boundingBox[axis][1] - boundingBox[axis][0] : spread(axis)),
  });
  const columns: (Column<string> | undefined)[] = [
    { label: 'Coordinate', cell: (name) => name },
    mean && inScale('Mean', (axis) => mean[axis]),
    covariance && {
      label: 'Standard deviation',
      numeric: true,
      cell: (_, axis) => formatNumber(spread(axis)),
    },
    boundingBox && inScale('Box from', (axis) => boundingBox[axis][0]),
    boundingBox && inScale('Box to', (axis) => boundingBox[axis][1]),
  ];
  const table = tableOf(
    columns.filter((column) => !!column),
    result.columns,
    most,
    IN_THE_BUNDLE,
  );
  const loose =
    boxIsMinimal === false && 'The box holds the whole region, but may be larger than it has to be.';
  return { ...table, note: [table.note, loose].filter(Boolean).join(' ') || undefined };
}

export function covarianceTable({ covariance, columns }: CloudResult, most: number): Table | null {
  if (!covariance || columns.length < 2) return null;
  const corner = columns.slice(0, most).map((label, axis): Column<number[]> => ({
    label,
    numeric: true,
    cell: (row) => formatNumber(row[axis]),
  }));
  return tableOf(
    [{ label: 'Covariance', cell: (_, axis) => columns[axis] }, ...corner],
    covariance,
    most,
    IN_THE_BUNDLE,
  );
}

export function correctionTable({ before, after }: CloudResult, most: number): Table | null {
  if (!before || !after) return null;
  const rows = before.eigenvalues.map((value, at) =>
    [value, after.eigenvalues[at]].map((each) => formatNumber(each, 7)),
  );
  const table = tableOf<string[]>(
    [
      { label: 'Moment', cell: (_, at) => `Eigenvalue ${at + 1}` },
      { label: 'Before', numeric: true, cell: (row) => row[0] },
      { label: 'After', numeric: true, cell: (row) => row[1] },
    ],
    rows,
    most,
    IN_THE_BUNDLE,
  );
  table.rows.unshift([
    'Mean’s distance from the target',
    formatNumber(before.meanNorm, 3),
    formatNumber(after.meanNorm, 3),
  ]);
  return table;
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
export function comparisonTable(clouds: [name: string, cloud: DrawnCloud][]): Table {
  const lists = clouds.map(([, cloud]) => {
    const { checks, nestedCurve } = cloud.result;
    const values = new Map(cloudFigures(cloud).map(({ label, value }) => [label, value]));
    if (nestedCurve) values.set('Largest gap from theory', formatPercent(largestGap(cloud.result)));
    for (const { name, passed, pValue } of checks) {
      values.set(
        `${checkName(name)} check`,
        `${passed ? 'Passed' : 'Failed'}, p ${formatPValue(pValue).replace(/^(?!<)/, '= ')}`,
      );
    }
    return values;
  });
  const columns = clouds.map(([label], at): Column<string> => ({
    label,
    cell: (row) => lists[at].get(row) ?? '–',
  }));
  return tableOf(
    [{ label: 'Figure', cell: (row) => row }, ...columns],
    [...new Set(lists.flatMap((list) => [...list.keys()]))],
  );
}
