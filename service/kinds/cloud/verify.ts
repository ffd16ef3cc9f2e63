import { plural } from '../../../core/format.ts';
import type { CloudPlan, CloudResult } from '../../../core/sampling/types.ts';
import type { Store } from '../../store/store.ts';
import { withThreads, type ThreadOptions } from '../../engine/threads.ts';
import { differencesIn } from '../differences.ts';
import { drawBlocks } from './drawing.ts';
import { loadCloud } from './record.ts';
import { sharePlan } from './shared-plan.ts';

export interface CloudVerification {
  matches: boolean;
  /** Points drawn again. */
  checked: number;
  /** Saved points that differ or are missing. Where none are saved, only the fingerprint can differ. */
  differing: number;
  /** Where the saved result differs from that of the points drawn again, as paths. */
  differences: string[];
  /** Of the points drawn again. */
  fingerprint: string;
  /** The verdict in a sentence. */
  message: string;
}

/** Draws a saved cloud again from its recipe, and compares the fingerprint, every saved point and the result. */
export async function verifyCloud(
  store: Store,
  id: number,
  options: ThreadOptions,
): Promise<CloudVerification> {
  const cloud = loadCloud(store, id);
  const { count, columns, spec } = cloud.plan;
  let differing = 0;
  const compare = (points: Float64Array, block: number): void => {
    differing += countDiffering(points, cloud.points(block), columns.length);
  };
  const { again, fresh } = await withThreads(options, async (threads) => {
    const tally = await drawBlocks(threads, cloud, { keep: cloud.stored ? compare : undefined });
    return {
      again: await threads.run('cloud', 'conclude', { plan: sharePlan(cloud.plan), tally }),
      fresh: isSurveyFixed(cloud.plan) ? (await threads.run('cloud', 'prepare', { spec })).plan : cloud.plan,
    };
  });
  const { fingerprint } = again;
  const differences = differencesIn(figuresOf(cloud.result), figuresOf(again));
  const faults = [
    differing > 0 && `${plural(differing, 'saved point')} came out differently`,
    fingerprint !== cloud.fingerprint && 'the fingerprint differs',
    differences.length > 0 && `the saved result differs in ${listed(differences)}`,
    differencesIn(recipeOf(cloud.plan), recipeOf(fresh)).length > 0 &&
      'the saved recipe does not follow from the settings',
  ].filter(Boolean);
  const message = `Drew ${plural(count, 'point')} again: ${faults.join(', and ') || 'all are the same, and so are the figures and checks'}.`;
  return { matches: faults.length === 0, checked: count, differing, differences, fingerprint, message };
}

/** Constraints and Gaussians are checked against the settings themselves, and their recipes may vary with the engine or the points. */
function isSurveyFixed({ spec }: CloudPlan): boolean {
  return spec.region.kind !== 'constraints' && spec.region.kind !== 'gaussian';
}

function recipeOf({ count, description, findings }: CloudPlan): unknown {
  return asSaved({ count, description, findings });
}

/** Without the wording, which may change from version to version. */
function figuresOf({ name, warnings, fingerprint, checks, ...figures }: CloudResult): unknown {
  return asSaved({ ...figures, checks: checks.map(({ detail, ...check }) => check) });
}

const asSaved = (value: object): unknown => JSON.parse(JSON.stringify(value));

function listed(paths: string[]): string {
  const keys = [...new Set(paths.map((path) => path.split(/[.[]/)[0]))];
  return keys.map((key) => `"${key}"`).join(', ');
}

function countDiffering(drawn: Float64Array, saved: Float64Array | null, dimension: number): number {
  let differing = 0;
  for (let at = 0; at < drawn.length; at += dimension) {
    let axis = 0;
    while (axis < dimension && drawn[at + axis] === saved?.[at + axis]) axis++;
    if (axis < dimension) differing++;
  }
  return differing;
}
