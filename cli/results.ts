import { BAD_INPUT, fromFailure } from '../core/errors.ts';
import { isKind } from '../core/spec/experiment.ts';
import type { AnyRecord } from '../service/kinds/table.ts';
import { printedResult } from '../service/api/result.ts';
import { FAILING_DESIGN, FAILING_PROGRAM } from '../service/kinds/experiment/failing-design.ts';
import { quoteForShell } from '../service/files/shell.ts';
import type { Options } from './options.ts';
import { formatRecord } from './print/record.ts';
import { printable } from './print/text.ts';
import { INTERRUPTED, print, type Session } from './session.ts';

/** Prints a saved record of any kind. Why it failed or paused goes to standard error. */
export async function showRecord({ call }: Session, id: number, options: Options): Promise<AnyRecord> {
  const { analysis } = options;
  const record = await call('record.get', { id, analysis });
  const isExperiment = record.kind === 'experiment';
  const failedTries = isExperiment ? await call('experiment.failedTries', { id, analysis, limit: 1000 }) : [];
  const tracker = isExperiment && isKind(record.spec, 'tracker') ? record.spec.simulator : null;
  const value = {
    ...printedResult(record),
    ...(tracker && { lossDistance: tracker.lossDistance, initialCovariance: tracker.initialCovariance }),
    ...(failedTries.length > 0 && { failedTries }),
  };
  print(options, value, () => formatRecord(record, failedTries));
  if (record.failure) console.error(`\n${printable(record.failure.message, { keepLines: true })}`);
  return record;
}

/** Follows an experiment to its end, prints it, and gives the exit code. */
export async function finishExperiment(session: Session, id: number, options: Options): Promise<number> {
  const end = await session.follow(id);
  if (end.failure?.code === BAD_INPUT) throw fromFailure(end.failure);
  if (end.failure?.code === FAILING_PROGRAM && !options.json) {
    // An empty table and every failed try would only bury the program's own error.
    console.error(
      `${printable(end.failure.message, { keepLines: true })}\n\nPaused. To go on: ${resumeCommand(id, options)}`,
    );
    return 1;
  }
  const record = await showRecord(session, id, options).catch((error: unknown) => {
    throw end.failure ? fromFailure(end.failure) : error;
  });
  // A failure of the database itself could not be saved in it.
  if (end.failure && !record.failure) console.error(`\n${end.failure.message}`);
  if (record.status === 'paused') console.error(`\nPaused. To go on: ${resumeCommand(id, options)}`);
  if (record.status === 'paused' && record.kind === 'experiment' && record.result?.rareEvents?.waiting)
    console.error(`To skip the wait for rare events: ${resumeCommand(id, options)} --rare-events 0`);
  if (end.failure?.code === FAILING_DESIGN)
    console.error(
      `To go on without the designs that keep failing: ${resumeCommand(id, options)} --drop-failing`,
    );
  if (end.failure) return 1;
  return record.status === 'paused' ? INTERRUPTED : 0;
}

function resumeCommand(id: number, { db, workers, launcher }: Options): string {
  const flags = Object.entries({ db, workers, launcher }).filter(([, value]) => value !== undefined);
  const words = flags.map(([flag, value]) => `--${flag} ${quoteForShell(String(value))}`);
  return ['sigmabench resume', id, ...words].join(' ');
}
