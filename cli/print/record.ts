import { formatCount, formatNumber, formatPercent, plural } from '../../core/format.ts';
import type { Calibration } from '../../core/selection/types.ts';
import { isKind } from '../../core/spec/experiment.ts';
import type { AnyRecord } from '../../service/kinds/table.ts';
import type { Output } from '../../service/api/handlers.ts';
import type { ExperimentRecord } from '../../service/kinds/experiment/types.ts';
import { describeSource } from '../../service/kinds/ranking/wording.ts';
import { formatCloud } from './cloud.ts';
import { formatRanking } from './ranking.ts';
import { formatTable, formatWarnings, paragraphs } from './table.ts';
import { printable } from './text.ts';

export type FailedTries = Output<'experiment.failedTries'>;

const MOST_FAILED_TRIES = 5;

export function formatRecord(record: AnyRecord, failedTries: FailedTries): string {
  const { id, name, status, notes, result } = record;
  const seed = 'seed' in record.spec && `seed ${record.spec.seed}`;
  const fingerprint = result && 'fingerprint' in result && `fingerprint ${result.fingerprint.slice(0, 16)}`;
  return paragraphs(
    record.kind !== 'cloud' && printable(name),
    formatResult(record),
    formatFailedTries(failedTries),
    notes && printable(`Notes: ${notes}`, { keepLines: true }),
    printable([`Saved as number ${id}`, status, seed, fingerprint].filter(Boolean).join(' · ')),
  );
}

function formatResult(record: AnyRecord): string {
  if (!record.result) return 'There is no result yet.';
  switch (record.kind) {
    case 'experiment':
      return paragraphs(formatRanking(record.result), formatTrackerDefaults(record));
    case 'ranking':
      return paragraphs(printable(describeSource(record.result.source)), formatRanking(record.result));
    case 'calibration':
      return formatCalibration(record.result);
    case 'cloud':
      return formatCloud({ ...record.result, name: record.name });
  }
}

/** These two defaults depend on the set of designs, so the reader must be told what they came to. */
function formatTrackerDefaults({ spec }: ExperimentRecord): string | null {
  if (!isKind(spec, 'tracker')) return null;
  const { lossDistance, initialCovariance } = spec.simulator;
  const variances = initialCovariance.map((row, index) => formatNumber(row[index])).join(', ');
  return `lossDistance ${formatNumber(lossDistance)} · initialCovariance with the diagonal ${variances}`;
}

function formatCalibration({ verdict, trueBest, interval, curve, warnings }: Calibration): string {
  const step = Math.ceil(curve.length / 12);
  const rows = curve
    .filter((_, index) => (curve.length - 1 - index) % step === 0)
    .map(({ runs, correct, confidence, meanRuns }) => [
      formatCount(runs),
      formatPercent(correct),
      formatPercent(confidence),
      formatCount(meanRuns),
    ]);
  return paragraphs(
    printable(verdict),
    printable(
      `True best: ${trueBest.join(', ')} · 95% interval of the correct share: ${interval.map(formatPercent).join(' to ')}`,
    ),
    formatTable(['>budget', '>correct', '>stated', '>mean runs'], rows),
    formatWarnings(warnings),
  );
}

function formatFailedTries(failedTries: FailedTries): string | null {
  if (failedTries.length === 0) return null;
  const lines = failedTries.slice(0, MOST_FAILED_TRIES).map(({ design, run, seed, reason, errorOutput }) => {
    const lastLine = errorOutput.split('\n').at(-1);
    return printable(`  ${design}, run ${run}, seed ${seed}: ${reason}${lastLine && ` (${lastLine})`}`);
  });
  const rest = failedTries.length > lines.length ? ['  … and more; --json lists them.'] : [];
  return [`The first ${plural(lines.length, 'failed attempt')}:`, ...lines, ...rest].join('\n');
}
