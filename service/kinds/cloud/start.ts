import { resolve } from 'node:path';
import { inputError, type Warning } from '../../../core/errors.ts';
import { formatCount, plural } from '../../../core/format.ts';
import { blockRange } from '../../../core/sampling/plan.ts';
import type { CloudPlan } from '../../../core/sampling/types.ts';
import type { CloudSpec } from '../../../core/spec/cloud.ts';
import { LIMITS } from '../../../core/spec/limits.ts';
import type { Job, Jobs, Work } from '../../engine/jobs.ts';
import type { Store } from '../../store/store.ts';
import { withThreads, type Threads } from '../../engine/threads.ts';
import { drawBlocks, measureBlocks, type Recipe } from './drawing.ts';
import { formatOf } from './formats.ts';
import { writePointFile, type PointFile } from './point-file.ts';
import { POINTS, SOURCE, type CloudDetails } from './record.ts';
import { sharePlan } from './shared-plan.ts';

export interface CloudRequest {
  /** In the history. */
  name: string;
  spec: CloudSpec;
  /** Where a relative `source` or `out` starts from. */
  folder?: string;
  out?: string;
  workers?: number;
}

export function startCloud(
  store: Store,
  jobs: Jobs,
  { name, spec, folder = '.', out, workers }: CloudRequest,
): number {
  const { region } = spec;
  const sourcePath = 'source' in region && region.source ? resolve(folder, region.source) : undefined;
  if (out !== undefined) {
    formatOf(out);
    if (resolve(folder, out) === sourcePath)
      throw inputError(`${out} is the cloud's source, which would be lost; choose another name`, 'out');
  }
  return jobs.start({ kind: 'cloud', name, spec }, (job) =>
    withThreads({ workers, signal: job.signal }, (threads) => {
      const work = async (file?: PointFile): ReturnType<Work> =>
        drawAndSave(store, job, threads, await prepare(job, threads, spec, sourcePath), file);
      // The file is opened first, so a place that cannot be written is refused before any drawing.
      return out === undefined ? work() : writePointFile(resolve(folder, out), work);
    }),
  );
}

async function prepare(job: Job, threads: Threads, spec: CloudSpec, sourcePath?: string): Promise<Recipe> {
  job.progress({ share: 0, text: sourcePath ? 'Reading the points' : 'Surveying the region' });
  const { plan: first, source: rows } = await threads.run('cloud', 'prepare', { spec, sourcePath });
  const source = (block: number): Float64Array | undefined => {
    const range = blockRange(first, block);
    // A copy, because sending a view to a thread would send the whole table.
    return rows?.slice(range.first * first.columns.length, (range.first + range.size) * first.columns.length);
  };
  let plan = first;
  while (plan.needsMoments) {
    const moments = await measureBlocks(threads, { plan, source }, reporter(job, plan, 'Measured'));
    plan = await threads.run('cloud', 'revise', { plan: sharePlan(plan), moments });
  }
  return { plan, source };
}

async function drawAndSave(
  store: Store,
  job: Job,
  threads: Threads,
  recipe: Recipe,
  file?: PointFile,
): ReturnType<Work> {
  const { spec, ...plan } = recipe.plan;
  const stored = plan.count * plan.columns.length <= LIMITS.storedCloudNumbers;
  const kept: Float64Array[] = [];
  const tally = await drawBlocks(threads, recipe, {
    file,
    keep: stored ? (points) => kept.push(points) : undefined,
    done: reporter(job, recipe.plan, plan.fromSource ? 'Corrected' : 'Drew'),
  });
  const result = await threads.run('cloud', 'conclude', { plan: sharePlan(recipe.plan), tally });
  job.signal.throwIfAborted();
  if (!stored) result.warnings.push(notStored(recipe.plan));
  store.transaction(() =>
    kept.forEach((points, block) => store.attachments.put(job.id, POINTS, block, points)),
  );
  for (let block = 0; plan.fromSource && block < plan.blocks; block++) {
    store.attachments.put(job.id, SOURCE, block, recipe.source(block)!);
  }
  return { status: 'finished', size: plan.count, result, details: { plan, stored } satisfies CloudDetails };
}

function reporter(job: Job, plan: CloudPlan, verb: string): (block: number) => void {
  return (block) => {
    const { first, size } = blockRange(plan, block);
    job.progress({
      share: (block + 1) / plan.blocks,
      text: `${verb} ${formatCount(first + size)} of ${plural(plan.count, 'point')}`,
    });
  };
}

function notStored({ count, columns }: CloudPlan): Warning {
  return {
    code: 'points-not-stored',
    message: `The history keeps this cloud's recipe and fingerprint, not its ${formatCount(count * columns.length)} numbers, which are past the limit of ${formatCount(LIMITS.storedCloudNumbers)}. An export draws the same points again.`,
  };
}
