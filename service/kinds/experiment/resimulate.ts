import { SigmabenchError } from '../../../core/errors.ts';
import { formatCount, plural } from '../../../core/format.ts';
import {
  FIELDS,
  gapsIn,
  placeOf,
  widthOf,
  type Block,
  type FailedTry,
  type Span,
} from '../../../core/simulation/blocks.ts';
import type { ExperimentSpec } from '../../../core/spec/experiment.ts';
import type { Watch } from '../../engine/jobs.ts';
import type { Placement } from '../../engine/pool/lanes.ts';
import { simulateAll } from '../../engine/pool/simulate-all.ts';
import { countIn } from '../../engine/pool/span-queue.ts';
import type { RecordKind, SavedRecord } from '../../store/record.ts';
import { FAILING_PROGRAM } from './failing-design.ts';
import type { Log } from './log.ts';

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

/** Some of a log's designs, as one spec lists them. */
export interface Stretch {
  spec: ExperimentSpec;
  log: Log;
  /** `counted` runs must be there. Those that are stored below `end` are compared, in these outputs. */
  designs: { design: number; counted: number; end: number; outputs: string[] }[];
}

/** Simulates stored runs again, and compares them. */
export async function resimulate(
  { id, spec: { simulator }, folder, runtimeVersion }: SavedRecord<RecordKind, ExperimentSpec>,
  stretches: Stretch[],
  placement: Placement,
  watch: Watch,
): Promise<RunsVerification> {
  const found: RunsVerification = { matches: true, message: '', checked: 0, differing: 0, differences: [] };
  const plans = stretches.map((stretch) => ({ ...stretch, ...spansOf(stretch) }));
  const total = plans.reduce((sum, { stored }) => sum + countIn(stored), 0);
  let streak = 0;
  for (const { spec, log, designs, stored, missing } of plans) {
    const noteDifferent = (design: number, run: number): void => {
      if (++found.differing <= MOST_LISTED)
        found.differences.push({ design: spec.designs[design].name, run });
    };
    const outputsOf = new Map(designs.map(({ design, outputs }) => [design, outputs]));
    await simulateAll({ spec, folder }, placement, stored, {
      ...watch,
      block(fresh) {
        streak = fresh.outputs.length === 0 ? streak + 1 : 0;
        if (streak >= HOPELESS_STREAK && fresh.failedTries?.length)
          throw brokenProgram(id, fresh.failedTries[0]);
        const runs = log
          .touching(fresh)
          .flatMap((old) => differingRuns(old, fresh, outputsOf.get(fresh.design)!));
        for (const run of new Set(runs)) noteDifferent(fresh.design, run);
        found.checked += fresh.count;
        watch.progress({
          share: found.checked / total,
          text: `${formatCount(found.checked)} of ${plural(total, 'run')} checked`,
        });
      },
    });
    for (const { design, first, count } of missing)
      for (let run = first; run < first + count; run++) noteDifferent(design, run);
    found.checked += countIn(missing);
  }

  const [example] = found.differences;
  if (!example) return { ...found, message: `All ${plural(found.checked, 'stored run')} came out the same.` };
  const cause =
    simulator.kind === 'command'
      ? 'The program has changed, or it does not take all its randomness from the seed.'
      : `The stored runs were changed, or this runtime rounds differently from the one that made them (${runtimeVersion}).`;
  const message = `${formatCount(found.differing)} of ${plural(found.checked, 'run')} differ, such as run ${example.run} of "${example.design}". ${cause}`;
  return { ...found, matches: false, message };
}

/** A run that gave nothing has nothing to compare, and one that never finished is missed only if it counted. */
function spansOf({ log, designs }: Stretch): { stored: Span[]; missing: Span[] } {
  const stored: Span[] = [];
  const missing: Span[] = [];
  for (const { design, counted, end } of designs) {
    const present: Span[] = [];
    for (const { first, count, outputs, numbers } of log.blocks(design, end)) {
      if (first < counted) present.push({ design, first, count: Math.min(count, counted - first) });
      // Format 1 stored a program's failed runs as zeros, in blocks with its good ones.
      const width = widthOf({ outputs });
      for (let run = first; run < first + count; run++) {
        if (!outputs.some((_, index) => numbers[(run - first) * width + index * FIELDS.length] > 0)) continue;
        const last = stored.at(-1);
        if (last?.design === design && last.first + last.count === run) last.count++;
        else stored.push({ design, first: run, count: 1 });
      }
    }
    for (const gap of gapsIn({ design, first: 0, count: counted }, present)) missing.push(gap);
  }
  return { stored, missing };
}

/** An output that the stored run lacks may have been mended since, and nothing rests on its value. */
function differingRuns(old: Block, fresh: Block, outputs: string[]): number[] {
  const runs: number[] = [];
  const end = Math.min(old.first + old.count, fresh.first + fresh.count);
  const [oldWidth, freshWidth] = [old, fresh].map(widthOf);
  for (const output of outputs) {
    const [oldPlace, freshPlace] = [placeOf(old, output), placeOf(fresh, output)];
    for (let run = Math.max(old.first, fresh.first); oldPlace >= 0 && run < end; run++) {
      const before = (run - old.first) * oldWidth + oldPlace;
      const now = (run - fresh.first) * freshWidth + freshPlace;
      const isSame =
        freshPlace >= 0 &&
        FIELDS.every((_, field) => old.numbers[before + field] === fresh.numbers[now + field]);
      if (old.numbers[before] > 0 && !isSame) runs.push(run);
    }
  }
  return runs;
}

function brokenProgram(id: number, { reason, errorOutput }: FailedTry): SigmabenchError {
  return new SigmabenchError(
    FAILING_PROGRAM,
    `Number ${id} cannot be verified: its program now fails runs that once succeeded. In the latest it ${reason}. Mend the program, or name the folder where it lies now.${errorOutput && `\n${errorOutput}`}`,
  );
}
