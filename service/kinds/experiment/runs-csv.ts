import { countRuns, unpackRun } from '../../../core/simulation/packed-runs.ts';
import { createRunSeeds } from '../../../core/simulation/run-seed.ts';
import { meanSquare } from '../../../core/simulation/run.ts';
import type { ExperimentRecord } from './types.ts';
import type { Write } from '../../files/atomic-write.ts';
import type { Store } from '../../store/store.ts';
import { csvHead, csvLines, ROWS_AT_ONCE } from '../../files/csv.ts';

/** Every consumed run. `value` is the run's one value; of several, their RMS for the metric `rms`, or else their mean. */
export async function writeRunsCsv(
  store: Store,
  { id, spec, details }: ExperimentRecord,
  write: Write,
): Promise<void> {
  const { kind } = spec.simulator;
  const seedOf = createRunSeeds(spec.seed, spec.selection.commonRandomNumbers);
  const extraHeadings = { tracker: ['trackLoss', 'rmsWhileTracked'], command: ['seed'], synthetic: [] }[kind];
  const headings = ['design', 'run', 'value', 'count', 'mean', 'rms', 'squaredDeviations', ...extraHeadings];
  await write(
    csvHead(
      headings,
      spec.designs.map(({ name }) => name),
    ),
  );
  for (const { design, first, runs } of store.runs.readAll(id, spec.designs.length, ROWS_AT_ONCE)) {
    const { name } = spec.designs[design];
    const length = Math.max(0, Math.min(countRuns(runs), (details?.consumed[design] ?? 0) - first));
    const rows = Array.from({ length }, (_, index) => {
      const run = unpackRun(runs, index);
      const rms = Math.sqrt(meanSquare(run));
      const value = spec.selection.metric === 'rms' && run.count > 1 ? rms : run.mean;
      const values =
        run.count === 0 ? [NaN, 0, NaN, NaN, NaN] : [value, run.count, run.mean, rms, run.squaredDeviations];
      const row = [name, first + index, ...values];
      if (kind === 'command') row.push(seedOf(name, first + index));
      if (kind === 'tracker') row.push(run.trackLoss!, Math.sqrt(run.trackedSquares! / run.trackedCount!));
      return row;
    });
    await write(csvLines(rows));
  }
}
