import { digitsFor, formatCount, formatNumber, formatPercent, plural } from '../../core/format.ts';
import type { CloudResult, MomentDiagnostics } from '../../core/sampling/types.ts';
import { formatTable, formatWarnings, paragraphs } from './table.ts';
import { printable } from './text.ts';

const MOST_ROWS = 10;

export function formatCloud(cloud: CloudResult): string {
  const { name, count, dimension, checks } = cloud;
  return paragraphs(
    printable(`${name}: ${plural(count, 'point')} in ${plural(dimension, 'dimension')}.`),
    formatFacts(cloud),
    formatColumns(cloud),
    formatCorrection(cloud),
    formatOutliers(cloud),
    checks.length > 0 &&
      formatTable(
        ['check', 'verdict', '>p-value', 'found'],
        checks.map((check) => [
          check.name,
          check.passed ? 'passed' : 'FAILED',
          formatNumber(check.pValue, 2),
          check.detail,
        ]),
      ),
    formatWarnings(cloud.warnings),
  );
}

function formatFacts(cloud: CloudResult): string {
  const facts: [label: string, value: number | undefined, format: (value: number) => string][] = [
    ['Threshold', cloud.threshold, formatNumber],
    ['Volume', cloud.logVolume, (logVolume) => formatVolume(logVolume, cloud.volumeInterval)],
    ['Expected count', cloud.expectedCount, formatNumber],
    ['Share of the bounding box', cloud.efficiency ?? cloud.expectedAcceptanceRate, formatShare],
    ['Candidates kept', cloud.acceptanceRate, formatPercent],
  ];
  return facts
    .flatMap(([label, value, format]) => (typeof value === 'number' ? `${label}: ${format(value)}` : []))
    .join('\n');
}

/** In hundreds of dimensions the share underflows. */
function formatShare(share: number): string {
  return share > 0 ? formatPercent(share) : 'below 1e-300';
}

function formatVolume(logVolume: number, interval?: [number, number]): string {
  if (Math.abs(logVolume) > 700) return `exp(${formatNumber(logVolume, 7)})`;
  const ends = interval?.map((end) => formatNumber(end)).join(' to ');
  return `${formatNumber(Math.exp(logVolume))}${ends ? ` (95% interval ${ends})` : ''}`;
}

function formatColumns({ columns, boundingBox, mean, covariance }: CloudResult): string {
  if (!mean && !boundingBox) return '';
  const rows = columns.slice(0, MOST_ROWS).map((column, axis) => {
    const spread = covariance && Math.sqrt(covariance[axis][axis]);
    const range = boundingBox?.[axis];
    const inScale = (value?: number): string =>
      formatNumber(value, digitsFor(value ?? 0, (range ? range[1] - range[0] : (spread ?? 0)) / 10));
    return [
      column,
      inScale(mean?.[axis]),
      formatNumber(spread),
      ...(range ? [range.map(inScale).join(' to ')] : []),
    ];
  });
  const table = formatTable(['column', '>mean', '>sd', ...(boundingBox ? ['bounding box'] : [])], rows);
  return table + remainder(columns.length, 'more column');
}

function formatCorrection({ before, after }: CloudResult): string {
  if (!before || !after) return '';
  const row = (label: string, { meanNorm, eigenvalues }: MomentDiagnostics): string[] => [
    label,
    formatNumber(meanNorm, 3),
    eigenvalues
      .slice(0, MOST_ROWS)
      .map((value) => formatNumber(value))
      .join(', ') + (eigenvalues.length > MOST_ROWS ? ', …' : ''),
  ];
  return formatTable(
    ['correction', '>mean is off by', 'eigenvalues'],
    [row('before', before), row('after', after)],
  );
}

function formatOutliers({ outliers }: CloudResult): string {
  if (!outliers?.length) return '';
  const rows = outliers
    .slice(0, MOST_ROWS)
    .map(({ index, distance, turn }) => [
      `point ${formatCount(index + 1)}`,
      formatNumber(distance, 3),
      turn === undefined ? '–' : `${formatNumber(turn, 2)}°`,
    ]);
  return (
    formatTable(['outlier', '>distance in sd', '>turns an axis by'], rows) +
    remainder(outliers.length, 'more outlier')
  );
}

function remainder(total: number, noun: string): string {
  return total > MOST_ROWS ? `\n… and ${plural(total - MOST_ROWS, noun)}; --json lists them.` : '';
}
