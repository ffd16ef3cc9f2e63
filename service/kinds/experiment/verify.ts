import { SigmabenchError } from '../../../core/errors.ts';
import { formatCount, plural } from '../../../core/format.ts';
import { countRuns, RUN_WIDTH } from '../../../core/simulation/packed-runs.ts';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';
import type { Watch } from '../../engine/jobs.ts';
import type { Store } from '../../store/store.ts';
import type { Placement } from '../../engine/pool/lanes.ts';
import { simulateAll } from '../../engine/pool/simulate-all.ts';
import type { Block, FailedTry, Span } from '../../engine/pool/types.ts';
import type { RecordKind, SavedRecord } from '../../store/record.ts';

const MOST_LISTED = 20;

/** A program that fails this many runs in a row which once succeeded is broken, and would fail the rest too. */
const HOPELESS_STREAK = 5;

export interface RunsVerification {
  matches: boolean;
  message: string;
  checked: number;
  differing: number;
  /** The first few. */
  differences: { design: string; run: number }[];
}

/** Simulates a record's stored runs again. `counted` gives, by design, how many runs its result rests on. */
export async function verifyRuns(
  store: Store,
  { id, spec, folder, runtimeVersion }: SavedRecord<RecordKind, ExperimentSpec>,
  counted: number[],
  placement: Placement,
  watch: Watch,
): Promise<RunsVerification> {
  const found: RunsVerification = { matches: true, message: '', checked: 0, differing: 0, differences: [] };
  let streak = 0;
  const compare = (fresh: Block): void => {
    const { design, first } = fresh;
    const count = countRuns(fresh.runs);
    const stored = store.runs.read(id, { design, first, count });
    for (let run = first; run < first + count; run++) {
      const old = stored.map((block) => numbersOf(block, run)).find(Boolean);
      // A failed run has no values to compare, and a run that never finished is missed only if it counted.
      if (old ? old[0] === 0 : run >= (counted[design] ?? 0)) continue;
      found.checked++;
      const again = numbersOf(fresh, run)!;
      streak = again[0] === 0 ? streak + 1 : 0;
      if (streak >= HOPELESS_STREAK && fresh.failedTries?.length)
        throw brokenProgram(id, fresh.failedTries[0]);
      if (old && again.every((value, field) => value === old[field])) continue;
      if (++found.differing <= MOST_LISTED)
        found.differences.push({ design: spec.designs[design].name, run });
    }
  };

  const spans = spec.designs
    .map((_, design): Span => ({
      design,
      first: 0,
      count: Math.max(counted[design] ?? 0, store.runs.end(id, design)),
    }))
    .filter(({ count }) => count > 0);
  await simulateAll({ spec, folder }, placement, spans, {
    ...watch,
    block(block, done, total) {
      compare(block);
      watch.progress({
        share: done / total,
        text: `${formatCount(done)} of ${plural(total, 'run')} checked`,
      });
    },
  });

  const [example] = found.differences;
  if (!example) return { ...found, message: `All ${plural(found.checked, 'stored run')} came out the same.` };
  const cause =
    spec.simulator.kind === 'command'
      ? 'The program has changed, or it does not take all its randomness from the seed.'
      : `The stored runs were changed, or this runtime rounds differently from the one that made them (${runtimeVersion}).`;
  const message = `${formatCount(found.differing)} of ${plural(found.checked, 'run')} differ, such as run ${example.run} of "${example.design}". ${cause}`;
  return { ...found, matches: false, message };
}

function brokenProgram(id: number, { reason, errorOutput }: FailedTry): SigmabenchError {
  return new SigmabenchError(
    'failing-program',
    `Number ${id} cannot be verified: its program now fails runs that once succeeded. In the latest it ${reason}. Mend the program, or name the folder where it lies now.${errorOutput && `\n${errorOutput}`}`,
  );
}

function numbersOf({ first, runs }: Block, run: number): Float64Array | undefined {
  const start = (run - first) * RUN_WIDTH;
  return start >= 0 && start < runs.length ? runs.subarray(start, start + RUN_WIDTH) : undefined;
}
