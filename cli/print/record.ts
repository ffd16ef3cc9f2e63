import { analysesNote, analysisColumns, hasOtherAnalyses } from '../../core/describe/analyses.ts';
import {
  asAnswered,
  experimentQuestion,
  rankingQuestion,
  withParameters,
} from '../../core/describe/answered.ts';
import { calibrationFigures, countedAsCorrect, curveTable } from '../../core/describe/calibration.ts';
import { shownStatus } from '../../core/describe/cloud-status.ts';
import { statusWords, tableOf } from '../../core/describe/facts.ts';
import { FAILED_TRY_COLUMNS, mergeTries } from '../../core/describe/failed-tries.ts';
import { derivedFacts } from '../../core/describe/settings.ts';
import { describeSource } from '../../core/describe/source.ts';
import type { Calibration } from '../../core/selection/types.ts';
import type { ExperimentSpec } from '../../core/spec/experiment.ts';
import type { Output } from '../../service/api/handlers.ts';
import type { ExperimentRecord } from '../../service/kinds/experiment/types.ts';
import type { AnyRecord } from '../../service/kinds/table.ts';
import { formatCloudRecord } from './cloud-record.ts';
import { formatRanking, IN_THE_JSON } from './ranking.ts';
import { formatFacts, formatWarnings, layOut, paragraphs } from './table.ts';
import { printable } from './text.ts';

export type FailedTries = Output<'experiment.failedTries'>;

const MOST_FAILED_TRIES = 5;

export function formatRecord(record: AnyRecord, failedTries: FailedTries): string {
  const { id, name, notes, result } = record;
  const seed = 'seed' in record.spec && `seed ${record.spec.seed}`;
  const fingerprint = result && 'fingerprint' in result && `fingerprint ${result.fingerprint.slice(0, 16)}`;
  const status = statusWords(shownStatus(record));
  return paragraphs(
    record.kind !== 'cloud' && `${printable(name)}\n${printable(questionOf(record))}`,
    formatResult(record),
    formatFailedTries(failedTries),
    record.kind === 'experiment' && formatAnalyses(record),
    notes && printable(`Notes: ${notes}`, { keepLines: true }),
    printable([`Saved as number ${id}`, status, seed, fingerprint].filter(Boolean).join(' · ')),
  );
}

function questionOf(record: Exclude<AnyRecord, { kind: 'cloud' }>): string {
  if (record.kind !== 'ranking') return experimentQuestion(record.spec);
  return rankingQuestion(asAnswered(record).selection, record.result!);
}

function formatResult(record: AnyRecord): string {
  if (!record.result) return 'There is no result yet.';
  switch (record.kind) {
    case 'experiment':
      return paragraphs(
        formatRanking(withParameters(record.result, record.spec), record.spec.selection.maxRuns),
        formatFacts(derivedFacts(record.spec)),
      );
    case 'ranking':
      return paragraphs(printable(describeSource(record.result.source)), formatRanking(record.result));
    case 'calibration':
      return formatCalibration(record.result, record.spec);
    case 'cloud':
      return formatCloudRecord(record.name, record.spec, record.result);
  }
}

function formatAnalyses({ id, spec, result }: ExperimentRecord): string | null {
  if (!hasOtherAnalyses(result)) return null;
  const table = layOut(tableOf(analysisColumns(spec), result.analyses));
  return `${table}\n${analysesNote(result)} To see another: sigmabench show ${id} --analysis N`;
}

function formatCalibration(calibration: Calibration, { selection }: ExperimentSpec): string {
  return paragraphs(
    printable(calibration.verdict),
    `${formatFacts(calibrationFigures(calibration, selection))}\n${printable(countedAsCorrect(calibration, selection))}`,
    layOut(curveTable(calibration, selection)),
    formatWarnings(calibration.warnings),
  );
}

function formatFailedTries(tries: FailedTries): string | null {
  if (tries.length === 0) return null;
  return `Failed tries:\n${layOut(tableOf(FAILED_TRY_COLUMNS, mergeTries(tries), MOST_FAILED_TRIES, IN_THE_JSON))}`;
}
